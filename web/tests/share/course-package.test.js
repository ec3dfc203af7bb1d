// Course packages in a course system: scorm-again's SCORM 1.2 runtime, around a frame.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { dragItemTo, enumerate, instance, locate, settled } from "../support/actions.js";
import { bulky, buttonIn, closeDialog, savedBy, scratch, scratchFile, share, withoutCanvas } from "../support/files.js";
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

const routes = {
  "/": courseSystem,
  "/scorm12.js": readFileSync(join(root, "web/node_modules/scorm-again/dist/scorm12.js")),
};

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
  [browser, site, host] = await Promise.all([launch(withoutCanvas), serve(), serve({ dir: scratch, routes })]);
  bundle("lesson", "--lesson", scratchFile("lesson.json", lesson));
  bundle("homework", "--lesson", "homework");
});
afterEach(async () => {
  await visit?.close();
  assert.deepEqual(visit?.errors.splice(0) ?? [], []);
});
after(() => Promise.all([browser.close(), site.close(), host.close()]));

/** Opens a package for a student of whom the course system has this record. */
async function enter(name, cmi = {}, watch = undefined) {
  const prepare = async (page) => {
    await watch?.(page);
    await page.addInitScript((cmi) => Object.assign(window, { record: { cmi } }), cmi);
  };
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
  await page.click("#lessons");
  await buttonIn(page, "Load a lesson file").waitFor();
  assert.equal(await buttonIn(page, "Write a lesson").count(), 0);
  await closeDialog(page);
  await buttonIn(page, "Second").click();
  await page.waitForSelector("#lesson.done");
  const dialog = await share(page, "Course");
  upload((await savedBy(page, buttonIn(dialog, "Save the course package"))).path, "copy");

  const manifest = (name) =>
    readFileSync(join(scratch, name, "imsmanifest.xml"), "utf8").replace(/knapfront-[0-9a-f]{8}/, "");
  assert.equal(manifest("copy"), manifest("lesson"));
  assert.ok(readFileSync(join(scratch, "copy/index.html"), "utf8").includes('"course":true'));
});

const studentId = "zq7-ada";
const asStudent = (id, record = {}) => ({ ...record, core: { ...record.core, student_id: id } });
const numbersOf = ({ capacity, items }) => [capacity, ...items.map(({ c1, c2, w }) => [c1, c2, w])].join(" ");

/** The efficient solutions in their groups under swaps, by enumeration. */
function groupsOf(data) {
  const isSwap = (x, y) => x.length === y.length && x.filter((j) => !y.includes(j)).length === 1;
  let groups = [];
  for (const x of enumerate(data).flatMap(({ solutions }) => solutions.map((text) => text.split(",").map(Number)))) {
    const joined = groups.filter((group) => group.some((y) => isSwap(x, y)));
    groups = [...groups.filter((group) => !joined.includes(group)), [x, ...joined.flat()]];
  }
  return groups;
}

/** Finds by enumeration a move of at most 6 that connects the graph or splits it, as `[item, c1, c2]`. */
function smallMove(data, connects) {
  const shifts = Array.from({ length: 13 }, (_, i) => i - 6);
  for (const [j, item] of data.items.entries()) {
    for (const [c1, c2] of shifts.flatMap((x) => shifts.map((y) => [item.c1 + x, item.c2 + y]))) {
      const isInView = ["c1", "c2"].every(
        (key, k) => [c1, c2][k] <= Math.max(...data.items.map((other) => other[key])),
      );
      if (Math.min(c1, c2) < 0 || !isInView || Math.abs(c1 - item.c1) + Math.abs(c2 - item.c2) > 6) continue;
      const groups = groupsOf({ ...data, items: data.items.with(j, { ...item, c1, c2 }) });
      if (groups.flat().length >= 5 && (groups.length === 1) === connects) return [j + 1, c1, c2];
    }
  }
  assert.fail(`no small move does it for ${numbersOf(data)}`);
}

test("a student does their own homework over two visits for a mark, and a lecturer opens the same instance", async () => {
  let frame = await enter("homework", asStudent("ada"));
  // As pinned for this id in internal/app/tools/lesson/random_test.go.
  assert.equal(numbersOf(await instance(frame)), "17 20,7,9 29,5,3 22,4,7 6,25,2 8,29,2 18,18,2 11,30,7 9,22,2");
  assert.equal(await frame.getByLabel("Student id").count(), 0);
  const choose = (number) => frame.click(`.lesson-question button:nth-child(${number})`);
  const next = async (step, score) => {
    await assertReported("incomplete", score);
    await buttonIn(frame, "Next").click();
    await frame.waitForSelector(`#lesson[data-step="${step}"]:not(.done)`);
    return settled(frame);
  };
  const groups = groupsOf(await instance(frame));
  const sizes = new Set(groups.map(([x]) => x.length)).size;
  const right = groups.length === 1 ? 1 : groups.length === sizes ? 2 : 3;
  await choose((right % 3) + 1);
  await choose(right);
  await choose((await next(2, "10")).graph.radius - 1);
  await next(3, "30");
  const third = await instance(frame);

  frame = await enter("homework", asStudent("ada", await leave()));
  assert.deepEqual(await instance(frame), third);
  for (const item of groupsOf(third).find((group) => group.length === 1)[0]) {
    const { x, y } = await locate(frame, { pack: item });
    await visit.page.mouse.click(x, y);
  }
  // The frame fills the page, so their coordinates agree.
  const hand = { evaluate: frame.evaluate.bind(frame), mouse: visit.page.mouse };
  await next(4, "50");
  await dragItemTo(hand, ...smallMove(await instance(frame), true));
  await next(5, "70");
  await dragItemTo(hand, ...smallMove(await instance(frame), false));
  await assertReported("completed", "90");
  await leave();

  visit = await openPage(browser, `${site.url}#lesson=homework&lesson-step=3&student=grace`);
  assert.notDeepEqual(await instance(visit.page), third);
  await visit.page.getByLabel("Student id").fill("ada");
  await visit.page.keyboard.press("Enter");
  await visit.page.waitForFunction(() => location.hash.includes("student=ada"));
  assert.deepEqual(await instance(visit.page), third);
});

/** Returns a list, and a function that has it filled with each request and message of a page and its frames. */
function recordTraffic() {
  const traffic = [];
  const watch = async (page) => {
    page.on("request", (request) =>
      traffic.push(`request ${request.url()} ${request.postData()} ${JSON.stringify(request.headers())}`),
    );
    await page.exposeFunction("recordMessage", (text) => traffic.push(`message ${text}`));
    await page.addInitScript(() => {
      const asText = (_, value) => (ArrayBuffer.isView(value) ? new TextDecoder().decode(value) : value);
      const record = (message) => window.recordMessage(JSON.stringify(message, asText));
      addEventListener("message", ({ data }) => record(data));
      for (const { prototype } of [Worker, MessagePort, BroadcastChannel]) {
        const post = prototype.postMessage;
        prototype.postMessage = function (message, ...rest) {
          record(message);
          return post.call(this, message, ...rest);
        };
      }
    });
  };
  return { traffic, watch };
}

/** Resolves to each link and snippet that Share offers in a page or its frame, and each file of the given tabs. */
async function sharedFrom(page, frame, tabs) {
  const texts = await (await share(frame, "Link and embed"))
    .locator("input[readonly], textarea, iframe, a")
    .evaluateAll((fields) => fields.map((field) => field.value ?? field.src ?? field.href));
  assert.ok(texts.some((text) => text.includes("lesson=homework")));
  for (const tab of tabs) {
    const buttons = await (await share(frame, tab)).locator(".body").getByRole("button", { disabled: false }).all();
    assert.ok(buttons.length > 0);
    for (const button of buttons) {
      if (/^Copy/.test(await button.textContent())) continue;
      const { path, text } = await savedBy(page, button);
      texts.push(tab === "Course" ? String(execFileSync("unzip", ["-p", path], { maxBuffer: 1 << 27 })) : text);
    }
  }
  await closeDialog(frame);
  return texts;
}

function assertNoId(texts) {
  assert.deepEqual(
    texts.filter((text) => text.includes(studentId)).map((text) => text.slice(0, 200)),
    [],
  );
}

test("the course system's id is in no request, message, link, file or storage", async () => {
  const { traffic, watch } = recordTraffic();
  const frame = await enter("homework", asStudent(studentId), watch);
  await buttonIn(frame, "Yes").click();
  const kept = await frame.evaluate(() =>
    JSON.stringify([location.href, localStorage, sessionStorage, document.cookie]),
  );
  assertNoId([
    ...(await sharedFrom(visit.page, frame, ["Download", "Offline"])),
    kept,
    (await leave()).suspend_data,
    ...traffic,
  ]);
  assert.ok(traffic.some((text) => text.startsWith("message ")));
});

test("a link's id is in no request, shared link or file, nor in a message to a host", async () => {
  const { traffic, watch } = recordTraffic();
  const link = `lesson=homework&lesson-step=4&student=${studentId}`;
  visit = await openPage(browser, `${site.url}#${link}`, { prepare: watch });
  const own = await instance(visit.page);
  assertNoId([...(await sharedFrom(visit.page, visit.page, ["Download", "Offline", "Course"])), ...traffic]);
  await visit.close();

  // The host hands its frame the link, and nothing else may hold the id.
  routes["/embed.html"] =
    `<script src="${site.url}knapfront-view.js"></script><knapfront-view link="${link}"></knapfront-view>`;
  visit = await openPage(browser, `${host.url}embed.html`, { ready: false, prepare: watch });
  assert.deepEqual(await visit.page.evaluate(() => document.querySelector("knapfront-view").instance()), own);
  const holders = traffic.filter((text) => text.includes(studentId));
  assert.deepEqual(new Set(holders.map((text) => text.split(",")[0])), new Set(['message {"method":"open"']));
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
