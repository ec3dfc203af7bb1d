// What a reader does to the page, with real input, and an independent answer to hold the page against.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./harness.js";

const sharedDir = join(root, "..", "shared");

/** For a test's `skip` option. */
export const noShared = !existsSync(sharedDir) && "../shared is absent";
export const sharedPath = (name) => join(sharedDir, name);
export const readShared = (name) => readFileSync(sharedPath(name), "utf8");
export const readExample = (name) => readFileSync(join(root, "testdata/examples", name), "utf8");

export const instance = (page) => page.evaluate(() => window.knapfront.instance());

export const load = (page, data) =>
  page.evaluate((text) => window.knapfront.load(text), typeof data === "string" ? data : JSON.stringify(data));

/** Resolves to the report, once it is for the current instance and final. */
export async function settled(page) {
  const found = await page.waitForFunction(() => {
    // Locating draws any frame that is due, so the progress bar is up to date.
    window.knapfront.locate({ item: 1 });
    const report = window.knapfront.report();
    return report && !report.stale && report.complete && document.querySelector("#progress").hidden && report;
  });
  return found.jsonValue();
}

export const canvasReady = (page) => page.waitForSelector("#stage canvas");

export const nextFrames = (page, count = 2) =>
  page.evaluate(async (count) => {
    for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  }, count);

/** Resolves to a mark's place in the viewport, once the axes and nodes have stopped easing. */
export async function locate(page, mark) {
  for (let last; ; await nextFrames(page)) {
    const place = await page.evaluate((mark) => window.knapfront.locate(mark), mark);
    if (JSON.stringify(place) === last) return place;
    last = JSON.stringify(place);
  }
}

/** Presses a mark and moves it by (dx, dy) pixels. The button stays down. */
export async function hold(page, mark, dx, dy, steps = 4) {
  const { x, y } = await locate(page, mark);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps });
}

export async function drag(page, mark, dx, dy) {
  await hold(page, mark, dx, dy);
  await page.mouse.up();
}

/** Drags item j, from 1, until its profits are (c1, c2), which must be in view. */
export async function dragItemTo(page, j, c1, c2) {
  const start = await locate(page, { item: j });
  const { items } = await instance(page);
  const scale = async (key, axis) => {
    const far = items.reduce((best, item, i) => (gap(item, key) > gap(items[best], key) ? i : best), 0);
    return ((await locate(page, { item: far + 1 }))[axis] - start[axis]) / (items[far][key] - items[j - 1][key]);
  };
  const gap = (item, key) => Math.abs(item[key] - items[j - 1][key]);
  const dx = (c1 - items[j - 1].c1) * (await scale("c1", "x"));
  const dy = (c2 - items[j - 1].c2) * (await scale("c2", "y"));
  // The detour makes even the shortest move a drag and not a click.
  await hold(page, { item: j }, 6, 6, 1);
  await page.mouse.move(start.x + dx, start.y + dy, { steps: 3 });
  await page.mouse.up();
}

export async function click(page, mark) {
  const { x, y } = await locate(page, mark);
  await page.mouse.click(x, y);
}

/** Moves to a link within the open page, as editing the address does. */
export async function goToLink(page, fragment) {
  await page.evaluate(async (fragment) => {
    if (location.hash === `#${fragment}`) history.replaceState(null, "", "#");
    const arrived = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    location.hash = fragment;
    await arrived;
  }, fragment);
  await nextFrames(page);
  return settled(page);
}

/** A finger, by the DevTools protocol, which Chromium treats as real input. The context needs `hasTouch`. */
export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  return {
    down: (...points) => send("touchStart", points),
    move: (...points) => send("touchMove", points),
    up: () => send("touchEnd", []),
  };
}

/** The non-dominated points of a small instance with their solutions, by plain enumeration. */
export function enumerate({ capacity, items }) {
  const images = new Map();
  for (let mask = 0; mask < 2 ** items.length; mask++) {
    const held = [...items.keys()].filter((j) => mask & (1 << j));
    const sum = (key) => held.reduce((total, j) => total + items[j][key], 0);
    if (sum("w") > capacity) continue;
    const z = [sum("c1"), sum("c2")];
    if (!images.has(`${z}`)) images.set(`${z}`, { z, solutions: [] });
    images.get(`${z}`).solutions.push(held.map((j) => j + 1));
  }
  const points = [];
  for (const point of [...images.values()].sort((p, q) => q.z[0] - p.z[0] || q.z[1] - p.z[1])) {
    if (point.z[1] > (points[0]?.z[1] ?? -1)) points.unshift(point);
  }
  return frontierOf({ points });
}

/** The part of a report that `enumerate` gives. */
export const frontierOf = ({ points }) =>
  points.map(({ z, solutions }) => ({ z, solutions: solutions.map(String).sort() }));

/** Returns a function that gives whole numbers below its argument, the same ones for the same seed. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

/** Resolves to what axe-core finds against WCAG 2.2 AA within a selector. */
export async function accessibilityProblems(page, selector = "html") {
  await page.evaluate(readFileSync(join(root, "web/node_modules/axe-core/axe.min.js"), "utf8"));
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await page.evaluate((args) => window.axe.run(...args), [selector, { runOnly }]);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** The colours that the screen shows at some places. */
export async function coloursAt(page, places) {
  await nextFrames(page);
  const png = await page.screenshot({ style: ".drawing { visibility: hidden }" });
  return page.evaluate(
    async ([bytes, places]) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))]));
      const pen = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      pen.drawImage(picture, 0, 0);
      // The brightest of a few pixels is never one of the dots that mark a split by size.
      const at = (x, y) => [...pen.getImageData(x, y, 1, 1).data.slice(0, 3)];
      return places.map(({ x, y }) => [at(x - 2, y), at(x, y), at(x + 2, y)].sort((p, q) => q[1] - p[1])[0]);
    },
    [png.toString("base64"), places],
  );
}
