import { element, fill } from "../ui/dom.js";
import { changeDetector } from "./parts.js";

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
    const onpointerenter = () => app.dispatch({ type: "hover", item: index });
    const onpointerleave = () => app.dispatch({ type: "hover" });
    const share = holders && element("small", {}, ` in ${holders.toLocaleString("en")}`);
    const entry = element("li", { onpointerenter, onpointerleave }, element("bdi", {}, name), share || null);
    if (holders) entry.style.setProperty("--share", `${(100 * holders) / solutions}%`);
    return entry;
  };
  return element(
    "div",
    { class: `item-list ${style}` },
    element("h3", {}, `${heading} `, element("span", { class: "muted" }, `(${items.length.toLocaleString("en")})`)),
    items.length > 0 && element("ul", { "aria-label": heading }, items.map(entryOf)),
  );
}

/**
 * Which items are in every, some or no efficient solution within the bounds.
 *
 * @param {App} app
 */
export function mountUsage(app) {
  const root = element("div", { class: "stack scroll", role: "group", "aria-label": "Items in common", tabindex: 0 });
  const usageChanged = changeDetector();
  return {
    root,
    /** @param {Usage} usage */
    show(usage) {
      if (!usageChanged(usage)) return;
      const { subject, every, some, none, undecided, status, listed } = usage;
      const ofListed = listed > 1 ? ` of the ${listed.toLocaleString("en")}` : "";
      fill(
        root,
        status && element("p", { class: "muted" }, status),
        undecided.length > 0 && itemList(app, "Not decided", undecided, "undecided"),
        subject && [
          itemList(app, `In every ${subject}`, every, "every"),
          itemList(app, `In some${ofListed}`, some, "some", listed),
          itemList(app, "In none", none, "none"),
        ],
      );
    },
  };
}
