import { fileName } from "../share/save-instance.js";
import { createStatus } from "../share/status.js";
import { button, element, fill, setText } from "../ui/dom.js";
import { changeDetector } from "./parts.js";
import { picker } from "./picker.js";
import { itemList } from "./usage.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Choice, Controls } from "../generated/solutions.js" */

/**
 * The chosen solution, alone or beside another, with the buttons that compare and save it.
 *
 * @param {App} app
 */
export function mountChoice(app) {
  /** @type {Choice | undefined} */
  let shown;
  const status = createStatus();
  const other = picker(
    "Compare with",
    (node) => {
      if (node < 0) app.set({ pick: shown?.chosen.pick ?? "" });
      else if (node !== shown?.other?.node) app.dispatch({ type: "select", node, extend: true });
    },
    "none",
  );
  const chooseOther = button("", () => {
    app.dispatch({ type: "select", node: shown?.other?.node });
    save.focus({ preventScroll: true });
  });
  const save = button("", () =>
    status.save(() => ({
      name: fileName(app, ".csv", (shown?.chosen.name ?? "").replace(" ", "-")),
      data: /** @type {Uint8Array} */ (app.ask({ type: "tool", tool: "solutions" })),
      type: "text/csv",
    })),
  );
  const actions = element("div", { class: "row" }, other.root, chooseOther, save);
  const facts = element("div", { class: "facts" });
  const scroller = element("div", { class: "scroll", role: "group", "aria-label": "Chosen", tabindex: 0 }, facts);
  const choiceChanged = changeDetector();

  return {
    root: element("div", { class: "stack choice" }, scroller, actions, status.root),
    /** @param {Controls} controls */
    show({ choice, headings }) {
      if (!choiceChanged(choice, headings)) return;
      shown = choice;
      status.say();
      actions.hidden = !choice;
      if (!choice) return fill(facts, element("p", { class: "muted" }, "Choose a row of the table, or a point above."));
      const remarks = choice.remarks.map((text) => element("p", { class: "bad" }, text));
      fill(
        facts,
        element("div", { class: "totals" }, totalsTable(choice, headings), remarks),
        element("div", { class: "stack" }, itemLists(app, choice)),
      );
      other.show(choice.menu, choice.other?.node ?? -1);
      chooseOther.hidden = (choice.other?.node ?? -1) < 0;
      setText(chooseOther, `Choose ${choice.other?.name}`);
      setText(save, `Save ${choice.chosen.node < 0 ? choice.chosen.name.toLowerCase() : choice.chosen.name} as CSV`);
    },
  };
}

/**
 * @param {App} app
 * @param {Choice} choice
 */
function itemLists(app, { chosen, other, items }) {
  if (!other) return [itemList(app, `${chosen.name} holds`, items, "every")];
  return [
    itemList(app, "Goes out", other.out, "out"),
    itemList(app, "Goes in", other.in, "in"),
    itemList(app, "In both", items, "every"),
  ];
}

/**
 * @param {Choice} choice
 * @param {string[]} headings
 */
function totalsTable({ chosen, other, capacity }, headings) {
  /** @param {number} k */
  const changeCell = (k) => {
    const [style, word] = { 1: ["good", " better"], [-1]: ["bad", " worse"] }[other?.gains[k] ?? 0] ?? [];
    return element("td", { class: style }, other?.changes[k], element("small", {}, word));
  };
  const names = other ? [chosen.name, other.name, "Change"] : [chosen.name];
  const head = names.map((name) => element("th", { scope: "col" }, name));
  const rows = headings.map((heading, k) =>
    element(
      "tr",
      {},
      element("th", { scope: "row", title: heading }, heading, k === 2 && element("small", {}, ` ≤ ${capacity}`)),
      element("td", {}, chosen.totals[k]),
      other && [element("td", {}, other.totals[k]), changeCell(k)],
    ),
  );
  return element(
    "table",
    { "aria-label": "Totals" },
    element("thead", {}, element("tr", {}, element("td"), head)),
    element("tbody", {}, rows),
  );
}
