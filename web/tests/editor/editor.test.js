// The lesson editor, used as a lecturer would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { click, drag, enumerate, instance, settled } from "../support/actions.js";
import { violations } from "../support/axe.js";
import { buttonIn, closeDialog, kit, savedBy, scratch, scratchFile, share, withoutCanvas } from "../support/files.js";
import { launch, openPage, root, serve, siteDir, siteFiles, whenReady } from "../support/harness.js";

const problemLocks = ["profits", "weights", "capacity", "items", "model", "adjacency"];

let browser, site, visit, page, editor;
before(async () => {
  [browser, site] = await Promise.all([launch(withoutCanvas), serve()]);
});
afterEach(async () => {
  await visit.close();
  assert.deepEqual(visit.errors, []);
});
after(() => Promise.all([browser.close(), site.close()]));

async function startWriting(on) {
  await on.click("#lessons");
  await buttonIn(on, "Write a lesson").click();
  await on.waitForSelector("#editor");
}

async function open(fragment = "", options = {}) {
  visit = await openPage(browser, site.url + fragment, { reducedMotion: "reduce", ...options });
  ({ page } = visit);
  editor = page.locator("#editor");
  await startWriting(page);
}

// A search by role is slow in a long form. Axe checks the roles, in the last test.
const press = (name, within = editor) =>
  within.locator(`button:text-is("${name}"), button[aria-label="${name}"]`).first().click();
const group = (name, within = editor) => within.locator(`[role=group][aria-label="${name}"]`);
const control = (name, within = editor) => within.locator(`[aria-label="${name}"]:not(div)`);
const says = (text) => editor.getByText(text).first().waitFor();
const addCondition = (label, within) => control("Add a condition", within).last().selectOption({ label });

async function addStep(text, kind, task) {
  await press("Add the page as a step");
  await page.keyboard.type(text);
  if (!kind) return;
  await editor.getByRole("radio", { name: kind }).check();
  await control("Task").fill(task);
}

async function save(kind) {
  await press("Save…");
  const file = await savedBy(page, page.locator("dialog button", { hasText: kind }));
  await closeDialog(page);
  return file;
}
const savedLesson = async () => JSON.parse((await save(/^Lesson file/)).text);

/** The open draft as the browser keeps it, which is quicker to get than its file. */
const keptLesson = () =>
  page.evaluate(() => JSON.parse(localStorage[JSON.parse(sessionStorage["knapfront-editor"]).id]).lesson);

async function openFile(lesson) {
  await press("Drafts");
  const text = typeof lesson === "string" ? lesson : JSON.stringify(lesson);
  await page.locator("dialog input[type=file]").setInputFiles(scratchFile("given.json", text));
}

test("a lesson is written from the page, tried, kept over a reload and saved", async () => {
  await open("#example=start");
  await page.locator("#tool").waitFor({ state: "hidden" });
  await control("Title").fill("Week <b>3");
  await addStep("Look.", "Does a task", "Click item 2.");
  await click(page, { item: 2 });
  await addCondition("What is selected");
  await says("The page now meets this.");
  await press("Update the step");
  await says("students would have nothing to do");
  await press("Undo");
  await says("The page does not meet this.");
  await press("Add a reply");
  await page.keyboard.type("Not that one.");

  await drag(page, { item: 1 }, 30, -20);
  const dragged = await instance(page);
  await addStep("Think.", "Picks a choice", "Which?");
  await control("Answer", group("Choice 1")).fill("This");
  await control("Answer", group("Choice 2")).fill("That");
  await says("No choice is marked as correct.");
  await control("Right or wrong", group("Choice 1")).selectOption("right");
  await editor.getByLabel("Weights").check();
  await control("Once it is done").pressSequentially("Good.");
  await page.reload();
  assert.equal(await control("Once it is done").inputValue(), "Good.");
  await says("Ready for students.");

  await press("Step 1");
  assert.notDeepEqual(await instance(page), dragged);
  await press("Try it");
  await click(page, { item: 1 });
  await page.locator("#lesson").getByText("Not that one.").waitFor();
  await click(page, { item: 2 });
  await page.waitForSelector("#lesson.done");
  await buttonIn(page, "Next").click();
  assert.deepEqual(await instance(page), dragged);
  await press("Finish", page);
  await page.getByText("1 of 2 tasks done. Score 50 of 100.").waitFor();
  await closeDialog(page);
  await press("Back to the editor");
  await says("That try scored 50 of 100.");
  assert.equal(await control("Text").inputValue(), "Look.");

  const choices = [{ text: "This", correct: true }, { text: "That" }];
  assert.deepEqual(await savedLesson(), {
    version: 1,
    title: "Week <b>3",
    steps: [
      {
        example: "start",
        text: "Look.",
        task: "Click item 2.",
        check: { selected: { item: 2 } },
        lock: problemLocks,
        replies: [{ text: "Not that one." }],
      },
      { instance: dragged, text: "Think.", task: "Which?", choices, lock: ["weights"], done: "Good." },
    ],
  });
  const offline = await save(/^Offline page/);
  assert.equal(offline.name, "week-b-3.html");
  await page.goto(pathToFileURL(offline.path).href);
  await page.locator("#lesson").getByText("Week <b>3").waitFor();
  await buttonIn(page, "Close the lesson").click();
  await startWriting(page);
  assert.equal(await editor.evaluate((panel) => getComputedStyle(panel).position), "fixed");
});

test("a task's locks follow its conditions until the writer changes them", async () => {
  await open("#example=start");
  const guards = async () => {
    const [{ lock, hide }] = (await keptLesson()).steps;
    return { free: problemLocks.filter((word) => !lock?.includes(word)), hide };
  };
  await addStep("A", "Does a task", "B");
  await addCondition("The bag is efficient");
  await says("Students cannot change the problem.");
  assert.deepEqual(await guards(), { free: [], hide: ["hints"] });
  await press("Try it");
  const given = await instance(page);
  await drag(page, { capacity: true }, -200, 0);
  assert.deepEqual(await instance(page), given);
  assert.equal(await page.locator("#lesson.done").count(), 0);
  await press("Back to the editor");
  await addCondition("The graph is split");
  assert.deepEqual((await keptLesson()).steps[0].check, { bag: { is: "efficient" }, groups: { min: 2 } });
  await press("Remove: The packed bag");
  assert.deepEqual(await guards(), { free: ["profits"], hide: undefined });
  await press("Locks");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await addCondition("Capacity");
  await says("Students may change: profits, weights.");

  await openFile({ version: 1, title: "T", steps: [{ example: "start", text: "A", lock: ["all"] }] });
  await press("Step 1");
  await editor.getByLabel("Opening files").uncheck();
  assert.deepEqual((await keptLesson()).steps[0].lock, problemLocks);
});

test("a homework with an instance for each student is marked by a course system", async (t) => {
  await open("#example=figure-6");
  await addStep("Yours.", "Does a task", "Click an efficient solution.");
  await addCondition("What is selected");
  await control("Problem").selectOption("random");
  await control("Items", group("An instance for each student")).fill("6");
  await page.waitForFunction(() => window.knapfront.instance().items.length === 6);
  const anyones = await instance(page);
  await control("Show it for student").fill("ada");
  await page.waitForFunction((old) => JSON.stringify(window.knapfront.instance()) !== old, JSON.stringify(anyones));
  const adas = await instance(page);
  await addStep("Count.", "Picks a choice", "How many points?");
  for (const [index, count] of ["4", "5"].entries()) {
    const choice = group(`Choice ${index + 1}`);
    await control("Answer", choice).fill(count);
    await control("Right or wrong", choice).selectOption("depends");
    await addCondition("Non-dominated points", choice);
    await control("Non-dominated points", choice).fill(count);
  }
  await says("Ready for students.");
  execFileSync("unzip", ["-q", (await save(/^Course package/)).path, "-d", join(scratch, "homework")]);

  const routes = {
    "/scorm12.js": readFileSync(join(root, "web/node_modules/scorm-again/dist/scorm12.js")),
    "/": `<!doctype html><title>Course</title><script src="/scorm12.js"></script>
      <script>window.API = new Scorm12API({ logLevel: 4 }); API.loadFromJSON({ cmi: { core: { student_id: "ada" } } })</script>
      <iframe src="homework/index.html" style="position: fixed; inset: 0; width: 100vw; height: 100vh; border: 0"></iframe>`,
  };
  const host = await serve({ dir: scratch, routes });
  t.after(host.close);
  await page.goto(host.url);
  const frame = await (await page.waitForSelector("iframe")).contentFrame();
  await whenReady(frame);
  await settled(frame);
  assert.deepEqual(await instance(frame), adas);
  const { x, y } = await frame.evaluate((point) => window.knapfront.locate({ point }), enumerate(adas)[0].z);
  await page.mouse.click(x, y);
  await page.waitForFunction(() => window.API.cmi.core.score.raw === "50");
  await buttonIn(frame, "Next").click();
  const points = enumerate(await instance(frame)).length;
  await buttonIn(frame.locator(".lesson-task"), String(points)).click();
  await page.waitForFunction(() => window.API.cmi.core.score.raw === "100");
});

test("two steps that ask for the same show the instances that a student gets", async () => {
  await open();
  const step = { random: { items: 5 }, text: "A", task: "B", check: { bag: { is: "efficient" } } };
  await openFile({ version: 1, title: "T", steps: [step, { example: "start", text: "A" }, step] });
  await press("Step 1");
  const first = await instance(page);
  await press("Step 3");
  const shown = await instance(page);
  assert.notDeepEqual(shown, first);
  await press("Try it");
  assert.deepEqual(await instance(page), shown);
  assert.match(await (await share(page, "Course")).textContent(), /“T” as a course package.*instances of their own/);
});

test("each built-in lesson opens, shows every step, and saves unchanged", async () => {
  await open();
  for (const path of siteFiles().filter((path) => path.startsWith("lessons/"))) {
    const lesson = JSON.parse(readFileSync(join(siteDir, path), "utf8"));
    await press("Drafts");
    await page.locator("dialog").getByText(lesson.title, { exact: true }).click();
    await page.locator("dialog").waitFor({ state: "detached" });
    for (const [index, step] of lesson.steps.entries()) {
      await page.press(`#editor [aria-label="Step ${index + 1}"]`, "Enter");
      assert.equal(await page.inputValue('#editor [aria-label="Text"]'), step.text);
    }
    await says("Ready for students.");
    assert.deepEqual(await savedLesson(), lesson);
  }
});

test("steps move by key and by touch, and keep their problems; a deletion is undone", async () => {
  await open("", { hasTouch: true, viewport: { width: 390, height: 844 } });
  const steps = [
    { instance: kit, text: "A" },
    { text: "B" },
    { example: "general", model: "equal-weights", text: "C" },
    { model: "constant-sum", text: "D" },
  ];
  const given = { $schema: "lesson.schema.json", version: 1, title: "T", steps };
  await openFile(given);
  await press("Step 4");
  const convertedTwice = await instance(page);
  await buttonIn(editor, "Move earlier").focus();
  for (let i = 0; i < 3; i++) await page.keyboard.press("Enter");
  assert.deepEqual(await instance(page), convertedTwice);
  await buttonIn(editor, "Step 2").tap();
  await buttonIn(editor, "Move later").tap();
  const moved = await keptLesson();
  assert.deepEqual(moved.steps.slice(1), [{ instance: kit, text: "B" }, steps[0], steps[2]]);

  await buttonIn(editor, "Delete the step").tap();
  await says("Step 3 was deleted.");
  assert.equal(await editor.locator("nav button").count(), 4);
  await buttonIn(editor.getByRole("status"), "Undo").tap();
  assert.deepEqual(await keptLesson(), moved);
  for (let i = 0; i < 4; i++) await page.keyboard.press("Control+z");
  assert.deepEqual(await savedLesson(), given);
});

test("the parser's errors show at their step and field, and an unfinished file opens again", async () => {
  await open();
  await openFile('{"version": 1, "title": "T", "steps": [{"text": "A", "chek": {}}]}');
  await page.getByText(/given.json was not opened. Step 1, line 1: a step has no key "chek"/).waitFor();
  await closeDialog(page);
  const check = { any: [{ groups: 1 }, { bag: { items: [1, 9] } }] };
  await openFile({
    version: 1,
    title: "T",
    steps: [
      { instance: kit, text: "A" },
      { text: "B", task: "C", check },
    ],
  });
  await says("Step 2, Done when");
  await press("Try it");
  const focused = () =>
    page.evaluate(() => {
      const field = document.activeElement;
      return [
        field.getAttribute("aria-label"),
        document.getElementById(field.getAttribute("aria-describedby"))?.textContent,
      ];
    });
  assert.deepEqual(await focused(), ["Holds just the items", 'There is no item "9": this step has items 1 to 3.']);
  await control("Holds just the items").fill("1, 2");
  await says("Ready for students.");
  await control("Task").fill("x".repeat(601));
  await says("This is longer than 600 characters.");
  await control("Task").fill("C");
  await control("Groups in the graph").fill("");
  await press("Try it");
  assert.deepEqual(await focused(), ["Groups in the graph", "Fill this in."]);

  await press("Save…");
  assert.equal(await page.getByRole("button", { name: /^Course package/ }).isDisabled(), true);
  await closeDialog(page);
  const unfinished = await savedLesson();
  await press("Drafts");
  await buttonIn(page, "New lesson").click();
  await openFile(unfinished);
  await says("Step 2, Done when: Fill this in.");
});

test("every condition can be added, and starts as one that the parser takes", async () => {
  await open("#example=figure-9");
  await addStep("A", "Does a task", "B");
  // A closed menu is gone through by keys, and only Enter adds.
  await control("Add a condition").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual((await keptLesson()).steps[0].check, { groups: 1 });
  await control("Groups in the graph: comparison").selectOption("between");
  await control("Groups in the graph: upper end").fill("3");
  const adder = editor.locator('[data-path="steps/0/check"] > .nested > .add');
  const options = await adder.locator("optgroup:not([label=Common]) option:enabled").allTextContents();
  for (const label of options.filter((label) => !label.endsWith("…"))) await adder.selectOption({ label });
  await page.selectOption("#adjacency", "hamming");
  await page.waitForSelector("#reach");
  await press("Take what I changed on the page");
  await addCondition("Not…");
  await addCondition("Capacity", group("Not…"));
  await says("Ready for students.");
  const { check } = (await keptLesson()).steps[0];
  assert.deepEqual(
    [check.groups, check.view, check.not],
    [{ min: 1, max: 3 }, { adjacency: "hamming:2" }, { capacity: 1 }],
  );
  const { properties } = JSON.parse(readFileSync(join(siteDir, "lesson.schema.json"), "utf8")).$defs.check;
  assert.deepEqual([...Object.keys(check), "any", "all"].sort(), Object.keys(properties).sort());
});

test("no work is lost to another step, another kind of step, another draft or another tab", async () => {
  await open("#example=figure-6");
  await addStep("A", "Picks a choice", "Which?");
  await control("Answer").first().fill("This");
  await editor.getByRole("radio", { name: "Only reads" }).check();
  for (let i = 0; i < 2; i++) await page.keyboard.press("ArrowRight");
  assert.equal(await control("Answer").first().inputValue(), "This");
  await drag(page, { item: 1 }, 30, -20);
  await addStep("B");
  await drag(page, { item: 2 }, 30, -20);
  const unkept = await instance(page);
  await press("Step 1");
  await press("Bring it back");
  assert.deepEqual(await instance(page), unkept);

  const other = await visit.context.newPage();
  await other.goto(site.url);
  await whenReady(other);
  await startWriting(other);
  await other.getByLabel("Title").fill("From elsewhere");
  await other.close();
  await press("Drafts");
  await buttonIn(page, "New lesson").click();
  await press("Drafts");
  await buttonIn(page, "Delete From elsewhere").click();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await control("Title").waitFor();
  const { title, steps } = await keptLesson();
  assert.deepEqual([title, steps.length], ["From elsewhere", 2]);

  await press("Drafts");
  await buttonIn(page, "New lesson").click();
  await press("Close the editor");
  await page.click("#lessons");
  await page.getByText("Your draft:").click();
  assert.equal(await control("Title").inputValue(), "From elsewhere");
});

test("without storage the editor says so, warns before leaving, and still saves", async () => {
  const refuse = () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("refused", "SecurityError");
        },
      });
    }
  };
  await open("", { prepare: (page) => page.addInitScript(refuse) });
  await addStep("A");
  await says("This browser cannot keep the draft");
  await press("Close the editor");
  await startWriting(page);
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asked).dismiss();
  assert.equal((await savedLesson()).steps[0].text, "A");
});

test("the editor loads on demand, leaves the plots in view, and passes axe", async () => {
  site.requests.length = 0;
  const isLoaded = () => site.requests.some((path) => /editor|schema/.test(path));
  const prepare = (page) => page.on("load", () => assert.equal(isLoaded(), false));
  await open("", { prepare });
  assert.ok(isLoaded());
  await addStep("A", "Does a task", "B");
  await addCondition("The packed bag");
  await control("Problem").selectOption("random");
  await press("Add a reply");
  await press("Try it");
  for (const [width, height, colorScheme] of [
    [1280, 800, "dark"],
    [700, 450, "light"],
    [390, 844, "light"],
  ]) {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    const panel = await editor.boundingBox();
    for (const plot of await page.locator(".plot").all()) {
      const box = await plot.boundingBox();
      const [right, bottom] = panel.x > 0 ? [panel.x, height] : [width, panel.y];
      assert.ok(
        box.y >= 0 && box.x + box.width <= right && box.y + box.height <= bottom,
        `a plot is covered at ${width}`,
      );
    }
    assert.ok(await page.$eval("#tabs", (row) => row.scrollWidth <= row.clientWidth), `the tools are cut at ${width}`);
    assert.deepEqual(await violations(page), []);
  }
  for (const name of ["Drafts", "Save…"]) {
    await press(name);
    assert.deepEqual(await violations(page, "dialog"), []);
    await closeDialog(page);
  }
});
