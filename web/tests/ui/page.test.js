import assert from "node:assert/strict";
import { after, afterEach, before, beforeEach, test } from "node:test";
import {
  canvasReady,
  click,
  coloursAt,
  drag,
  enumerate,
  finger,
  frontierOf,
  goToLink,
  hold,
  instance,
  load,
  locate,
  nextFrames,
  settled,
} from "../support/actions.js";
import { launch, openPage, serve } from "../support/harness.js";

let browser, site, page, errors;

before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
  ({ page, errors } = await openPage(browser, site.url, { hasTouch: true }));
  await canvasReady(page);
});
beforeEach(() => goToLink(page, "example=start"));
afterEach(() => assert.deepEqual(errors.splice(0), []));
after(() => Promise.all([browser.close(), site.close()]));

async function assertExact() {
  assert.deepEqual(frontierOf(await settled(page)), enumerate(await instance(page)));
}

/** The pixels of one panel with its lettering hidden, so only the canvas can change them. */
async function canvasPixels(panel) {
  await nextFrames(page);
  const clip = await page.locator(`[data-panel="${panel}"] .plot`).boundingBox();
  return page.screenshot({ clip, style: ".drawing { visibility: hidden }" });
}

const chooseModel = (name) => page.getByRole("radio", { name, exact: true }).check();

async function type(label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

test("the exact frontier and the canvas follow the mouse while the button is down", async () => {
  const [start, before] = [await instance(page), await settled(page)];
  const landmark = await locate(page, { item: 1 });
  await hold(page, { item: 4 }, 0, 0, 1);
  const pixels = await canvasPixels("criteria");
  const { x, y } = await locate(page, { item: 4 });
  await page.mouse.move(x + 230, y - 200, { steps: 6 });

  const moved = (await instance(page)).items[3];
  assert.ok(moved.c1 > start.items[3].c1 + 15 && moved.c2 > start.items[3].c2 + 15, JSON.stringify(moved));
  await assertExact();
  assert.notDeepEqual(frontierOf(await settled(page)), frontierOf(before));
  assert.ok(!pixels.equals(await canvasPixels("criteria")), "the canvas did not change");
  assert.deepEqual(await locate(page, { item: 1 }), landmark, "the axes moved during the drag");
  await page.mouse.up();

  await page.getByRole("button", { name: "Undo" }).click();
  assert.deepEqual(await instance(page), start);
  await page.keyboard.press("Control+Shift+Z");
  assert.deepEqual((await instance(page)).items[3], moved);
});

test("the exact frontier and the canvas follow a finger that is still down", async () => {
  const [start, touch] = [await instance(page), await finger(page)];
  const { x, y } = await locate(page, { item: 3 });
  await touch.down({ x, y });
  const pixels = await canvasPixels("criteria");
  for (const step of [1, 2, 3]) await touch.move({ x: x + 50 * step, y: y - 30 * step });
  await page.waitForFunction((c1) => window.knapfront.instance().items[2].c1 > c1 + 10, start.items[2].c1);
  await assertExact();
  assert.ok(!pixels.equals(await canvasPixels("criteria")), "the canvas did not change");
  await touch.up();
});

test("a pen drags, and a drag goes on outside its panel", async () => {
  const session = await page.context().newCDPSession(page);
  const pen = (type, x, y) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x,
      y,
      button: "left",
      buttons: 1,
      clickCount: 1,
      pointerType: "pen",
    });
  const { x, y } = await locate(page, { item: 10 });
  await pen("mousePressed", x, y);
  await pen("mouseMoved", x, 790);
  await pen("mouseReleased", x, 790);
  assert.equal((await instance(page)).items[9].c2, 0);
  await assertExact();
});

test("weights and the capacity are dragged", async () => {
  const start = await instance(page);
  await drag(page, { weight: 2 }, 0, -20);
  await drag(page, { capacity: true }, -60, 0);
  const { capacity, items } = await instance(page);
  assert.ok(items[1].w > start.items[1].w && capacity < start.capacity);
  assert.deepEqual(items.toSpliced(1, 1), start.items.toSpliced(1, 1));
  await assertExact();
});

test("a model converts the instance, holds under a drag, and is undone", async () => {
  const start = await instance(page);
  await chooseModel("Both");
  await type("α, the sum of each item's profits", "50");
  await type("ℓ, the number of items that fit", "3");
  const before = await instance(page);
  await drag(page, { item: 3 }, 35, 0);
  const { items } = await instance(page);
  assert.ok(items.some((item, j) => item.c1 > before.items[j].c1));
  assert.deepEqual(new Set(items.map(({ c1, c2 }) => c1 + c2)), new Set([50]));
  assert.equal((await settled(page)).efficientCount, "120");

  await drag(page, { weight: 5 }, 0, 20);
  const weights = new Set((await instance(page)).items.map(({ w }) => w));
  assert.ok(weights.size === 1 && !weights.has(items[0].w));
  await assertExact();

  for (let i = 0; i < 5; i++) await page.getByRole("button", { name: "Undo" }).click();
  assert.deepEqual(await instance(page), start);
  await page.getByRole("radio", { name: "General", checked: true }).waitFor();
});

test("a model button says what it changed, and the first one gives the original back", async () => {
  const start = await instance(page);
  assert.ok(await page.isDisabled("#undo"));
  await chooseModel("Constant sum");
  await page.locator("#notice").getByText("The profits were changed").waitFor();
  await chooseModel("General");
  await page.locator("#notice p").waitFor({ state: "detached" });
  assert.deepEqual(await instance(page), start);
});

test("the table edits, adds, removes and renames", async () => {
  await type("Item 1 c1", "12.5");
  await type("Item 2 name", "<b>tent</b>");
  await page.getByRole("button", { name: "Add item" }).click();
  await page.getByRole("button", { name: "Remove item 3" }).click();
  const { items } = await instance(page);
  assert.deepEqual([items.length, items[0].c1, items[1].name], [10, 12.5, "<b>tent</b>"]);
  await assertExact();
  await page.locator('[data-panel="items"] text', { hasText: "<b>tent</b>" }).waitFor();
});

test("a bad value gets a message at its field and changes nothing", async () => {
  const start = await instance(page);
  for (const [text, cause] of [
    ["-3", /negative/],
    ["lots", /lots/],
    ["20000000000000000", /too large/],
  ]) {
    await type("Item 2 w", text);
    const field = page.getByLabel("Item 2 w", { exact: true });
    assert.match(await page.locator(`#${await field.getAttribute("aria-describedby")}`).textContent(), cause);
    assert.deepEqual(await instance(page), start);
  }
  await page.keyboard.press("Escape");
  assert.equal(await page.getByLabel("Item 2 w", { exact: true }).inputValue(), String(start.items[1].w));
});

test("random instances repeat by model, size and seed", async () => {
  await chooseModel("Constant sum");
  const draw = async (seed) => {
    await page.getByRole("textbox", { name: "items", exact: true }).fill("7");
    await page.getByLabel("seed").fill(seed);
    await page.getByRole("button", { name: "Random" }).click();
    return instance(page);
  };
  const first = await draw("5");
  assert.deepEqual([first.items.length, (await settled(page)).model], [7, "constant-sum"]);
  assert.notDeepEqual(await draw("9"), first);
  assert.deepEqual(await draw("5"), first);
});

test("hover and selection are linked across panels and tables", async () => {
  const point = (await settled(page)).points[4];
  const litColumns = async () => {
    await nextFrames(page);
    return (await page.locator(".items th.lit button:first-child").allTextContents()).map(Number);
  };
  const graph = await canvasPixels("graph");
  const { x, y } = await locate(page, { point: point.z });
  await page.mouse.move(x, y);
  assert.deepEqual(await litColumns(), point.solutions[0]);
  assert.ok(!graph.equals(await canvasPixels("graph")), "the node did not light up");

  await click(page, { solution: point.solutions[0] });
  await page.mouse.move(0, 0);
  assert.deepEqual(await litColumns(), point.solutions[0]);
  await page.getByRole("button", { name: "Solutions", exact: true }).click();
  assert.match(await page.locator("#tool tr.lit").textContent(), new RegExp(point.solutions[0].join(", ")));
});

test("the criteria space zooms, pans and fits", async () => {
  const { points } = await settled(page);
  const places = async () => [await locate(page, { point: points[5].z }), await locate(page, { point: points[6].z })];
  const apart = ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y);
  const fitted = await places();
  await page.mouse.move(fitted[0].x, fitted[0].y);
  await page.mouse.wheel(0, -100);
  await page.getByRole("button", { name: "Zoom in on the criteria space" }).click();
  const zoomed = await places();
  assert.ok(apart(zoomed) > 1.8 * apart(fitted));
  await drag(page, { point: points[5].z }, -30, 20);
  const [panned] = await places();
  assert.deepEqual([Math.round(panned.x - zoomed[0].x), Math.round(panned.y - zoomed[0].y)], [-30, 20]);
  await page.getByRole("button", { name: "Fit the criteria space" }).click();
  assert.deepEqual(await places(), fitted);
});

test("the API loads, tells of changes and refuses bad text", async () => {
  await page.evaluate(() => {
    window.heard = [];
    window.knapfront.on("change", (report) => window.heard.push(report.efficientCount));
  });
  const report = await load(page, {
    version: 1,
    capacity: 8,
    items: [
      { c1: 7, c2: 4, w: 6 },
      { c1: 1, c2: 10, w: 2 },
      { c1: 9, c2: 2, w: 7 },
    ],
  });
  assert.deepEqual([report.graph.components, report.graph.radius], [2, 3]);
  assert.deepEqual(await page.evaluate(() => window.heard), ["2"]);
  await assert.rejects(load(page, '{"version": 1,\n"capacity": -1, "items": [{"c1": 1, "c2": 1, "w": 1}]}'), /line 2/);
  assert.equal((await instance(page)).capacity, 8);
});

test("on a phone the top of the canvas shows while the result bar covers its bottom", async (t) => {
  const phone = await openPage(browser, site.url, { viewport: { width: 390, height: 844 } });
  t.after(phone.close);
  await canvasReady(phone.page);
  await settled(phone.page);
  const [dot] = await coloursAt(phone.page, [await locate(phone.page, { item: 1 })]);
  assert.ok(Math.max(...dot) < 100, `item 1 has no dark dot: ${dot}`);
});
