import { button, element, sentenceOf } from "../ui/dom.js";

/** @import { Answers, CapacityQuestion, Reading, Table } from "../generated/reading.js" */

/** @typedef {{fields: HTMLElement[], answers: () => Answers}} Fields */

/**
 * Names the question that a reading raises, or is empty.
 *
 * @param {Reading} reading
 */
export const questionIn = (reading) => ["capacity", "table", "decimal"].find((key) => key in reading) ?? "";

/**
 * A form that settles what a file leaves open.
 *
 * @param {Reading} reading
 * @param {(answers: Answers) => void} answer
 * @param {() => void} back
 */
export function formFor(reading, answer, back) {
  const { fields, answers } = fieldsFor(reading);
  /** @param {MouseEvent} event */
  const submit = (event) => {
    event.preventDefault();
    if (form.reportValidity()) answer(answers());
  };
  // A sandboxed frame never submits a form, but Enter still clicks its submit button.
  const confirm = element("button", { type: "submit", class: "primary", onclick: submit }, "Open");
  const actions = element("div", { class: "row actions" }, button("Back", back), confirm);
  const form = element("form", { class: "stack" }, fields, actions);
  return form;
}

/** @param {Reading} reading */
function fieldsFor({ cause = "", capacity, table, decimal = {} }) {
  if (capacity) return capacityFields(capacity);
  return table ? columnFields(cause, table) : decimalFields(cause, decimal);
}

/**
 * @param {CapacityQuestion} question
 * @returns {Fields}
 */
function capacityFields({ items, totalWeight }) {
  const input = element("input", { type: "text", inputmode: "decimal", autocomplete: "off", required: true });
  const weights = items === 1 ? "The one item weighs" : `The ${items} items weigh`;
  return {
    fields: [
      element("h3", {}, "How much can the knapsack hold?"),
      element("p", { class: "muted" }, `No capacity is given. ${weights} ${totalWeight} in all.`),
      element("label", { class: "row" }, "Capacity", input),
    ],
    answers: () => ({ capacity: input.value }),
  };
}

/**
 * @param {string} cause
 * @param {Partial<Record<string, string>>} choices
 * @returns {Fields}
 */
function decimalFields(cause, choices) {
  const inputs = Object.keys(choices).map((value) =>
    element("input", { type: "radio", name: "decimal", value, required: true }),
  );
  return {
    fields: [
      element("h3", {}, "Which is meant?"),
      element(
        "fieldset",
        {},
        element("legend", { class: "muted" }, sentenceOf(cause)),
        inputs.map((input) => element("label", { class: "check" }, input, choices[input.value])),
      ),
    ],
    answers: () => ({ decimal: inputs.find((input) => input.checked)?.value }),
  };
}

const roles = { "": "Leave out", name: "Name", c1: "Profit c₁", c2: "Profit c₂", w: "Weight" };

/**
 * @param {string} cause
 * @param {Table} table
 * @returns {Fields}
 */
function columnFields(cause, { header, rows, columns }) {
  const titles = header.map((text, i) => text || `Column ${i + 1}`);
  const selects = titles.map((title, i) => {
    const likely = Object.entries(columns).find(([, number]) => number === String(i + 1))?.[0];
    const options = Object.entries(roles).map(([value, label]) =>
      element("option", { value, selected: value === likely }, label),
    );
    return element("select", { "aria-label": `Use of ${title}`, onchange: () => assign(selects[i]) }, options);
  });
  /** @param {string[]} cells */
  const line = (cells, tag = /** @type {"td" | "th"} */ ("td")) =>
    element(
      "tr",
      {},
      cells.map((text) => element(tag, {}, text)),
    );
  const choices = element(
    "tr",
    {},
    selects.map((select) => element("td", {}, select)),
  );
  const table = element(
    "table",
    { class: "list" },
    element("thead", {}, choices, line(titles, "th")),
    element(
      "tbody",
      {},
      rows.map((row) => line(row)),
    ),
  );
  /** @param {string} role */
  const numberOf = (role) => String(selects.findIndex(({ value }) => value === role) + 1 || "");

  /** @param {HTMLSelectElement} [changed] takes its role from any other column */
  function assign(changed) {
    for (const select of selects) if (select !== changed && select.value === changed?.value) select.value = "";
    for (const row of table.rows) {
      for (const cell of row.cells) cell.classList.toggle("muted", selects[cell.cellIndex].value === "");
    }
    const missing = /** @type {const} */ (["c1", "c2", "w"]).find((role) => !numberOf(role));
    selects[0].setCustomValidity(missing ? `Choose the column for “${roles[missing]}”.` : "");
  }

  assign();
  return {
    fields: [
      element("h3", {}, "Which column is which?"),
      element("p", { class: "muted" }, sentenceOf(cause)),
      element("div", { class: "scroll columns" }, table),
    ],
    answers: () => ({ columns: { name: numberOf("name"), c1: numberOf("c1"), c2: numberOf("c2"), w: numberOf("w") } }),
  };
}
