import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityProblems, goToLink, hold, instance, nextFrames, settled } from "../support/actions.js";
import { control, drawn, page } from "./page.js";

const open = (example, settings) => goToLink(page, `example=${example}&tool=algorithms&${settings}`);
const slider = (name) => page.getByRole("slider", { name, exact: true });
const sentence = () => page.locator(".algorithms .lead");
const says = (text) => sentence().filter({ hasText: text }).waitFor();

test("the λ slider lands on an exact breakpoint, by keyboard and by mouse", async () => {
  await open("unsupported-point", "algorithm=weighted-sum&lambda=0.33");
  await says("the greedy choice is {3}");
  await slider("λ").press("ArrowRight");
  await says("At λ = 1/3, 2 items tie");
  await drawn("criteria", "1 that no λ reaches");
  await slider("λ").press("ArrowRight");
  await page.getByText("λ = 0.34").waitFor();
  await says("the greedy choice is {1}");

  const tick = await page.locator(".lambda .ticks i").boundingBox();
  await page.mouse.click(tick.x + 150, tick.y + tick.height / 2);
  await nextFrames(page);
  await page.mouse.down();
  await page.mouse.move(tick.x + 4, tick.y + tick.height / 2, { steps: 3 });
  await page.mouse.up();
  await says("At λ = 1/3");

  await control("Back").click();
  await says("the greedy choice is {3}");
  assert.deepEqual(await accessibilityProblems(page, "#dock"), []);
});

test("the simplex plays, pauses, steps and shows its tableau", async () => {
  await open("equal-weights", "algorithm=simplex&step=3");
  await control("Play").click();
  await page.waitForFunction(() => document.querySelector(".player input").valueAsNumber > 3);
  await control("Pause").click();
  await control("Play").waitFor();
  await slider("Position").press("Home");
  for (let step = 0; step < 4; step++) await control("Step").click();
  await says("The least φ is 3/13, so at that λ item 1 enters");
  await drawn("graph", "14/17");
  await drawn("items", "basic");
  await control("Step").click();
  await says("the pivot is degenerate");
  assert.deepEqual(await accessibilityProblems(page, "#dock"), []);
});

test("each algorithm ends with the solver's answer", async () => {
  for (const [example, name, onlySupported] of [
    ["equal-weights", "Weighted sum", true],
    ["equal-weights", "Simplex", true],
    ["equal-weights", "Murty", false],
    ["constant-sum", "Cardinality", false],
  ]) {
    const report = await open(example, "step=2");
    const points = report.points.filter((point) => point.supported || !onlySupported);
    await page.getByRole("radio", { name }).check();
    await nextFrames(page);
    await slider("Position").press("End");
    const kind = onlySupported ? "supported" : "efficient";
    await says(` ${points.flatMap((point) => point.solutions).length} ${kind} solutions on ${points.length} points`);
  }
});

test("the table gives way to the network", async () => {
  await open("constant-sum", "algorithm=cardinality&step=9");
  await page.getByRole("heading", { name: "Table h(j, η)" }).waitFor();
  await control("Step").click();
  await page.getByRole("heading", { name: "Network for 4 items" }).waitFor();
});

test("the steps follow a drag", async () => {
  await open("equal-weights", "algorithm=murty");
  const before = await sentence().innerText();
  await hold(page, { item: 2 }, -40, 40);
  await sentence().filter({ hasText: "The best z₁ is at", hasNotText: before }).waitFor();
  await page.mouse.up();
});

test("the wrong model and the size limit each have a way out", async () => {
  await open("start", "algorithm=murty");
  await says("it needs equal weights");
  await control("Make the weights equal").click();
  await says("rank by z₂");
  await settled(page);
  assert.equal(new Set((await instance(page)).items.map(({ w }) => w)).size, 1);

  await open("figure-2", "algorithm=murty");
  await says("too large to step through");
  await page.getByRole("radio", { name: "Simplex" }).check();
  await says("Start at λ = 0");
  await page.getByRole("radio", { name: "Cardinality" }).check();
  await control("Open an example that fits").click();
  await says("Let h(j, η) be");

  await open("start", "algorithm=murty&lock=model,open");
  await says("it needs equal weights");
  assert.equal(await page.locator("#tool button:visible").count(), 0);
});
