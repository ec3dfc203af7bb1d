import { div, element, fill, segments, setText } from "../ui/dom.js";
import { mountBounds } from "./bounds.js";
import { mountChoice } from "./compare.js";
import { pager } from "./pager.js";
import { hoverListeners, listTable, refill } from "./parts.js";
import { mountUsage } from "./usage.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Controls, Row } from "../generated/solutions.js" */

const paneLabels = { list: "List", bounds: "Bounds", usage: "In common", choice: "Chosen" };

/** @type {import("../types.js").ToolModule<Controls>} */
export const solutions = {
  id: "solutions",
  label: "Solutions",
  mount(root, app, signal) {
    const [table, bounds, usage, choice] = [mountTable(app), mountBounds(app), mountUsage(app), mountChoice(app)];
    const count = element("span", { class: "muted" });
    const pages = pager((page) => app.set({ "solutions-page": page }));
    const frame = div("panes");
    let pane = "list";
    const panes = segments("Show", paneLabels, showPane);
    fill(frame, bounds.root, table.root, div("row count", count, bounds.clear, pages.root));
    frame.append(panes.root, usage.root, choice.root);
    fill(root, div("choose", frame));

    /** The style sheet keeps some panes always in view, where there is room, and hides their buttons. */
    const isPinned = (/** @type {string} */ name) => !panes.root.querySelector(`[value="${name}"]`)?.clientWidth;
    /** @param {string} name */
    function showPane(name) {
      pane = name;
      const fallback = picked ? "choice" : "usage";
      frame.dataset.pane = isPinned(name) ? fallback : name;
      panes.show(frame.dataset.pane);
      table.scrollToSelection();
    }
    const resizing = new ResizeObserver(() => showPane(pane));
    resizing.observe(root);
    signal.addEventListener("abort", () => resizing.disconnect());

    /** @type {string | undefined} */
    let picked;
    return (controls, { litNodes, stale }, changed) => {
      // The result line speaks for a drag, so the count speaks only for the bounds.
      count.setAttribute("aria-live", bounds.root.contains(document.activeElement) ? "polite" : "off");
      setText(count, (stale ? "Out of date: " : "") + controls.count);
      frame.classList.toggle("stale", stale);
      if (changed) {
        bounds.show(controls.bounds);
        table.show(controls);
        pages.show(controls);
        frame.classList.toggle("paged", controls.pages > 1);
        usage.show(controls.usage);
        choice.show(controls);
        const { chosen, other } = controls.choice ?? {};
        const before = picked;
        picked = chosen && `${chosen.pick} ${other?.pick}`;
        // Where the list takes turns with the rest, it stays until there is a pair to show.
        if (picked !== before) showPane(other ? "choice" : isPinned("list") ? "list" : pane);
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
    ["Items"],
    ["Point"],
  ]);
  const root = div("scroll solutions", table);
  /** The index of the selected row, or −1. */
  let selected = -1;
  /** @type {Row[]} */
  let rows = [];

  /**
   * @param {string} text
   * @param {string} label
   */
  const link = (text, label) =>
    element("button", { type: "button", class: "link", value: label, "aria-label": label }, text);

  /** @param {Row} row */
  function rowOf({ node, name, totals, size, group, kind, items }) {
    const compare = link("Compare", `Compare with ${name}`);
    /** @param {MouseEvent} event */
    const onclick = (event) =>
      app.dispatch({ type: "select", node, extend: event.shiftKey || event.target === compare });
    return element(
      "tr",
      { onclick, ...hoverListeners(app, { node }) },
      element("th", { scope: "row" }, link(name, `Select solution ${name}`)),
      totals.map((total) => element("td", { class: "number" }, total)),
      element("td", {}, compare),
      [size, group ?? "not decided"].map((value) => element("td", { class: "number" }, value)),
      element("td", { class: "held", title: items }, items),
      element("td", {}, kind),
    );
  }

  function scrollToSelection() {
    const row = body.rows[selected];
    if (!row) return;
    // scrollIntoView would move the page too, and leave the row under the headings. Half of the next row shows too.
    const least = row.offsetTop + 1.5 * row.offsetHeight - root.clientHeight;
    root.scrollTop = Math.min(Math.max(root.scrollTop, least), row.offsetTop - table.rows[0].offsetHeight);
  }

  return {
    root,
    scrollToSelection,
    /** @param {Controls} controls */
    show(controls) {
      const [firstBefore, selectedBefore] = [rows[0]?.node, selected];
      ({ rows } = controls);
      refill(body, rows, () => rows.map(rowOf));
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
      const indexOf = (/** @type {{node: number} | undefined} */ pick) =>
        rows.findIndex(({ node }) => node === pick?.node);
      selected = indexOf(other) < 0 ? indexOf(chosen) : indexOf(other);
      if (rows[0]?.node !== firstBefore) root.scrollTop = 0;
      if (rows[0]?.node !== firstBefore || selected !== selectedBefore) scrollToSelection();
    },
    /** @param {string} litNodes */
    light(litNodes) {
      for (const [index, { node }] of rows.entries()) body.rows[index].classList.toggle("lit", litNodes[node] === "1");
    },
  };
}
