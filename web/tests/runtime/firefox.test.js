import assert from "node:assert/strict";
import { test } from "node:test";
import { canvasReady, enumerate, frontierOf, hold, instance, load, nextFrames, settled } from "../support/actions.js";
import { firefoxHasWebGL, launchFirefox, noFirefox, serve, whenReady } from "../support/harness.js";

test("the main flow works in Firefox", { skip: noFirefox }, async (t) => {
  const [browser, site] = await Promise.all([launchFirefox(), serve()]);
  t.after(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${site.url}#example=start`);
  await whenReady(page);
  if (firefoxHasWebGL) await canvasReady(page);

  const graphPixels = async () => {
    await nextFrames(page);
    return page.screenshot({ clip: { x: 870, y: 100, width: 380, height: 380 }, encoding: "base64" });
  };
  const [start, before] = [await instance(page), await graphPixels()];
  await hold(page, { item: 4 }, 220, -190);
  const dragged = await instance(page);
  assert.ok(dragged.items[3].c1 > start.items[3].c1 + 15);
  assert.deepEqual(frontierOf(await settled(page)), enumerate(dragged));
  assert.notEqual(await graphPixels(), before);
  await page.mouse.up();

  await page.click('#models input[value="constant-sum"]');
  assert.equal((await settled(page)).model, "constant-sum");
  await page.click("#undo");
  assert.deepEqual(await instance(page), dragged);

  await nextFrames(page);
  await page.reload();
  await whenReady(page);
  assert.deepEqual(await instance(page), dragged);
  assert.deepEqual(frontierOf(await load(page, start)), enumerate(start));
  assert.deepEqual(errors, []);
});
