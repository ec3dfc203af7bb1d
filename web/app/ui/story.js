import { startFirstLesson } from "../lessons/lessons.js";
import { find, setText } from "./dom.js";

/** @import { App } from "../runtime/app.js" */

/**
 * The first screen's sentence about the problem, and its way into the first lesson.
 *
 * @param {App} app
 */
export function mountStory(app) {
  const root = find("#story");
  const text = find("#story-text");
  find("#start-here").addEventListener("click", () => startFirstLesson(app));
  app.onFrame(({ story, view, shown, dragging }) => {
    root.hidden = !story || Boolean(view.lesson) || !shown.includes("header");
    // A sentence that grew or shrank by a line would move the panels under a drag.
    if (!dragging) setText(text, story);
  });
}
