import { element, find } from "./dom.js";
import { clearNotice, notify } from "./notice.js";

/** @import { App } from "./app.js" */

/**
 * Opens an instance from a file.
 *
 * @param {App} app
 */
export function mountOpen(app) {
  const picker = element("input", { type: "file", hidden: true });
  document.body.append(picker);
  find("#open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      app.dispatch({ type: "open" }, new Uint8Array(await file.arrayBuffer()));
      clearNotice();
    } catch (error) {
      notify(error, { suffix: `${file.name} was not opened.` });
    }
    picker.value = "";
  });
}
