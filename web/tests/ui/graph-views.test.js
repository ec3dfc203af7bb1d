import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { click, goToLink, locate, settled } from "../support/actions.js";
import { launch, openPage, serve } from "../support/harness.js";

let browser, site, page;

before(async () => {
  [browser, site] = await Promise.all([launch({ args: ["--disable-webgl2"] }), serve()]);
  ({ page } = await openPage(browser, site.url, { reducedMotion: "reduce" }));
});
after(() => Promise.all([browser.close(), site.close()]));

const graphText = (text) => page.locator('[data-panel="graph"] .plot text', { hasText: text }).first();

/** Opens the dense example, and returns two solutions of its large group. */
async function openExample() {
  await goToLink(page, "example=equal-weights-disconnected");
  const { points } = await settled(page);
  return [points[0], points.at(-1)].map(({ solutions }) => ({ solution: solutions[0] }));
}

test("a dense graph is outlined, and a click on a label opens its group", async () => {
  await openExample();
  await graphText("A real split").waitFor();
  const label = await graphText("group of 37").boundingBox();
  await page.mouse.click(label.x + label.width / 2, label.y + label.height / 2);
  await graphText("Opened: group of 37, with 3 items.").waitFor();
  await page.click("#all-groups");
  await graphText("alone").waitFor();
});

test("the user can choose rows, and a click on a bar opens its group", async () => {
  const [first] = await openExample();
  await page.selectOption("#graph-view", "rows");
  await graphText("2 groups").waitFor();
  await click(page, first);
  await graphText("Opened: group of 37").waitFor();
  await page.waitForFunction(() => /group=\d/.test(location.hash));
});

test("the graph zooms and fits again", async () => {
  const marks = await openExample();
  await page.click('[data-panel="graph"] .enlarge');
  const span = async () => {
    const [a, b] = [await locate(page, marks[0]), await locate(page, marks[1])];
    return Math.hypot(a.x - b.x, a.y - b.y);
  };
  const whole = await span();
  await page.click("#zoom-in-graph");
  const ratio = (await span()) / whole;
  assert.ok(Math.abs(ratio - 1.6) < 0.02, `zoomed by ${ratio}`);
  await page.click("#fit-graph");
  assert.ok(Math.abs((await span()) - whole) < 1);
});
