import { onDemand } from "../runtime/assets.js";
import { notify } from "../ui/notice.js";

/** @import { Canvas } from "./viewer.js" */

/** Milliseconds off screen before the canvas is given up. */
const releaseAfter = 1500;

/**
 * Keeps a canvas on the stage while it is wanted and can be had.
 *
 * @param {HTMLElement} stage
 * @param {() => void} changed
 */
export function keepCanvas(stage, changed) {
  /** @type {Canvas | undefined} */
  let canvas;
  let wanted = false;
  let starting = false;
  let releaseTimer = 0;

  function drop() {
    canvas?.close();
    canvas = undefined;
    changed();
  }

  /**
   * Starts a canvas if one is lacking, and says whether it did.
   *
   * @param {HTMLCanvasElement} [restored]
   */
  function start(restored) {
    if (canvas || starting || !wanted) return false;
    open(restored);
    return true;
  }

  /** @param {HTMLCanvasElement} [restored] */
  async function open(restored) {
    starting = true;
    try {
      const { startCanvas } = await onDemand(import("./viewer.js"));
      canvas = (await startCanvas({ lost, restored: start }, restored)) ?? undefined;
      if (canvas) stage.append(canvas.element);
      changed();
      if (!wanted) setWanted(false);
    } catch (error) {
      notify(error, { suffix: "The panels work without it.", retry: restart });
    } finally {
      starting = false;
    }
  }

  const restart = () => start();

  // Taking a new context unasked could evict another frame's, and so on in a circle. So the canvas comes back when the
  // browser has room again, or when the reader uses this frame.
  function lost() {
    drop();
    for (const type of ["pointerup", "keyup"]) stage.addEventListener(type, restart);
  }

  /** @param {boolean} now */
  function setWanted(now) {
    wanted = now;
    clearTimeout(releaseTimer);
    if (wanted) start();
    else releaseTimer = setTimeout(drop, releaseAfter);
  }

  return { current: () => canvas, setWanted };
}
