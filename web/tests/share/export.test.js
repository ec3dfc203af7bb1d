import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { goToLink, instance, load, locate, settled } from "../support/actions.js";
import {
  assertDialogIsAccessible,
  awkwardNames,
  buttonIn,
  closeDialog,
  kit,
  savedBy,
  scratch,
  share,
  withoutCanvas,
} from "../support/files.js";
import { launch, openPage, serve, whenReady } from "../support/harness.js";

let browser, site, page, errors;
const host = '<iframe sandbox="allow-scripts" src="./" width="1000" height="700"></iframe>';

before(async () => {
  const options = { routes: { "/host.html": host }, headers: { "Access-Control-Allow-Origin": "*" } };
  [browser, site] = await Promise.all([launch(withoutCanvas), serve(options)]);
  ({ page, errors } = await openPage(browser, site.url, { colorScheme: "dark" }));
});
afterEach(async () => {
  await closeDialog(page);
  assert.deepEqual(errors, []);
});
after(() => Promise.all([browser.close(), site.close()]));

const lacks = (program, flag) => spawnSync(program, [flag]).error !== undefined && `${program} is absent`;
const group = (name, scope = page) => scope.getByRole("group", { name, exact: true });
const save = (kind, label) => savedBy(page, buttonIn(group(kind), label));

async function downloadsOf(data) {
  await load(page, data);
  return share(page, "Download");
}

test("each readable form of the instance opens again", async () => {
  await downloadsOf(kit);
  await assertDialogIsAccessible(page);
  const files = {};
  for (const label of ["JSON", "CSV", "TSV", "vOptLib", "mobkp-instances", "mobkp"])
    files[label] = await save("Instance", label);
  assert.match((await save("Instance", "LP with two objectives")).text, /0\.7 x1/);
  assert.equal(files.CSV.name, "kit-b-1-x-a.csv");
  assert.doesNotMatch(files.CSV.text, /(^|,)"?=1\+1/m, "a spreadsheet would run the name");
  const numbers = { version: 1, capacity: kit.capacity, items: kit.items.map(({ c1, c2, w }) => ({ c1, c2, w })) };
  for (const [label, { text }] of Object.entries(files)) {
    await load(page, text);
    assert.deepEqual(await instance(page), /^[A-Z]+$/.test(label) ? kit : numbers, label);
  }
});

test("a table with accents starts with the mark that tells Excel its encoding, and opens again", async () => {
  const named = { version: 1, capacity: 3, items: [{ name: "Möbel €", c1: 1, c2: 2, w: 3 }] };
  await downloadsOf(named);
  const start = async (kind, label) => readFileSync((await save(kind, label)).path).toString("hex", 0, 3);
  assert.equal(await start("Efficient solutions", "CSV"), "efbbbf");
  assert.equal(await start("Instance", "TSV"), "efbbbf");
  assert.notEqual(await start("Instance", "JSON"), "efbbbf");
  assert.notEqual(await start("Non-dominated points", "CSV"), "efbbbf", "plain ASCII needs no mark");
  const saved = readFileSync((await save("Instance", "CSV")).path, "utf8");
  assert.ok(saved.startsWith("\ufeff"));
  await load(page, saved);
  assert.deepEqual(await instance(page), named);
});

test("results are saved in the user's units", async () => {
  await downloadsOf(kit);
  assert.equal((await save("Non-dominated points", "Plain columns")).text, "0.8 1.4\n0.9 0.2\n");
  const { solutions } = JSON.parse((await save("Efficient solutions", "JSON")).text);
  assert.deepEqual(
    solutions.flatMap(({ names }) => names),
    awkwardNames,
  );
  assert.match((await save("Graph", "GraphML")).text, /\{=1\+1, &lt;b&gt;\}/);
  assert.deepEqual(JSON.parse((await save("Whole report", "JSON")).text), await settled(page));
});

test("Graphviz accepts the graph", { skip: lacks("dot", "-V") }, async () => {
  await downloadsOf(kit);
  const { path } = await save("Graph", "Graphviz DOT");
  assert.match(execFileSync("dot", ["-Tsvg", path], { encoding: "utf8" }), /\{=1\+1, &lt;b&gt;\}/);
});

test("a truncated list is labelled, and its graph refused", async () => {
  await downloadsOf({ capacity: 10, items: Array(20).fill({ c1: 1, c2: 1, w: 1 }) });
  await group("Efficient solutions").getByText("100000 of 184756").waitFor();
  assert.ok(await buttonIn(group("Graph"), "GraphML").isDisabled());
  const { name, text } = await save("Efficient solutions", "Plain columns");
  assert.match(name, /incomplete/);
  assert.match(text, /^# incomplete/);
});

test("a figure has the screen's zoom, on white paper, as SVG and PNG", async () => {
  await goToLink(page, "example=start");
  await page.click("#zoom-in");
  await locate(page, { point: (await settled(page)).points[5].z });
  const onScreen = await page.locator('[data-panel="criteria"] .drawing text').allTextContents();
  await (await share(page, "Download")).getByLabel("Size").selectOption("As on screen");
  const inFile = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("svg > text")].map(
        (t) => t.textContent,
      ),
    (await save("Figure", "SVG")).text,
  );
  assert.deepEqual(inFile, onScreen);

  await page.getByLabel("Size").selectOption("8.5 cm wide");
  const png = readFileSync((await save("Figure", "PNG")).path).toString("base64");
  const seen = await page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const pixels = new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer);
    return { width: image.width, corner: pixels[0], hasBlueDots: pixels.includes(0xffb27200) };
  }, png);
  assert.deepEqual(seen, { width: 1280, corner: 0xffffffff, hasBlueDots: true });
});

test("pdflatex accepts a panel with awkward names", { skip: lacks("pdflatex", "-version") }, async () => {
  await downloadsOf(kit);
  await group("Panel").getByLabel("Items").check();
  const { path, text } = await save("Figure", "TikZ");
  assert.ok(text.includes("{50\\%\\_a}"));
  const log = execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", path], {
    cwd: scratch,
    encoding: "utf8",
  });
  assert.match(log, /\(1 page/);
});

test("a sandboxed frame, whose downloads are blocked, offers the text", async () => {
  const guest = await openPage(browser, `${site.url}host.html`, { ready: false });
  const frame = guest.page.frames()[1];
  await whenReady(frame);
  await share(frame, "Download");
  await buttonIn(group("Instance", frame), "JSON").click();
  assert.deepEqual(JSON.parse(await frame.getByLabel("Text of two-islands.json").inputValue()), await instance(frame));
  await buttonIn(frame, "Copy its text").click();
  await frame.getByText("Copied").waitFor();
  await guest.close();
});
