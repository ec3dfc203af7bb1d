import { button, element, fill, setText } from "../ui/dom.js";
import { changeDetector } from "./parts.js";
import { picker } from "./picker.js";
import { player } from "./player.js";

/** @import { Controls, NamedNode, Selection } from "../generated/search.js" */

const kinds = { walk: "Walk on efficient solutions", archive: "Search with an archive" };

/** @type {import("../types.js").ToolModule<Controls>} */
export const search = {
  id: "search",
  label: "Local search",
  mount(root, app, signal) {
    const rounds = player(app, signal);
    /** @param {number} node */
    const startFrom = (node) => {
      rounds.pause();
      /** @type {Selection} */
      const selection = { nodes: node < 0 ? [] : [node] };
      app.dispatch({ type: "tool", tool: "search", ...selection });
    };
    const start = picker("Start from", startFrom, "all supported");
    const cards = Object.entries(kinds).map(([value, label]) => {
      const onchange = () => {
        rounds.pause();
        app.set({ search: value === "walk" ? "" : value, step: "" });
      };
      const input = element("input", { type: "radio", name: "search", value, onchange });
      const [score, bar] = [element("b"), element("i")];
      return { input, score, bar, root: element("label", {}, input, label, score, element("span", {}, bar)) };
    });
    const legend = element("legend", { class: "unseen" }, "Kind of search");
    const choice = element("fieldset", { class: "contest" }, legend, ...cards.map((card) => card.root));
    const side = element("div", { class: "stack" }, start.root, choice);
    const [headline, method, round] = [element("h3"), element("p"), element("p", { "aria-live": "polite" })];
    const missed = element("p", { class: "missed" });
    const outcome = element("div", { "aria-live": "polite" }, headline, method);
    const words = element("div", { class: "stack scroll words", tabindex: 0 }, outcome, missed);
    const hint = element("p", { class: "muted" }, "Click a solution to start from it.");
    const replay = element("div", { class: "stack" }, rounds.root, round, hint);
    fill(root, element("div", { class: "thirds" }, side, words, replay));

    /** @param {NamedNode} solution */
    const linkTo = ({ node, name }) => {
      const restart = () => {
        app.dispatch({ type: "hover" });
        startFrom(node);
        words.focus({ preventScroll: true });
      };
      return button(name, restart, {
        class: "link",
        "aria-label": `Start from solution ${name}`,
        onpointerenter: () => app.dispatch({ type: "hover", node }),
        onpointerleave: () => app.dispatch({ type: "hover" }),
      });
    };

    const missedChanged = changeDetector();
    return (controls, { stale, view }, changed) => {
      setText(headline, (stale && controls.steps ? "Out of date: " : "") + controls.headline);
      cards[view.search === "archive" ? 1 : 0].input.checked = true;
      if (!changed) return;
      side.hidden = !controls.choices;
      replay.hidden = !controls.steps;
      if (controls.choices) start.show(controls.choices, controls.start);
      for (const [index, { share, text }] of controls.scores.entries()) {
        setText(cards[index].score, text);
        cards[index].bar.style.width = `${100 * share}%`;
      }
      setText(method, controls.method);
      setText(round, controls.round);
      rounds.show(controls);

      const named = controls.missed;
      const more = controls.missedCount - named.length;
      missed.hidden = named.length === 0;
      if (!missedChanged(named, more, controls.finished)) return;
      const rest = more > 0 && ` and ${more.toLocaleString("en")} more`;
      fill(missed, controls.finished ? "Missed: " : "Not reached: ", named.map(linkTo), rest);
    };
  },
};
