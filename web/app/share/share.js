import { onDemand } from "../runtime/assets.js";
import { find } from "../ui/dom.js";
import { notify } from "../ui/notice.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Status } from "./status.js" */

/** @typedef {(app: App, status: Status, closed: AbortSignal) => HTMLElement} Tab */

/** @param {App} app */
export function mountShare(app) {
  find("#share").addEventListener("click", () =>
    onDemand(import("./dialog.js")).then(({ openShare }) => {
      // A second click may have come during the download.
      if (!document.querySelector("dialog.share[open]")) openShare(app);
    }, notify),
  );
}
