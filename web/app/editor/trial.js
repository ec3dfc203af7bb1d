// Runs the draft as a student gets it. While any lesson is open, the editor makes room for it.
import { goToStep } from "../lessons/actions.js";
import { loadedLessons, loadLessonText } from "../lessons/catalogue.js";
import { onLessonStatus } from "../lessons/lessons.js";
import { fileText } from "./file.js";

/** @import { Form } from "./types.js" */

/** The score in the lesson that was open last, if it has tasks. @type {number | null} */
let lastScore = null;
onLessonStatus(({ score }) => {
  lastScore = score;
});

/**
 * Opens the draft, which must have no fault, at its open step.
 *
 * @param {Form} form
 */
export function startTrial({ app, draft }) {
  const listed = new Set(loadedLessons.keys());
  const name = loadLessonText(app, fileText(draft.lesson));
  goToStep(app, name, Math.max(draft.step, 0) + 1);
  document.getElementById("lesson")?.focus();
  // The list of lessons would otherwise gain an entry with each try.
  const stop = app.onFrame(({ view }) => {
    if (view.lesson === name) return;
    stop();
    if (!listed.has(name)) loadedLessons.delete(name);
  });
}

/**
 * Follows the opening and closing of lessons. Returns a function that stops it.
 *
 * @param {Form["app"]} app
 * @param {(openedOther: boolean, score: number | null) => void} ended is told if something else was opened instead
 */
export function watchTrials(app, ended) {
  const { dataset } = document.documentElement;
  let lastOpenings = 0;
  return app.onFrame(({ view, openings }) => {
    const openedOther = openings !== lastOpenings;
    if (dataset.editor === "trying" && !view.lesson) queueMicrotask(() => ended(openedOther, lastScore));
    const mode = view.lesson ? "trying" : "writing";
    if (dataset.editor !== mode) dataset.editor = mode;
    lastOpenings = openings;
  });
}
