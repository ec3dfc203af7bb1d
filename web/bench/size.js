import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { siteDir } from "../tests/support/harness.js";
import { megabytes } from "./probe.js";

const gzipped = (names) =>
  names.reduce((sum, name) => sum + gzipSync(readFileSync(join(siteDir, name)), { level: 9 }).length, 0);

export function* size() {
  const code = readdirSync(siteDir, { recursive: true }).filter((name) => /\.(wasm|js|css)$/.test(name));
  const programs = code.filter((name) => name.endsWith(".wasm")).map((name) => `${name} ${megabytes(gzipped([name]))}`);
  yield ["All wasm, script and style, gzipped", `${megabytes(gzipped(code))} (${programs.join(", ")})`];
  yield [
    "Bytes before the first picture, gzipped",
    `${(gzipped(["index.html", "app/knapfront.css"]) / 1e3).toFixed(0)} kB`,
  ];
}
