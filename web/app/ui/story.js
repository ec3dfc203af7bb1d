import { startFirstLesson } from "../lessons/lessons.js";
import { bundledStart } from "../runtime/assets.js";
import { embedded, find, setText } from "./dom.js";

/** @import { App } from "../runtime/app.js" */

/**
 * The first screen's sentence about the problem, its way into the first lesson, and the logo's way back to it.
 *
 * @param {App} app
 */
export function mountStory(app) {
  const root = find("#story");
  const text = find("#story-text");
  find("#start-here").addEventListener("click", () => startFirstLesson(app));
  const home = find("#home", HTMLButtonElement);
  // An embed or a bundle starts where its author chose.
  const isHosted = embedded || Boolean(bundledStart());
  home.addEventListener("click", () => {
    document.body.classList.remove("models-shown");
    app.dispatch({ type: "example", id: "two-islands" });
  });
  app.onFrame(({ story, view, shown, locked, dragging }) => {
    home.disabled = isHosted || locked.includes("open");
    home.title = home.disabled ? "" : "Back to the first screen";
    root.hidden = !story || Boolean(view.lesson) || !shown.includes("header");
    // A sentence that grew or shrank by a line would move the panels under a drag.
    if (!dragging) setText(text, story);
  });
}
