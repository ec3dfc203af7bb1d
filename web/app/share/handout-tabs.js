import { loadedLessons } from "../lessons/catalogue.js";
import { lessonHandout } from "../lessons/lessons.js";
import { markingRule } from "../lessons/marks.js";
import { button, div, element } from "../ui/dom.js";
import { saveHandout, studentInstancesSentence } from "./handout.js";
import { fileName, fileStem, instanceText } from "./save-instance.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Handout } from "./handout.js" */
/** @import { Tab } from "./share.js" */

const marking = `${markingRule} The score is worked out in the student's browser, so it can be forged.`;

/**
 * The open lesson, or else the instance on the screen.
 *
 * @param {App} app
 * @returns {Handout}
 */
function handoutOf(app) {
  const { lesson } = app.state.view;
  if (lesson) {
    const title = loadedLessons.get(lesson)?.lesson.title ?? "";
    return { start: lessonHandout(app, lesson), title, name: fileStem(title) || "lesson" };
  }
  const start = { link: app.ask({ type: "link" }), instance: instanceText(app), lesson: null };
  const example = app.ask({ type: "examples" }).find(({ id }) => id === app.state.example);
  return { start, title: example?.title ?? app.state.title, name: fileName(app, "") };
}

/** @type {Tab} */
export function offlineTab(app, status) {
  const opensOn = app.state.view.lesson
    ? `the first step of “${handoutOf(app).title}”, with nothing ticked,`
    : "this instance";
  return div(
    "stack lone",
    element("h3", {}, "All of knapfront in one file"),
    element("p", {}, `It opens on ${opensOn} and needs no network. Send it, or take it to a lecture hall.`),
    button("Save the offline page", () => saveHandout(status, ".html", () => handoutOf(app)), { class: "primary" }),
  );
}

/** @type {Tab} */
export function courseTab(app, status) {
  const lesson = loadedLessons.get(app.state.view.lesson ?? "")?.lesson;
  const isMarked = lesson?.steps.some(({ task }) => task);
  const learns = isMarked ? "gets their score out of 100" : "learns whether they have finished";
  const reported = lesson
    ? `Each student starts at step 1. The course system ${learns}, and keeps their place.`
    : "The course system learns who has opened this instance, and keeps their edits. For a score, open a lesson first.";
  return div(
    "stack lone",
    element("h3", {}, `${lesson ? `“${lesson.title}”` : "This instance"} as a course package`),
    element(
      "p",
      {},
      "Upload the zip as a SCORM 1.2 activity, in Moodle, Blackboard or the like. It needs no other host.",
    ),
    element("p", {}, reported),
    lesson && element("p", {}, studentInstancesSentence(lesson.hasRandom)),
    button("Save the course package", () => saveHandout(status, ".zip", () => handoutOf(app)), { class: "primary" }),
    isMarked && element("p", { class: "muted" }, marking),
  );
}
