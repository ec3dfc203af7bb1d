import { onDemand } from "../runtime/assets.js";
import { find } from "../ui/dom.js";
import { notify } from "../ui/notice.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Status } from "./status.js" */

/** @typedef {"link" | "download" | "offline" | "course"} TabId */
/** @typedef {(app: App, status: Status, closed: AbortSignal, goTo: (tab: TabId) => void) => HTMLElement} Tab */

/**
 * @param {App} app
 * @param {TabId} [tab] without it, the one that was open last
 */
export const openShareAt = (app, tab) =>
  onDemand(import("./dialog.js")).then(({ openShare }) => {
    // A second click may have come during the download.
    if (!document.querySelector("dialog.share[open]")) openShare(app, tab);
  }, notify);

/** @param {App} app */
export function mountShare(app) {
  find("#share").addEventListener("click", () => openShareAt(app));
}
