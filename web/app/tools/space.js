import { button, div, element, fill, segments, setText } from "../ui/dom.js";
import { exampleButton, grouped, hoverListeners, purpose, refill } from "./parts.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Controls, Entry, Row } from "../generated/space.js" */

const purposes = {
  lift: "See which solutions become efficient when a third criterion is added.",
  cube: "See every way to pack three items as a corner of a cube, with an axis for each item.",
};

/** @type {import("../types.js").ToolModule<Controls>} */
export const space = {
  id: "space",
  label: "3D",
  mount(root, app) {
    const chooser = segments("Space", { lift: "Third criterion", cube: "Decision cube" }, (value) =>
      app.set({ space: value, turn: "", tilt: "" }),
    );
    /** @type {(label: string, turn: number | "", tilt: number | "") => HTMLElement} */
    const angle = (label, turn, tilt) => button(label, () => app.set({ turn, tilt }), { class: "link" });
    const edgeOn = angle("Edge-on", -120, 53.8);
    const hint = element("span", { class: "muted" }, "Drag to turn");
    const angles = div("row", hint, angle("From above", -90, 90), edgeOn, angle("Reset", "", ""));
    const sentence = element("p");
    const lists = element("dl", { class: "space-lists scroll" });
    const offers = div("row");
    const idea = purpose("");
    fill(root, idea, div("split", div("stack", chooser.root, angles), div("stack", sentence, lists, offers)));

    return ({ space, drawn, rows, examples, ...controls }, { view, locked }, changed) => {
      if (changed) {
        chooser.show(space);
        setText(idea, purposes[space]);
        angles.hidden = !drawn;
        edgeOn.hidden = space !== "lift";
        setText(sentence, controls.sentence);
        refill(lists, rows, () => rows.map((row) => listOf(app, row)));
      }
      lists.hidden = rows.length === 0;
      offers.hidden = drawn;
      refill(offers, [examples, locked], () => examples.map(({ id, label }) => exampleButton(app, label, id, {})));
      const picks = view.pick?.split(",") ?? [];
      for (const entry of lists.querySelectorAll("button")) {
        entry.setAttribute("aria-pressed", String(picks.includes(entry.value)));
      }
    };
  },
};

/**
 * @param {App} app
 * @param {Row} row
 */
function listOf(app, { label, count, entries }) {
  /** @param {Entry} entry */
  const entryOf = ({ text, pick, target }) => {
    if (!target) return element("span", {}, text);
    const select = () => app.dispatch({ type: "select", ...target });
    return button(text, select, { value: pick, ...hoverListeners(app, target) });
  };
  const more = count - entries.length;
  const rest = more > 0 && element("span", { class: "muted" }, `and ${grouped(more)} more`);
  const list = element(
    "div",
    {},
    element("dt", {}, `${label} `, element("span", { class: "muted" }, grouped(count))),
    element("dd", {}, entries.map(entryOf), rest, count === 0 && element("span", { class: "muted" }, "none")),
  );
  list.style.flexGrow = String(Math.sqrt(entries.length));
  return list;
}
