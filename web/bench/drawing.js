import { goToLink, locate, noShared, readShared, settled } from "../tests/support/actions.js";
import { builtName } from "../tests/support/harness.js";
import { circleItem, generate, quantile, solve } from "./probe.js";

/** Milliseconds from frame to frame in each round, on a second viewer the size of the stage, with and without marks. */
async function painterTimes(module) {
  const { startCanvas } = await import(`./${module}`);
  const { width, height } = document.querySelector("#stage").getBoundingClientRect();
  const own = document.querySelector("#stage canvas");
  const canvas = await startCanvas({ lost: () => {}, restored: () => false });
  own.replaceWith(canvas.element);

  // The layout is that of ink.Picture.Pack: 2,000 nodes on a grid, and 5,000 edges of up to three cells.
  const words = new DataView(new ArrayBuffer(2000 * 32 + 5000 * 40));
  let at = 0;
  const put = (kind, fill, stroke, size, ...points) => {
    const numbers = [size, 1, 0, ...points.flat()];
    for (const [i, word] of [kind | (points.length << 8), fill, stroke].entries())
      words.setUint32(at + 4 * i, word, true);
    for (const [i, number] of numbers.entries()) words.setFloat32(at + 12 + 4 * i, number, true);
    at += 12 + 4 * numbers.length;
  };
  const node = (i) => [(((i % 80) + 0.5) * width) / 83, ((Math.floor(i / 80) + 0.5) * height) / 28];
  for (let i = 0; i < 5000; i++) {
    const [x, y] = node(i % 2000);
    put(1, 0, 0x0072b280, 0, [x, y], [x + ((1 + (i % 3)) * width) / 83, y + ((i % 4) * height) / 28]);
  }
  for (let i = 0; i < 2000; i++) put(0, 0x0072b2ff, 0xffffffff, 4, node(i));

  const gl = canvas.element.getContext("webgl2");
  const run = async (marks, frames) => {
    const start = performance.now();
    for (let frame = 0; frame < frames; frame++) {
      await new Promise(requestAnimationFrame);
      canvas.paint(marks, { width, height, ratio: 1 });
    }
    // Reading a pixel waits for any frames still queued.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return (performance.now() - start) / frames;
  };
  const [none, full] = [new Uint8Array(), new Uint8Array(words.buffer)];
  await run(full, 40);
  // The two take turns, so that a slow spell of the machine falls on both.
  const times = { empty: [], full: [] };
  for (let round = 0; round < 7; round++) {
    times.empty.push(await run(none, 40));
    times.full.push(await run(full, 40));
  }
  canvas.element.replaceWith(own);
  canvas.close();
  return times;
}

/** Mean milliseconds from frame to frame while the pointer moves over a panel, so the whole page redraws in each. */
async function redrawTime({ x, y }) {
  const plot = document.querySelector('[data-panel="criteria"] .plot');
  const frames = 120;
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    plot.dispatchEvent(
      new PointerEvent("pointermove", { clientX: x + (frame % 20), clientY: y, pointerType: "mouse" }),
    );
    await new Promise(requestAnimationFrame);
  }
  return (performance.now() - start) / frames;
}

/** Counts, for each pointer move, the frames until the canvas is drawn with the exact answer. The move's own is 1. */
function watchLatency() {
  let frame = 0;
  let waiting = [];
  const tick = () => {
    // Counted after the frame's callbacks, whatever their order.
    setTimeout(() => frame++);
    requestAnimationFrame(tick);
  };
  tick();
  window.latencies = [];
  addEventListener("pointermove", ({ buttons }) => buttons && waiting.push(frame), true);
  window.probe.onDraw = () => {
    const drawnIn = frame;
    queueMicrotask(() => {
      if (waiting.length === 0 || window.knapfront.report().stale) return;
      window.latencies.push(...waiting.map((movedIn) => drawnIn - movedIn + 1));
      waiting = [];
    });
  };
}

export async function* drawing(page) {
  await page.waitForTimeout(1000);
  const drawsBefore = await page.evaluate(() => window.probe.draws);
  await page.waitForTimeout(3000);
  yield ["Draw calls in 3 idle seconds", (await page.evaluate(() => window.probe.draws)) - drawsBefore];

  const rounds = await page.evaluate(painterTimes, builtName("app/viewer.js"));
  const [empty, full] = [rounds.empty, rounds.full].map((times) => quantile(times, 0.5));
  const against = (time) => `${(time / empty).toFixed(2)}× (${time.toFixed(1)} ms against ${empty.toFixed(1)} ms)`;
  yield ["Canvas frame with 2,000 points and 5,000 edges, against an empty one", against(full)];

  if (!noShared) {
    await goToLink(page, "layout=plane&adjacency=hamming:3");
    await solve(page, readShared("public/mobkp/random-500_1.in"));
    const { points, efficientCount, graph } = await settled(page);
    const time = await page.evaluate(redrawTime, await locate(page, { point: points[1000].z }));
    const counts = `${points.length} points, ${efficientCount} nodes and ${graph.edges} edges`;
    yield [`Whole page redrawn with ${counts}, against that empty frame`, against(time)];
    await goToLink(page, "example=start");
  }

  await solve(page, generate(30));
  await page.evaluate(watchLatency);
  await circleItem(page, 200);
  const latencies = await page.evaluate(() => window.latencies);
  yield ["Pointer move to the painted exact answer, n = 30, 95th percentile, in frames", quantile(latencies, 0.95)];
}
