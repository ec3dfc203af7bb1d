import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { goToLink, instance, load, nextFrames, settled } from "../support/actions.js";
import { launch, openPage, root, serve } from "../support/harness.js";

const laptop = { width: 1280, height: 800 };
const frame = { width: 700, height: 450 };
const phone = { width: 390, height: 844 };

let browser, site, page, errors;

before(async () => {
  [browser, site] = await Promise.all([launch({ args: ["--disable-webgl2"] }), serve()]);
  ({ page, errors } = await openPage(browser, site.url, { reducedMotion: "reduce" }));
});
afterEach(() => assert.deepEqual(errors.splice(0), []));
after(() => Promise.all([browser.close(), site.close()]));

/** Resolves to what `look` finds in the page at each size, with the size in front. */
async function faultsAt(sizes, look, argument) {
  const faults = [];
  // Starting at the present size saves a layout.
  const isPresent = ({ width }) => Number(width === page.viewportSize().width);
  for (const size of sizes.toSorted((a, b) => isPresent(b) - isPresent(a))) {
    await page.setViewportSize(size);
    await nextFrames(page);
    for (const fault of await page.evaluate(look, argument)) faults.push(`${size.width} px: ${fault}`);
  }
  return faults;
}

/** Runs in the page. Labels are measured in the browser's own font, which the drawing code can only estimate. */
function labelFaults() {
  const faults = [];
  for (const plot of document.querySelectorAll(".plot")) {
    const room = plot.getBoundingClientRect();
    const earlier = [];
    for (const text of plot.querySelectorAll("text")) {
      const { left, right, y, height } = text.getBoundingClientRect();
      // The box of a text has leading above and below its letters.
      const [top, bottom] = [y + 0.2 * height, y + 0.8 * height];
      if (left < room.left || right > room.right || top < room.top || bottom > room.bottom)
        faults.push(`"${text.textContent}" is cut off`);
      const under = earlier.find(
        (box) => box.left < right - 1 && left < box.right - 1 && box.top < bottom && top < box.bottom,
      );
      if (under) faults.push(`"${text.textContent}" lies on "${under.words}"`);
      earlier.push({ left, right, top, bottom, words: text.textContent });
    }
  }
  for (const part of document.querySelectorAll("main h2, .heading, #tabs, html")) {
    if (part.scrollWidth > part.clientWidth + 1) faults.push(`"${part.textContent.trim().slice(0, 30)}" is too wide`);
  }
  for (const title of document.querySelectorAll(".card h2")) {
    if (title.offsetHeight > title.parentElement.offsetHeight + 2) faults.push(`"${title.textContent}" is too high`);
  }
  return faults;
}

/** Runs in the page. Names the parts that are shown, but not whole on the screen or under another part. */
function partsOutOfView(selector) {
  return [...document.querySelectorAll(selector)]
    .filter((part) => {
      const { left, right, top, bottom, height } = part.getBoundingClientRect();
      const isOnTop = (y) => part.contains(document.elementFromPoint((left + right) / 2, y));
      return height > 0 && !(isOnTop(top + 2) && isOnTop(bottom - 2));
    })
    .map((part) => `${part.id || part.dataset.panel || part.className} is out of view`);
}

test("no label is cut off or covered in any built-in example", async () => {
  const tiles = page.locator("dialog .tiles button");
  const faults = [];
  for (let index = 0, count = 1; index < count; index++) {
    await page.click("#examples");
    count = await tiles.count();
    assert.ok(count > 20);
    await tiles.nth(index).click();
    await settled(page);
    for (const fault of await faultsAt([laptop, frame, phone], labelFaults)) faults.push(`example ${index}, ${fault}`);
  }
  assert.deepEqual(faults, []);
});

test("no label is cut off or covered with large numbers or long names", async () => {
  await goToLink(page, "example=two-islands");
  const trip = await instance(page);
  const withValues = (change, capacity) => ({
    version: 2,
    capacity,
    items: trip.items.map(({ c1, c2, w }) => ({ c1: change(c1), c2: change(c2), w: change(w) })),
  });
  const instances = {
    large: withValues((value) => value * 1_234_567_891, 23_456_789_929),
    close: withValues((value) => value + 900_000_000, 2_700_000_019),
    named: {
      ...trip,
      version: 2,
      minimise: ["c2"],
      labels: { c1: "Expected profit in the first year", c2: "Net change in emissions by 2040", w: "Cost of the work" },
      items: trip.items.map((item) => ({ ...item, c2: -item.c2, name: `${item.name} with a waterproof cover` })),
    },
  };
  const faults = [];
  for (const [name, data] of Object.entries(instances)) {
    await goToLink(page, "example=start");
    await load(page, data);
    await page.waitForURL((url) => url.hash.length > 50 && !url.hash.includes("example="));
    const link = new URL(page.url()).hash.slice(1);
    for (const view of ["pack=1.2&pick=3.4.7", "item=3&graph=outlines", "graph=rows&tool=why"]) {
      await goToLink(page, `${link}&${view}`);
      for (const fault of await faultsAt([laptop, frame, phone], labelFaults))
        faults.push(`${name}, ${view}, ${fault}`);
    }
  }
  assert.deepEqual(faults, []);
});

test("the panels, the bag and the result share a small screen, also after Why?", async () => {
  for (const size of [frame, phone]) {
    for (const id of ["two-islands", "start"]) {
      await page.setViewportSize(size);
      await goToLink(page, `example=${id}`);
      assert.deepEqual(await faultsAt([size], partsOutOfView, ".card, #bag, #result"), []);
      await page.click("#why");
      await page.locator("#tool").getByText("No path of swaps").waitFor();
      assert.deepEqual(await faultsAt([size], partsOutOfView, "#header, .card, #result, #dock"), []);
    }
  }
});

test("every step of every lesson shows its task, panels, result and tool together", async () => {
  const folder = join(root, "web/lessons");
  const faults = [];
  for (const file of readdirSync(folder)) {
    const { steps = [] } = JSON.parse(readFileSync(join(folder, file), "utf8"));
    for (let step = 1; step <= steps.length; step++) {
      await goToLink(page, `lesson=${file.replace(".json", "")}&lesson-step=${step}`);
      await page.locator(`#lesson[data-step="${step}"]`).waitFor();
      await settled(page);
      const parts = ".lesson-question > p, .lesson-question .row, .lesson-nav, .card, #bag, #result, #dock";
      for (const size of step % 2 ? [frame, phone] : [phone, frame]) {
        const found = [await faultsAt([size], partsOutOfView, parts), await page.evaluate(labelFaults)];
        for (const fault of found.flat()) faults.push(`${file} ${step}, ${fault}`);
      }
    }
  }
  assert.deepEqual(faults, []);
});

test("the drawings fill their plots after a resize and a change of layout at once", async () => {
  await page.setViewportSize(laptop);
  await goToLink(page, "lesson=homework&lesson-step=5&theme=dark");
  await page.setViewportSize(frame);
  await goToLink(page, "lesson=homework&lesson-step=1");
  await page.locator('#lesson[data-step="1"]').waitFor();
  await nextFrames(page, 6);
  const spareHeights = await page
    .locator(".plot")
    .evaluateAll((plots) => plots.map((plot) => plot.clientHeight - plot.querySelector("svg").getAttribute("height")));
  assert.deepEqual(spareHeights.map(Math.abs).map(Math.floor), [0, 0, 0]);
});

test("an open tool leaves a laptop's panels nearly half of the height", async () => {
  await page.setViewportSize(laptop);
  for (const link of ["example=start", "example=two-islands&tool=why"]) {
    await goToLink(page, link);
    const { height } = await page.locator("#stage").boundingBox();
    assert.ok(height > 0.45 * laptop.height, `${link}: ${height} px`);
  }
});

test("a few items all show, and arrows lead to the end of a longer row", async () => {
  const forward = page.getByRole("button", { name: "Scroll on" });
  await goToLink(page, "example=two-islands");
  assert.deepEqual(await faultsAt([laptop, frame, phone], partsOutOfView, "#bag-items button"), []);
  await forward.waitFor({ state: "hidden" });
  await page.setViewportSize(frame);
  await goToLink(page, "example=start");
  await forward.click();
  await page.locator('[aria-label="Scroll on"]:disabled').waitFor();
  assert.deepEqual(await page.evaluate(partsOutOfView, "#bag-items button:last-child"), []);
});

test("no verdict on a bag, and no sentence about a word in a panel, is cut short", async () => {
  const cutShort = () =>
    [...document.querySelectorAll("#detail, #result, #bag, #bag-status")]
      .filter((part) => part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 1)
      .map((part) => `#${part.id}: ${part.textContent}`);
  const faults = [];
  for (const link of ["example=two-islands&pack=2.6", "example=start&pack=1.2"]) {
    await goToLink(page, link);
    for (const size of [laptop, frame, phone]) {
      await page.mouse.move(0, 0);
      faults.push(...(await faultsAt([size], cutShort)));
      const words = page.locator(".plot text", { hasText: /best|beat|yours|support|domin|hull|ideal|nadir|group/ });
      for (const word of await words.evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()))) {
        await page.mouse.move(word.x + word.width / 2, word.y + word.height / 2);
        faults.push(...(await faultsAt([size], cutShort)));
      }
    }
  }
  assert.deepEqual(faults, []);
});

test("the verdict's buttons stay under the mouse where the verdict and the detail take turns", async () => {
  await page.setViewportSize(frame);
  await goToLink(page, "example=two-islands&pack=1.2");
  await page.getByRole("button", { name: "Pack A" }).hover();
  for (let frames = 0; frames < 4; frames++) {
    await nextFrames(page, 1);
    assert.ok(await page.isVisible("#bag-moves"));
  }
});
