import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  accessibilityProblems,
  click,
  dragItemTo,
  goToLink,
  hold,
  instance,
  locate,
  nextFrames,
  settled,
} from "../support/actions.js";
import { buttonIn, closeDialog, savedBy, share } from "../support/files.js";
import { launch, openPage, serve, whenReady } from "../support/harness.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const course = JSON.parse(read("moves.json"));
const markup = '<img src=x onerror="throw 1">';
const own = JSON.stringify({
  version: 1,
  title: `Week 3 ${markup}`,
  steps: [
    { example: "figure-6", text: markup, task: "Go.", check: { solution: { items: [2], is: "supported" } } },
    { text: "That is all." },
  ],
});

let browser, site, elsewhere, page, errors;
const sentCookies = [];

before(async () => {
  const routes = {
    "/week-3.json": (request, response) => {
      sentCookies.push(request.headers.cookie);
      response.end(own);
    },
  };
  // Lessons need no canvas, and painting one in software would take most of the time.
  [browser, site, elsewhere] = await Promise.all([
    launch({ args: ["--disable-webgl2"] }),
    serve({ routes }),
    serve({ routes, headers: { "Access-Control-Allow-Origin": "*" } }),
  ]);
  ({ page, errors } = await openPage(browser, site.url, { reducedMotion: "reduce" }));
});
afterEach(() => assert.deepEqual(errors.splice(0), []));
after(() => Promise.all([browser.close(), site.close(), elsewhere.close()]));

const press = (name) => page.locator("#lesson").getByRole("button", { name, exact: true }).click();
const isDone = () => page.locator("#lesson.done").isVisible();
const ticks = () => page.locator("#lesson .ticked").allTextContents();
const barBox = () => page.locator("#banner").boundingBox();
const addressHas = (text) => page.waitForFunction((text) => location.hash.includes(text), text);

async function onStep(number) {
  await page.waitForSelector(`#lesson[data-step="${number}"]`);
  await settled(page);
  await nextFrames(page);
}

/** Drags a weight or the capacity along its axis, closing in on a value as a hand does. */
async function slideTo(mark, [dx, dy], measure, wanted) {
  const from = await locate(page, mark);
  await hold(page, mark, 0, 0, 1);
  const start = measure(await instance(page));
  let [near, far] = [0, wanted > start ? 600 : -600];
  for (let value = start; value !== wanted; ) {
    const way = (near + far) / 2;
    assert.ok(Math.abs(far - near) > 0.5, `${wanted} is out of reach`);
    await page.mouse.move(from.x + dx * way, from.y + dy * way);
    value = measure(await instance(page));
    if (Math.abs(value - start) < Math.abs(wanted - start)) near = way;
    else far = way;
  }
  await page.mouse.up();
}

const hands = {
  item: ([j, c1, c2]) => dragItemTo(page, j, c1, c2),
  weight: ([j, w]) => slideTo({ weight: j }, [0, -0.2], ({ items }) => items[j - 1].w, w),
  capacity: (wanted) => slideTo({ capacity: true }, [1, 0], ({ capacity }) => capacity, wanted),
  point: (point) => click(page, { point }),
  solution: (solution) => click(page, { solution }),
  pack: ([item]) => click(page, { pack: item }),
  swap: (letter) => page.locator("#bag-moves").getByRole("button", { name: letter, exact: true }).click(),
  click: (item) => click(page, { item }),
  model: (model) => page.click(`#models [value="${model}"]`),
  answer: (number) => page.click(`.lesson-question button:nth-child(${number})`),
  press: (name) => page.locator("#tool").getByRole("button", { name }).first().click(),
  choose: (name) => page.getByRole("radio", { name }).click(),
  async slide(name, { keys }) {
    for (const key of keys) await page.getByRole("slider", { name }).press(key);
  },
  turn: (key) => page.locator('[data-handle="points"]').press(key),
};

test("every lesson is completed with the mouse and the keyboard, and leads to the next", async (t) => {
  await page.click("#start-here");
  for (const [id, steps] of Object.entries(course)) {
    await t.test(id, async () => {
      const { title, learnt } = JSON.parse(read(`../../lessons/${id}.json`));
      if (id !== "packing") await buttonIn(page, `Next lesson: ${title}`).click();
      for (const [at, moves] of steps.entries()) {
        await onStep(at + 1);
        assert.equal(await isDone(), false, `step ${at + 1} opens done`);
        assert.equal(await page.locator(".lesson-reply.given").count(), 0, `step ${at + 1} opens with a reply`);
        const before = await barBox();
        for (const move of moves) {
          const [[hand, value]] = Object.entries(move);
          await hands[hand](value, move);
        }
        await page.waitForSelector('#lesson.done .ticked[aria-current="step"]');
        assert.match(await page.textContent("#lesson-voice"), /^Done\. ./);
        assert.deepEqual(await barBox(), before, `the bar changed its size in step ${at + 1}`);
        await press(at + 1 < steps.length ? "Next" : "Finish");
      }
      assert.deepEqual(await page.locator(".lesson-ending li").allTextContents(), learnt);
    });
  }
  assert.deepEqual(await accessibilityProblems(page), []);
  await page.reload();
  await whenReady(page);
  await page.click("#lessons");
  await page.waitForSelector("dialog.lessons .tiles button");
  const count = Object.keys(course).length;
  assert.equal(await page.locator("dialog.lessons .tiles button").count(), count);
  assert.equal(await page.locator("dialog.lessons").getByText("Done", { exact: true }).count(), count);
  await page.keyboard.press("Escape");
});

test("a wrong try at a task gets its reply, and the ending leads back to a task that is left", async () => {
  await page.evaluate(() => localStorage.clear());
  await goToLink(page, "lesson=packing&lesson-step=4");
  await page.reload();
  await whenReady(page);
  await onStep(4);
  // A click steps to a neighbour of the bag, and to no other solution.
  const packed = () => page.locator('#bag-items [aria-pressed="true"]').allInnerTexts();
  await click(page, { solution: [3, 5, 8] });
  assert.match((await packed()).join(), /Guitar.*Lantern.*Camera/s);
  await click(page, { point: [34, 41] });
  assert.match((await packed()).join(), /Guitar.*Lantern.*Camera/s);
  assert.match(await page.innerText(".lesson-reply.given"), /No swap leads there/);
  assert.match(await page.textContent("#lesson-voice"), /No swap leads there/);
  await press("Next");
  await onStep(5);
  await hold(page, { item: 7 }, -600, 0);
  assert.equal(await page.locator(".lesson-reply.given").count(), 0);
  await page.mouse.up();
  assert.match(await page.innerText(".lesson-reply.given"), /Too far/);
  await press("Next");
  await press("Finish");
  assert.match(await page.textContent(".lesson-ending"), /0 of 6 tasks done/);
  await page.keyboard.press("Enter");
  await onStep(1);
  await page.click("#lessons");
  await page.waitForSelector("dialog.lessons .tiles button");
  assert.equal(await page.locator("dialog.lessons").getByText("Done", { exact: true }).count(), 0);
  await page.keyboard.press("Escape");
});

test("homework gives no hint, and says what a task is worth, how far an item has moved and the score", async () => {
  await goToLink(page, "lesson=homework");
  await onStep(1);
  const standing = () => page.innerText(".lesson-standing");
  assert.equal(await standing(), "Worth 20 marks. A wrong choice costs 10.");
  await hands.answer(1);
  await page.locator("#lesson").getByText("Now worth 10 marks").waitFor();
  await hands.answer(course.homework[0][0].answer);
  await page.getByText("10 of 20 marks.").waitFor();

  await press("Step 3 of 5");
  await onStep(3);
  await click(page, { pack: 1 });
  await click(page, { solution: course.homework[2].flatMap(({ pack }) => pack) });
  await nextFrames(page);
  assert.match(await page.innerText("#bag-words"), /Beaten by another solution\.$/);
  assert.equal(await page.locator("#bag-moves button, #bag .advised").count(), 0);

  await press("Step 5 of 5");
  await onStep(5);
  const { c1, c2 } = (await instance(page)).items[1];
  await dragItemTo(page, 2, c1 - 4, c2 + 3);
  await page.locator("#lesson .bad").getByText("Moved 7 of 6.").waitFor();
  await press("Save for a course system");
  await buttonIn(page, "Save the course package").waitFor();
  await closeDialog(page);
  await press("Finish");
  assert.match(await page.textContent(".lesson-ending"), /1 of 5 tasks done\. Score 10 of 100\.Each task is worth/);
  await closeDialog(page);

  const shared = await instance(page);
  await page.getByLabel("Student id").fill("ada");
  await press("Apply");
  await addressHas("student=ada");
  assert.notDeepEqual((await instance(page)).capacity, shared.capacity);
});

test("closing a lesson brings back the earlier page, even after a reload, and offers the lesson's edits", async () => {
  await goToLink(page, "example=two-islands&pack=1.3");
  await dragItemTo(page, 2, 12, 12);
  const before = await instance(page);
  await page.click("#lessons");
  await page.getByRole("button", { name: "2. Dominance" }).click();
  await press("Step 4 of 5");
  await addressHas("lesson-step=4");
  await page.reload();
  await whenReady(page);
  await onStep(4);
  await dragItemTo(page, 2, 6, 6);
  const edited = await instance(page);
  await press("Close the lesson");
  await addressHas("pack=1.3");
  assert.deepEqual(await instance(page), before);
  await buttonIn(page, "Open the lesson's edited instance").click();
  assert.deepEqual(await instance(page), edited);
  assert.equal(await page.locator("#lesson").count(), 0);
});

test("a link opens its step, and reload and Back keep the edits and the host's settings", async () => {
  await goToLink(page, "example=remark-2");
  await goToLink(page, "lesson=supported&lesson-step=3&theme=dark&lock=open&panels=header,items,criteria");
  await onStep(3);
  assert.ok(await page.isDisabled("#undo"));
  await dragItemTo(page, 2, 4, 2);
  await addressHas("lesson-done=3");
  const edited = await instance(page);
  const isAsLeft = async () => {
    await onStep(3);
    assert.deepEqual(await instance(page), edited);
    assert.ok(await isDone());
  };
  await page.reload();
  await whenReady(page);
  await isAsLeft();
  await goToLink(page, "example=start");
  assert.equal(await page.locator("#lesson").count(), 0);
  await page.goBack();
  await isAsLeft();

  await press("Restart this step");
  await onStep(3);
  assert.deepEqual([(await instance(page)).items[1].c1, await isDone()], [1, false]);
  await press("Next");
  await onStep(4);
  await press("Close the lesson");
  await page.waitForFunction(() => !location.hash.includes("lesson"));
  const kept = new URLSearchParams(new URL(page.url()).hash.slice(1));
  assert.deepEqual(
    ["theme", "lock", "panels"].map((key) => kept.get(key)),
    ["dark", "open", "header,items,criteria"],
  );
  await page.goBack();
  await onStep(4);
});

test("Back goes through the steps, loses no tick, and then leaves the lesson", async () => {
  await goToLink(page, "example=remark-2");
  await goToLink(page, "lesson=dominance");
  await onStep(1);
  await press("Next");
  await press("C (13, 11)");
  await addressHas("lesson-done=2");
  await press("Back");
  await press("Next");
  assert.deepEqual([await isDone(), await ticks()], [false, ["2"]]);
  for (const step of [1, 2, 1]) {
    await page.goBack();
    await onStep(step);
    assert.deepEqual([await isDone(), await ticks()], [step === 2, ["2"]]);
  }
  await page.goBack();
  await page.waitForFunction(() => window.knapfront.instance().items.length === 4);
  assert.equal(await page.locator("#lesson").count(), 0);
});

test("neither a handout nor a shared link holds the author's progress", async (t) => {
  await goToLink(page, "lesson=dominance&lesson-step=2&theme=dark");
  await press("C (13, 11)");
  await addressHas("lesson-done=2");
  const link = await (await share(page, "Link and embed")).getByLabel("Link", { exact: true }).inputValue();
  assert.match(link, /lesson-step=2/);
  assert.doesNotMatch(link, /lesson-(done|answer)/);
  const { path } = await savedBy(page, buttonIn(await share(page, "Offline"), "Save the offline page"));
  await closeDialog(page);
  const handout = await openPage(browser, pathToFileURL(path).href, { offline: true });
  t.after(handout.close);
  await handout.page.waitForSelector('[data-theme="dark"] #lesson[data-step="1"]');
  assert.equal(await handout.page.locator("#lesson .ticked, #lesson.done").count(), 0);
});

test("a wrong answer gets its reply, and a drag counts only where it ends", async () => {
  await goToLink(page, "lesson=dominance&lesson-step=2");
  await onStep(2);
  await page.getByRole("button", { name: "B (10, 13)" }).press("Enter");
  assert.match(await page.innerText(".lesson-reply.given"), /neither dominates/);
  assert.equal(await isDone(), false);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#lesson.done");
  await page.keyboard.press("Enter");
  await onStep(3);

  const start = await locate(page, { item: 5 });
  const [from, to] = [await locate(page, { item: 1 }), await locate(page, { item: 3 })];
  const unit = (to.x - from.x) / 6;
  await hold(page, { item: 5 }, 4 * unit, 0);
  await page.waitForSelector("#lesson.done");
  await page.mouse.move(start.x, start.y);
  await page.mouse.up();
  await nextFrames(page);
  assert.equal(await isDone(), false);
});

test("a lecturer's file opens as text, survives a reload, and a bad one names its step", async () => {
  await goToLink(page, "example=remark-2");
  await page.click("#lessons");
  const choose = async (text) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Load a lesson file" }).click();
    await (await chooser).setFiles({ name: "week-3.json", mimeType: "application/json", buffer: Buffer.from(text) });
  };
  await choose(own.replace('"text":"That', '"txt":"That'));
  await page.getByText(/week-3\.json was not opened\. Step 2, line 1: a step has no key "txt"/).waitFor();
  assert.equal((await instance(page)).items.length, 4);
  await choose(own);
  await onStep(1);
  await addressHas("lesson=file-");
  await page.reload();
  await whenReady(page);
  assert.equal(await page.textContent("#lesson > p"), markup);
  assert.equal(await page.locator("#lesson img").count(), 0);
  await dragItemTo(page, 2, 4, 2);
  await page.waitForSelector("#lesson.done");
});

test("a lesson at a URL is fetched without cookies, and a failure says why", async () => {
  await page.context().addCookies([{ name: "session", value: "1", url: site.origin }]);
  for (const url of ["week-3.json", `${elsewhere.url}week-3.json`]) {
    await goToLink(page, `lesson=${url}&lesson-step=2`);
    await onStep(2);
    await press("Finish");
    assert.match(await page.textContent(".lesson-ending"), /0 of 1 task done/);
    await closeDialog(page);
  }
  assert.deepEqual(sentCookies, [undefined, undefined]);
  for (const [name, cause] of Object.entries({
    "absent.json": "HTTP 404",
    "index.html": "Line 1",
    "data:text/plain,1": "not on the web",
    "file-1": "ask for the file",
    nope: 'no lesson "nope"',
  })) {
    await goToLink(page, `lesson=${name}`);
    await page.locator("#notice").getByText(cause).waitFor();
    assert.equal(await page.locator("#lesson").count(), 0);
  }
  assert.match(errors.splice(0).join("|"), /^[^|]*404[^|]*$/);
});
