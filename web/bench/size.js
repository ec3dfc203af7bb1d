import { readFileSync } from "node:fs";
import { join } from "node:path";
import { measureDownload } from "../tests/support/download.js";
import { siteDir, siteFiles } from "../tests/support/harness.js";
import { megabytes } from "./probe.js";

export async function* size(page) {
  const { picture, working, visit, plainVisit } = await measureDownload(page.context().browser());
  yield ["Until the first picture, gzipped", `${(picture / 1e3).toFixed(0)} kB`];
  yield ["Until the page works, gzipped", megabytes(working)];
  yield ["A first visit with the canvas, gzipped", megabytes(visit)];
  yield ["The same from a host that compresses nothing", megabytes(plainVisit)];
  for (const name of siteFiles().filter((name) => name.endsWith(".wasm.gz"))) {
    yield [name.replace(/-\w+/, ""), megabytes(readFileSync(join(siteDir, name)).length)];
  }
}
