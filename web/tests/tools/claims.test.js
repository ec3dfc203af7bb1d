import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityProblems, click, goToLink, hold, instance, locate, nextFrames } from "../support/actions.js";
import { drawn, page } from "./page.js";

const judged = async () => {
  await nextFrames(page);
  await page.waitForSelector('.claims[aria-busy="false"]');
};
const open = async (example, settings = "") => {
  await goToLink(page, `example=${example}&tool=claims${settings}`);
  await judged();
};
const row = (id) => page.locator(`.claims li button[value="${id}"]`);
const says = (text) => page.getByRole("group", { name: "Verdict" }).filter({ hasText: text }).waitFor();

test("a claim that does not apply leads to its counterexample", async () => {
  await page.getByRole("button", { name: "Theory" }).click();
  await judged();
  assert.equal(await page.locator(".claims li").count(), 27);
  assert.match(await page.locator(".claims li").first().innerText(), /Section 5.*Holds/s);

  await row("prop-12").click();
  await says("Not applicable");
  await page.getByRole("button", { name: "Open an example where it applies" }).press("Enter");
  await says("{2} is efficient. It holds item 2 but not item 1");
  await says("Correction to the paper: It is false in general");
  await drawn("items", "left out");
  await drawn("criteria", "{2}");
  assert.match(await page.locator(".claims li").first().innerText(), /Proposition 12.*Fails/s);
  assert.deepEqual(await accessibilityProblems(page, "#dock"), []);
});

test("verdicts are marked during a drag, and follow it", async () => {
  await open("proposition-12", "&claim=prop-12");
  // With less room, item 2 no longer fits.
  await hold(page, { capacity: true }, -60, 0);
  await page.getByText("Out of date: checking…").waitFor();
  await page.mouse.up();
  await judged();
  assert.ok((await instance(page)).capacity < 7);
  assert.match(await row("prop-12").innerText(), /Holds/);
  await says("See it fail");
});

test("the keyboard selects a claim, whose dominated witness is drawn", async () => {
  await open("remark-2", "&claim=prop-1");
  await row("remark-2").press("Enter");
  await drawn("criteria", "{2, 3} dominated");
  assert.equal(await page.evaluate(() => document.activeElement.value), "remark-2");
});

test("the dominance diagram says what an item forces", async () => {
  await open("figure-3", "&claim=prop-1");
  await page.getByRole("radio", { name: "Dominance" }).check();
  await page.getByRole("heading", { name: "Dominance among items" }).waitFor();
  await click(page, { item: 4 });
  await says("Taking item 4 forces items 1, 2 and 3 in");

  // An item is selected in the diagram too, and a drag there edits nothing.
  const before = await instance(page);
  const box = await page.locator('[data-panel="graph"] text').getByText("1", { exact: true }).boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 60, box.y + 60);
  await page.mouse.up();
  await says("Leaving it out forces items 2, 3, 4 and 5 out");
  assert.deepEqual(await instance(page), before);
});

test("the set L follows a drag before it ends", async () => {
  await open("figure-4", "&claim=prop-3");
  await says("which removes items 6, 7");
  const [from, to] = [await locate(page, { item: 7 }), await locate(page, { item: 2 })];
  await hold(page, { item: 7 }, to.x - from.x + 30, to.y - from.y - 15);
  await says("Nothing is removed");
  await page.mouse.up();
});

test("the overlays on the frontier are chosen by name", async () => {
  await open("start", "&overlay=rectangle");
  await says("needs the same positive c₁ + c₂");
  await page.getByRole("button", { name: "Open an example", exact: true }).click();
  await says("ISO(1) and the lines below");
  await page.getByRole("radio", { name: "Rectangle" }).press("ArrowRight");
  await drawn("criteria", "in the shadow");
  await open("remark-9", "&claim=remark-9");
  await says("2, 2, 4, 2, 4, 2, 4, 2, 2");
  assert.ok(await page.getByRole("radio", { name: "Distances" }).isChecked());
});

test("a locked page offers no other example", async () => {
  await open("start", "&claim=prop-12&lock=open");
  await says("Not applicable");
  assert.equal(await page.getByRole("button", { name: "Open an example" }).count(), 0);
});
