import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, before, test } from "node:test";
import { builtName, root } from "../support/harness.js";
import { startWorker } from "../support/workerd.js";

const command = (input, ...args) =>
  execFileSync("go", ["run", "./cmd/knapfront", ...args], { cwd: root, input, encoding: "utf8" });

let worker;
let instance;
const post = (path, body) => fetch(worker.url + path, { method: "POST", body });

before(async () => {
  instance = command("", "generate", "--n", "25", "--seed", "3");
  worker = await startWorker();
});
after(() => worker?.close());

test("the Worker's report is the command's, byte for byte, under any path and for requests that overlap", async () => {
  const expected = command(instance, "solve", "-", "--json", "--adjacency", "hamming:3");
  const paths = ["api/solve", "course/api/solve", "a/b/api/solve"];
  for (const response of await Promise.all(paths.map((path) => post(`${path}?adjacency=hamming:3`, instance)))) {
    assert.equal(await response.text(), expected);
  }
});

test("refusals are JSON, and the Worker goes on", async () => {
  for (const [body, status, cause] of [
    ["{", 400, /line 1/],
    [instance + " ".repeat(2 << 20), 413, /body/],
    [instance + " ".repeat(6 << 20), 413, /body/],
  ]) {
    const response = await post("api/solve", body);
    assert.equal(response.status, status);
    assert.match((await response.json()).error, cause);
  }
  assert.equal((await fetch(`${worker.url}missing`)).status, 404);
  assert.equal((await post("api/solve", instance)).status, 200);
});

test("a solve past the limits is labelled", async () => {
  const hard = command("", "generate", "--model", "constant-sum", "--n", "900");
  const report = await (await post("api/solve", hard)).json();
  assert.equal(report.complete, false);
  assert.match(report.limit, /limit/);
});

test("another origin may load the site's files and post", async () => {
  const file = await fetch(`${worker.url}${builtName("sheet.wasm")}`);
  assert.equal(file.headers.get("Content-Type"), "application/wasm");
  assert.ok(WebAssembly.validate(await file.arrayBuffer()));
  const preflight = await fetch(`${worker.url}api/solve`, { method: "OPTIONS" });
  assert.equal(preflight.status, 204);
  for (const response of [file, preflight]) assert.equal(response.headers.get("Access-Control-Allow-Origin"), "*");
});

test("a figure arrives as SVG, and is not sent twice", async () => {
  const address = `${worker.url}figure.svg?example=start&size=640x300`;
  const response = await fetch(address);
  assert.match(await response.text(), /^<svg [^>]*viewBox="0 0 640 300"/);
  assert.equal((await fetch(address, { headers: { "If-None-Match": response.headers.get("ETag") } })).status, 304);
});

test("oEmbed frames the Worker's own page", async () => {
  const url = `${worker.url}#v=1`;
  const { html } = await (await fetch(`${worker.url}oembed?${new URLSearchParams({ url })}`)).json();
  assert.ok(html.startsWith(`<iframe src="${url}"`), html);
});
