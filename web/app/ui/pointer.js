import { embedded } from "./dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Action } from "../generated/studio.js" */
/** @import { PanelId } from "../types.js" */

/**
 * Passes mouse, touch, pen and wheel on one panel to the studio. The page scrolls as usual unless a gesture begins on
 * something that can be dragged.
 *
 * @param {App} app
 * @param {PanelId} panel
 * @param {HTMLElement} plot
 */
export function listenToPointer(app, panel, plot) {
  /** The pointers that are down. One drags, and two pinch. @type {Map<number, {x: number, y: number}>} */
  const down = new Map();
  let capturesTouch = false;
  let pinching = false;
  let tookFocus = false;
  if (panel === "items") plot.style.touchAction = "manipulation";
  else if (embedded) plot.style.touchAction = "pan-y";

  /** @param {MouseEvent} event */
  const positionOf = (event) => {
    const box = plot.getBoundingClientRect();
    return { x: event.clientX - box.x, y: event.clientY - box.y };
  };
  /**
   * @param {Extract<Action, {type: "pointer"}>["phase"]} phase
   * @param {PointerEvent} event
   */
  const send = (phase, event) =>
    app.dispatch({
      type: "pointer",
      phase,
      panel,
      ...positionOf(event),
      touch: event.pointerType !== "mouse",
      extend: event.shiftKey,
    });

  plot.addEventListener("pointerdown", (event) => {
    tookFocus = embedded && !document.hasFocus();
    if (event.button !== 0) return;
    down.set(event.pointerId, positionOf(event));
    plot.setPointerCapture(event.pointerId);
    if (down.size === 1) {
      app.flush();
      // In a frame only an item's handles hold a finger. Elsewhere a pan or a turn must set off sideways.
      capturesTouch = send("down", event) === true && (panel === "items" || !embedded);
    } else if (panel !== "items" || !app.state.dragging) {
      // A second finger must not end the drag of an item.
      pinching = true;
      send("cancel", event);
    }
  });

  /** @param {PointerEvent} event */
  function pinch(event) {
    const before = down.get(event.pointerId);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (!before || !other) return;
    const now = positionOf(event);
    const apart = (/** @type {typeof now} */ { x, y }) => Math.hypot(x - other.x, y - other.y) + 1;
    down.set(event.pointerId, now);
    app.flush();
    app.dispatch({ type: "zoom", panel, ...other, factor: apart(now) / apart(before) });
  }

  /** @param {PointerEvent} event */
  const isFirst = (event) => down.keys().next().value === event.pointerId;

  plot.addEventListener("pointermove", (event) => {
    // A release can go astray, as when another window opens during a drag.
    if (event.buttons === 0 && down.has(event.pointerId)) release(event);
    else if (pinching) pinch(event);
    else if (down.size === 0 || isFirst(event)) {
      if (down.size > 0) down.set(event.pointerId, positionOf(event));
      send("move", event);
    }
  });

  /** @param {PointerEvent} event */
  const release = (event) => {
    if (isFirst(event)) send(event.type === "pointerup" ? "up" : "cancel", event);
    down.delete(event.pointerId);
    pinching &&= down.size > 0;
  };
  plot.addEventListener("pointerup", release);
  plot.addEventListener("pointercancel", release);
  plot.addEventListener("pointerleave", (event) => send("leave", event));

  // A press takes the keys from the host. They go back afterwards, so that a lecturer's clicker still turns the slide.
  plot.addEventListener("mouseup", () => tookFocus && parent.focus());

  // touch-action cannot depend on where a finger lands, but touchstart comes just after pointerdown.
  plot.addEventListener(
    "touchstart",
    (event) => (capturesTouch || pinching) && event.cancelable && event.preventDefault(),
    {
      passive: false,
    },
  );

  plot.addEventListener(
    "wheel",
    (event) => {
      // A bare wheel zooms only where it has nothing to scroll. A trackpad's pinch arrives with Ctrl.
      const scrolls = embedded || document.documentElement.scrollHeight > innerHeight;
      if (scrolls && !event.ctrlKey) return;
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      const factor = Math.exp(-Math.max(-60, Math.min(60, pixels)) / 220);
      app.flush();
      if (app.dispatch({ type: "zoom", panel, ...positionOf(event), factor })) event.preventDefault();
    },
    { passive: false },
  );
}
