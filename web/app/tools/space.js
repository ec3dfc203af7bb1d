import { button, element, fill, segments, setText } from "../ui/dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Controls, Entry, Row } from "../generated/space.js" */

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
    const angles = element(
      "div",
      { class: "row" },
      element("span", { class: "muted" }, "Drag to turn"),
      angle("From above", -90, 90),
      edgeOn,
      angle("Reset", "", ""),
    );
    const sentence = element("p");
    const lists = element("dl", { class: "space-lists scroll" });
    const examples = element("div", { class: "row" });
    const side = element("div", { class: "stack" }, chooser.root, angles);
    fill(root, element("div", { class: "split" }, side, element("div", { class: "stack" }, sentence, lists, examples)));

    return (controls, { view, locked }, changed) => {
      if (changed) {
        chooser.show(controls.space);
        angles.hidden = !controls.drawn;
        edgeOn.hidden = controls.space !== "lift";
        setText(sentence, controls.sentence);
        fill(lists, ...controls.rows.map((row) => listOf(app, row)));
        const open = (/** @type {string} */ id) => app.dispatch({ type: "example", id });
        fill(examples, ...controls.examples.map(({ id, label }) => button(label, () => open(id))));
      }
      lists.hidden = controls.rows.length === 0;
      examples.hidden = controls.drawn || locked.includes("open");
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
  const leave = () => app.dispatch({ type: "hover" });
  /** @param {Entry} entry */
  const entryOf = ({ text, pick, target }) => {
    if (!target) return element("span", {}, text);
    const hover = () => app.dispatch({ type: "hover", ...target });
    const events = { onpointerenter: hover, onpointerleave: leave, onfocus: hover, onblur: leave };
    return button(text, () => app.dispatch({ type: "select", ...target }), { value: pick, ...events });
  };
  const more = count - entries.length;
  const rest = more > 0 && element("span", { class: "muted" }, `and ${more.toLocaleString("en")} more`);
  const list = element(
    "div",
    {},
    element("dt", {}, `${label} `, element("span", { class: "muted" }, count.toLocaleString("en"))),
    element("dd", {}, entries.map(entryOf), rest, count === 0 && element("span", { class: "muted" }, "none")),
  );
  list.style.flexGrow = String(Math.sqrt(entries.length));
  return list;
}
