import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityProblems, goToLink, instance, load, settled } from "../support/actions.js";
import { control, page, says, tool } from "./page.js";

const projects = {
  version: 2,
  minimise: ["c2"],
  labels: { c1: "Value", c2: "Risk", w: "Cost" },
  capacity: 12,
  items: [
    { name: "Roof", c1: 9, c2: 4.5, w: 6 },
    { name: "Audit", c1: -2, c2: -3, w: 2 },
    { name: "Shop", c1: 7, c2: 2, w: 5 },
    { name: "Van", c1: 4, c2: 1, w: 3 },
    { name: "Site", c1: 3, c2: 5, w: 4 },
  ],
};

const openWith = (tool) => goToLink(page, `tool=${tool}`).then(() => load(page, projects));

/** Compares the efficient solutions on the page with plain enumeration. */
async function assertExact() {
  const { capacity, items, minimise = [] } = await instance(page);
  const feasible = [];
  for (let mask = 0; mask < 2 ** items.length; mask++) {
    const held = [...items.keys()].filter((j) => mask & (1 << j));
    const total = (key) => held.reduce((sum, j) => sum + items[j][key], 0);
    const z = ["c1", "c2"].map((key) => (minimise.includes(key) ? -total(key) : total(key)));
    const allowed = items.every(({ fixed }, j) => !fixed || held.includes(j) === (fixed === "in"));
    if (allowed && total("w") <= capacity) feasible.push({ z, name: `${held.map((j) => j + 1)}` });
  }
  const beats = (u, z) => u.every((value, k) => value >= z[k]) && u.some((value, k) => value > z[k]);
  const efficient = feasible.filter(({ z }) => !feasible.some((other) => beats(other.z, z)));
  const shown = (await settled(page)).points.flatMap(({ solutions }) => solutions.map(String));
  assert.deepEqual(shown.sort(), efficient.map(({ name }) => name).sort());
}

test("the table turns a criterion, takes a negative profit and fixes an item", async () => {
  await openWith("table");
  await control("Direction of c2: min").click();
  await control("Direction of c1: max").click();
  assert.deepEqual((await instance(page)).minimise, ["c1"]);
  await assertExact();

  await page.getByLabel("Item 3 c1", { exact: true }).fill("-1.25");
  await page.keyboard.press("Enter");
  assert.equal((await instance(page)).items[2].c1, -1.25);
  await assertExact();

  for (const [shown, next] of [
    ["no", "in"],
    ["in", "out"],
    ["out", undefined],
  ]) {
    await control(`Fixed, item 1: ${shown}`).click();
    assert.equal((await instance(page)).items[0].fixed, next);
    await assertExact();
  }
  assert.deepEqual(await accessibilityProblems(page, "#tool"), []);
});

test("the paper's tools say why they do not apply", async () => {
  for (const tool of ["claims", "algorithms", "space"]) {
    await openWith(tool);
    await says("paper's theory does not apply while Risk is minimised");
    assert.equal(await control("Make the weights equal").count(), 0);
  }
});

test("each tool opens with its purpose, names the story's things and fits its room", async () => {
  for (const [id, named] of Object.entries({
    table: "Comfort (c₂)",
    search: "The walk reaches",
    map: "Exact",
    "survey&survey-samples=2": "2 samples of each size",
    "claims&claim=section-5": "c₁: an item's Fun.",
    space: "A {Stove, Hammock, Blanket}",
    algorithms: "it needs equal weights",
  })) {
    await goToLink(page, `example=two-islands&tool=${id}`);
    await says(named);
    assert.match(await tool().locator("> :first-child").innerText(), /^[^.\n]{40,110}\.$/, id);
    const overflows = (part) => part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
    assert.equal(await tool().evaluate(overflows), false, id);
  }
  await control("Make the weights equal").click();
  await says("the greedy choice is {Stove, Tent}");
  await says("λ: how much Fun counts against Comfort");
});
