// With storage.js, all that the first download holds of the lesson editor.
import { onDemand } from "../runtime/assets.js";
import { notify } from "../ui/notice.js";
import { storedPlace } from "./storage.js";

/** @import { App } from "../runtime/app.js" */

/**
 * @param {App} app
 * @param {string} [draftId]
 */
export const startEditor = (app, draftId) =>
  onDemand(import("./editor.js"))
    .then(({ openEditor }) => openEditor(app, draftId))
    .catch(notify);

/** Opens the editor again after a reload. @param {App} app */
export function resumeEditor(app) {
  if (storedPlace()) startEditor(app);
}
