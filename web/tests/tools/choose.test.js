import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { click, enumerate, goToLink, load, nextFrames, seeded, settled } from "../support/actions.js";
import { violations } from "../support/axe.js";
import { buttonIn, savedBy, withoutCanvas } from "../support/files.js";
import { launch, openPage, serve } from "../support/harness.js";

let browser, site, page, errors;

before(async () => {
  [browser, site] = await Promise.all([launch(withoutCanvas), serve()]);
  ({ page, errors } = await openPage(browser, site.url, { reducedMotion: "reduce", hasTouch: true }));
});
afterEach(async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  assert.deepEqual(errors.splice(0), []);
});
after(() => Promise.all([browser.close(), site.close()]));

const random = seeded(3);
const projects = {
  version: 2,
  title: "Projects",
  labels: { c1: "Value", c2: "Jobs", w: "Cost" },
  capacity: 300,
  items: Array.from({ length: 13 }, (_, j) => {
    const c1 = 100 + random(900);
    return {
      name: ["=Depot", "<b>Fleet</b>"][j] ?? `Plan ${j + 1}`,
      c1,
      c2: 1100 - c1 + random(500),
      w: 20 + random(60),
    };
  }),
};
/** The efficient solutions in the page's order, by plain enumeration. */
const efficient = enumerate(projects).flatMap(({ z, solutions }) =>
  solutions.map((text) => {
    const items = text.split(",").map((number) => projects.items[number - 1]);
    return { z, items, totals: [...z, items.reduce((sum, { w }) => sum + w, 0)] };
  }),
);

/** 184,756 efficient solutions, of which the page lists 100,000. */
const tied = {
  version: 1,
  labels: {
    c1: "Net present value over ten years",
    c2: "Tonnes of carbon saved in each year",
    w: "Capital cost in the first year",
  },
  capacity: 10,
  items: Array.from({ length: 20 }, (_, j) => ({ name: `A long project name ${j + 1}`, c1: j + 1, c2: 20 - j, w: 1 })),
};

const tool = () => page.locator("#tool");
const says = (text) => tool().getByText(text).first().waitFor();
const rows = () => tool().getByRole("table", { name: "Efficient solutions" }).locator("tbody tr");
const names = (items) => items.map(({ name }) => name).sort();
const listed = async (style) => (await tool().locator(`.item-list.${style}:visible bdi`).allTextContents()).sort();
const numberIn = (text) => Number.parseFloat(text.replaceAll(",", "").replace("−", "-"));
const lettering = (panel) => page.locator(`[data-panel="${panel}"] .drawing text`).allTextContents();

async function choose(data) {
  await goToLink(page, "example=start&tool=solutions");
  await load(page, data);
  await settled(page);
}

async function type(name, text) {
  await tool().getByRole("textbox", { name }).fill(text);
  await page.keyboard.press("Enter");
}

async function assertUsage(solutions) {
  const holders = (item) => solutions.filter(({ items }) => items.includes(item)).length;
  const where = (wanted) => names(projects.items.filter((item) => wanted(holders(item))));
  assert.deepEqual(
    await listed("every"),
    where((count) => count === solutions.length),
  );
  assert.deepEqual(
    await listed("some"),
    where((count) => count > 0 && count < solutions.length),
  );
  assert.deepEqual(
    await listed("none"),
    where((count) => count === 0),
  );
}

async function assertCompared(from, to) {
  const changes = tool().getByRole("table", { name: "Totals" }).locator("tbody td:nth-child(4)");
  await changes.first().waitFor();
  await nextFrames(page);
  assert.deepEqual(
    (await changes.allTextContents()).map(numberIn),
    to.totals.map((total, k) => total - from.totals[k]),
  );
  assert.deepEqual(await listed("out"), names(from.items.filter((item) => !to.items.includes(item))));
  assert.deepEqual(await listed("in"), names(to.items.filter((item) => !from.items.includes(item))));
}

/** Whether nothing covers or clips any corner of an element, or of its text up to the end of a word. */
const isInSight = (locator, upTo = "") =>
  locator.evaluate((element, upTo) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    if (upTo) range.setEnd(element.firstChild, element.textContent.indexOf(upTo) + upTo.length);
    const corners = (box) => [
      [box.left + 1, box.top + 3],
      [box.right - 1, box.bottom - 3],
    ];
    return [...range.getClientRects()]
      .flatMap(corners)
      .every((at) => element.contains(document.elementFromPoint(...at)));
  }, upTo);

test("bounds narrow the table, the plot and the items in common", async () => {
  await choose(projects);
  await says(`${efficient.length} efficient solutions.`);
  await assertUsage(efficient);

  const least = efficient[3].z[0].toLocaleString("en");
  await type("Value at least", least);
  await tool().getByRole("slider", { name: "Jobs at least" }).press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  const within = efficient.slice(3, -2);
  await says(`${within.length} of ${efficient.length} efficient solutions within the bounds.`);
  const firstTotals = await rows().locator("td:nth-child(2)").allTextContents();
  assert.deepEqual(
    firstTotals.map(numberIn),
    within.map(({ z }) => z[0]),
  );
  await assertUsage(within);
  assert.ok((await lettering("criteria")).includes(`≥ ${least}`));
  assert.deepEqual(await violations(page, "#dock"), []);

  await type("Value at least", "plenty");
  await says('"plenty" is not a number.');
  assert.equal(await rows().count(), within.length);
  await type("Value at least", "1e9");
  await says("No solution is within the bounds.");
  await buttonIn(tool(), "Clear the bounds").click();
  await says(`${efficient.length} efficient solutions.`);
});

test("a minimised criterion has a greatest value, and less of it is better", async () => {
  const items = [1, 2, 4].map((c1) => ({ c1, c2: c1 / 2, w: 1 }));
  await choose({ version: 2, minimise: ["c2"], capacity: 3, items });
  await tool().getByRole("slider", { name: "z₂ at most" }).press("ArrowLeft");
  await says("7 of 8 efficient solutions");
  await type("z₂ at most", "1.75");
  await says("4 of 8 efficient solutions");
  await buttonIn(tool(), "Select solution D").click();
  await buttonIn(tool(), "Compare with A").click();
  await says("−1.5 better");
  await says("−3 worse");
});

test("two solutions are compared by mouse or keys, kept in the link, and one is saved", async () => {
  await choose(projects);
  await click(page, { point: efficient[0].z });
  await page.keyboard.down("Shift");
  await click(page, { point: efficient.at(-1).z });
  await page.keyboard.up("Shift");
  await assertCompared(efficient[0], efficient.at(-1));
  await buttonIn(tool(), "Compare with C").press("Enter");
  await assertCompared(efficient[0], efficient[2]);
  await tool().getByRole("combobox", { name: "Compare with" }).press("ArrowDown");
  await assertCompared(efficient[0], efficient[3]);
  assert.deepEqual(await violations(page, "#dock"), []);

  const pair = [efficient[0], efficient[3]].map(({ items }) =>
    items.map((item) => projects.items.indexOf(item) + 1).join("."),
  );
  await page.waitForFunction((pick) => location.hash.includes(`pick=${pick}`), String(pair));
  const link = new URL(page.url()).hash.slice(1);
  await goToLink(page, "example=start");
  await goToLink(page, link);
  await assertCompared(efficient[0], efficient[3]);

  await buttonIn(tool(), "Choose D").click();
  const { name, text } = await savedBy(page, buttonIn(tool(), "Save D as CSV"));
  assert.equal(name, "projects-D.csv");
  const lineOf = (item) => [projects.items.indexOf(item) + 1, item.name.replace("=", "'="), item.c1, item.c2, item.w];
  assert.deepEqual(text.trim().split("\n"), [
    "item,name,c1: Value,c2: Jobs,weight: Cost",
    ...efficient[3].items.map((item) => String(lineOf(item))),
  ]);
});

test("Compare leaves Save where it was, and the story's names and totals are whole", async () => {
  for (const [width, height] of [
    [1280, 800],
    [1000, 700],
    [700, 450],
  ]) {
    await page.setViewportSize({ width, height });
    await goToLink(page, "example=two-islands&story=on&tool=solutions&pick=3.4.7");
    const save = buttonIn(tool(), "Save E as CSV");
    const before = await save.boundingBox();
    await buttonIn(tool(), "Compare with G").click();
    await says("−10 worse");
    assert.ok(await isInSight(tool().getByRole("table", { name: "Totals" }).locator("td").last()), `at ${width}`);
    if (width === 700) continue;
    assert.deepEqual(await save.boundingBox(), before);
    const cut = (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length;
    if (width === 1280) assert.equal(await tool().locator(".held").evaluateAll(cut), 0);
  }
});

test("on a phone, two taps compare", async () => {
  await page.setViewportSize({ width: 390, height: 844 });
  await choose(projects);
  await tool().getByRole("radio", { name: "List" }).tap();
  await rows().nth(0).locator("td").first().tap();
  await buttonIn(tool(), "Compare with B").tap();
  await assertCompared(efficient[0], efficient[1]);
  assert.ok(await isInSight(tool().getByRole("table", { name: "Totals" }).locator("td").last()));
  assert.deepEqual(await violations(page, "#dock"), []);
});

test("the bag packed by hand can be compared with a solution that beats it", async () => {
  await goToLink(page, "example=two-for-one&tool=solutions&pack=1");
  await says("Your bag is beaten by A.");
  await buttonIn(tool(), "Compare with B").click();
  await says("Goes out");
  assert.deepEqual([await listed("out"), await listed("in")], [["1"], ["3"]]);
});

test("with too many solutions to list, the use of items is exact and a selection's totals stay in sight", async () => {
  await choose(tied);
  await says("184,756 efficient solutions; 100,000 listed.");
  assert.equal((await listed("some")).length, 20);
  // Only the best ten items reach 155, and only swapping the 11th for the 10th reaches 154.
  await type(/^Net present value/, "154");
  await says("2 of 184,756 efficient solutions within the bounds.");
  assert.deepEqual(await listed("some"), names(tied.items.slice(9, 11)));
  assert.deepEqual(await listed("every"), names(tied.items.slice(11)));
  await buttonIn(tool(), "Clear the bounds").click();

  for (const [width, height, z1] of [
    [1280, 800, 70],
    [700, 450, 140],
    [390, 844, 105],
  ]) {
    await page.setViewportSize({ width, height });
    if (width < 400) await tool().getByRole("radio", { name: "List" }).tap();
    await click(page, { point: [z1, 210 - z1] });
    await page.mouse.move(0, 0);
    await nextFrames(page);
    assert.ok(await isInSight(tool().locator("tr[aria-current] td").nth(2)), `the row at ${width} pixels`);
    assert.ok(await isInSight(page.locator("#detail"), "… 10"), `the result line at ${width} pixels`);
  }
});

test("Why shows the pair that was asked for, and offers the closest", async () => {
  await goToLink(page, "example=equal-weights-disconnected&tool=solutions&pick=4.5.8,1.2.3");
  await page.click("#why");
  const pair = async () => (await tool().locator("option:checked").allTextContents()).join().match(/\{.*?\}/g);
  await says("They differ in 6 items");
  assert.deepEqual(await pair(), ["{4, 5, 8}", "{1, 2, 3}"]);
  await buttonIn(tool(), "Show the closest pair").click();
  await says("They differ in 4 items");
  assert.equal((await pair())[0], "{4, 5, 8}");
});
