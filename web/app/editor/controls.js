// The controls that each edit one value of the draft.
import { button, checkbox, div, element } from "../ui/dom.js";
import { initialValue, optionsOf, resolve } from "./schema.js";

/** @import { Form, Path, Schema } from "./types.js" */
/** @typedef {(form: Form, schema: Schema, path: Path, isRequired?: boolean) => HTMLElement} Control */

/**
 * @param {string | undefined} label
 * @param {Record<string, string>} options labels by value
 * @param {string} chosen is listed even if it is no option, so that a wrong value in a file shows
 * @param {(value: string) => void} choose
 */
export function menu(label, options, chosen, choose) {
  const entries = Object.entries(Object.hasOwn(options, chosen) ? options : { [chosen]: chosen, ...options });
  const select = element(
    "select",
    { "aria-label": label, onchange: () => choose(select.value) },
    entries.map(([value, text]) => element("option", { value, selected: value === chosen }, text)),
  );
  return select;
}

/**
 * @param {string | undefined} label
 * @param {unknown} value
 * @param {(value: number | null) => void} change gets null for no number
 */
function numberInput(label, value, change) {
  const oninput = () => change(Number.isFinite(input.valueAsNumber) ? input.valueAsNumber : null);
  const input = element("input", { type: "number", step: "any", value, "aria-label": label, oninput });
  return input;
}

/** @type {Control} */
export function textControl({ draft }, { title, description }, path, isRequired) {
  const attributes = { rows: 1, placeholder: description, "aria-label": title };
  const input = element("textarea", attributes, draft.get(path));
  input.addEventListener("input", () => {
    draft.type(path, input.value || (isRequired ? "" : undefined));
    fitHeight(input);
  });
  return input;
}

/** @param {HTMLTextAreaElement} input */
export function fitHeight(input) {
  // The parent holds its height meanwhile, or the form would scroll.
  const { style } = /** @type {HTMLElement} */ (input.parentElement);
  style.minHeight = `${input.parentElement?.offsetHeight}px`;
  input.style.height = "auto";
  input.style.height = `${input.scrollHeight + 2}px`;
  style.minHeight = "";
}

/** @type {Control} */
export function numberControl({ draft }, schema, path, isRequired) {
  const input = numberInput(schema.title, draft.get(path), (value) =>
    draft.type(path, isRequired ? value : (value ?? undefined)),
  );
  if (!isRequired) input.placeholder = String(schema.default ?? "");
  return input;
}

/** @type {Control} */
export const optionControl = ({ draft }, schema, path) =>
  menu(schema.title, optionsOf(schema) ?? {}, draft.get(path) ?? initialValue(schema), (value) =>
    draft.type(path, value),
  );

/** @type {Control} */
export function checklistControl({ draft }, schema, path) {
  // A file's "all" shows as every box ticked.
  const { all: _, ...labels } = optionsOf(resolve(schema.items)) ?? {};
  /** @param {string} word */
  const isTicked = (word) => [word, "all"].some((one) => draft.get(path)?.includes(one));
  /** @type {(word: string, on: boolean) => void} */
  const toggle = (word, on) => {
    const words = Object.keys(labels).filter((other) => (other === word ? on : isTicked(other)));
    draft.type(path, words.length > 0 ? words : undefined);
  };
  const boxes = Object.entries(labels).map(([word, label]) =>
    checkbox(label, isTicked(word), (on) => toggle(word, on)),
  );
  return div("checklist", boxes);
}

/** A number, or one or both of its bounds. @type {Control} */
export function rangeControl({ draft }, { title }, path) {
  const range = draft.get(path);
  const bounds = range instanceof Object ? Object.keys(range).sort().reverse() : [];
  const number = (range instanceof Object ? range[bounds[0]] : range) ?? null;
  const comparisons = { "": "exactly", min: "at least", max: "at most", "min,max": "between" };
  const comparison = menu(`${title}: comparison`, comparisons, String(bounds), (keys) => {
    const now = draft.get(path);
    const kept = now instanceof Object ? (now[bounds[0]] ?? null) : now;
    draft.set(path, keys ? Object.fromEntries(keys.split(",").map((key) => [key, kept])) : kept);
  });
  const inputs = bounds.map((key, i) =>
    numberInput(i === 0 ? title : `${title}: upper end`, range[key], (value) => draft.type([...path, key], value)),
  );
  const [first = numberInput(title, number, (value) => draft.type(path, value)), second] = inputs;
  return div("row", comparison, first, second && ["and", second]);
}

/**
 * The items of the selected solution or of the packed bag, or undefined if the page has none.
 *
 * @param {string | undefined} setting as in "1.4.5", where 0 is the empty set
 */
export const itemsOf = (setting) => setting?.split(",")[0].split(".").map(Number).filter(Boolean);

/** Item numbers, typed or taken from the page. @type {Control} */
export function itemsControl({ draft, app }, { title }, path) {
  const value = draft.get(path)?.join(", ");
  const input = element("input", { type: "text", value, placeholder: "1, 4, 5", "aria-label": title });
  // A word that is no number stays in the draft, for the parser to name.
  const entries = () =>
    (input.value.match(/[^\s,;{}]+/g) ?? []).map((word) => (/^\d+$/.test(word) ? Number(word) : word));
  input.addEventListener("input", () => draft.type(path, entries()));
  const take = () => {
    const { pick, pack } = app.state.view;
    const items = itemsOf(path.includes("bag") ? (pack ?? pick) : (pick ?? pack));
    input.setCustomValidity(items ? "" : "First click a solution, or pack a bag.");
    if (input.reportValidity()) draft.set(path, items);
    input.addEventListener("input", () => input.setCustomValidity(""), { once: true });
  };
  return div("row", input, button("From the page", take));
}
