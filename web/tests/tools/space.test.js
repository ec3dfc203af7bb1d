import assert from "node:assert/strict";
import { test } from "node:test";
import { click, goToLink, hold, instance, load, locate, nextFrames, seeded } from "../support/actions.js";
import { page } from "./page.js";

const picture = () => page.locator('[data-panel="criteria"] .plot');
const label = (text) => picture().getByText(text, { exact: true });
const press = (name) => page.locator("#tool").getByRole("button", { name }).click();
const addressHas = (text) => page.waitForFunction((text) => location.hash.includes(text), text);

/** The solutions listed under a heading, as sorted strings such as "1,4". */
async function listed(heading) {
  const buttons = page.locator(".space-lists > div", { hasText: heading }).getByRole("button");
  return (await buttons.evaluateAll((all) => all.map(({ value }) => value.replaceAll(".", ",")))).sort();
}

/** The efficient solutions under the first two criteria, or all three, by plain enumeration. */
function efficient({ capacity, items }, criteria) {
  const alpha = Math.max(...items.map(({ c1, c2 }) => c1 + c2));
  const feasible = [];
  for (let mask = 0; mask < 2 ** items.length; mask++) {
    const held = [...items.keys()].filter((j) => mask & (1 << j));
    const [z1, z2, weight] = ["c1", "c2", "w"].map((key) => held.reduce((sum, j) => sum + items[j][key], 0));
    const z = [z1, z2, alpha * held.length - z1 - z2].slice(0, criteria);
    if (weight <= capacity) feasible.push({ z, name: `${held.map((j) => j + 1)}` });
  }
  const beats = (u, z) => u.every((value, i) => value >= z[i]) && u.some((value, i) => value > z[i]);
  return feasible.filter(({ z }) => !feasible.some((other) => beats(other.z, z))).map(({ name }) => name);
}

async function assertListsAreRight() {
  const now = await instance(page);
  const [two, three] = [efficient(now, 2), efficient(now, 3)];
  const without = (list, other) => list.filter((name) => !other.includes(name)).sort();
  assert.deepEqual(await listed("Gained"), without(three, two));
  assert.deepEqual(await listed("Lost"), without(two, three));
  assert.deepEqual(await listed("Kept"), without(two, without(two, three)));
}

test("the view turns by drag and by arrow keys, and the link keeps the angle", async () => {
  await goToLink(page, "example=figure-12");
  const first = await label("z₁").boundingBox();
  const { x, y } = await picture().boundingBox();
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 2 });
  await page.mouse.up();
  await addressHas("tilt=50&tool=space&turn=-140");
  assert.notDeepEqual(await label("z₁").boundingBox(), first);
  await page.locator('[data-handle="points"]').press("ArrowLeft");
  await page.keyboard.press("ArrowUp");
  await addressHas("tilt=40&tool=space&turn=-130");
  await press("From above");
  await label("z₃").waitFor({ state: "detached" });
  await press("Reset");
  await label("z₃").waitFor();
  assert.deepEqual(await label("z₁").boundingBox(), first);
});

test("what is kept, gained and lost follows a drag, and agrees with enumeration", async () => {
  await goToLink(page, "example=lift-loses-a-solution");
  await assertListsAreRight();
  assert.deepEqual(await listed("Lost"), ["1,5"]);
  await hold(page, { item: 2 }, -120, 40);
  await nextFrames(page);
  await assertListsAreRight();
  assert.notDeepEqual(await listed("Gained"), []);
  await page.mouse.up();
});

test("a larger instance is lifted in the background, and one past the limit says so", async () => {
  await goToLink(page, "tool=space");
  const random = seeded(4);
  const value = () => 1 + random(30);
  const sized = (length) => ({
    capacity: 40,
    items: Array.from({ length }, () => ({ c1: value(), c2: value(), w: 4 + value() })),
  });
  await load(page, sized(14));
  await page.getByText("The efficient set goes from").waitFor();
  await assertListsAreRight();
  await load(page, sized(21));
  await page.getByText("for up to 20 items").waitFor();
  assert.equal(await page.textContent("#criteria-title"), "Criteria space");
});

test("the cube is offered for other sizes, gives exact fractions and is linked to the other panels", async () => {
  await goToLink(page, "tool=space");
  await page.getByRole("radio", { name: "Decision cube" }).click();
  await press("Figure 9");
  await label("(1, 1, 2/5)").waitFor();
  assert.deepEqual(await listed("Too heavy"), ["1,2,3", "1,3"]);

  await click(page, { solution: [2, 3] });
  await page.getByRole("button", { name: "{2, 3}", pressed: true }).waitFor();
  await page.getByRole("button", { name: "{1, 2, 3}" }).hover();
  await page.getByText("weight 9, over the capacity").waitFor();

  // The cross of an infeasible corner lies just beside its label.
  const { x, y, width, height } = await label("{1, 2, 3}").boundingBox();
  const around = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((k) => [i * (width / 2 + 6), k * (height / 2 + 6)]));
  const said = [];
  for (const [dx, dy] of around) {
    await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy);
    await nextFrames(page, 1);
    said.push(await page.textContent("#detail"));
  }
  assert.match(said.join(), /Solution \{1, 2, 3\}/);

  const { x: right } = await locate(page, { capacity: true });
  await hold(page, { capacity: true }, -right, 0);
  await page.mouse.up();
  await page.getByText("is exactly the hull").waitFor();
  assert.deepEqual(await listed("Efficient"), ["0"]);
});
