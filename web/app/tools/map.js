import { button, element, fill, setText } from "../ui/dom.js";
import { attempt } from "./field.js";
import { picker } from "./picker.js";

/** @import { Action, Controls, Shares } from "../generated/map.js" */

/** @type {Record<keyof Shares, string>} */
const classes = {
  connected: "Connected",
  two: "2 groups",
  three: "3 groups",
  more: "4 or more groups",
  size: "Split only by the number of items",
  undecided: "Not decided",
};

/**
 * Never rounds a part of the map to none or all of it.
 *
 * @param {number | undefined} share
 */
function percent(share) {
  if (share === undefined) return "";
  if (share > 0 && share < 0.005) return "<1%";
  return share < 1 && share >= 0.995 ? ">99%" : `${Math.round(100 * share)}%`;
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
    const advice = "The colours show what happens if you drop it there. Click another item for its map.";
    const guide = element("p", {}, advice);

    const rows = Object.entries(classes).map(([key, label]) => {
      const share = element("b");
      const row = element("li", {}, element("i", { class: key }), element("span", {}, label), share);
      return { key: /** @type {keyof Shares} */ (key), share, row };
    });
    const legend = element("ul", { class: "classes scroll", "aria-label": "Shares of the map", tabindex: 0 });
    fill(legend, ...rows.map(({ row }) => row));

    /** @type {"break" | "mend" | "stop"} */
    let verb = "break";
    const go = button("", () => attempt(go, () => act(verb)), { class: "primary" });
    const undo = button("Undo that", () => {
      app.dispatch({ type: "undo" });
      go.focus();
    });
    const outcome = element("p", { class: "finding", "aria-live": "polite" });
    const editSearch = element("div", { class: "stack scroll" }, element("div", { class: "row" }, go, undo), outcome);
    const side = element("div", { class: "stack" }, item.root, guide, status);
    fill(root, element("div", { class: "thirds" }, side, legend, editSearch));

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
      if (!choices) return;
      item.show(choices, controls.item);
      for (const { key, share, row } of rows) {
        setText(share, percent(shares?.[key]));
        row.hidden = (key === "undecided" || key === "size") && !shares?.[key];
      }
    };
  },
};
