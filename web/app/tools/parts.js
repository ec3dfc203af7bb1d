import { button, element, fill } from "../ui/dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Child } from "../ui/dom.js" */

/** @type {WeakMap<Element, string>} */
const filledFrom = new WeakMap();

/**
 * Fills an element anew only if the data behind it have changed, and reports whether it did. The focus goes to the
 * button that has the same value as before, or else to the nearest element around that can take it.
 *
 * @param {HTMLElement} parent
 * @param {unknown} data
 * @param {() => Child | Child[]} build
 */
export function refill(parent, data, build) {
  const key = JSON.stringify(data ?? null);
  if (filledFrom.get(parent) === key) return false;
  filledFrom.set(parent, key);
  const focused = parent.querySelector(":focus");
  fill(parent, build());
  if (focused) {
    const same = [...parent.querySelectorAll("button")].find(({ value }) => value === focused.getAttribute("value"));
    /** @type {HTMLElement | null} */ (same ?? parent.closest("[tabindex]"))?.focus({ preventScroll: true });
  }
  return true;
}

/**
 * The listeners that light an item or a solution in the panels, while an element is pointed at or has the focus.
 *
 * @param {App} app
 * @param {{item: number} | {node: number} | {subset: number}} target
 */
export function hoverListeners(app, target) {
  const enter = () => app.dispatch({ type: "hover", ...target });
  const leave = () => app.dispatch({ type: "hover" });
  return { onpointerenter: enter, onpointerleave: leave, onfocusin: enter, onfocusout: leave };
}

/** @param {string} sentence what a tool is for, to stand above its controls */
export const purpose = (sentence) => element("p", { class: "purpose" }, sentence);

/** @param {number} count */
export const grouped = (count) => count.toLocaleString("en");

/**
 * A button that opens a built-in example and stays in the tool. There is none where opening is locked.
 *
 * @param {App} app
 * @param {string} label
 * @param {string} id
 * @param {Record<string, string>} view the tool and its settings
 * @param {string} style a class
 */
export function exampleButton(app, label, id, view, style = "") {
  const open = () => {
    app.dispatch({ type: "example", id });
    app.set(view);
  };
  return !app.state.locked.includes("open") && button(label, open, { class: style });
}

/**
 * A table with a fixed row of headings.
 *
 * @param {string} label
 * @param {string[][]} columns a heading and a class for each
 */
export function listTable(label, columns) {
  const body = element("tbody");
  const headings = columns.map(([heading, style]) => element("th", { scope: "col", class: style }, heading));
  const head = element("thead", {}, element("tr", {}, headings));
  return { root: element("table", { class: "list", "aria-label": label }, head, body), body };
}
