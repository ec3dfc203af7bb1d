import { div, element } from "../ui/dom.js";
import { grouped, hoverListeners, refill } from "./parts.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Item, Usage } from "../generated/solutions.js" */

/**
 * A heading with a count, and the items by name. Pointing at one lights it in the panels.
 *
 * @param {App} app
 * @param {string} heading
 * @param {Item[]} items
 * @param {string} style a class
 * @param {number} [solutions] the number that each item's holders are out of
 */
export function itemList(app, heading, items, style, solutions = 0) {
  /** @param {Item} item */
  const entryOf = ({ index, name, holders }) => {
    const share = holders && element("small", {}, ` in ${grouped(holders)}`);
    const entry = element("li", hoverListeners(app, { item: index }), element("bdi", {}, name), share || null);
    if (holders) entry.style.setProperty("--share", `${(100 * holders) / solutions}%`);
    return entry;
  };
  return div(
    `item-list ${style}`,
    element("h3", {}, `${heading} `, element("span", { class: "muted" }, `(${grouped(items.length)})`)),
    items.length > 0 && element("ul", { "aria-label": heading }, items.map(entryOf)),
  );
}

/**
 * Which items are in every, some or no efficient solution within the bounds.
 *
 * @param {App} app
 */
export function mountUsage(app) {
  const root = element("div", {
    class: "stack scroll usage",
    role: "group",
    "aria-label": "Items in common",
    tabindex: 0,
  });
  /** @param {Usage} usage */
  const lists = ({ subject, every, some, none, undecided, status, listed }) => [
    status && element("p", { class: "muted" }, status),
    undecided.length > 0 && itemList(app, "Not decided", undecided, "undecided"),
    subject && itemList(app, `In every ${subject}`, every, "every"),
    subject && itemList(app, listed > 1 ? `In some of the ${grouped(listed)}` : "In some", some, "some", listed),
    subject && itemList(app, "In none", none, "none"),
  ];
  return { root, show: (/** @type {Usage} */ usage) => refill(root, usage, () => lists(usage)) };
}
