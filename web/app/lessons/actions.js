// The page's requests to the lesson tool, internal/app/tools/lesson.

/** @import { Action, Lesson, Status } from "../generated/lesson.js" */
/** @import { App } from "../runtime/app.js" */
/** @typedef {{load: Lesson, status: Status}} Replies */

/**
 * @template {keyof Replies} Verb
 * @param {App} app
 * @param {Action & {do: Verb}} action
 */
export const askLesson = (app, action) =>
  /** @type {Replies[Verb]} */ (app.ask({ type: "tool", tool: "lesson", ...action }));

/**
 * @param {App} app
 * @param {Action} action
 */
export const tellLesson = (app, action) => void app.dispatch({ type: "tool", tool: "lesson", ...action });

/**
 * @param {App} app
 * @param {string} name
 * @param {number} step
 */
export function goToStep(app, name, step) {
  tellLesson(app, { do: "go", name, step });
  app.flush();
  scrollTo(0, 0);
}

/** Closes the lesson, and keeps its scene. @param {App} app */
export function leaveLesson(app) {
  tellLesson(app, { do: "close" });
  app.flush();
  document.getElementById("lessons")?.focus();
}
