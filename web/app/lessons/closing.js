// Closing a lesson brings back what was on the page before it. Only a page that is not embedded keeps that over a reload.

import { instanceText, isTooLarge } from "../share/save-instance.js";
import { openLink } from "../ui/address.js";
import { button } from "../ui/dom.js";
import { clearNotice, notify } from "../ui/notice.js";
import { withStorage } from "../ui/storage.js";
import { goToStep, leaveLesson } from "./actions.js";

/** @import { App } from "../runtime/app.js" */
/** @typedef {{link: string, instance: string | null}} Page */

const storageKey = "knapfront-before-lesson";

/** @type {Page | null} */
let earlier = withStorage(() => JSON.parse(sessionStorage.getItem(storageKey) ?? "null")) ?? null;

/** @param {Page | null} page */
export function setEarlierPage(page) {
  earlier = page;
  withStorage(() => {
    sessionStorage.removeItem(storageKey);
    if (page) sessionStorage.setItem(storageKey, JSON.stringify(page));
  });
}

/** @param {App} app */
function presentPage(app) {
  const link = app.ask({ type: "link", private: true });
  return { link, instance: isTooLarge(link) ? instanceText(app) : null };
}

/**
 * Opens a loaded lesson at its first step.
 *
 * @param {App} app
 * @param {string} name
 */
export function openLesson(app, name) {
  app.flush();
  if (!app.state.view.lesson) setEarlierPage(presentPage(app));
  goToStep(app, name, 1);
}

/** Closes the lesson. With no earlier page, its scene stays. @param {App} app */
export function returnToEarlierPage(app) {
  const { theme = "", present = "" } = app.state.view;
  if (earlier) openLink(app, earlier.link, earlier.instance);
  app.set({ theme, present });
  leaveLesson(app);
}

/** Closes the lesson midway, and offers the step's instance if the reader has edited it. @param {App} app */
export function closeLesson(app) {
  const edited = earlier && app.state.canUndo && presentPage(app);
  returnToEarlierPage(app);
  if (!edited) return;
  const keep = () => {
    clearNotice();
    openLink(app, edited.link, edited.instance);
    leaveLesson(app);
  };
  notify("the page is back as it was before the lesson", { action: button("Open the lesson's edited instance", keep) });
}
