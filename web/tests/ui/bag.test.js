import assert from "node:assert/strict";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { click, dragItemTo, enumerate, goToLink, instance, locate, nextFrames, settled } from "../support/actions.js";
import { launch, openPage, serve, whenReady } from "../support/harness.js";

let browser, site, page, errors, trip;

before(async () => {
  [browser, site] = await Promise.all([launch({ args: ["--disable-webgl2"] }), serve()]);
  ({ page, errors } = await openPage(browser, site.url));
  trip = await instance(page);
});
beforeEach(() => goToLink(page, "example=two-islands"));
afterEach(() => assert.deepEqual(errors.splice(0), []));
after(() => Promise.all([browser.close(), site.close()]));

const itemButton = (name) => page.getByRole("toolbar", { name: "Items to pack" }).getByRole("button", { name });
const says = (words) => page.locator("#bag-words").filter({ hasText: words }).waitFor();

/** The numbers, from 1, of the items whose buttons are down. */
async function packed() {
  await nextFrames(page);
  return page.locator('#bag-items [aria-pressed="true"]').evaluateAll((down) => down.map(({ value }) => +value + 1));
}

/** The bag's point, which enumeration must find efficient. */
async function efficientPoint() {
  const bag = String(await packed());
  const point = enumerate(trip).find(({ solutions }) => solutions.includes(bag));
  assert.ok(point, `items ${bag} are not efficient`);
  return point.z;
}

test("the mouse packs a bag, and the advice leads from too heavy and beaten to efficient", async () => {
  await says("Click an item");
  for (const name of ["Stove", "Blanket", "Tent"]) await itemButton(name).click();
  await says("21 of 19 kg: Fun 25, Comfort 50. Too heavy by 2 kg.");

  await page.getByRole("button", { name: "Take out Blanket" }).click();
  await says("18 of 19 kg: Fun 23, Comfort 36. Beaten by bag");
  assert.deepEqual(await packed(), [1, 7]);

  await page.getByRole("button", { name: /^Pack [A-Z]$/ }).click();
  await says("Efficient: nothing beats bag");
  const [fun, comfort] = await efficientPoint();
  assert.ok(fun >= 23 && comfort >= 36, `(${fun}, ${comfort}) does not beat the bag`);

  await page.getByRole("button", { name: "Empty" }).click();
  await says("Click an item");
  assert.deepEqual(await packed(), []);
});

test("the keys pack a bag, the verdict is announced, and the link keeps the bag", async () => {
  await itemButton("Stove").focus();
  const keys = ["ArrowRight", "ArrowRight", "Space", "ArrowRight", "Enter", "End", "ArrowLeft", "Space"];
  for (const key of keys) await page.keyboard.press(key);
  await page
    .locator("#announcer")
    .filter({ hasText: /Fun 39, Comfort 38\. Efficient.* leads to: [A-Z](, [A-Z])*\./ })
    .waitFor();
  assert.deepEqual(await efficientPoint(), [39, 38]);

  await page.waitForURL(/[#&]pack=3\.4\.7(&|$)/);
  await page.reload();
  await whenReady(page);
  await settled(page);
  await says("Fun 39, Comfort 38. Efficient");
  assert.deepEqual(await packed(), [3, 4, 7]);
});

test("a finger packs a bag on a phone, asks what things are, and walks until it is stuck", async (t) => {
  const phone = await openPage(browser, site.url, { viewport: { width: 390, height: 844 }, hasTouch: true });
  t.after(phone.close);
  const shows = (selector, words) => phone.page.locator(selector).filter({ hasText: words }).waitFor();
  const tap = async (mark) => {
    const { x, y } = await locate(phone.page, mark);
    await phone.page.touchscreen.tap(x, y);
  };
  await tap({ point: [15, 30] });
  await shows("#bag-words", "Fun 15, Comfort 30. Beaten by bag A");
  await tap({ item: 4 });
  await shows("#detail", "Item 4, Blanket");
  await tap({ pack: 4 });
  await shows("#bag-words", "Efficient: nothing beats bag A");
  for (const name of "BDEFC") await phone.page.locator("#bag-moves").getByRole("button", { name }).tap();
  await shows("#bag-words", "You are stuck on an island of 6");
  const cut = await phone.page.locator("#bag, #bag-items, #bag-status").evaluateAll((parts) => {
    return parts.filter((p) => p.scrollWidth > p.clientWidth || p.scrollHeight > p.clientHeight + 1).map((p) => p.id);
  });
  assert.deepEqual(cut, []);
});

test("a click on an item's dot explains its rings and offers to pack it, and a drag leaves its values", async () => {
  await click(page, { item: 7 });
  await page.locator('[data-panel="criteria"]').getByText("holds Tent").waitFor();
  await page.getByRole("button", { name: "Put in bag" }).click();
  assert.deepEqual(await packed(), [7]);
  await click(page, { item: 7 });
  await page.getByRole("button", { name: "Take out of bag" }).click();
  assert.deepEqual(await packed(), []);

  await dragItemTo(page, 7, 11, 17);
  await page.mouse.move(0, 0);
  await nextFrames(page);
  await page.getByText("Tent (11, 17)").waitFor();
});

test("the logo leads to the first screen, and Undo leads back", async () => {
  const logo = page.getByRole("button", { name: "knapfront" });
  await goToLink(page, "lesson=packing&lesson-step=4");
  await page.locator('#lesson[data-step="4"]').waitFor();
  await logo.click();
  await page.getByRole("button", { name: "Start here" }).waitFor();
  assert.deepEqual(await packed(), []);
  await page.getByRole("button", { name: "Undo" }).click();
  await page.locator('#lesson[data-step="4"]').waitFor();

  await goToLink(page, "example=start&lock=open");
  assert.ok(await logo.isDisabled());
});
