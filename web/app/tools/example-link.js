import { button } from "../ui/dom.js";

/**
 * A button that opens an example of the gallery and stays in the tool. There is none where opening is locked.
 *
 * @param {import("../runtime/app.js").App} app
 * @param {string} label
 * @param {string} id
 * @param {Record<string, string>} view the tool and its settings
 * @param {string} style a class
 */
export function exampleButton(app, label, id, view, style = "") {
  const open = () => {
    app.dispatch({ type: "example", id });
    app.set(view);
  };
  return !app.state.locked.includes("open") && button(label, open, { class: style });
}
