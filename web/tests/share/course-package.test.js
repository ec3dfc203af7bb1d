// Course packages in a course system: scorm-again's SCORM 1.2 runtime, around a frame.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { instance, locate, settled } from "../support/actions.js";
import { bulky, buttonIn, savedBy, scratch, scratchFile, share, withoutCanvas } from "../support/files.js";
import { launch, openPage, root, serve, siteDir, whenReady } from "../support/harness.js";

const lesson = JSON.stringify({
  version: 1,
  title: "Week <3> & on",
  steps: [
    {
      example: "figure-6",
      text: "Choose.",
      task: "Which?",
      choices: [{ text: "First" }, { text: "Second", correct: true }, { text: "Third" }],
    },
    { text: "Click.", task: "Click item 2.", check: { selected: { item: 2 } } },
  ],
});

const courseSystem = `<!doctype html><title>Course</title><link rel="icon" href="data:,"><body style="margin: 0">
<script src="/scorm12.js"></script>
<script>
  window.API = new Scorm12API({ logLevel: 4 });
  API.loadFromJSON(record);
  API.on("LMSCommit", () => (window.committed = JSON.parse(JSON.stringify(API.cmi))));
  const commit = API.LMSCommit.bind(API);
  API.LMSCommit = (empty) => (window.isDown ? "false" : commit(empty));
  const src = location.hash.slice(1) + "/index.html";
  document.write('<iframe style="display: block; width: 100vw; height: 100vh; border: 0" src="' + src + '"></iframe>');
</script>`;

let browser, site, host, visit;

/** Unpacks a package where the course system serves it. */
const upload = (zip, name) => execFileSync("unzip", ["-q", zip, "-d", join(scratch, name)]);

function bundle(name, ...args) {
  const zip = join(scratch, `${name}.zip`);
  execFileSync("go", ["run", "./cmd/knapfront", "bundle", "--scorm", "--site", siteDir, "-o", zip, ...args], {
    cwd: root,
  });
  upload(zip, name);
}

before(async () => {
  const routes = {
    "/": courseSystem,
    "/scorm12.js": readFileSync(join(root, "web/node_modules/scorm-again/dist/scorm12.js")),
  };
  [browser, site, host] = await Promise.all([launch(withoutCanvas), serve(), serve({ dir: scratch, routes })]);
  bundle("lesson", "--lesson", scratchFile("lesson.json", lesson));
});
afterEach(async () => {
  await visit?.close();
  assert.deepEqual(visit?.errors.splice(0) ?? [], []);
});
after(() => Promise.all([browser.close(), site.close(), host.close()]));

/** Opens a package for a student of whom the course system has this record. */
async function enter(name, cmi = {}) {
  const prepare = (page) => page.addInitScript((cmi) => Object.assign(window, { record: { cmi } }), cmi);
  visit = await openPage(browser, `${host.url}#${name}`, { ready: false, prepare, reducedMotion: "reduce" });
  const frame = await (await visit.page.waitForSelector("iframe")).contentFrame();
  await whenReady(frame);
  await settled(frame);
  return frame;
}

const committed = () => visit.page.evaluate(() => window.committed);

/** Leaves the package, and returns what the course system keeps for the next visit. */
async function leave() {
  await visit.page.evaluate(() => document.querySelector("iframe").setAttribute("src", "about:blank"));
  await visit.page.waitForFunction(() => window.API.isTerminated());
  const { suspend_data, core } = await committed();
  assert.equal(core.exit, "suspend");
  assert.ok(suspend_data.length <= 4096);
  assert.deepEqual(visit.errors, []);
  await visit.close();
  return { suspend_data, core: { lesson_status: core.lesson_status, score: core.score, entry: "resume" } };
}

async function assertReported(status, score) {
  await visit.page.waitForFunction((score) => window.committed?.core.score.raw === score, score);
  assert.equal((await committed()).core.lesson_status, status);
}

test("a lesson resumes, reports a score that counts an earlier wrong choice, and shows a refused save", async () => {
  let frame = await enter("lesson");
  await assertReported("incomplete", "0");
  await buttonIn(frame, "First").click();
  await buttonIn(frame, "Restart this step").click();
  await buttonIn(frame, "Next").click();

  frame = await enter("lesson", await leave());
  assert.equal(await frame.getAttribute("#lesson", "data-step"), "2");
  const { x, y } = await locate(frame, { item: 2 });
  await visit.page.mouse.click(x, y);
  await assertReported("incomplete", "50");

  await buttonIn(frame, "Close the lesson").click();
  await buttonIn(frame, "Back to the lesson").click();
  await buttonIn(frame.locator("#lesson"), "Back").click();
  await visit.page.evaluate(() => Object.assign(window, { isDown: true }));
  await buttonIn(frame, "Second").click();
  await frame.waitForSelector('.ticked[aria-current="step"]');
  await frame.getByText("Not saved in the course system").waitFor();
  await visit.page.evaluate(() => Object.assign(window, { isDown: false }));
  await buttonIn(frame, "Try again").click();
  await assertReported("completed", "75");
  assert.match(await frame.textContent("#course"), /Score 75 of 100/);
  assert.deepEqual(new Set(host.paths), new Set(["/", "/scorm12.js", "/lesson/index.html"]));
});

test("Share packs an instance too large for the record, and an edit to it is resumed", async () => {
  const large = { ...bulky, items: bulky.items.slice(0, 100) };
  visit = await openPage(browser, site.url);
  await visit.page.evaluate((text) => window.knapfront.load(text), JSON.stringify(large));
  const dialog = await share(visit.page, "Course");
  upload((await savedBy(visit.page, buttonIn(dialog, "Save the course package"))).path, "instance");
  await visit.close();

  let frame = await enter("instance");
  await assertReported("completed", "");
  const edited = await instance(frame);
  assert.equal(edited.items.length, large.items.length);
  edited.items[7].c1 = 123;
  await frame.evaluate((text) => window.knapfront.load(text), JSON.stringify(edited));
  const record = await leave();
  assert.match(record.suspend_data, /edits=/);
  frame = await enter("instance", record);
  assert.deepEqual(await instance(frame), edited);

  for (const item of edited.items) item.name = item.name.replaceAll("x", "y");
  await frame.evaluate((text) => window.knapfront.load(text), JSON.stringify(edited));
  await frame.getByText("more than the course system can keep").first().waitFor();
  await leave();
});

test("a package runs from disk with no course system, and Share packs its lesson again", async () => {
  visit = await openPage(browser, pathToFileURL(join(scratch, "lesson/index.html")).href, { offline: true });
  const { page } = visit;
  assert.match(await page.textContent("#course"), /nothing is recorded/);
  await buttonIn(page, "Second").click();
  await page.waitForSelector("#lesson.done");
  const dialog = await share(page, "Course");
  upload((await savedBy(page, buttonIn(dialog, "Save the course package"))).path, "copy");

  const manifest = (name) =>
    readFileSync(join(scratch, name, "imsmanifest.xml"), "utf8").replace(/knapfront-[0-9a-f]{8}/, "");
  assert.equal(manifest("copy"), manifest("lesson"));
  assert.ok(readFileSync(join(scratch, "copy/index.html"), "utf8").includes('"course":true'));
});

const schemas = process.env.SCORM_SCHEMAS;
const noSchemas = !schemas && "SCORM_SCHEMAS does not name a folder of the SCORM 1.2 schemas";

test("the manifest is valid under the published schemas", { skip: noSchemas }, () => {
  const imports = Object.entries({
    "http://www.imsproject.org/xsd/imscp_rootv1p1p2": "imscp_rootv1p1p2.xsd",
    "http://www.adlnet.org/xsd/adlcp_rootv1p2": "adlcp_rootv1p2.xsd",
  }).map(([space, file]) => `<import namespace="${space}" schemaLocation="${pathToFileURL(join(schemas, file))}"/>`);
  const both = scratchFile("both.xsd", `<schema xmlns="http://www.w3.org/2001/XMLSchema">${imports.join("")}</schema>`);
  const manifest = join(scratch, "lesson/imsmanifest.xml");
  execFileSync("xmllint", ["--nonet", "--noout", "--schema", both, manifest], { stdio: "pipe" });
});
