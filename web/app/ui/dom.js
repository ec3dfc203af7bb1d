/** @typedef {Node | string | number | null | undefined | false} Child */

/**
 * Makes an element. A key that starts with "on" adds a listener, and any other sets an attribute. Children that are
 * not nodes become text, so a user's words never turn into markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} attributes
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : String(value));
  }
  fill(made, ...children);
  return made;
}

/**
 * @param {string} className such as "row" or "stack"
 * @param {(Child | Child[])[]} children
 */
export const div = (className, ...children) => element("div", { class: className }, ...children);

/**
 * Replaces an element's children.
 *
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  const present = children.flat().filter((child) => child != null && child !== false);
  parent.replaceChildren(...present.map((child) => (child instanceof Node ? child : String(child))));
}

/**
 * Finds an element that index.html is known to have.
 *
 * @template {Element} [Found=HTMLElement]
 * @param {string} selector
 * @param {new () => Found} [kind]
 * @param {ParentNode} [within]
 * @returns {Found}
 */
export function find(selector, kind, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`The page has no ${selector}.`);
  return /** @type {Found} */ (found);
}

/** @param {import("../types.js").PanelId} panel */
export const plotOf = (panel) => find(`[data-panel="${panel}"] .plot`);

/** Whether the page is embedded in another page's frame. */
export const embedded = window.parent !== window;

/**
 * Sets text only if it differs, which spares a layout and keeps a selection.
 *
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => void} onclick
 * @param {Record<string, unknown>} attributes
 */
export function button(label, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, label);
}

/**
 * A button that shows only a line drawing on a 20 × 20 grid.
 *
 * @param {string} label
 * @param {string} path
 * @param {(event: MouseEvent) => void} onclick
 */
export function iconButton(label, path, onclick) {
  const made = element("button", { type: "button", class: "icon", title: label, "aria-label": label, onclick });
  made.innerHTML = `<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${path}"/></svg>`;
  return made;
}

/** @param {() => void} onclick */
export const closeButton = (onclick) => iconButton("Close", "M5 5l10 10M15 5L5 15", onclick);

let groups = 0;

/**
 * A row of radio buttons that look like one control.
 *
 * @param {string} label
 * @param {Record<string, string>} options labels by value
 * @param {(value: string) => void} choose
 */
export function segments(label, options, choose) {
  const name = `segments-${++groups}`;
  const inputs = Object.keys(options).map((value) =>
    element("input", { type: "radio", name, value, onchange: () => choose(value) }),
  );
  const root = element(
    "fieldset",
    { class: "segments" },
    element("legend", { class: "unseen" }, label),
    inputs.map((input) => element("label", {}, input, element("span", {}, options[input.value]))),
  );
  /** @param {string} value */
  const show = (value) => {
    for (const input of inputs) input.checked = input.value === value;
  };
  return { root, show };
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function checkbox(label, checked, change) {
  const input = element("input", { type: "checkbox", checked, onchange: () => change(input.checked) });
  return element("label", { class: "check" }, input, label);
}

/**
 * The words of an error, as a sentence.
 *
 * @param {unknown} error
 */
export function sentenceOf(error) {
  const text = error instanceof Error ? error.message : String(error);
  // "c1" and the Greek letters are symbols, which keep their case.
  const started = text.replace(/^[a-z](?=[a-z ])/, (letter) => letter.toUpperCase());
  return /[.?!]$/.test(started) ? started : `${started}.`;
}
