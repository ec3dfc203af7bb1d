import { button, element, fill, setText } from "../ui/dom.js";
import { pager } from "./pager.js";
import { listTable } from "./parts.js";

/** @import { Controls, Row } from "../generated/solutions.js" */

/** @type {[keyof Row, string, string][]} key, heading and class */
const columns = [
  ["z1", "z₁", "number"],
  ["z2", "z₂", "number"],
  ["weight", "Weight", "number"],
  ["size", "Size", "number"],
  ["group", "Group", "number"],
  ["kind", "Point", ""],
  ["items", "Items", "wide"],
];

/** @type {import("../types.js").ToolModule<Controls>} */
export const solutions = {
  id: "solutions",
  label: "Solutions",
  mount(root, app) {
    const note = element("span", { class: "muted" });
    const pages = pager((page) => app.set({ "solutions-page": page }));
    const footer = element("div", { class: "row" }, pages.root, note);
    const { root: table, body } = listTable("Efficient solutions", [
      ["Solution"],
      ...columns.map(([, ...rest]) => rest),
    ]);
    fill(root, element("div", { class: "stack full" }, element("div", { class: "scroll" }, table), footer));

    /** @param {Row} solution */
    const rowOf = (solution) => {
      const { node, name } = solution;
      const hover = () => app.dispatch({ type: "hover", node });
      const leave = () => app.dispatch({ type: "hover" });
      const select = button(name, (event) => app.dispatch({ type: "select", node, extend: event.shiftKey }), {
        class: "link",
        "aria-label": `Select solution ${name}`,
      });
      return element(
        "tr",
        { onpointerenter: hover, onpointerleave: leave, onfocusin: hover, onfocusout: leave },
        element("th", { scope: "row" }, select),
        columns.map(([key, , style]) => element("td", { class: style }, solution[key] ?? "not decided")),
      );
    };

    return (controls, { litNodes, stale }, changed) => {
      if (changed) fill(body, controls.rows.map(rowOf));
      for (const [k, minimised] of controls.minimise.entries()) {
        setText(table.rows[0].cells[k + 1], columns[k][1] + (minimised ? " (min)" : ""));
      }
      pages.show(controls);
      const partial = `Only ${controls.listed.toLocaleString("en")} of ${controls.count ?? "the"} efficient solutions are listed.`;
      setText(note, stale ? "Out of date." : controls.allListed ? "" : partial);
      footer.hidden = pages.root.hidden && !note.textContent;
      for (const [index, { node }] of controls.rows.entries()) {
        body.rows[index].classList.toggle("lit", litNodes[node] === "1");
      }
    };
  },
};
