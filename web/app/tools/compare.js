import { fileName } from "../share/save-instance.js";
import { createStatus } from "../share/status.js";
import { button, div, element, setText } from "../ui/dom.js";
import { refill } from "./parts.js";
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
  // What comes and goes stands last, so that Save keeps its place.
  const actions = div("row", save, other.root, chooseOther);
  const facts = element("div", { class: "scroll facts", role: "group", "aria-label": "Chosen", tabindex: 0 });
  const root = div("stack choice", facts, actions, status.root);

  return {
    root,
    /** @param {Controls} controls */
    show({ choice, headings }) {
      if (!refill(facts, [choice, headings], () => factsOf(app, choice, headings))) return;
      shown = choice;
      facts.scrollTop = root.scrollTop = 0;
      status.say();
      actions.hidden = !choice;
      if (!choice) return;
      other.show(choice.menu, choice.other?.node ?? -1);
      chooseOther.hidden = (choice.other?.node ?? -1) < 0;
      setText(chooseOther, `Choose ${choice.other?.name}`);
      setText(save, `Save ${choice.chosen.node < 0 ? choice.chosen.name.toLowerCase() : choice.chosen.name} as CSV`);
    },
  };
}

/**
 * @param {App} app
 * @param {Choice | undefined} choice
 * @param {string[]} headings
 */
function factsOf(app, choice, headings) {
  if (!choice) return element("p", { class: "muted" }, "Choose a solution in the list, or a point in the plot.");
  const { chosen, other, items, remarks } = choice;
  const lists = other
    ? [itemList(app, "Goes out", other.out, "out"), itemList(app, "Goes in", other.in, "in")]
    : [itemList(app, `${chosen.name} holds`, items, "every")];
  const cautions = remarks.map((text) => element("p", { class: "bad" }, text));
  return [
    div("totals", totalsTable(choice, headings), cautions),
    ...lists,
    other && itemList(app, "In both", items, "every"),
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
    return element("td", { class: style }, other?.changes[k], word && element("small", {}, word));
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
