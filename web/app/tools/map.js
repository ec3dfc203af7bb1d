import { button, div, element, fill, setText } from "../ui/dom.js";
import { attempt, attemptButton } from "./field.js";
import { purpose, refill } from "./parts.js";
import { picker } from "./picker.js";

/** @import { Action, Controls, Share } from "../generated/map.js" */

/** @param {Share} share */
function rowOf({ label, color, percent }) {
  const swatch = element("i");
  if (color) swatch.style.background = color;
  return element("li", { class: "row" }, swatch, element("span", {}, label), element("b", {}, percent));
}

/** @type {import("../types.js").ToolModule<Controls>} */
export const map = {
  id: "map",
  label: "Map",
  mount(root, app) {
    /** @param {Action["do"]} verb */
    const act = (verb) => app.dispatch({ type: "tool", tool: "map", do: verb });
    const item = picker("Map of item", (index) => app.set({ item: index + 1, pick: "" }));
    const status = element("p", { class: "muted", role: "status" });
    const legend = element("ul", { class: "classes scroll", "aria-label": "Shares of the map", tabindex: 0 });

    /** @type {"break" | "mend" | "stop"} */
    let verb = "break";
    const go = attemptButton("", () => act(verb), { class: "primary" });
    const undo = button("Undo that", () => {
      app.dispatch({ type: "undo" });
      go.focus();
    });
    const outcome = element("p", { "aria-live": "polite" });
    const editSearch = div("stack scroll", div("row", go, undo), outcome);
    const guide = element("p", {}, "Drag it onto a colour in the Items panel to get that many groups.");
    fill(
      root,
      purpose("See where moving one item would join or split the efficient solutions."),
      div("thirds", div("stack", item.root, guide, status), legend, editSearch),
    );

    return ({ choices, search, shares, ...controls }, { graph, current, locked }, changed) => {
      const looking = search?.phase === "looking";
      const decided = typeof graph?.connected === "boolean";
      if (looking) verb = "stop";
      else if (decided || verb === "stop") verb = graph?.connected === false ? "mend" : "break";
      setText(go, { stop: "Stop", mend: "Mend it", break: "Break it" }[verb]);
      go.disabled = current && !decided && !looking;
      undo.hidden = search?.phase !== "applied";
      editSearch.hidden = !choices || locked.includes("profits");
      const aim = verb === "mend" ? "joins the groups" : "splits the graph";
      setText(outcome, search?.text ?? `Finds the shortest move of one item that ${aim}.`);
      outcome.ariaBusy = String(looking);
      if (!changed) return;

      if (search?.phase === "found") queueMicrotask(() => attempt(go, () => act("apply")));
      setText(status, controls.status);
      for (const part of [item.root, guide, legend]) part.hidden = !choices;
      if (choices) item.show(choices, controls.item);
      refill(legend, shares, () => shares.map(rowOf));
    };
  },
};
