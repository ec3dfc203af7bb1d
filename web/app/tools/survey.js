import { button, div, element, fill, sentenceOf, setText } from "../ui/dom.js";
import { download } from "../ui/download.js";
import { attempt, attemptButton, valueField } from "./field.js";
import { listTable, purpose, refill } from "./parts.js";

/** @import { Action, Controls, Fields, Row } from "../generated/survey.js" */
/** @typedef {(verb: Action["do"], details?: Omit<Action, "do">) => unknown} Act */

const models = {
  general: "General",
  "equal-weights": "Equal weights",
  "constant-sum": "Constant sum",
  "constant-sum-equal-weights": "Both",
};

const fieldWords = {
  sizes: ["items", "The numbers of items to try"],
  samples: ["samples", "How many instances of each model and size"],
  seed: ["seed", "The same seed gives the same instances"],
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
    const { root: table, body } = listTable("Survey results", columns);
    const results = element("fieldset", { class: "scroll", tabindex: 0, "aria-label": "Results" }, table);
    /** @type {ReturnType<typeof createRow>[]} They are kept, so that focus and scrolling survive new results. */
    const rows = [];
    const status = element("span", { class: "muted" });
    const stop = button("", () => act(phase === "running" ? "stop" : "resume"));
    const save = button("Download CSV", () => {
      download(`knapfront-survey${phase === "done" ? "" : "-partial"}.csv`, String(act("csv")), "text/csv");
    });
    const side = div("stack", form.rows, div("row", save, stop, status));
    fill(
      root,
      purpose("Solve many random instances, to see how often their efficient solutions are connected."),
      div("split", side, results),
    );

    return (controls, { locked }, changed) => {
      results.disabled = locked.includes("open");
      if (!changed) return;
      ({ phase } = controls);
      form.show(controls.settings);
      for (const row of rows.splice(controls.rows.length)) row.root.remove();
      for (const [index, row] of controls.rows.entries()) {
        rows[index] ??= createRow(body, (seed) => act("open", { row: index, seed }));
        rows[index].show(row);
      }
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
    "hamming:3": "Changes of up to",
    polytope: "Polytope",
  });
  const hamming = ruleBoxes.boxes[1];
  const k = valueField({ class: "short", "aria-label": "Most items that change" }, (text) => {
    const rules = ruleBoxes.boxes.filter((box) => box.checked || box === hamming);
    set("adjacency", rules.map((box) => (box === hamming ? `hamming:${text.trim()}` : box.value)).join());
  });
  hamming.parentElement?.after(element("span", { class: "field" }, k.input));

  const fields = /** @type {const} */ (["sizes", "samples", "seed"]).map((name) => {
    const field = valueField({ class: name, inputmode: "text" }, (text) => set(name, text));
    const [label, title] = fieldWords[name];
    return { name, field, root: element("label", { class: "field", title }, label, field.input) };
  });
  return {
    rows: [modelBoxes.root, ruleBoxes.root, div("row", ...fields.map(({ root }) => root))],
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
  ["Items", "number"],
  ["Joined by", ""],
  ["Connected", "number"],
  ["95% interval", "number"],
  ["Split: click one to open it", "wide"],
];

/**
 * @param {HTMLElement} body
 * @param {(seed: number) => void} open
 */
function createRow(body, open) {
  const cells = columns.map(([, style]) => element("td", { class: style }));
  const lists = [0, 1].map(() => {
    const [label, links] = [element("span", { class: "muted" }), element("span")];
    return { label, links, root: div("seeds", label, links) };
  });
  const note = div("muted");
  fill(cells[5], ...lists.map(({ root }) => root), note);
  /** @param {string} seed */
  const linkTo = (seed) =>
    attemptButton(seed, () => open(Number(seed)), { class: "link", value: seed, "aria-label": `Open seed ${seed}` });
  return {
    root: body.appendChild(element("tr", {}, cells)),
    /** @param {Row} row */
    show(row) {
      for (const [i, text] of row.cells.entries()) setText(cells[i], text);
      for (const [i, { label, seeds }] of row.splits.entries()) {
        lists[i].root.hidden = seeds.length === 0;
        setText(lists[i].label, label);
        refill(lists[i].links, seeds, () => seeds.map(linkTo));
      }
      setText(note, row.note);
    },
  };
}
