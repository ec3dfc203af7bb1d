import { button, element, fill, setText } from "../ui/dom.js";
import { attempt, valueField } from "./field.js";
import { pager } from "./pager.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Action, Controls, Item } from "../generated/table.js" */

/** @type {{key: keyof Item, symbol: string, lock: string}[]} */
const rows = [
  { key: "name", symbol: "name", lock: "items" },
  { key: "c1", symbol: "c₁", lock: "profits" },
  { key: "c2", symbol: "c₂", lock: "profits" },
  { key: "w", symbol: "w", lock: "weights" },
];

/** @type {Record<string, "" | "in" | "out">} what a click makes of each fixing */
const nextFixing = { "": "in", in: "out", out: "" };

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
    fill(root, element("div", { class: "split" }, side.root, element("div", { class: "scroll" }, grid.root)));
    return (controls, state) => {
      side.show(controls, state.locked);
      grid.show(controls, state.locked, state.litItems);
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
    ["capacity", "W", "Capacity W", "capacity"],
    ["alpha", "α", "α, the sum of each item's profits", "profits"],
    ["ell", "ℓ", "ℓ, the number of items that fit", "capacity"],
  ]).map(([key, symbol, title, lock]) => {
    const field = valueField({ "aria-label": title }, (text) => act(app, key, { text }));
    return { key, lock, field, root: element("label", { class: "field", title }, symbol, field.input) };
  });

  const numeric = { type: "text", inputmode: "numeric", autocomplete: "off" };
  const size = element("input", numeric);
  const seed = element("input", { ...numeric, value: 1 });
  let drawn = "";
  let count = 0;
  const random = button("Random", () =>
    attempt(random, () => {
      // Pressing again gives another instance; the field always shows the seed of the one on screen.
      if (drawn === `${app.state.model} ${size.value} ${seed.value}`) seed.value = String(Number(seed.value) + 1);
      act(app, "random", { size: size.value, seed: seed.value });
      drawn = `${app.state.model} ${size.value} ${seed.value}`;
    }),
  );
  const randomRow = element(
    "div",
    { class: "row random" },
    random,
    element("label", { class: "field", title: "Number of items" }, "n", size),
    element("label", { class: "field" }, "seed", seed),
  );
  const add = button("Add item", () => attempt(add, () => act(app, "add")));
  const pages = pager((page) => app.set({ "table-page": page }));

  return {
    root: element(
      "div",
      { class: "stack" },
      element("div", { class: "row wholes" }, ...settings.map(({ root }) => root)),
      element("div", { class: "row" }, add, pages.root),
      randomRow,
    ),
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
 * One item, as a column of the table.
 *
 * @param {App} app
 * @param {number} item
 */
function createColumn(app, item) {
  const number = item + 1;
  const hover = {
    onpointerenter: () => app.dispatch({ type: "hover", item }),
    onpointerleave: () => app.dispatch({ type: "hover" }),
  };
  const remove = button("×", () => attempt(remove, () => act(app, "remove", { item })), {
    class: "quiet",
    "aria-label": `Remove item ${number}`,
    title: `Remove item ${number}`,
  });
  const select = button(String(number), () => app.dispatch({ type: "select", item }), {
    class: "quiet",
    "aria-label": `Select item ${number}`,
  });
  const fields = rows.map(({ key }) =>
    valueField(
      { "aria-label": `Item ${number} ${key}`, ...(key === "name" && { inputmode: "text", placeholder: "–" }) },
      (text) => act(app, key, { item, text }),
    ),
  );
  const fixing = button("", () =>
    attempt(fixing, () => app.dispatch({ type: "fix", item, fixed: nextFixing[fixing.value] })),
  );
  fixing.className = "quiet";
  fixing.title = "Click to fix the item in, fix it out or free it";
  const cells = [
    element("th", { scope: "col", ...hover }, select, remove),
    ...fields.map(({ input }) => element("td", hover, input)),
    element("td", hover, fixing),
  ];
  return { item, cells, fields, remove, fixing };
}

/**
 * The button that shows and turns the direction of a criterion.
 *
 * @param {App} app
 * @param {string} key
 */
function createDirection(app, key) {
  let minimised = false;
  const turn = () => act(app, minimised ? "maximise" : "minimise", { text: key });
  const root = button("", () => attempt(root, turn), { class: "direction" });
  return {
    root,
    /**
     * @param {boolean} minimise
     * @param {boolean} locked
     */
    show(minimise, locked) {
      const text = minimise ? "min" : "max";
      root.disabled = locked;
      if (root.textContent === text) return;
      minimised = minimise;
      root.textContent = text;
      root.ariaLabel = `Direction of ${key}: ${text}`;
      root.title = minimise ? "Less is better. Click to maximise" : "More is better. Click to minimise";
    },
  };
}

/**
 * The items run across, as textbooks print them, which leaves the height to the panels.
 *
 * @param {App} app
 */
function mountGrid(app) {
  const names = ["item", ...rows.map(({ symbol }) => symbol), "fixed"].map((text) => element("span", {}, text));
  const lines = names.map((name) => element("tr", {}, element("th", { scope: "row" }, element("div", {}, name))));
  const directions = ["c1", "c2"].map((key) => {
    const direction = createDirection(app, key);
    names[1 + rows.findIndex((row) => row.key === key)].after(direction.root);
    return direction;
  });
  const fixingLine = lines[rows.length + 1];
  fixingLine.className = "fixings";
  const root = element(
    "table",
    { class: "items", "aria-label": "Items" },
    element("thead", {}, lines[0]),
    element("tbody", {}, lines.slice(1)),
  );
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
     * @param {string[]} locked
     * @param {number[]} lit
     */
    show(controls, locked, lit) {
      resize(controls);
      const lengths = controls.items.flatMap(({ c1, c2, w }) => [c1.length, c2.length, w.length]);
      root.style.setProperty("--digits", String(Math.max(4, ...lengths)));
      for (const [line, { key, symbol, lock }] of rows.entries()) {
        setText(names[line + 1], `${symbol} ${controls.labels[key]}`.trim());
        for (const [index, { fields }] of columns.entries()) {
          if (fields[line].input.readOnly !== locked.includes(lock))
            fields[line].input.readOnly = locked.includes(lock);
          fields[line].show(controls.items[index][key]);
        }
      }
      for (const [k, direction] of directions.entries())
        direction.show(controls.minimise[k], locked.includes("profits"));
      fixingLine.hidden = locked.includes("items") && !controls.fixed.some(Boolean);
      for (const { item, cells, remove, fixing } of columns) {
        const fixed = controls.fixed[item - controls.first];
        if (fixing.value !== fixed || !fixing.textContent) {
          fixing.value = fixed;
          fixing.textContent = fixed || "no";
          fixing.ariaLabel = `Fixed, item ${item + 1}: ${fixing.textContent}`;
        }
        fixing.disabled = locked.includes("items");
        remove.classList.toggle("withheld", locked.includes("items") || controls.count === 1);
        for (const cell of cells) cell.classList.toggle("lit", lit.includes(item));
      }
    },
  };
}
