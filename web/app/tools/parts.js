import { element } from "../ui/dom.js";

/** Returns a test of whether some data differ from those that it was last given. */
export function changeDetector() {
  let last = "";
  return (/** @type {unknown[]} */ ...data) => {
    const before = last;
    last = JSON.stringify(data);
    return last !== before;
  };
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
