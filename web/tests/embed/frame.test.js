import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, test } from "node:test";
import {
  canvasReady,
  enumerate,
  finger,
  frontierOf,
  instance,
  locate,
  nextFrames,
  settled,
} from "../support/actions.js";
import { serve, siteDir } from "../support/harness.js";
import {
  call,
  dragFrom,
  elsewhere,
  frameOf,
  kit,
  launchForHosts,
  openHost,
  placeOf,
  scriptTag,
  spacer,
} from "../support/host-page.js";

let browser, site;

before(async () => {
  [browser, site] = await Promise.all([launchForHosts(), serve()]);
});
after(() => Promise.all([browser.close(), site.close()]));

/** Runs in each frame: counts WebGL draw calls, animation frames and timers, and notes any use of storage. */
function watch() {
  window.used = { draws: 0, frames: 0, timers: 0, storage: [] };
  const gl = WebGL2RenderingContext.prototype;
  for (const [owner, name, counter] of [
    [gl, "drawElements", "draws"],
    [gl, "drawArrays", "draws"],
    [window, "requestAnimationFrame", "frames"],
    [window, "setTimeout", "timers"],
    [window, "setInterval", "timers"],
  ]) {
    const original = owner[name];
    owner[name] = function (...args) {
      window.used[counter]++;
      return original.apply(this ?? window, args);
    };
  }
  for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
    Object.defineProperty(window, name, { get: () => void window.used.storage.push(name) });
  }
}

const shapes = (frame) => frame.locator('[data-panel="criteria"] .drawing :is(circle, path):visible').count();
const scrolled = (page) => page.evaluate("scrollY");
const centre = (page, id) => page.evaluate(`document.getElementById("${id}").scrollIntoView({ block: "center" })`);

/** Resolves to the host's scroll position once it has come to rest. */
async function rested(page) {
  for (let last; ; await nextFrames(page, 10)) {
    const now = await scrolled(page);
    if (now === last) return now;
    last = now;
  }
}

test("a frame in a long page", async (t) => {
  const viewerHeld = {};
  viewerHeld.promise = new Promise((resolve) => Object.assign(viewerHeld, { resolve }));
  const routes = { "/viewer.wasm": (_request, _response, serveFile) => viewerHeld.promise.then(serveFile) };
  const slow = await serve({ routes });
  t.after(() => slow.close());
  const url = elsewhere(slow);
  const lesson = await readFile(join(siteDir, "lessons/supported.json"));
  const origins = new Set();
  const prepare = async (page) => {
    page.context().on("request", (request) => origins.add(new URL(request.url()).origin));
    await page.addInitScript(watch);
  };
  const { page, context, errors, host } = await openHost(
    t,
    browser,
    `${scriptTag(url)}<input id="answer" autofocus>${spacer(1100)}
     <button id="above">Above</button><knapfront-view id="v" example="start"></knapfront-view>
     <button id="below">Below</button>${spacer(1500)}
     <iframe id="plain" src="${url}#example=remark-9" width="700" height="450"></iframe>${spacer(1500)}`,
    { prepare, routes: { "/week/own.json": lesson }, hasTouch: true, viewport: { width: 900, height: 700 } },
  );
  const [frame, plain] = [await frameOf(page, "v"), await frameOf(page, "plain")];
  const used = () => frame.evaluate("used");
  const programs = () => slow.requests.filter((path) => path.endsWith(".wasm"));

  await t.test("downloads no program until it is scrolled into view", async () => {
    await plain.waitForLoadState();
    await nextFrames(page, 30);
    assert.deepEqual(programs(), []);
    await centre(page, "v");
    await frame.waitForSelector("body:not(.loading)");
    assert.equal(await plain.evaluate("knapfront.instance()"), null);
  });

  await t.test("shows the SVG scene until the canvas is ready, and takes neither focus nor scroll", async () => {
    await call(page, "v", "ready");
    const at = await rested(page);
    assert.ok((await shapes(frame)) > 12);
    assert.equal(await frame.locator("canvas").count(), 0);
    viewerHeld.resolve();
    await canvasReady(frame);
    await frame.waitForFunction(() => window.used.draws > 0);
    assert.equal(await shapes(frame), 0);
    await call(page, "v", "load", kit);
    await page.evaluate("v.setAttribute('lesson', 'own.json'); v.ready");
    await page.evaluate("v.removeAttribute('lesson'); v.setAttribute('tool', 'why'); v.ready");
    await page.evaluate("v.setAttribute('tool', 'none'); v.ready");
    assert.equal(await rested(page), at);
    assert.equal(await page.evaluate("document.activeElement.id"), "answer");
    assert.equal(await frame.evaluate("document.hasFocus()"), false);
    assert.equal(await frame.getAttribute("#announcer", "aria-live"), "off");
  });

  await t.test("draws nothing and runs no timer when idle", async () => {
    await centre(page, "v");
    for (let last; ; await nextFrames(page, 20)) {
      const { draws } = await used();
      if (draws === last) break;
      last = draws;
    }
    await page.waitForTimeout(1000);
    const before = await used();
    await page.waitForTimeout(1000);
    assert.deepEqual(await used(), before);
  });

  await t.test("lets Tab through, both ways", async () => {
    for (const [from, key, to] of [
      ["above", "Tab", "below"],
      ["below", "Shift+Tab", "above"],
    ]) {
      await page.focus(`#${from}`);
      let presses = 0;
      do await page.keyboard.press(key);
      while (++presses < 60 && (await page.evaluate("document.activeElement.id")) !== to);
      assert.ok(presses > 10 && presses < 60, `${presses} presses of ${key}`);
    }
  });

  await t.test("leaves the wheel to the host, over every panel", async () => {
    for (const mark of [{ item: 1 }, { point: (await call(page, "v", "report")).points[3].z }]) {
      await centre(page, "v");
      const at = await rested(page);
      const { x, y } = await placeOf(page, "v", mark);
      await page.mouse.move(x, y);
      await page.mouse.wheel(0, 120);
      await page.waitForFunction((at) => scrollY > at + 60, at);
    }
    assert.ok(await frame.locator("#fit").isDisabled());
  });

  await t.test("gives the keys back to the host after a drag", async () => {
    await page.focus("#above");
    await centre(page, "v");
    await rested(page);
    await dragFrom(page, await placeOf(page, "v", { item: 6 }), -30, 0);
    assert.ok((await call(page, "v", "instance")).items[5].c1 < 29);
    await page.evaluate("keys = []; addEventListener('keydown', ({ key }) => keys.push(key))");
    await frame.waitForFunction(() => !document.hasFocus());
    await page.keyboard.press("n");
    assert.deepEqual(await page.evaluate("keys"), ["n"]);
  });

  // DevTools sends a release outside the frame to the host, whoever has captured the pointer.
  await t.test("ends a drag whose release never arrives", async () => {
    const before = await call(page, "v", "instance");
    const { x, y } = await placeOf(page, "v", { item: 6 });
    await dragFrom(page, { x, y }, 4 - x, 0);
    const left = await call(page, "v", "instance");
    assert.notDeepEqual(left, before);
    await page.mouse.move(x, y, { steps: 3 });
    assert.deepEqual(await call(page, "v", "instance"), left);
  });

  const touch = await finger(page);
  async function swipe({ x, y }, dx, dy) {
    await touch.down({ x, y });
    for (let step = 1; step <= 6; step++) await touch.move({ x: x + (dx * step) / 6, y: y + (dy * step) / 6 });
    await touch.up();
  }

  await t.test("a finger on a dot drags it, and so does a pen", async () => {
    await centre(page, "v");
    const at = await rested(page);
    await swipe(await placeOf(page, "v", { item: 4 }), 0, -90);
    const { c2 } = (await call(page, "v", "instance")).items[3];
    assert.ok(c2 > 10, `${c2}`);

    const session = await context.newCDPSession(page);
    const { x, y } = await placeOf(page, "v", { item: 4 });
    for (const [type, down] of [
      ["mousePressed", 0],
      ["mouseMoved", 20],
      ["mouseMoved", 50],
      ["mouseReleased", 50],
    ]) {
      const event = { type, x, y: y + down, button: "left", buttons: 1, clickCount: 1, pointerType: "pen" };
      await session.send("Input.dispatchMouseEvent", event);
    }
    assert.ok((await call(page, "v", "instance")).items[3].c2 < c2);
    assert.equal(await rested(page), at);
  });

  await t.test("a finger anywhere else scrolls the host, even on a zoomed panel", async () => {
    await frame.getByRole("button", { name: "Zoom in" }).click();
    const before = await call(page, "v", "instance");
    for (const panel of ["items", "criteria", "graph"]) {
      await centre(page, "v");
      const at = await rested(page);
      const box = await frame.locator(`[data-panel="${panel}"] .plot`).boundingBox();
      await swipe({ x: box.x + 8, y: box.y + box.height / 2 }, 0, -120);
      await page.waitForFunction((at) => scrollY > at + 60, at);
      await rested(page);
    }
    assert.deepEqual(await call(page, "v", "instance"), before);
  });

  await t.test("a plain frame loads in view, and works with no script", async () => {
    await centre(page, "plain");
    await canvasReady(plain);
    const [box, { x, y }] = [await page.locator("#plain").boundingBox(), await locate(plain, { item: 4 })];
    await dragFrom(page, { x: box.x + 2 + x, y: box.y + 2 + y }, 25, 25);
    assert.ok((await instance(plain)).items[3].c1 > 32);
    assert.deepEqual(frontierOf(await settled(plain)), enumerate(await instance(plain)));
  });

  await t.test("off screen it gives up its canvas, draws nothing, and does not call the reader back", async () => {
    await frame.waitForFunction(() => !document.querySelector("canvas"), null, { polling: 100 });
    const [{ draws }, at] = [await used(), await rested(page)];
    await call(page, "v", "load", kit);
    await page.evaluate("v.setAttribute('example', 'general'); v.ready");
    assert.equal((await used()).draws, draws);
    assert.equal(await rested(page), at);
  });

  await t.test("asks no third party, and stores nothing", async () => {
    assert.deepEqual([...origins].sort(), [host.origin, new URL(url).origin].sort());
    assert.deepEqual(await context.cookies(), []);
    assert.deepEqual((await used()).storage, []);
    assert.deepEqual(errors, []);
  });
});

test("twenty in view at once all work, though the browser allows sixteen contexts", async (t) => {
  const ids = Array.from({ length: 20 }, (_, i) => `v${i}`);
  const views = ids.map((id) => `<knapfront-view id="${id}" panels="items" height="300"></knapfront-view>`);
  const { page, errors } = await openHost(
    t,
    browser,
    `${scriptTag(site.url)}<div style="display: grid; grid-template-columns: repeat(5, 1fr)">${views.join("")}</div>`,
    { viewport: { width: 1280, height: 1260 }, prepare: (page) => page.addInitScript(watch) },
  );
  page.setDefaultTimeout(60_000);
  await Promise.all(ids.map((id) => call(page, id, "ready")));
  const frames = await Promise.all(ids.map((id) => frameOf(page, id)));
  const painted = () =>
    Promise.all(frames.map((frame) => frame.evaluate("!!document.querySelector('canvas') && used.draws > 0")));
  while ((await painted()).filter(Boolean).length < 16) await nextFrames(page, 10);

  const evicted = (await painted()).flatMap((has, i) => (has ? [] : [i]));
  assert.equal(evicted.length, 4);
  for (const i of evicted) assert.ok((await frames[i].locator(".drawing circle").count()) >= 10, "the SVG stands in");
  const id = ids[evicted[0]];
  await dragFrom(page, await call(page, id, "locate", { item: 4 }), 60, -60);
  const edited = await call(page, id, "instance");
  assert.ok(edited.items[3].c1 > 10);
  assert.deepEqual(frontierOf(await call(page, id, "report")), enumerate(edited));
  await canvasReady(frames[evicted[0]]);
  assert.deepEqual(errors, []);
});
