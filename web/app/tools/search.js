import { button, div, element, fill, setText } from "../ui/dom.js";
import { grouped, hoverListeners, purpose, refill } from "./parts.js";
import { picker } from "./picker.js";
import { player } from "./player.js";

/** @import { Controls, NamedNode } from "../generated/search.js" */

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
      app.set({ pick: "", item: "", step: "" });
      if (node >= 0) app.dispatch({ type: "select", node });
    };
    const start = picker("Start from", startFrom, "all supported");
    const cards = Object.entries(kinds).map(([value, label]) => {
      const onchange = () => {
        rounds.pause();
        app.set({ search: value === "walk" ? "" : value, step: "" });
      };
      const input = element("input", { type: "radio", name: "search", value, onchange });
      const [score, bar] = [element("b"), element("progress", { "aria-hidden": "true" })];
      return { input, score, bar, root: element("label", {}, input, label, score, bar) };
    });
    const legend = element("legend", { class: "unseen" }, "Kind of search");
    const choice = element("fieldset", { class: "contest" }, legend, ...cards.map((card) => card.root));
    const side = div("stack", start.root, choice);
    const [headline, method, round] = [element("h3"), element("p"), element("p", { "aria-live": "polite" })];
    const missed = element("p", { class: "missed" });
    const outcome = element("div", { "aria-live": "polite" }, headline, method);
    const words = element("div", { class: "stack scroll words", tabindex: 0 }, outcome, missed);
    const hint = element(
      "p",
      { class: "muted" },
      "Click a solution to start from it. The supported ones are the best for some weighted sum of the criteria.",
    );
    const replay = div("stack", rounds.root, round, hint);
    fill(
      root,
      purpose("See whether small steps from one solution to the next find every efficient one."),
      div("thirds", side, words, replay),
    );

    /** @param {NamedNode} solution */
    const linkTo = ({ node, name }) => {
      const restart = () => {
        app.dispatch({ type: "hover" });
        startFrom(node);
      };
      const label = `Start from solution ${name}`;
      return button(name, restart, { class: "link", "aria-label": label, ...hoverListeners(app, { node }) });
    };

    return (controls, { stale, view }, changed) => {
      setText(headline, (stale && controls.steps ? "Out of date: " : "") + controls.headline);
      cards[view.search === "archive" ? 1 : 0].input.checked = true;
      if (!changed) return;
      side.hidden = !controls.choices;
      replay.hidden = !controls.steps;
      if (controls.choices) start.show(controls.choices, controls.start);
      for (const [index, { share, text }] of controls.scores.entries()) {
        setText(cards[index].score, text);
        cards[index].bar.value = share;
      }
      setText(method, controls.method);
      setText(round, controls.round);
      rounds.show(controls);
      const { missed: named, missedCount, finished } = controls;
      missed.hidden = named.length === 0;
      refill(missed, [named, missedCount, finished], () => [
        finished ? "Missed: " : "Not reached: ",
        ...named.map(linkTo),
        missedCount > named.length && ` and ${grouped(missedCount - named.length)} more`,
      ]);
    };
  },
};
