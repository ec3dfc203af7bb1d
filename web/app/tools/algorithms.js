import { button, div, element, fill, segments, sentenceOf, setText } from "../ui/dom.js";
import { lambdaSlider } from "./lambda.js";
import { exampleButton, purpose, refill } from "./parts.js";
import { player } from "./player.js";

/** @import { Controls, Refusal } from "../generated/algorithms.js" */

const names = {
  "weighted-sum": "Weighted sum",
  simplex: "Simplex",
  murty: "Murty",
  cardinality: "Cardinality",
};

/** @type {Record<string, string>} */
const purposes = {
  "weighted-sum": "Step through an algorithm that scores items on both criteria and packs the best.",
  simplex: "Step through the simplex method, which swaps its way along the frontier.",
  murty: "Step through Murty's method, which ranks solutions and keeps the efficient ones.",
  cardinality: "Step through an algorithm that lists solutions by their number of items.",
};

/** @type {Record<string, string>} */
const switches = { "equal-weights": "Make the weights equal", "constant-sum": "Make the sum constant" };

/**
 * @param {import("../runtime/app.js").App} app
 * @param {string} algorithm
 * @param {Refusal} refusal
 */
function remedies(app, algorithm, { model, example }) {
  return [
    model &&
      !app.state.locked.includes("model") &&
      button(switches[model], () => app.dispatch({ type: "model", model })),
    exampleButton(app, "Open an example that fits", example, { tool: "algorithms", algorithm }),
  ];
}

/**
 * The side panel's table, for those who cannot see it.
 *
 * @param {string[][]} list
 */
function rowsOf(list) {
  return list.map((texts, line) => {
    const cells = texts.map((text) => element(line === 0 && text ? "th" : "td", {}, text));
    return element("tr", {}, cells);
  });
}

/** @type {import("../types.js").ToolModule<Controls>} */
export const algorithms = {
  id: "algorithms",
  label: "Algorithms",
  mount(root, app, signal) {
    // A step takes over from the slider.
    const steps = player({ set: (settings) => app.set({ ...settings, lambda: "" }) }, signal, 1800);
    const chooser = segments("Algorithm", names, (algorithm) => {
      steps.pause();
      app.set({ algorithm, step: "", lambda: "", item: "", pick: "" });
    });
    const slider = lambdaSlider((lambda) => {
      steps.pause();
      app.set({ lambda, step: "" });
    });
    const sentence = element("p", { class: "lead", role: "status" });
    const [idea, glossary] = [purpose(""), element("p", { class: "muted" })];
    const ways = div("row");
    const table = element("table", { "aria-label": "The state of the algorithm" });
    const top = div("row", chooser.root, steps.root);
    const all = div("stack full algorithms", top, slider.root, sentence, glossary, ways, div("unseen", table));
    all.tabIndex = -1;
    fill(root, idea, all);

    return ({ algorithm, place, refusal, list, waiting }, { locked }, changed) => {
      refill(ways, [algorithm, refusal, locked], () => refusal && remedies(app, algorithm, refusal));
      if (!changed) return;
      chooser.show(algorithm);
      all.ariaBusy = String(Boolean(waiting));
      if (place) steps.show(place);
      else steps.pause();
      steps.root.hidden = !place;
      setText(sentence, refusal ? sentenceOf(refusal.cause) : (place?.sentence ?? waiting ?? ""));
      setText(idea, purposes[algorithm]);
      setText(glossary, place?.glossary ?? "");
      slider.root.hidden = !place?.lambda;
      if (place?.lambda) slider.show(place.lambda, place.breakpoints ?? []);
      fill(table, list && rowsOf(list));
      table.hidden = !list;
    };
  },
};
