import { locate, settled } from "../tests/support/actions.js";
import { megabytes, wasmBytes } from "./probe.js";

/** Moves the held item 50 times, with a frame after every fifth, and returns how many moves changed it. */
async function moveHeldItem(round) {
  const plot = document.querySelector('[data-panel="items"] .plot');
  let [edits, last] = [0, ""];
  for (let move = 0; move < 50; move++) {
    const turn = round * 50 + move;
    const place = { clientX: 190 + 100 * Math.cos(turn * 0.7), clientY: 250 + 80 * Math.sin(turn * 0.31) };
    plot.dispatchEvent(new PointerEvent("pointermove", { ...place, pointerId: 1, pointerType: "mouse", buttons: 1 }));
    const now = JSON.stringify(window.knapfront.instance().items);
    if (now !== last) edits++;
    last = now;
    if (move % 5 === 4) await new Promise(requestAnimationFrame);
  }
  return edits;
}

async function totalBytes(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize } = await session.send("Runtime.getHeapUsage");
  const programs = await Promise.all([page, ...page.workers()].map(wasmBytes));
  return programs.reduce((sum, bytes) => sum + bytes, usedSize + embedderHeapUsedSize);
}

export async function* memory(page) {
  let [edits, round] = [0, 0];
  const bytesAfter = async (count) => {
    while (edits < count) {
      const { x, y } = await locate(page, { item: 1 + (round % 10) });
      await page.mouse.move(x, y);
      await page.mouse.down();
      const made = await page.evaluate(moveHeldItem, round++);
      if (made <= 1) throw new Error(`drag ${round} did not move its item`);
      edits += made;
      await page.mouse.up();
      // Undo and redo go through the worker, which small drags do not.
      await page.keyboard.press("Control+Z");
      await page.keyboard.press("Control+Y");
      await settled(page);
    }
    return totalBytes(page);
  };
  const [early, late] = [await bytesAfter(1000), await bytesAfter(10_000)];
  yield [
    "Memory after 10,000 edits, against after 1,000",
    `${(late / early).toFixed(2)}× (${megabytes(late)} against ${megabytes(early)})`,
  ];
}
