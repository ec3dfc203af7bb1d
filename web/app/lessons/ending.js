import { bundledStart } from "../runtime/assets.js";
import { openDialog } from "../ui/dialog.js";
import { button, div, element } from "../ui/dom.js";
import { goToStep } from "./actions.js";
import { builtInIds, headingOf, startLesson } from "./catalogue.js";
import { returnToEarlierPage } from "./closing.js";
import { openList } from "./list.js";
import { isMarked, markingRule } from "./marks.js";

/** @import { Lesson, Status } from "../generated/lesson.js" */
/** @import { App } from "../runtime/app.js" */

/**
 * Ends the open lesson with its result and what was learnt, and offers the next one or the first task that is left.
 *
 * @param {App} app
 * @param {string} name
 * @param {Lesson} lesson
 * @param {Status} status
 */
export function endLesson(app, name, lesson, status) {
  const { title, steps, learnt, source, next } = lesson;
  const nextName = next || (builtInIds.includes(name) && builtInIds[builtInIds.indexOf(name) + 1]);
  const tasks = [...steps.keys()].filter((index) => steps[index].task);
  const left = tasks.filter((index) => !status.ticked[index]);
  // Closing a lesson drops its ticks, so one with tasks left or with a mark stays open.
  const hasMark = isMarked(lesson) && status.score !== null;
  const staysOpen = left.length > 0 || hasMark;
  if (!staysOpen) returnToEarlierPage(app);

  /**
   * @param {string} label
   * @param {() => void} act
   */
  const action = (label, act) =>
    button(label, () => {
      dialog.close();
      act();
    });
  // A course package marks only its own lesson.
  const mayOpenOthers = !app.state.locked.includes("open") && !bundledStart()?.course;
  const back = left.length > 0 && action(`Go to step ${left[0] + 1}`, () => goToStep(app, name, left[0] + 1));
  const onward = mayOpenOthers && nextName && action("Next lesson", () => startLesson(app, nextName));
  const progress = `${tasks.length - left.length} of ${tasks.length} ${tasks.length === 1 ? "task" : "tasks"} done.`;
  const result = (tasks.length > 0 ? progress : "Lesson done.") + (hasMark ? ` Score ${status.score} of 100.` : "");
  const close = staysOpen && !bundledStart()?.course && action("Close the lesson", () => returnToEarlierPage(app));
  const dialog = openDialog(
    title,
    "lesson-ending",
    element("p", {}, element("strong", { class: left.length === 0 && "good" }, result)),
    hasMark &&
      element(
        "p",
        { class: "muted" },
        markingRule,
        !bundledStart()?.course && " Only a course system records the score.",
      ),
    learnt.length > 0 && [
      element("h3", {}, "What to remember"),
      element("ul", {}, ...learnt.map((point) => element("li", {}, point))),
    ],
    source && element("p", { class: "muted" }, `Source: ${source}`),
    div("row", back, onward, mayOpenOthers && action("All lessons", () => openList(app)), close),
  );
  const first = back || onward;
  if (first) {
    first.classList.add("primary");
    first.focus();
  }
  // A lesson that cannot be fetched says why when it is asked for.
  if (onward)
    headingOf(app, nextName).then(
      (following) => onward.append(`: ${following.title}`),
      () => {},
    );
}
