// All that the first download holds of the lesson editor.
import { onDemand } from "../runtime/assets.js";
import { embedded } from "../ui/dom.js";
import { notify } from "../ui/notice.js";

/** @import { App } from "../runtime/app.js" */

/** In sessionStorage while this tab has the editor open. */
export const placeKey = "knapfront-editor";

/** @param {App} app */
export const startEditor = (app) =>
  onDemand(import("./editor.js"))
    .then(({ openEditor }) => openEditor(app))
    .catch(notify);

/** Opens the editor again after a reload. @param {App} app */
export function resumeEditor(app) {
  try {
    if (!embedded && sessionStorage.getItem(placeKey)) startEditor(app);
  } catch {
    // Without storage there is nothing to come back to.
  }
}
