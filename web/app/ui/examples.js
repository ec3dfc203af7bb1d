import { openDialog, tile } from "./dialog.js";
import { closeButton, element, fill, find } from "./dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Example } from "../generated/studio.js" */

/**
 * The Examples dialog, and the line above the panels that introduces the open example.
 *
 * @param {App} app
 */
export function mountExamples(app) {
  /** @type {Example[] | undefined} */
  let examples;
  const all = () => {
    examples ??= app.ask({ type: "examples" });
    return examples;
  };

  find("#examples").addEventListener("click", () => {
    /** @param {Example} example */
    const tileOf = ({ id, title, summary }) =>
      tile(title, summary, () => {
        dialog.close();
        app.dispatch({ type: "example", id });
      });
    const groups = [...new Set(all().map(({ group }) => group))].map((name) => {
      const members = all().filter(({ group }) => group === name);
      return [element("h3", {}, name), element("div", { class: "tiles" }, members.map(tileOf))];
    });
    const dialog = openDialog("Examples", "examples", ...groups);
  });

  const text = element("p");
  const close = closeButton(() => about.toggleAttribute("hidden", true));
  const about = element("div", { id: "about", hidden: true }, text, close);
  find("#banner").append(about);
  let introduced = -1;
  // The line outlives edits: taking it away would move the panels under a drag.
  app.onFrame(({ openings, example: id, view, shown }) => {
    if (openings === introduced) return;
    introduced = openings;
    const example =
      id && id !== "start" && !view.story && !view.lesson && shown.includes("header") && all().find((e) => e.id === id);
    about.hidden = !example;
    if (example) fill(text, element("strong", {}, `${example.title}. `), example.summary);
  });
}
