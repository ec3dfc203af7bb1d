import assert from "node:assert/strict";
import { after, before, beforeEach, test } from "node:test";
import { enumerate, frontierOf, goToLink, hold, instance, locate, nextFrames, settled } from "../support/actions.js";
import { colourRules, violations } from "../support/axe.js";
import { launch, openPage, serve } from "../support/harness.js";

let browser, site, page;

before(async () => {
  [browser, site] = await Promise.all([launch({ args: ["--disable-webgl2"] }), serve()]);
  ({ page } = await openPage(browser, site.url, { reducedMotion: "reduce" }));
  await page.evaluate(`said = [];
    new MutationObserver(() => said.push(announcer.textContent)).observe(announcer, { childList: true })`);
});
beforeEach(async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce", forcedColors: "none" });
  await page.evaluate("document.activeElement.blur()");
  await goToLink(page, "example=start");
});
after(() => Promise.all([browser.close(), site.close()]));

async function tabTo(handle) {
  const isThere = () => page.evaluate((id) => document.activeElement.dataset.handle === id, handle);
  await page.focus("#settings");
  for (let presses = 0; !(await isThere()); presses++) {
    assert.ok(presses < 30, `Tab does not reach ${handle}`);
    await page.keyboard.press("Tab");
  }
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Resolves to the live region's words, once they match. */
async function heard(pattern) {
  await page.locator("#announcer").filter({ hasText: pattern }).waitFor();
  return page.textContent("#announcer");
}

async function assertRingOn(mark) {
  const { x, y } = await locate(page, mark);
  const box = await page.locator(":focus").boundingBox();
  assert.ok(Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y) < 2, "the ring stands on its mark");
  const outline = await page.evaluate("getComputedStyle(document.activeElement).outline");
  assert.match(outline, /solid/);
  assert.match(outline, /3px/);
}

test("each drag has a keyboard equivalent, with a ring and words", async () => {
  const { items, capacity } = await instance(page);
  await tabTo("profits");
  await press("n", "ArrowRight", "Shift+ArrowDown");
  await heard(/Item 2: c₁ = 7, c₂ = 18, weight 7\./);
  await assertRingOn({ item: 2 });

  await tabTo("weight");
  await press("ArrowRight", "ArrowUp");
  await heard(/Item 3: .* weight 9\./);
  await assertRingOn({ weight: 3 });

  await tabTo("capacity");
  await press("ArrowLeft");
  await heard(/Capacity W = 48,/);
  await assertRingOn({ capacity: true });

  Object.assign(items[1], { c1: 7, c2: 18 });
  items[2].w++;
  assert.deepEqual(frontierOf(await settled(page)), enumerate({ items, capacity: capacity - 1 }));
});

test("the keyboard walks, selects, zooms and pans the answer", async () => {
  const { points } = await settled(page);
  await tabTo("points");
  await press("Home", "ArrowRight");
  assert.ok((await heard(`Point 2 of ${points.length}.`)).includes(`(${points[1].z.join(", ")})`));
  await assertRingOn({ point: points[1].z });
  await press("+");
  const zoomed = await locate(page, { point: points[1].z });
  await press("Shift+ArrowRight");
  assert.ok((await locate(page, { point: points[1].z })).x < zoomed.x - 20);

  await goToLink(page, "example=figure-11");
  await tabTo("nodes");
  await press("Home", "Enter");
  // A three-item subset of five has six others one swap away.
  await heard(/Solution A: .* Joined to (\w, ){5}\w\. Selected\./);
});

test("a locked handle says so, and does not move", async () => {
  await goToLink(page, "example=start&lock=profits");
  const before = await instance(page);
  await tabTo("profits");
  await press("ArrowUp");
  assert.match(await page.locator(":focus").textContent(), /locked/);
  assert.deepEqual(await instance(page), before);
});

test("the result is announced when it changes, and only then", async () => {
  const sentence = () => page.textContent("#sentence");
  const first = await sentence();
  await hold(page, { item: 4 }, 230, -200, 10);
  await page.mouse.up();
  await settled(page);
  await nextFrames(page);
  const result = await sentence();
  assert.notEqual(result, first);
  await heard(result);

  await page.evaluate("said.length = 0");
  await page.mouse.move(640, 300, { steps: 5 });
  await tabTo("profits");
  await heard(/^Item/);
  await press("Shift+Tab");
  await nextFrames(page, 30);
  await tabTo("capacity");
  await heard(/^Capacity/);
  assert.deepEqual(await page.evaluate((result) => window.said.filter((text) => text.includes(result)), result), []);
});

test("the results are also a table", async () => {
  await page.getByRole("button", { name: "Solutions", exact: true }).press("Enter");
  const rows = page.getByRole("table", { name: "Efficient solutions" }).getByRole("row");
  await rows.nth(1).waitFor();
  const text = await rows.allInnerTexts();
  const { points, efficientCount } = await settled(page);
  assert.equal(text.length - 1, Number(efficientCount));
  for (const { z } of points)
    assert.ok(
      text.some((row) => new RegExp(`\\b${z[0]}\\s+${z[1]}\\b`).test(row)),
      `${z}`,
    );
});

test("under reduced motion the axes jump, and otherwise they ease", async () => {
  const placesAfterZoom = async (reducedMotion) => {
    await page.emulateMedia({ reducedMotion });
    const { points } = await goToLink(page, "example=start");
    await locate(page, { point: points[5].z });
    return page.evaluate(async (point) => {
      const places = new Set();
      document.querySelector("#zoom-out").click();
      for (let i = 0; i < 4; i++) {
        places.add(JSON.stringify(window.knapfront.locate({ point })));
        await new Promise(requestAnimationFrame);
      }
      return places.size;
    }, points[5].z);
  };
  assert.equal(await placesAfterZoom("reduce"), 1);
  assert.ok((await placesAfterZoom("no-preference")) > 1);
});

test("presentation mode has large type and fits a projector", async () => {
  const typeSize = () => page.evaluate("document.querySelector('.drawing text').getBoundingClientRect().height");
  for (const [width, height] of [
    [1920, 1080],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    await goToLink(page, "example=start");
    const usual = await typeSize();
    await goToLink(page, "example=start&present=on");
    await nextFrames(page);
    assert.ok((await typeSize()) > 1.1 * usual);
    const size = await page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]");
    assert.deepEqual(size, [width, height]);
  }
});

for (const [width, height] of [
  [1280, 800],
  [700, 450],
  [390, 844],
]) {
  test(`axe-core finds no violation at ${width}×${height}, in any tool or dialog, light or dark`, async () => {
    await page.setViewportSize({ width, height });
    const found = [];
    async function audit(name, within) {
      for (const colorScheme of ["dark", "light"]) {
        await page.emulateMedia({ colorScheme });
        await nextFrames(page);
        // Only the colours differ between the themes.
        const lines = await violations(page, within, colorScheme === "dark" ? colourRules : undefined);
        for (const line of lines) found.push(`${name}, ${colorScheme}: ${line}`);
      }
      if (await page.evaluate("document.documentElement.scrollWidth > innerWidth")) found.push(`${name} is too wide`);
    }

    await audit("first screen");
    await goToLink(page, "example=start&tool=none");
    for (const tab of await page.locator("#tabs button").all()) {
      // A group's button opens its first tool, whose own button would close it again.
      if ((await tab.getAttribute("aria-expanded")) === "false") await tab.click();
      const id = await tab.getAttribute("data-tool");
      await page
        .locator(`#tool${id ? `[data-tool="${id}"]` : ""} > *`)
        .first()
        .waitFor();
      if (id) await audit(await tab.textContent(), "#dock");
    }
    for (const opener of await page.locator("#menus button").all()) {
      await opener.click();
      const dialog = page.getByRole("dialog");
      await dialog.waitFor();
      await dialog.getByText("Loading").waitFor({ state: "detached" });
      const tabs = await dialog.locator("> .heading input").all();
      if (tabs.length === 0) await audit(await opener.textContent(), "dialog");
      for (const tab of tabs) {
        await tab.check();
        await audit(`${await opener.textContent()} ${await tab.inputValue()}`, "dialog");
      }
      await press("Escape");
      await dialog.waitFor({ state: "detached" });
    }
    await goToLink(page, "lesson=dominance");
    await page.locator("#lesson").waitFor();
    await audit("a lesson", "#banner");
    assert.deepEqual(found, []);
  });
}
