import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import axe from "axe-core";
import {
  click,
  coloursAt,
  dragItemTo,
  enumerate,
  goToLink,
  hold,
  instance,
  load,
  locate,
  readExample,
  settled,
} from "../support/actions.js";
import { control, page, says, tool } from "./page.js";

const press = (name) => control(name).click();
const sentence = (text) => page.locator("#sentence", { hasText: text }).waitFor();
const lettering = (panel) => page.locator(`[data-panel="${panel}"] .drawing text`).allTextContents();
const setsIn = (texts) =>
  texts.map((text) =>
    text
      .match(/\{(.*?)\}/)[1]
      .split(", ")
      .map(Number),
  );
const minus = (x, y) => x.filter((j) => !y.includes(j));
const efficient = (data) => enumerate(data).flatMap(({ solutions }) => solutions.map((x) => x.split(",").map(Number)));

/** The groups under swaps, from plain enumeration. */
function groupsOf(data) {
  let groups = [];
  for (const x of efficient(data)) {
    const near = groups.filter((group) => group.some((y) => minus(x, y).length === 1 && minus(y, x).length === 1));
    groups = [...minus(groups, near), [x, ...near.flat()]];
  }
  return groups;
}

async function assertAccessible() {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run("#dock"));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

test("two clicks give a shortest path, which plays and names the items", async () => {
  const { points } = await goToLink(page, "example=equal-weights");
  await click(page, { point: points[0].z });
  await page.keyboard.down("Shift");
  await click(page, { point: points.at(-1).z });
  await page.keyboard.up("Shift");
  await says(/^A shortest path from A to L takes/);

  const rows = await tool().locator(".stops button").allTextContents();
  const stops = setsIn(rows);
  const known = efficient(await instance(page)).map(String);
  assert.deepEqual([stops[0], stops.at(-1)], [points[0].solutions[0], points.at(-1).solutions[0]]);
  assert.equal(stops.length - 1, minus(stops[0], stops.at(-1)).length);
  for (let i = 1; i < stops.length; i++) {
    assert.ok(known.includes(String(stops[i])));
    const [out, put] = [minus(stops[i - 1], stops[i]), minus(stops[i], stops[i - 1])];
    assert.ok(rows[i].endsWith(`Take out item ${out}, put in item ${put}.`), rows[i]);
  }

  assert.ok(!(await lettering("items")).includes("out"));
  await press("Play");
  await tool().locator(".stops button:last-child[aria-current]").waitFor();
  await tool().getByRole("button", { name: "Play" }).waitFor();
  const words = (await lettering("items")).filter((text) => text === "in" || text === "out");
  assert.deepEqual(words.sort(), ["in", "out"]);

  await tool().getByRole("combobox", { name: "To" }).press("ArrowUp");
  await says(/^A shortest path from A to K/);
  await tool().locator(".stops button:first-child[aria-current]").waitFor();
});

test("Why? explains a gap by the solutions that lie in it", async () => {
  await goToLink(page, "example=equal-weights-disconnected");
  await page.click("#why");
  await says(/^No path of swaps/);
  await says("The 4 solutions between them are dominated.");
  const [from, to] = setsIn(await tool().locator("option:checked").allTextContents());
  assert.deepEqual(from, [4, 5, 8]);
  const known = efficient(await instance(page)).map(String);
  const between = setsIn(await tool().locator(".stops .dominated").allTextContents());
  assert.equal(between.length, 4);
  for (const x of between) {
    assert.deepEqual([minus(x, from).length, minus(x, to).length, known.includes(String(x))], [1, 1, false]);
  }
  await tool().locator(".stops .dominated").first().click();
  await page.locator('[data-panel="criteria"] text', { hasText: /^dominated by S\d/ }).waitFor();
  await assertAccessible();
});

test("in the story, Why? opens with the bridge by name, and other rules have a way back", async () => {
  await goToLink(page, "example=two-islands&story=on");
  await page.click("#why");
  await says("are beaten or too heavy, such as {Guitar, Blanket, Lantern}, beaten by E.");
  assert.doesNotMatch(await tool().innerText(), /\{\d|K =|solution|dominated/);
  const clipped = (parts) => parts.filter((part) => part.scrollHeight > part.clientHeight).length;
  assert.equal(await tool().locator(".scroll").evaluateAll(clipped), 0);
  await tool().getByRole("radio", { name: "Polytope" }).check();
  await says("The bags that fit are the corners of a shape");
  await tool().getByRole("radio", { name: "Swaps" }).check();
  await says("No path of swaps leads from G to E.");
});

test("a split by cardinality is called so, and another adjacency closes it", async () => {
  await goToLink(page, "example=two-for-one&tool=why");
  await says("That is the only cause of this split.");
  await press("Allow changes of 3 items");
  await sentence("Connected by changes of up to 3 items");
  await says(/^A shortest path .* takes 1 step/);
  await page.getByRole("button", { name: /^Groups: 2 ?1 item$/ }).click();
  await sentence("Not connected by changes of one item");
});

test("the adjacencies and the K slider give an example's answer", async () => {
  const { graphs, radius } = JSON.parse(readExample("equal-weights-disconnected.answer.json"));
  await goToLink(page, "example=equal-weights-disconnected");
  const graphUnder = async (adjacency) => {
    await page.waitForFunction((adjacency) => window.knapfront.report().graph.adjacency === adjacency, adjacency);
    const { edges, components, connected } = (await settled(page)).graph;
    return { edges, components, connected };
  };
  assert.deepEqual(await graphUnder("swap"), graphs.swap);
  await page.selectOption("#adjacency", "polytope");
  assert.deepEqual(await graphUnder("polytope"), graphs.polytope);
  await page.selectOption("#adjacency", "hamming");
  await page.locator("#reach").waitFor();
  await page.press("#reach input", "Home");
  for (let k = 1; k <= radius; k++) {
    const graph = await graphUnder(`hamming:${k}`);
    assert.equal(graph.connected, k === radius);
    if (k === 3) assert.deepEqual(graph, graphs["hamming:3"]);
    await page.press("#reach input", "ArrowRight");
  }
  await page.locator("#reach", { hasText: `radius ${radius}` }).waitFor();
});

test("an archive crosses a gap that stops a walk", async () => {
  const { points } = await goToLink(page, "example=one-line-split&tool=search");
  await says("The walk reaches all 3 efficient solutions.");
  await click(page, { point: points[0].z });
  await says(/^The walk reaches 1 of the 3/);
  assert.deepEqual(await tool().locator(".missed button").allTextContents(), ["B", "C"]);

  await tool()
    .getByRole("radio", { name: /archive/ })
    .check();
  await says(/^The search reaches 2 of the 3/);
  assert.deepEqual(await tool().locator(".missed button").allTextContents(), ["B"]);
  assert.deepEqual(await tool().locator(".contest b").allTextContents(), ["1 of 3", "2 of 3"]);
  await press("Back");
  await says(/^Round 1 finds \d+ dominated solutions/);
  await assertAccessible();
});

test("a graph too large for one frame is explained and searched in the background", async () => {
  await goToLink(page, "example=start&tool=why");
  const items = Array.from({ length: 12 }, (_, j) => ({ c1: j * j, c2: 121 - j * j, w: 1 }));
  await load(page, { version: 1, capacity: 6, items });
  await says(/^A shortest path from S1 to S924 takes 6 swaps/);
  const field = tool().getByRole("textbox", { name: "To" });
  await field.fill("925");
  await field.press("Enter");
  await says("Give a whole number from 1 to 924.");
  await field.fill("2");
  await field.press("Enter");
  await says(/to S2 takes 1 swap/);
  await page.click('#tabs [data-tool="search"]');
  await says("The walk reaches all 924 efficient solutions.");
  await says(/^Round 6 finds 1 efficient solution/);
});

test("the map shows what a drop does, and dragging mends and breaks the graph", async () => {
  await goToLink(page, "example=start&tool=map&item=7");
  await says(/^Exact/);
  const start = await instance(page);
  const [first, last] = [await locate(page, { item: 9 }), await locate(page, { item: 8 })];
  const placeOf = ([c1, c2]) => ({
    x: first.x + ((c1 - start.items[8].c1) * (last.x - first.x)) / (start.items[7].c1 - start.items[8].c1),
    y: first.y + ((c2 - start.items[8].c2) * (last.y - first.y)) / (start.items[7].c2 - start.items[8].c2),
  });
  const drops = [
    [31, 30],
    [3, 5],
    [14, 23],
    [23, 14],
  ];
  const swatches = await Promise.all(
    (await tool().locator(".classes i").all()).slice(0, 4).map((i) => i.boundingBox()),
  );
  const middles = swatches.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
  const colours = await coloursAt(page, [...middles, ...drops.map(placeOf)]);
  const legend = colours.splice(0, 4);
  const shown = colours.map(
    (colour) => 1 + legend.findIndex((key) => key.every((v, i) => Math.abs(v - colour[i]) < 5)),
  );
  assert.deepEqual(shown, [1, 2, 3, 4]);

  await hold(page, { item: 7 }, 70, -50);
  assert.deepEqual(
    await coloursAt(page, drops.slice(1).map(placeOf)),
    colours.slice(1),
    "the map moved during the drag",
  );
  assert.match(await tool().innerText(), /Exact/);
  await page.mouse.up();

  for (const [index, [c1, c2]] of drops.entries()) {
    await dragItemTo(page, 7, c1, c2);
    const dropped = await instance(page);
    assert.deepEqual(dropped.items[6], { ...start.items[6], c1, c2 });
    assert.equal(groupsOf(dropped).length, shown[index]);
    await sentence(shown[index] === 1 ? "Connected by swaps" : `Not connected by swaps: ${shown[index]} groups`);
  }
  await assertAccessible();
});

test("Mend it and Break it each move one item, and can be undone", async () => {
  await goToLink(page, "example=start&tool=map");
  const start = await instance(page);
  await press("Mend it");
  await says(/the graph becomes connected/);
  await sentence("Connected by swaps");
  const mended = await instance(page);
  assert.equal(groupsOf(mended).length, 1);
  assert.equal(mended.items.filter((item, j) => JSON.stringify(item) !== JSON.stringify(start.items[j])).length, 1);

  await press("Break it");
  await says(/the graph splits/);
  await sentence("Not connected");
  assert.ok(groupsOf(await instance(page)).length > 1);
  await press("Undo that");
  assert.deepEqual(await instance(page), mended);

  await goToLink(page, "example=remark-9&tool=map");
  await press("Break it");
  await says(/^No edit can break it/);

  await goToLink(page, "example=start&tool=map&lock=profits");
  await says("Map of item");
  assert.equal(await tool().getByRole("button").count(), 0);
});

test("a survey is plotted, saved as CSV, and opens its counterexamples", async () => {
  await goToLink(page, "tool=survey&survey-sizes=6,8&survey-samples=5&survey-models=general,equal-weights");
  await tool().getByRole("checkbox", { name: "Polytope" }).uncheck();
  const samples = tool().getByRole("textbox", { name: "samples" });
  await samples.fill("many");
  await samples.press("Enter");
  await says(/must be a whole number/);
  await samples.fill("25");
  await samples.press("Enter");
  await says("25 samples of each size");
  assert.deepEqual(await page.locator("#stage h2").allTextContents(), [
    "Swaps",
    "Changes of up to 3 items",
    "Efficient solutions",
  ]);
  assert.ok((await lettering("items")).includes("% connected"));
  await assertAccessible();

  const [saved] = await Promise.all([page.waitForEvent("download"), press("Download CSV")]);
  const lines = (await readFile(await saved.path(), "utf8")).trim().split("\n");
  const [head, ...rows] = lines.map((line) => line.split(","));
  const column = (name) => rows.map((row) => row[head.indexOf(name)]);
  assert.deepEqual(column("trials"), Array(8).fill("25"));
  assert.deepEqual(
    await tool().locator("tbody td:nth-child(4)").allTextContents(),
    column("connected").map((count) => `${(4 * count).toFixed(1)}%`),
  );

  const seed = column("counterexample_seeds")[0].split(" ")[0];
  await tool()
    .locator("tbody tr")
    .first()
    .getByRole("button", { name: `Open seed ${seed}`, exact: true })
    .click();
  await says(/^No path of swaps/);
  const opened = await instance(page);
  const sizes = new Set(efficient(opened).map((x) => x.length));
  assert.equal(opened.items.length, 6);
  assert.ok(groupsOf(opened).length > sizes.size);
  await page.click('#tabs [data-tool="survey"]');
  await says("25 samples of each size");
});
