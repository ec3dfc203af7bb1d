import assert from "node:assert/strict";
import { test } from "node:test";
import { canvasReady, enumerate, frontierOf, instance, load, seeded, settled } from "../support/actions.js";
import { launch, openPage, serve } from "../support/harness.js";

const seed = Number(process.env.SEED ?? 1);
const length = Number(process.env.ACTIONS ?? 110);

function actionsOn(page, random) {
  const oneOf = (list) => list[random(list.length)];
  /** Clicks one of the controls that match, if any can be clicked. */
  const clickAny = async (selector) => {
    const controls = await page.locator(`${selector}:visible:enabled`).all();
    // A control may leave between the count and the click, as results arrive.
    if (controls.length > 0)
      await oneOf(controls)
        .click({ timeout: 1500 })
        .catch(() => {});
  };
  const fromDialog = async (opener) => {
    await clickAny(opener);
    await page
      .locator("dialog .tiles button")
      .first()
      .waitFor({ timeout: 3000 })
      .catch(() => {});
    await clickAny("dialog .tiles button");
    if (await page.locator("dialog[open]").count()) await page.keyboard.press("Escape");
  };
  const pull = async (panel, mark) => {
    await page.locator(`[data-panel="${panel}"]`).evaluate((card) => card.scrollIntoView({ block: "nearest" }));
    const at = await page.evaluate((mark) => window.knapfront.locate(mark), mark);
    if (!at) return;
    await page.mouse.move(at.x, at.y);
    await page.mouse.down();
    if (random(4) > 0) await page.mouse.move(at.x + random(120) - 60, at.y + random(120) - 60, { steps: 2 });
    await page.mouse.up();
  };
  const dragItem = () => pull("items", { item: 1 + random(5) });
  return [
    dragItem,
    dragItem,
    () => pull("items", oneOf([{ weight: 1 + random(3) }, { capacity: true }])),
    async () => {
      const z = await page.evaluate((k) => window.knapfront.report()?.points.at(k)?.z, random(3) - 1);
      if (z) await pull("criteria", { point: z });
    },
    () => clickAny("#models input"),
    () => clickAny("#history button"),
    () => clickAny("#tabs button"),
    () => clickAny("#tool button"),
    () => clickAny("#banner button"),
    () => clickAny("#stage .controls button"),
    () =>
      page
        .locator("#adjacency")
        .selectOption(oneOf(["swap", "hamming", "polytope"]), { timeout: 500 })
        .catch(() => {}),
    () => fromDialog(oneOf(["#examples", "#lessons"])),
    () => {
      const items = Array.from({ length: 1 + random(11) }, () => ({ c1: random(20), c2: random(20), w: random(9) }));
      return load(page, { version: 1, capacity: random(30), items });
    },
    () => {
      const [width, height] = oneOf([
        [1280, 800],
        [700, 450],
        [390, 844],
        [1024, 768],
      ]);
      return page.setViewportSize({ width, height });
    },
  ];
}

test(`${length} random actions end with no error and the report of a fresh solve (SEED=${seed})`, async (t) => {
  const [browser, site] = await Promise.all([launch(), serve()]);
  t.after(() => Promise.all([browser.close(), site.close()]));
  const { page, errors } = await openPage(browser, site.url);
  await canvasReady(page);

  const random = seeded(seed);
  const actions = actionsOn(page, random);
  for (let step = 0; step < length; step++) await actions[random(actions.length)]();

  const [report, last] = [await settled(page), await instance(page)];
  const fresh = await openPage(browser, `${site.url}#adjacency=${report.graph.adjacency}`);
  assert.deepEqual(report, await load(fresh.page, last));
  if (last.items.length <= 14) assert.deepEqual(frontierOf(report), enumerate(last));
  assert.deepEqual(errors, []);
});
