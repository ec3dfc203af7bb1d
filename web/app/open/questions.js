import { button, div, element, sentenceOf } from "../ui/dom.js";
import { columnFields, menu } from "./columns.js";
import { assumedEncoding, encodings, isLegacyText, sampleNames } from "./encoding.js";

/** @import { CapacityQuestion, Reading } from "../generated/reading.js" */
/** @import { Answers } from "./read-file.js" */

/** @typedef {{fields: HTMLElement[], answers: () => Answers}} Fields */

/**
 * A file as it was last read, and what the user can do next.
 *
 * @typedef {object} Step
 * @property {Uint8Array} data
 * @property {Answers} answers
 * @property {Reading} reading
 * @property {(answers: Answers) => void} preview reads it again, and opens nothing
 * @property {(answers: Answers) => void} submit
 */

/**
 * A form that settles what a file leaves open.
 *
 * @param {Step} step
 * @param {() => void} back
 */
export function formFor(step, back) {
  const parts = [sheetFields(step), encodingFields(step), questionFields(step.reading)].filter((part) => !!part);
  /** @param {MouseEvent} event */
  const submit = (event) => {
    event.preventDefault();
    if (form.reportValidity()) step.submit(Object.assign({}, step.answers, ...parts.map((part) => part.answers())));
  };
  // A sandboxed frame never submits a form, but Enter still clicks its submit button.
  const confirm = element("button", { type: "submit", class: "primary", onclick: submit }, "Open");
  const actions = div("row actions", button("Back", back), confirm);
  const form = element("form", { class: "stack" }, ...parts.map((part) => part.fields), actions);
  return form;
}

/** @param {Reading} reading */
function questionFields({ cause, capacity, table, decimal }) {
  if (capacity) return capacityFields(capacity);
  if (decimal) return decimalFields(cause ?? "", decimal);
  return table && columnFields(table, cause);
}

/**
 * @param {Step} step
 * @returns {Fields | undefined}
 */
function sheetFields({ reading: { sheets = [], sheet = "" }, answers, preview }) {
  if (sheets.length < 2) return;
  const options = sheets.map((name) =>
    element("option", { value: name, selected: name === (answers.sheet ?? sheet) }, name),
  );
  // What was answered of one sheet does not hold for another.
  const select = element("select", { name: "sheet", onchange: () => preview({ sheet: select.value }) }, options);
  return {
    fields: [element("label", { class: "row source" }, "Sheet", select)],
    answers: () => ({ sheet: select.value }),
  };
}

/**
 * Each entry of the menu shows a name from the file, so the right one can be seen.
 *
 * @param {Step} step
 * @returns {Fields | undefined}
 */
function encodingFields({ data, answers, preview }) {
  if (!isLegacyText(data)) return;
  const chosen = answers.encoding ?? assumedEncoding;
  const options = Object.entries(encodings).map(([label, name]) => [
    label,
    `${name}: ${sampleNames(data, label)[0]?.slice(0, 24) ?? ""}`,
  ]);
  const select = Object.assign(menu("Encoding", Object.fromEntries(options), chosen), { name: "encoding" });
  select.addEventListener("change", () => preview({ ...answers, encoding: select.value }));
  const question = `The file is not Unicode. Do these read well? ${sampleNames(data, chosen).join(", ")}`;
  return {
    fields: [element("label", { class: "row source" }, "Encoding", select), element("p", { class: "muted" }, question)],
    // Left alone, the reader also mends a UTF-8 file that has a stray byte.
    answers: () => ({ encoding: answers.encoding }),
  };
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
