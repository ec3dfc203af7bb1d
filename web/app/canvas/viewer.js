import createRuntime from "../go-runtime.js";
import { compile } from "../runtime/assets.js";
import { element } from "../ui/dom.js";
import { createCanvasScope } from "./global-scope.js";

/**
 * @typedef {object} Canvas
 * @property {HTMLCanvasElement} element
 * @property {(marks: Uint8Array, size: {width: number, height: number, ratio: number}) => void} paint
 * @property {() => void} close gives up the WebGL context, of which a browser allows few
 */

/** Milliseconds after its last paint at which the viewer is at rest. */
const restAfter = 500;

/**
 * Starts the Ebitengine viewer. Resolves to null where there is no WebGL2.
 *
 * @param {object} listeners
 * @param {() => void} listeners.lost called if the context is lost or the viewer ends; the canvas is closed by then
 * @param {(canvas: HTMLCanvasElement) => boolean} listeners.restored offers the canvas again, if the browser restores
 *   its context; returns whether it is taken
 * @param {HTMLCanvasElement} canvas
 * @returns {Promise<Canvas | null>}
 */
export async function startCanvas({ lost, restored }, canvas = element("canvas", { "aria-hidden": "true" })) {
  // Marks carry their own smooth edges, so multisampling would only cost time.
  const gl = canvas.getContext("webgl2", { antialias: false, depth: false });
  if (!gl) return null;

  const { scope, paint } = createCanvasScope(gl);
  const go = new (createRuntime(scope))();
  let paintedAt = performance.now();
  // Ebitengine polls its audio ten times a second for ever. Once at rest it gets no timer, and the next paint catches up.
  const { gojs } = go.importObject;
  const setTimer = /** @type {(stack: number) => void} */ (gojs["runtime.scheduleTimeoutEvent"]);
  gojs["runtime.scheduleTimeoutEvent"] = (/** @type {number} */ stack) => {
    if (performance.now() - paintedAt < restAfter) setTimer(stack);
  };
  let open = true;
  let released = false;
  const releaseContext = () => {
    released = true;
    gl.getExtension("WEBGL_lose_context")?.loseContext();
  };
  const close = () => {
    open = false;
    // Its timers are all that would keep the program in memory.
    for (const timer of go._scheduledTimeouts.values()) clearTimeout(timer);
    if (!gl.isContextLost()) releaseContext();
    canvas.remove();
  };
  const fail = () => {
    if (!open) return;
    close();
    lost();
  };
  /** @param {Event} event */
  const onLoss = (event) => {
    // This asks for the context back.
    if (!released) event.preventDefault();
    fail();
  };
  canvas.addEventListener("webglcontextlost", onLoss, { once: true });
  // Ebitengine cannot rebuild its textures, so a fresh viewer takes the canvas. A fresh context could evict another.
  canvas.addEventListener("webglcontextrestored", () => restored(canvas) || releaseContext(), { once: true });

  try {
    const instance = await WebAssembly.instantiate(await compile("viewer.wasm"), go.importObject);
    if (!open || gl.isContextLost()) return null;
    paintedAt = performance.now();
    go.run(instance).catch(console.error).then(fail);
  } catch (error) {
    close();
    throw error;
  }
  return {
    element: canvas,
    close,
    paint(marks, { width, height, ratio }) {
      if (gl.isContextLost()) return fail();
      const [pixelWidth, pixelHeight] = [width, height].map((length) => Math.max(1, Math.round(length * ratio)));
      if (canvas.width !== pixelWidth || canvas.height !== pixelHeight)
        Object.assign(canvas, { width: pixelWidth, height: pixelHeight });
      Object.assign(canvas.style, { width: `${pixelWidth / ratio}px`, height: `${pixelHeight / ratio}px` });
      paintedAt = performance.now();
      paint(marks);
    },
  };
}
