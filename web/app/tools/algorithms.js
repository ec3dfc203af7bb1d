import { button, element, fill, segments, sentenceOf, setText } from "../ui/dom.js";
import { exampleButton } from "./example-link.js";
import { lambdaSlider } from "./lambda.js";
import { changeDetector } from "./parts.js";
import { player } from "./player.js";

/** @import { Controls, Refusal } from "../generated/algorithms.js" */

const names = {
  "weighted-sum": "Weighted sum",
  simplex: "Simplex",
  murty: "Murty",
  cardinality: "Cardinality",
};

/** @type {Record<string, string>} */
const ideas = {
  simplex:
    "The simplex with bounded variables walks from the best z₂ to the best z₁, and finds the supported solutions.",
  murty: "Murty's method ranks the solutions by z₂, one swap at a time, and so finds the unsupported ones too.",
  cardinality: "A table of least weights lists the solutions line by line, and each line filters those below it.",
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
    const sentence = element("p", { class: "lead", role: "status", tabindex: -1 });
    const idea = element("p", { class: "muted" });
    const ways = element("div", { class: "row" });
    const table = element("table", { "aria-label": "The state of the algorithm" });
    const top = element("div", { class: "row" }, chooser.root, steps.root);
    const unseen = element("div", { class: "unseen" }, table);
    const all = element("div", { class: "stack full algorithms" }, top, sentence, slider.root, idea, ways, unseen);
    fill(root, all);

    const offerChanged = changeDetector();
    return ({ algorithm, place, refusal, list, waiting }, { locked }, changed) => {
      if (offerChanged(algorithm, refusal, locked)) {
        if (ways.contains(document.activeElement)) sentence.focus({ preventScroll: true });
        fill(ways, refusal && remedies(app, algorithm, refusal));
      }
      if (!changed) return;
      chooser.show(algorithm);
      all.ariaBusy = String(Boolean(waiting));
      if (place) steps.show(place);
      else steps.pause();
      steps.root.hidden = !place;
      setText(sentence, refusal ? sentenceOf(refusal.cause) : (place?.sentence ?? waiting ?? ""));
      setText(idea, ideas[algorithm] ?? "");
      idea.hidden = !place || !idea.textContent;
      ways.hidden = !refusal;
      slider.root.hidden = !place?.lambda;
      if (place?.lambda) slider.show(place.lambda, place.breakpoints ?? []);
      fill(table, list && rowsOf(list));
      unseen.hidden = !list;
    };
  },
};
