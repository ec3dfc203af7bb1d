import { button, div, element, fill, setText } from "../ui/dom.js";
import { attemptButton, valueField } from "./field.js";
import { pager } from "./pager.js";
import { hoverListeners, purpose } from "./parts.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Action, Controls, Item } from "../generated/table.js" */

/** @type {{key: keyof Item, kind: string, symbol: string, lock: string}[]} */
const rows = [
  { key: "name", kind: "Name", symbol: "", lock: "items" },
  { key: "c1", kind: "Profit", symbol: " (c₁)", lock: "profits" },
  { key: "c2", kind: "Profit", symbol: " (c₂)", lock: "profits" },
  { key: "w", kind: "Weight", symbol: " (w)", lock: "weights" },
];

/** @type {Record<string, "" | "in" | "out">} what a click makes of each fixing */
const nextFixing = { no: "in", in: "out", out: "" };

/**
 * @param {App} app
 * @param {Action["do"]} verb
 * @param {Omit<Action, "do">} details
 */
const act = (app, verb, details = {}) => app.dispatch({ type: "tool", tool: "table", do: verb, ...details });

/** @type {import("../types.js").ToolModule<Controls>} */
export const table = {
  id: "table",
  label: "Table",
  mount(root, app) {
    const side = mountSide(app);
    const grid = mountGrid(app);
    fill(
      root,
      purpose("Type your own items, or fix one so that it is always in or always out."),
      div("split", side.root, div("scroll", grid.root)),
    );
    return (controls, state) => {
      side.show(controls, state.locked);
      grid.show(controls, state);
    };
  },
};

/**
 * The values of the instance as a whole, and the ways to get more items.
 *
 * @param {App} app
 */
function mountSide(app) {
  const settings = /** @type {const} */ ([
    ["capacity", "Capacity W", "Capacity W", "capacity"],
    ["alpha", "Profit sum α", "α, the sum of each item's profits", "profits"],
    ["ell", "Items that fit ℓ", "ℓ, the number of items that fit", "capacity"],
  ]).map(([key, label, title, lock]) => {
    const field = valueField({ "aria-label": title }, (text) => act(app, key, { text }));
    return { key, lock, field, root: element("label", { class: "field", title }, label, field.input) };
  });

  const numeric = { type: "text", inputmode: "numeric", autocomplete: "off" };
  const size = element("input", numeric);
  const seed = element("input", { ...numeric, value: 1 });
  let drawn = "";
  let count = 0;
  const random = attemptButton("Random", () => {
    // Pressing again gives another instance; the field always shows the seed of the one on screen.
    const recipe = () => `${app.state.model} ${size.value} ${seed.value}`;
    if (drawn === recipe()) seed.value = String(Number(seed.value) + 1);
    act(app, "random", { size: size.value, seed: seed.value });
    drawn = recipe();
  });
  const sizeField = element("label", { class: "field", title: "Number of items" }, "items", size);
  const seedField = element("label", { class: "field", title: "The same seed gives the same items" }, "seed", seed);
  const randomRow = div("row random", random, sizeField, seedField);
  const add = attemptButton("Add item", () => act(app, "add"));
  const pages = pager((page) => app.set({ "table-page": page }));

  return {
    root: div("stack", div("row wholes", ...settings.map(({ root }) => root), add, pages.root), randomRow),
    /**
     * @param {Controls} controls
     * @param {string[]} locked
     */
    show(controls, locked) {
      for (const { key, lock, field, root } of settings) {
        root.hidden = controls[key] === undefined;
        field.input.readOnly = locked.includes(lock);
        field.show(controls[key] ?? "");
      }
      if (controls.count !== count) size.value = String(controls.count);
      ({ count } = controls);
      add.hidden = locked.includes("items");
      randomRow.hidden = locked.includes("open");
      pages.show(controls);
    },
  };
}

/**
 * A button that shows a setting, and changes it at a click.
 *
 * @param {string} label
 * @param {(value: string) => void} change gets the value that shows
 * @param {Record<string, string>} attributes
 */
function settingButton(label, change, attributes) {
  const root = attemptButton("", () => change(root.value), attributes);
  /** @type {(value: string, locked: boolean) => void} */
  const show = (value, locked) => {
    root.disabled = locked;
    if (root.value !== value) Object.assign(root, { value, textContent: value, ariaLabel: `${label}: ${value}` });
  };
  return { root, show };
}

/**
 * One item, as a column of the table.
 *
 * @param {App} app
 * @param {number} item
 */
function createColumn(app, item) {
  const number = item + 1;
  /** @param {string} label */
  const quiet = (label) => ({ class: "quiet", "aria-label": label, title: label });
  const select = button(String(number), () => app.dispatch({ type: "select", item }), quiet(`Select item ${number}`));
  const remove = attemptButton("×", () => act(app, "remove", { item }), quiet(`Remove item ${number}`));
  const fields = rows.map(({ key }) =>
    valueField(
      { "aria-label": `Item ${number} ${key}`, ...(key === "name" && { inputmode: "text", placeholder: "–" }) },
      (text) => act(app, key, { item, text }),
    ),
  );
  const fixing = settingButton(
    `Fixed, item ${number}`,
    (shown) => app.dispatch({ type: "fix", item, fixed: nextFixing[shown] }),
    { class: "quiet", title: "Click to fix the item in, fix it out or free it" },
  );
  const { onpointerenter, onpointerleave } = hoverListeners(app, { item });
  const hover = { onpointerenter, onpointerleave };
  const cells = [
    element("th", { scope: "col", ...hover }, select, remove),
    ...[...fields.map(({ input }) => input), fixing.root].map((control) => element("td", hover, control)),
  ];
  return { item, cells, fields, remove, fixing };
}

/**
 * The items run across, as textbooks print them, which leaves the height to the panels.
 *
 * @param {App} app
 */
function mountGrid(app) {
  const names = ["Item", ...rows.map(() => ""), "Fixed"].map((text) => element("span", {}, text));
  const lines = names.map((name) => element("tr", {}, element("th", { scope: "row" }, element("div", {}, name))));
  const directions = ["c1", "c2"].map((key) => {
    const turn = (/** @type {string} */ shown) => act(app, shown === "min" ? "maximise" : "minimise", { text: key });
    const title = "max: more is better. min: less is better. Click to switch";
    const direction = settingButton(`Direction of ${key}`, turn, { class: "direction", title });
    names[1 + rows.findIndex((row) => row.key === key)].after(direction.root);
    return direction;
  });
  const fixingLine = lines[rows.length + 1];
  fixingLine.className = "fixings";
  const [head, body] = [element("thead", {}, lines[0]), element("tbody", {}, lines.slice(1))];
  const root = element("table", { class: "items", "aria-label": "Items" }, head, body);
  /** @type {ReturnType<typeof createColumn>[]} */
  const columns = [];

  /** @param {Controls} controls */
  function resize({ first, items }) {
    const kept = columns[0]?.item === first ? items.length : 0;
    for (const cell of columns.splice(kept).flatMap(({ cells }) => cells)) cell.remove();
    while (columns.length < items.length) {
      const column = createColumn(app, first + columns.length);
      for (const [line, cell] of column.cells.entries()) lines[line].append(cell);
      columns.push(column);
    }
  }

  return {
    root,
    /**
     * @param {Controls} controls
     * @param {import("../types.js").State} state
     */
    show(controls, { locked, litItems, model }) {
      // A direction or a fixed item would end the model.
      const modelHeld = locked.includes("model") && model !== "general";
      const { items, labels, minimise, fixed, count } = controls;
      resize(controls);
      const lengths = items.flatMap(({ name, c1, c2, w }) => [
        Math.min(name.length * 1.2, 24),
        c1.length,
        c2.length,
        w.length,
      ]);
      root.style.setProperty("--digits", String(Math.max(4, ...lengths)));
      for (const [line, { key, kind, symbol }] of rows.entries()) {
        setText(names[line + 1], (labels[key] || kind) + symbol);
      }
      for (const k of [0, 1]) directions[k].show(minimise[k] ? "min" : "max", modelHeld || locked.includes("profits"));
      fixingLine.hidden = locked.includes("items") && !fixed.some(Boolean);
      for (const [index, { item, cells, fields, remove, fixing }] of columns.entries()) {
        for (const [line, { key, lock }] of rows.entries()) {
          fields[line].input.toggleAttribute("readonly", locked.includes(lock));
          fields[line].show(items[index][key]);
        }
        fixing.show(fixed[index] || "no", modelHeld || locked.includes("items"));
        remove.classList.toggle("withheld", locked.includes("items") || count === 1);
        for (const cell of cells) cell.classList.toggle("lit", litItems.includes(item));
      }
    },
  };
}
