import { div, element, sentenceOf } from "../ui/dom.js";

/** @import { Table } from "../generated/reading.js" */
/** @import { Fields } from "./questions.js" */

/** What a column can be used for. A key lists its roles. */
const uses = {
  "": "Leave out",
  name: "Name",
  c1: "Profit c₁",
  c2: "Profit c₂",
  w: "Weight",
  "c1 w": "c₁ and weight",
  "c2 w": "c₂ and weight",
  fixed: "Fixed in or out",
};
const directions = { max: "↑ Maximise", min: "↓ Minimise" };
const criteria = /** @type {const} */ (["c1", "c2"]);
const roles = /** @type {const} */ (["name", ...criteria, "w", "fixed"]);

/**
 * @param {string} label
 * @param {Record<string, string>} options
 * @param {string} chosen
 */
export function menu(label, options, chosen) {
  const entries = Object.entries(options).map(([value, text]) =>
    element("option", { value, selected: value === chosen }, text),
  );
  return element("select", { "aria-label": label }, entries);
}

/**
 * @param {"td" | "th"} tag
 * @param {(string | HTMLElement)[]} cells
 */
const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));

/** @param {HTMLSelectElement} use */
const rolesOf = (use) => use.value.split(" ").filter(Boolean);

/**
 * Previews a table, with menus over each column for its use and its direction.
 *
 * @param {Table} preview
 * @param {string} [cause]
 * @returns {Fields}
 */
export function columnFields(preview, cause) {
  const titles = preview.header.map((text, i) => text || `Column ${i + 1}`);
  const useMenus = titles.map((title, i) =>
    menu(`Use of ${title}`, uses, roles.filter((role) => preview.columns[role] === String(i + 1)).join(" ")),
  );
  const directionMenus = titles.map((title, i) => menu(`Direction of ${title}`, directions, preview.directions[i]));
  const table = element(
    "table",
    { class: "list" },
    element("thead", {}, row("td", useMenus), row("td", directionMenus), row("th", titles)),
    element("tbody", {}, ...preview.rows.map((cells) => row("td", cells))),
  );
  /** @param {string} role */
  const columnOf = (role) => useMenus.findIndex((use) => rolesOf(use).includes(role));

  /** @param {HTMLSelectElement} [changed] takes its roles from any other column */
  function assign(changed) {
    const taken = changed ? rolesOf(changed) : [];
    for (const [i, use] of useMenus.entries()) {
      const kept = rolesOf(use).filter((role) => use === changed || !taken.includes(role));
      use.value = kept.join(" ");
      directionMenus[i].hidden = !criteria.some((role) => kept.includes(role));
      for (const { cells } of table.rows) cells[i].classList.toggle("muted", kept.length === 0);
    }
    const missing = /** @type {const} */ ([...criteria, "w"]).find((role) => columnOf(role) < 0);
    const shown = useMenus.find((use) => !use.parentElement?.hidden);
    shown?.setCustomValidity(missing ? `Choose the column for “${uses[missing]}”.` : "");
  }

  /** @param {string} direction */
  const criteriaWith = (direction) =>
    criteria.filter((role) => directionMenus[columnOf(role)].value === direction).join(",");

  for (const use of useMenus) use.addEventListener("change", () => assign(use));
  // A sheet's table often starts in its second column.
  for (const [i, header] of preview.header.entries()) {
    const empty = !header && !useMenus[i].value && preview.rows.every((cells) => !cells[i]);
    for (const { cells } of table.rows) cells[i].hidden = empty;
  }
  assign();
  return {
    fields: [
      element("h3", {}, "Which column is which?"),
      element("p", { class: "muted" }, sentenceOf(cause ?? "choose each column’s use, and which way is better")),
      div("scroll columns", table),
    ],
    answers: () => ({
      columns: Object.fromEntries(roles.map((role) => [role, String(columnOf(role) + 1 || "none")])),
      minimise: criteriaWith("min"),
      maximise: criteriaWith("max"),
    }),
  };
}
