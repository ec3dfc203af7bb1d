import { button, element, fill, sentenceOf, setText } from "../ui/dom.js";
import { download } from "../ui/download.js";
import { attempt, valueField } from "./field.js";
import { listTable } from "./parts.js";

/** @import { Action, Controls, Fields, Row } from "../generated/survey.js" */
/** @typedef {(verb: Action["do"], details?: Omit<Action, "do">) => unknown} Act */

const models = {
  general: "General",
  "equal-weights": "Equal weights",
  "constant-sum": "Constant sum",
  "constant-sum-equal-weights": "Both",
};

/** @type {import("../types.js").ToolModule<Controls>} */
export const survey = {
  id: "survey",
  label: "Survey",
  mount(root, app) {
    /** @type {Act} */
    const act = (verb, details = {}) => app.dispatch({ type: "tool", tool: "survey", do: verb, ...details });
    let phase = "";
    const form = mountForm(act);
    const table = mountTable(act);
    const status = element("span", { class: "muted" });
    const stop = button("", () => act(phase === "running" ? "stop" : "resume"));
    const save = button("Download CSV", () => {
      download(`knapfront-survey${phase === "done" ? "" : "-partial"}.csv`, String(act("csv")), "text/csv");
    });
    const side = element("div", { class: "stack" }, ...form.rows, element("div", { class: "row" }, save, stop, status));
    fill(root, element("div", { class: "split" }, side, table.root));

    return (controls, { locked }, changed) => {
      table.root.disabled = locked.includes("open");
      if (!changed) return;
      ({ phase } = controls);
      form.show(controls.settings);
      table.show(controls.rows, JSON.stringify(controls.settings));
      setText(status, phase === "invalid" ? sentenceOf(controls.status) : controls.status);
      status.classList.toggle("bad", phase === "invalid" || phase === "failed");
      setText(stop, phase === "stopped" ? "Resume" : "Stop");
      stop.hidden = phase !== "running" && phase !== "stopped";
      save.disabled = controls.rows.length === 0;
    };
  },
};

/** @param {Act} act */
function mountForm(act) {
  /**
   * @param {keyof Fields} name
   * @param {string} text
   */
  const set = (name, text) => void act("set", { name, text });
  /**
   * @param {keyof Fields} name
   * @param {string} legend
   * @param {Record<string, string>} options
   */
  const checkboxes = (name, legend, options) => {
    const boxes = Object.keys(options).map((value) => element("input", { type: "checkbox", value }));
    const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
    for (const box of boxes) {
      box.addEventListener("change", () => {
        attempt(box, () => set(name, ticked().join()));
        if (box.ariaInvalid) box.checked = !box.checked;
      });
    }
    const labels = boxes.map((box) => element("label", { class: "check" }, box, options[box.value]));
    const root = element("fieldset", { class: "row" }, element("legend", { class: "unseen" }, legend), labels);
    return { name, boxes, root };
  };
  const modelBoxes = checkboxes("models", "Models", models);
  const ruleBoxes = checkboxes("adjacency", "Adjacencies", {
    swap: "Swaps",
    "hamming:3": "Hamming",
    polytope: "Polytope",
  });
  const hamming = ruleBoxes.boxes[1];
  const k = valueField({ class: "short" }, (text) => {
    const rules = ruleBoxes.boxes.filter((box) => box.checked || box === hamming);
    set("adjacency", rules.map((box) => (box === hamming ? `hamming:${text.trim()}` : box.value)).join());
  });
  hamming.parentElement?.after(element("label", { class: "field" }, "K", k.input));

  const fields = /** @type {const} */ (["sizes", "samples", "seed"]).map((name) => {
    const field = valueField({ class: name, inputmode: "text" }, (text) => set(name, text));
    return { name, field, root: element("label", { class: "field" }, name, field.input) };
  });
  return {
    rows: [modelBoxes.root, ruleBoxes.root, element("div", { class: "row" }, ...fields.map(({ root }) => root))],
    /** @param {Fields} settings */
    show(settings) {
      hamming.value = settings.adjacency.match(/hamming:\d+/)?.[0] ?? hamming.value;
      k.show(hamming.value.split(":")[1]);
      for (const { name, boxes } of [modelBoxes, ruleBoxes]) {
        for (const box of boxes) box.checked = settings[name].split(/[, ]/).includes(box.value);
      }
      for (const { name, field } of fields) field.show(settings[name]);
    },
  };
}

/** @type {[string, string][]} heading and class */
const columns = [
  ["Model", ""],
  ["n", "number"],
  ["Adjacency", ""],
  ["Connected", "number"],
  ["95% interval", "number"],
  ["Split: click a seed to open it", "wide"],
];

/**
 * The rows are kept and only added to, so that focus and scrolling survive new results.
 *
 * @param {Act} act
 */
function mountTable(act) {
  const { root: table, body } = listTable("Survey results", columns);
  /** @type {((row: Row) => void)[]} */
  let updates = [];
  let surveyed = "";

  /**
   * @param {number} row
   * @param {string} kind
   */
  function seedList(row, kind) {
    const [label, links] = [element("span", { class: "muted" }), element("span")];
    const root = element("div", { class: "seeds" }, label, links);
    /**
     * @param {number} count
     * @param {number[]} seeds
     */
    const show = (count, seeds) => {
      root.hidden = count === 0;
      setText(label, `${count.toLocaleString("en")} ${kind}`);
      for (const seed of seeds.slice(links.childElementCount)) {
        const open = () => attempt(link, () => act("open", { row, seed }));
        /** @type {HTMLElement} */
        const link = button(String(seed), open, { class: "link", "aria-label": `Open seed ${seed}` });
        links.append(link);
      }
    };
    return { root, show };
  }

  /** @param {number} index */
  function addRow(index) {
    const cells = columns.map(([, style]) => element("td", { class: style }));
    const [gaps, sizes] = [seedList(index, "by a gap"), seedList(index, "by size only")];
    const note = element("div", { class: "muted" });
    fill(cells[5], gaps.root, sizes.root, note);
    body.append(element("tr", {}, cells));
    return (/** @type {Row} */ row) => {
      for (const [i, text] of [row.model, row.n, row.adjacency, row.share, row.interval].entries()) {
        setText(cells[i], String(text));
      }
      gaps.show(row.gaps, row.gapSeeds);
      sizes.show(row.sizes, row.sizeSeeds);
      const notes = [
        row.undecided && `${row.undecided} not decided`,
        row.byTheorem && `${row.byTheorem} connected by theorem`,
      ];
      setText(note, notes.filter(Boolean).join(", "));
    };
  }

  return {
    root: element("fieldset", { class: "scroll", tabindex: 0, "aria-label": "Results" }, table),
    /**
     * @param {Row[]} rows
     * @param {string} settings
     */
    show(rows, settings) {
      if (settings !== surveyed) {
        [surveyed, updates] = [settings, []];
        fill(body);
      }
      for (const [index, row] of rows.entries()) {
        updates[index] ??= addRow(index);
        updates[index](row);
      }
    },
  };
}
