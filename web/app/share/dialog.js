import { openDialog } from "../ui/dialog.js";
import { element, find, segments } from "../ui/dom.js";
import { downloadTab } from "./download-tab.js";
import { courseTab, offlineTab } from "./handout-tabs.js";
import { linkTab } from "./link-tab.js";
import { createStatus } from "./status.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Tab } from "./share.js" */

/** @type {Record<string, Tab>} */
const tabs = { link: linkTab, download: downloadTab, offline: offlineTab, course: courseTab };
const labels = { link: "Link and embed", download: "Download", offline: "Offline", course: "Course" };

let chosen = "link";

/** @param {App} app */
export function openShare(app, first = chosen) {
  const closing = new AbortController();
  const status = createStatus();
  const pages = element("div");
  /** @type {Record<string, HTMLElement>} */
  const built = {};
  /** @param {string} id */
  const show = (id) => {
    chosen = id;
    status.say("");
    built[id] ??= pages.appendChild(tabs[id](app, status, closing.signal, goTo));
    for (const [key, page] of Object.entries(built)) page.hidden = key !== id;
  };
  /** @param {string} id */
  const goTo = (id) => {
    switcher.show(id);
    show(id);
    find(":checked", HTMLElement, switcher.root).focus();
  };
  const switcher = segments("Way to share", labels, show);
  const dialog = openDialog("Share", "share", pages);
  find("h2", HTMLElement, dialog).after(switcher.root);
  dialog.append(status.root);
  dialog.addEventListener("close", () => closing.abort());
  app.flush();
  goTo(first);
}
