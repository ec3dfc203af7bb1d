import { download } from "../ui/download.js";

/** @import { App } from "../runtime/app.js" */

/** @param {string} fragment from the action "link" */
export const isTooLarge = (fragment) => new URLSearchParams(fragment).has("too-large");

/**
 * The instance as a JSON file.
 *
 * @param {App} app
 */
export const instanceText = (app) =>
  new TextDecoder().decode(/** @type {Uint8Array} */ (app.ask({ type: "export", format: "json" })));

/**
 * A title as the start of a file name that any system and LaTeX accept, or "".
 *
 * @param {string} title
 */
export const fileStem = (title) => (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-").slice(0, 48);

/**
 * A file name that starts with the instance's title.
 *
 * @param {App} app
 * @param {string} extension
 * @param {(string | false)[]} words
 */
export function fileName(app, extension, ...words) {
  const { title, example } = app.state;
  const stem = fileStem(example === "start" ? "" : example || title);
  return [stem || "knapsack", ...words].filter(Boolean).join("-") + extension;
}

/** @param {App} app */
export const saveInstance = (app) => download(fileName(app, ".json"), instanceText(app), "application/json");
