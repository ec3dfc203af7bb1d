// How the page gets its files, from awkward hosts and in older browsers.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { gunzipSync } from "node:zlib";
import { enumerate, frontierOf, instance, settled } from "../support/actions.js";
import { buttonIn, savedBy, share, withoutCanvas } from "../support/files.js";
import { launch, openPage, serve, siteFiles } from "../support/harness.js";

let browser;
before(async () => {
  browser = await launch(withoutCanvas);
});
after(() => browser.close());

async function open(t, { routes, script = "", ...options }) {
  const site = await serve({ routes });
  const opened = await openPage(browser, `${site.url}#example=start`, {
    prepare: (page) => page.addInitScript(script),
    ...options,
  });
  t.after(() => Promise.all([opened.close(), site.close()]));
  const programs = () => site.paths.flatMap((path) => path.match(/\.wasm.*/) ?? []);
  return { ...opened, site, programs };
}

const assertSolves = async (page) => assert.deepEqual(frontierOf(await settled(page)), enumerate(await instance(page)));

test("every script, style and program of the page has a hash in its name", () => {
  const unhashed = siteFiles().filter((name) => /\.(js|css|wasm|gz)$/.test(name) && !/-[A-Z2-7]{8}\./.test(name));
  assert.deepEqual(unhashed, ["course.css", "course.js", "knapfront-view.js"]);
});

test("a host that refuses .gz gets asked for the plain program", async (t) => {
  const refuse = (request, response, serveFile) =>
    request.url.endsWith(".gz") ? response.writeHead(403).end() : serveFile();
  const { page, programs } = await open(t, { routes: { "/solver.wasm": refuse } });
  await assertSolves(page);
  assert.deepEqual(programs(), [".wasm.gz", ".wasm"]);
});

test("a host that sends .gz as an encoding works, and so does the offline page from it", async (t) => {
  const encoded = (_request, response, serveFile) => serveFile(response.setHeader("Content-Encoding", "gzip"));
  const { page, programs } = await open(t, { routes: { "/solver.wasm": encoded } });
  await assertSolves(page);
  assert.deepEqual(programs(), [".wasm.gz"]);
  const { text } = await savedBy(page, buttonIn(await share(page, "Offline"), "Save the offline page"));
  assert.ok(WebAssembly.validate(gunzipSync(Buffer.from(text.match(/data-asset="solver.wasm">([^<]+)/)[1], "base64"))));
});

test("a browser that cannot decompress, and lacks what is polyfilled, still works", async (t) => {
  const script = "delete window.DecompressionStream; delete URL.canParse; delete Element.prototype.ariaPressed";
  const { page, programs, errors } = await open(t, { script });
  await assertSolves(page);
  assert.deepEqual(programs(), [".wasm"]);
  const polyfilled = () => [
    URL.canParse("a.json", location.href),
    URL.canParse("a.json"),
    Object.assign(document.createElement("p"), { ariaPressed: "true" }).getAttribute("aria-pressed"),
  ];
  assert.deepEqual([await page.evaluate(polyfilled), errors], [[true, false, "true"], []]);
});

test("an older browser, or one without WebAssembly, gets a plain message and nothing else", async (t) => {
  for (const [script, message] of [
    ["delete Array.prototype.toSorted", /^This browser is too old .* Safari 16.4, Chrome 111, Firefox 115 or later\.$/],
    ["delete window.WebAssembly", /^knapfront needs WebAssembly, which is switched off in this browser\.$/],
  ]) {
    const { page, programs, errors } = await open(t, { script, ready: false });
    assert.match(await page.locator("body").innerText(), message);
    assert.deepEqual([programs(), errors], [[], []]);
  }
});

test("code that fails to load on demand gets a message, and the page goes on", async (t) => {
  const routes = {};
  const { page } = await open(t, { routes });
  for (const name of siteFiles()) routes[`/${name}`] = (_request, response) => response.writeHead(404).end();
  await page.click("#share");
  await page.getByRole("alert").getByText("Part of knapfront could not be downloaded").waitFor();
  await assertSolves(page);
});
