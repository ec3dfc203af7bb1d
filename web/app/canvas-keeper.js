import { startCanvas } from "./canvas.js";
import { notify } from "./notice.js";

/** @import { Canvas } from "./canvas.js" */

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
  let starting = false;
  let release = 0;

  function drop() {
    canvas?.close();
    canvas = undefined;
    changed();
  }

  async function start() {
    if (canvas || starting) return;
    starting = true;
    try {
      canvas = (await startCanvas(lost)) ?? undefined;
      if (canvas) stage.append(canvas.element);
      changed();
    } catch (error) {
      notify(error, { suffix: "The panels work without it.", retry: start });
    } finally {
      starting = false;
    }
  }

  // Taking a new context at once could evict another frame's, and so on in a circle.
  function lost() {
    drop();
    stage.addEventListener("pointerdown", start, { once: true });
  }

  return {
    current: () => canvas,
    /** @param {boolean} wanted */
    setWanted(wanted) {
      clearTimeout(release);
      if (wanted) start();
      else release = setTimeout(drop, releaseAfter);
    },
  };
}
