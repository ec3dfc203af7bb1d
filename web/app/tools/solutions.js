import { element, fill, segments, setText } from "../ui/dom.js";
import { mountBounds } from "./bounds.js";
import { mountChoice } from "./compare.js";
import { pager } from "./pager.js";
import { changeDetector, listTable } from "./parts.js";
import { mountUsage } from "./usage.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Controls, Row } from "../generated/solutions.js" */

/** @type {import("../types.js").ToolModule<Controls>} */
export const solutions = {
  id: "solutions",
  label: "Solutions",
  mount(root, app) {
    const bounds = mountBounds(app);
    const table = mountTable(app);
    const count = element("span", { class: "muted", role: "status" });
    const pages = pager((page) => app.set({ "solutions-page": page }));
    const footer = element("div", { class: "row" }, count, bounds.clear, pages.root);

    const [usage, choice] = [mountUsage(app), mountChoice(app)];
    const panes = segments("Details", { usage: "Items in common", choice: "Chosen" }, showPane);
    /** @param {string} name */
    function showPane(name) {
      panes.show(name);
      usage.root.hidden = name !== "usage";
      choice.root.hidden = name !== "choice";
    }
    const details = element("div", { class: "stack details" }, panes.root, usage.root, choice.root);
    fill(
      root,
      element("div", { class: "choose" }, element("div", { class: "stack" }, bounds.root, table.root, footer), details),
    );

    const selectionChanged = changeDetector();
    return (controls, { litNodes, stale, dragging }, changed) => {
      setText(count, (stale ? "Out of date: " : "") + controls.count);
      details.classList.toggle("stale", stale);
      if (changed) {
        bounds.show(controls.bounds);
        table.show(controls, dragging);
        pages.show(controls);
        usage.show(controls.usage);
        choice.show(controls);
        const { chosen, other } = controls.choice ?? {};
        if (selectionChanged(chosen?.pick, other?.pick)) {
          showPane(chosen ? "choice" : "usage");
          // On a phone the details lie under the table.
          if (other) root.scrollTop = details.offsetTop - bounds.root.offsetTop;
        }
      }
      table.light(litNodes);
    };
  },
};

/**
 * The page of listed solutions. It keeps the selected row in view.
 *
 * @param {App} app
 */
function mountTable(app) {
  const { root: table, body } = listTable("Efficient solutions", [
    ["Solution"],
    ["z₁", "number"],
    ["z₂", "number"],
    ["Weight", "number"],
    ["Compare"],
    ["Size", "number"],
    ["Group", "number"],
    ["Point"],
    ["Items", "wide"],
  ]);
  const root = element("div", { class: "scroll solutions" }, table);
  const [rowsChanged, placeChanged] = [changeDetector(), changeDetector()];
  /** @type {Row[]} */
  let rows = [];

  /** @param {Row} row */
  function rowOf({ node, name, totals, size, group, kind, items }) {
    const hover = () => app.dispatch({ type: "hover", node });
    const leave = () => app.dispatch({ type: "hover" });
    /** @param {boolean} extend */
    const select = (extend) => app.dispatch({ type: "select", node, extend });
    /** @param {MouseEvent} event */
    const onclick = (event) => select(event.shiftKey || event.target === compare);
    const compare = element(
      "button",
      { type: "button", class: "link", "aria-label": `Compare with ${name}` },
      "Compare",
    );
    const choose = element("button", { type: "button", class: "link", "aria-label": `Select solution ${name}` }, name);
    return element(
      "tr",
      { onclick, onpointerenter: hover, onpointerleave: leave, onfocusin: hover, onfocusout: leave },
      element("th", { scope: "row" }, choose),
      totals.map((total) => element("td", { class: "number" }, total)),
      element("td", {}, compare),
      [size, group ?? "not decided"].map((value) => element("td", { class: "number" }, value)),
      element("td", {}, kind),
      element("td", { class: "wide" }, items),
    );
  }

  /** @param {HTMLElement | undefined} row */
  function scrollTo(row) {
    if (!row) return root.scrollTo(0, 0);
    // scrollIntoView would move the page too, and leave the row under the headings.
    const least = row.offsetTop + row.offsetHeight - root.clientHeight;
    root.scrollTop = Math.min(Math.max(root.scrollTop, least), row.offsetTop - table.rows[0].offsetHeight);
  }

  return {
    root,
    /**
     * @param {Controls} controls
     * @param {boolean} dragging
     */
    show(controls, dragging) {
      ({ rows } = controls);
      if (rowsChanged(rows)) fill(body, rows.map(rowOf));
      for (const [k, heading] of controls.headings.entries()) {
        const cell = table.rows[0].cells[k + 1];
        if (heading) setText(cell, heading);
        cell.title = heading;
      }
      const { chosen, other } = controls.choice ?? {};
      table.classList.toggle("unchosen", !chosen);
      for (const [index, { node }] of rows.entries()) {
        body.rows[index].ariaCurrent = node === chosen?.node ? "true" : null;
        body.rows[index].querySelector("td button")?.setAttribute("aria-pressed", String(node === other?.node));
      }
      const place = [other, chosen]
        .map((pick) => rows.findIndex(({ node }) => node === pick?.node))
        .find((i) => i >= 0);
      if (!dragging && placeChanged(place, rows[0]?.node)) scrollTo(body.rows[place ?? -1]);
    },
    /** @param {string} litNodes */
    light(litNodes) {
      for (const [index, { node }] of rows.entries()) body.rows[index].classList.toggle("lit", litNodes[node] === "1");
    },
  };
}
