// Builds a form from the schema. Each field carries its path, by which an error and the focus find it.
import { button, div, element, iconButton } from "../ui/dom.js";
import { conditionGroups } from "./conditions.js";
import {
  checklistControl,
  itemsControl,
  menu,
  numberControl,
  optionControl,
  rangeControl,
  textControl,
} from "./controls.js";
import { pageView } from "./scene.js";
import { definition, initialValue, optionsOf, property, resolve } from "./schema.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Control } from "./controls.js" */
/** @import { Addition, Form, Path, Schema } from "./types.js" */

/**
 * @param {Path} path
 * @param {string | undefined} title
 * @param {Child} control
 * @param {() => void} [remove]
 */
export function labelled(path, title, control, remove) {
  const isSingle = control instanceof HTMLElement && control.matches("input, select, textarea");
  const attributes = { class: "entry", "data-path": path.join("/") };
  return element(
    "div",
    isSingle ? attributes : { ...attributes, role: "group", "aria-label": title },
    element("span", { "aria-hidden": "true", onclick: () => isSingle && control.focus() }, title),
    control,
    remove && iconButton(`Remove: ${title}`, "M6 6l8 8M14 6l-8 8", remove),
  );
}

/**
 * The innermost field that holds a path.
 *
 * @param {HTMLElement} root
 * @param {Path} path
 * @returns {HTMLElement | undefined}
 */
export function fieldAt(root, path) {
  if (path.length === 0) return undefined;
  const found = root.querySelector(`[data-path="${CSS.escape(path.join("/"))}"]`);
  return found instanceof HTMLElement ? found : fieldAt(root, path.slice(0, -1));
}

/**
 * @param {HTMLElement} root
 * @param {Path} path
 */
export function focusField(root, path) {
  const found = fieldAt(root, path);
  const first = "textarea, select, input:not([type=radio]:not(:checked)), button";
  const control = found?.querySelector("[aria-invalid]") ?? found?.querySelector(first) ?? found;
  if (control instanceof HTMLElement) control.focus();
}

/**
 * @param {Form} form
 * @param {Schema} schema
 * @param {Path} path
 * @param {boolean} [isRequired] an optional field that is emptied takes its key out of the lesson
 * @param {() => void} [remove]
 */
export const field = (form, schema, path, isRequired, remove) =>
  labelled(path, schema.title, controlFor(schema)(form, schema, path, isRequired), remove);

/** @param {Schema} schema */
function controlFor(schema) {
  /** @type {Record<string, Control>} */
  const byName = {
    text: textControl,
    range: rangeControl,
    items: itemsControl,
    settings: settingsControl,
    choice: choiceControl,
    random: recordControl,
    reply: recordControl,
  };
  if (schema.name && schema.name in byName) return byName[schema.name];
  if (optionsOf(schema)) return optionControl;
  if (schema.type === "array") return optionsOf(resolve(schema.items)) ? checklistControl : listControl;
  return schema.type === "object" ? conditionsControl : numberControl;
}

/** @type {Control} */
function listControl(form, schema, path) {
  const { draft } = form;
  const inner = resolve(schema.items);
  const count = draft.get(path)?.length ?? 0;
  const entries = Array.from({ length: count }, (_, index) => {
    const remove = () => draft.set(path, count > 1 ? draft.get(path).toSpliced(index, 1) : undefined);
    const canRemove = count > (schema.minItems ?? 0) || count === 1;
    return field(
      form,
      { ...inner, title: `${inner.title} ${index + 1}` },
      [...path, index],
      true,
      canRemove ? remove : undefined,
    );
  });
  const add = () => draft.set(path, [...(draft.get(path) ?? []), initialValue(inner)], [...path, count]);
  return div(
    "stack",
    count > 1 && schema.description && element("p", { class: "muted" }, schema.description),
    entries,
    count < (schema.maxItems ?? Infinity) && button(`Add a ${inner.title?.toLowerCase()}`, add, { class: "link" }),
  );
}

/** An object with a field for every key. @type {Control} */
function recordControl(form, schema, path) {
  const fields = Object.keys(schema.properties ?? {}).map((key) =>
    field(form, property(schema, key), [...path, key], schema.required?.includes(key)),
  );
  return div("nested", fields);
}

/** An object with a field for each key that it has or needs, and a menu of the others. @type {Control} */
function conditionsControl(form, schema, path, isRequired) {
  const { draft } = form;
  const keys = [...new Set([...(schema.required ?? []), ...Object.keys(draft.get(path) ?? {})])];
  const fields = keys.map((key) => {
    const remove = () =>
      keys.length > 1 || isRequired ? draft.set([...path, key], undefined, path) : draft.set(path, undefined);
    return field(
      form,
      property(schema, key),
      [...path, key],
      true,
      schema.required?.includes(key) ? undefined : remove,
    );
  });
  const isCheck = schema.name === "check";
  const details = Object.keys(schema.properties ?? {}).map((key) => ({
    label: property(schema, key).title ?? key,
    key,
    value: () => initialValue(property(schema, key)),
  }));
  const adder = addMenu(
    isCheck ? "Add a condition" : "Add a detail",
    isCheck ? conditionGroups(form.app) : { [schema.title ?? ""]: details },
    keys,
    ({ key, value }) => draft.set(path, { ...draft.get(path), [key]: value() }, [...path, key]),
  );
  return div("nested", fields, keys.length < details.length && adder);
}

/**
 * A menu that adds a field. Keys may go through its options, so that only Enter or a click adds one.
 *
 * @param {string} prompt
 * @param {Record<string, Addition[]>} groups by heading
 * @param {string[]} taken the keys that have a field already
 * @param {(chosen: Addition) => void} add
 */
function addMenu(prompt, groups, taken, add) {
  const additions = Object.values(groups).flat();
  const optionGroups = Object.entries(groups).map(([label, members]) =>
    element(
      "optgroup",
      { label },
      members.map(({ label, key }) => element("option", { disabled: taken.includes(key) }, label)),
    ),
  );
  let isBrowsing = false;
  const addChosen = () => select.value && add(additions[select.selectedIndex - 1]);
  const select = element(
    "select",
    { class: "add", "aria-label": prompt, onchange: () => isBrowsing || addChosen() },
    element("option", { value: "" }, `${prompt}…`),
    optionGroups,
  );
  select.addEventListener("keydown", (event) => {
    // A closed menu changes its value at once on a key, and an open one only once it is confirmed.
    isBrowsing = event.key !== "Enter";
    setTimeout(() => {
      isBrowsing = false;
    });
    if (isBrowsing || !select.value) return;
    event.preventDefault();
    addChosen();
  });
  select.addEventListener("blur", () => select.isConnected && Object.assign(select, { value: "" }));
  return select;
}

/** Tests of view settings. Tools have settings of their own, so these come from the page. @type {Control} */
function settingsControl(form, _, path) {
  const { draft, app } = form;
  const fields = Object.entries(draft.get(path) ?? {}).map(([key, value]) => {
    const schema = {
      ...definition(typeof value === "string" ? "text" : "range"),
      title: key,
      description: "Its default",
    };
    return field(form, schema, [...path, key], true, () => draft.set([...path, key], undefined, path));
  });
  const take = () => {
    const [scene, page] = [draft.get(["steps", path[1], "view"]) ?? {}, pageView(app)];
    const changed = Object.keys({ ...scene, ...page }).filter((key) => String(scene[key] ?? "") !== (page[key] ?? ""));
    hint.hidden = false;
    if (changed.length > 0) draft.set(path, Object.fromEntries(changed.map((key) => [key, asNumber(page[key] ?? "")])));
  };
  const hint = element(
    "p",
    { class: "muted", hidden: fields.length > 0 },
    "First set the page as the student should leave it.",
  );
  return div("nested", fields, hint, button("Take what I changed on the page", take));
}

/** A whole number or a fraction can be given as a range. A list such as "1.4" cannot. @param {string} setting */
const asNumber = (setting) => (/^(\d+|0\.\d+)$/.test(setting) ? Number(setting) : setting);

/** @type {Control} */
function choiceControl(form, schema, path) {
  const { draft } = form;
  const correctPath = [...path, "correct"];
  const { correct, reply } = draft.get(path);
  const verdict = correct instanceof Object ? "depends" : String(correct) === "true" ? "right" : "wrong";
  const mayDepend = verdict === "depends" || draft.get(["steps", path[1], "random"]);
  const verdicts = { wrong: "Wrong", right: "Right", ...(mayDepend && { depends: "Depends" }) };
  const choose = menu("Right or wrong", verdicts, verdict, (chosen) =>
    draft.set(correctPath, { right: true, depends: {} }[chosen], [...path, "verdict"]),
  );
  choose.dataset.path = [...path, "verdict"].join("/");
  const condition = { ...definition("check"), title: property(schema, "correct").title };
  return div(
    "nested",
    element(
      "div",
      { class: "answer", "data-path": [...path, "text"].join("/") },
      textControl(form, property(schema, "text"), [...path, "text"], true),
      choose,
    ),
    verdict === "depends" && field(form, condition, correctPath, true),
    (verdict !== "right" || reply !== undefined) && field(form, property(schema, "reply"), [...path, "reply"]),
  );
}
