import { button, div, element, setText } from "../ui/dom.js";
import { valueField } from "./field.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Action, Bound, BoundAction } from "../generated/solutions.js" */

/**
 * The worst z₁ and z₂ that the reader accepts, and a button that clears both.
 *
 * @param {App} app
 */
export function mountBounds(app) {
  const controls = [0, 1].map((criterion) => boundControl(app, criterion));
  const clear = button(
    "Clear the bounds",
    () => {
      app.set({ "z1-bound": "", "z2-bound": "" });
      controls[0].slider.focus({ preventScroll: true });
    },
    { class: "link" },
  );
  return {
    root: div(
      "bounds",
      controls.map(({ root }) => root),
    ),
    clear,
    /** @param {Bound[]} bounds */
    show(bounds) {
      for (const [k, bound] of bounds.entries()) controls[k].show(bound);
      clear.hidden = bounds.every(({ text }) => !text);
    },
  };
}

/**
 * A field for one bound, and a slider that stops at each point of the frontier.
 *
 * @param {App} app
 * @param {number} criterion
 */
function boundControl(app, criterion) {
  /** @param {Omit<BoundAction, "criterion">} change */
  const send = (change) => {
    /** @type {Action} */
    const action = { bound: { criterion, ...change } };
    app.dispatch({ type: "tool", tool: "solutions", ...action });
  };
  let minimised = false;
  /** Values rise to the right, so a greatest value starts at the right end. */
  const fromLooseEnd = (/** @type {number} */ stops) => (minimised ? Number(slider.max) - stops : stops);
  const slider = element("input", {
    type: "range",
    oninput: () => send({ exclude: fromLooseEnd(slider.valueAsNumber) }),
  });
  const field = valueField({ placeholder: "any" }, (text) => send({ text }));
  const words = element("span");
  const root = div("field", element("label", { class: "field" }, words, field.input), slider);
  return {
    root,
    slider,
    /** @param {Bound} bound */
    show({ label, text, minimise, excluded, points }) {
      minimised = minimise;
      root.hidden = !label;
      setText(words, label);
      words.title = slider.ariaLabel = label;
      field.show(text);
      slider.max = String(Math.max(points - 1, 0));
      slider.value = String(fromLooseEnd(excluded));
      slider.disabled = points < 2;
      slider.setAttribute("aria-valuetext", text || "any");
    },
  };
}
