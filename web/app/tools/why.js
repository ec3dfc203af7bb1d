import { button, div, element, fill, segments, setText } from "../ui/dom.js";
import { grouped } from "./parts.js";
import { picker } from "./picker.js";
import { player } from "./player.js";

/** @import { App } from "../runtime/app.js" */
/** @import { State } from "../types.js" */
/** @import { Controls, Row, Selection } from "../generated/why.js" */

/** @param {number} count */
const items = (count) => `${count} ${count === 1 ? "item" : "items"}`;

/** @type {import("../types.js").ToolModule<Controls>} */
export const why = {
  id: "why",
  label: "Why",
  mount(root, app, signal) {
    /** @type {Controls} */
    let shown;
    /** @param {number[]} nodes */
    const pick = (...nodes) => {
      /** @type {Selection} */
      const selection = { nodes: nodes.filter((node) => node >= 0) };
      app.dispatch({ type: "tool", tool: "why", ...selection });
    };
    const from = picker("From", (node) => pick(node, node === shown.to ? shown.from : shown.to));
    const to = picker("To", (node) => pick(node === shown.from ? shown.to : shown.from, node));
    const pair = element("div", { class: "pair" }, from.root, to.root);
    const steps = player(app, signal, 1400);
    const list = mountList(app, steps.pause);

    const headline = element("h3");
    const remarks = element("div", { class: "remarks" });
    const prompt = element("p", { class: "muted" });
    /** @param {string} adjacency */
    const tryWith = (adjacency) => {
      if (shown.steps) pick(shown.from, shown.to);
      app.set({ adjacency });
    };
    const rules = segments("Join by", { swap: "Swaps", polytope: "Polytope" }, tryWith);
    const joinBy = div("field", element("span", { "aria-hidden": "true" }, "Join by"), rules.root);
    const groupsByK = mountGroupsByK(tryWith);
    const wider = button("", () => {
      tryWith(`hamming:${shown.distance}`);
      words.focus({ preventScroll: true });
    });
    const closest = button("Show the closest pair", () => {
      pick(...(shown.closest ?? []));
      words.focus({ preventScroll: true });
    });
    const otherRules = div("row", closest, wider);
    const verdict = element("div", { "aria-live": "polite" }, headline, remarks);
    const words = element("div", { class: "stack scroll words", tabindex: 0 }, verdict, otherRules);
    const choices = div("stack scroll choices", pair, prompt, joinBy, groupsByK.root);
    fill(root, div("thirds why", words, div("stack", steps.root, list.root), choices));

    return (controls, state, changed) => {
      groupsByK.show(state);
      otherRules.hidden = !controls.distance;
      closest.hidden = !controls.closest;
      wider.hidden = joinBy.hidden = state.locked.includes("adjacency");
      rules.show(state.view.adjacency ?? "swap");
      const noun = state.view.story ? "bag" : "solution";
      setText(prompt, controls.steps ? `A click on a ${noun} changes “${controls.picked === 1 ? "To" : "From"}”.` : "");
      setText(headline, (state.stale && controls.steps ? "Out of date: " : "") + controls.headline);
      if (!changed) return;
      if (controls.from !== shown?.from || controls.to !== shown?.to) steps.pause();
      shown = controls;
      pair.hidden = !controls.choices;
      if (controls.choices) {
        from.show(controls.choices, controls.from);
        to.show(controls.choices, controls.to);
      }
      if (remarks.textContent !== controls.remarks.join(""))
        fill(
          remarks,
          controls.remarks.map((text) => element("p", {}, text)),
        );
      setText(wider, `Allow changes of ${items(controls.distance ?? 0)}`);
      steps.root.hidden = !controls.steps;
      steps.show(controls);
      list.show(controls.rows, controls.step);
    };
  },
};

/**
 * The stops of a path, or the solutions in a gap. Each is a button that goes to its step.
 *
 * @param {App} app
 * @param {() => void} pause
 */
function mountList(app, pause) {
  const root = element("div", { class: "scroll stops", role: "group", "aria-label": "Steps" });
  let listed = "";
  /** @param {Row} row */
  const rowOf = ({ step, name, text, kind }) => {
    const go = () => {
      pause();
      app.set({ step });
    };
    return element("button", { type: "button", class: kind, onclick: go }, name && element("b", {}, `${name} `), text);
  };
  return {
    root,
    /**
     * @param {Row[]} rows
     * @param {number} step
     */
    show(rows, step) {
      if (listed !== JSON.stringify(rows)) fill(root, rows.map(rowOf));
      listed = JSON.stringify(rows);
      for (const [index, row] of root.querySelectorAll("button").entries()) {
        row.ariaCurrent = rows[index].step === step ? "step" : null;
        if (!row.ariaCurrent || app.state.dragging) continue;
        // scrollIntoView would move the page too.
        const least = row.offsetTop + 1.5 * row.offsetHeight - root.clientHeight;
        root.scrollTop = Math.min(Math.max(root.scrollTop, least), row.offsetTop);
      }
    },
  };
}

/**
 * The number of groups for each K at which some merge, as bars that choose that K.
 *
 * @param {(adjacency: string) => void} choose
 */
function mountGroupsByK(choose) {
  const mostBars = 7;
  const bars = element("div", { class: "bars" });
  const root = element(
    "fieldset",
    { class: "ladder" },
    element("legend", {}, "Groups, if a step may change up to"),
    bars,
  );
  let listed = "";
  return {
    root,
    /** @param {State} state */
    show({ graph, view, locked, current }) {
      const counts = graph?.componentsByK ?? [];
      if (current && listed !== String(counts)) {
        listed = String(counts);
        const merges = [...counts.keys()].filter((k) => k === 1 || (k > 1 && counts[k] < counts[k - 1]));
        const barOf = (/** @type {number} */ k) => {
          const noun = element("span", { class: "unseen" }, "Groups: ");
          const bar = element("i");
          bar.style.height = `${0.15 + 1.1 * Math.sqrt(counts[k] / counts[1])}rem`;
          const onclick = () => choose(`hamming:${k}`);
          const attributes = { type: "button", value: `hamming:${k}`, onclick };
          return element("button", attributes, noun, grouped(counts[k]), bar, element("small", {}, items(k)));
        };
        fill(bars, merges.slice(-mostBars).map(barOf));
      }
      root.hidden = bars.childElementCount === 0;
      root.disabled = locked.includes("adjacency");
      for (const bar of bars.querySelectorAll("button")) bar.ariaPressed = String(bar.value === view.adjacency);
    },
  };
}
