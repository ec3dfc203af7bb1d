import { bundledStart } from "../runtime/assets.js";
import { openDialog } from "../ui/dialog.js";
import { button, div, element } from "../ui/dom.js";
import { goToStep, leaveLesson } from "./actions.js";
import { builtInIds, lessonNamed, startLesson } from "./catalogue.js";
import { openList } from "./list.js";

/** @import { Lesson, Status } from "../generated/lesson.js" */
/** @import { App } from "../runtime/app.js" */

/**
 * Ends the open lesson with what was learnt, and offers the next one or the first task that is left.
 *
 * @param {App} app
 * @param {string} name
 * @param {Lesson} lesson
 * @param {Status} status
 */
export function endLesson(app, name, { title, steps, learnt, source, next }, status) {
  const nextName = next || (builtInIds.includes(name) && builtInIds[builtInIds.indexOf(name) + 1]);
  if (learnt.length === 0 && !source && !nextName) return leaveLesson(app);
  const tasks = [...steps.keys()].filter((index) => steps[index].task);
  const left = tasks.filter((index) => !status.ticked[index]);
  // Closing a lesson drops its ticks, so one with tasks left stays open.
  if (left.length === 0) leaveLesson(app);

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
  const progress = left.length > 0 ? `${tasks.length - left.length} of ${tasks.length} tasks done.` : "Lesson done.";
  const dialog = openDialog(
    title,
    "lesson-ending",
    element("p", {}, element("strong", { class: left.length === 0 && "good" }, progress)),
    learnt.length > 0 && [
      element("h3", {}, "What to remember"),
      element("ul", {}, ...learnt.map((point) => element("li", {}, point))),
    ],
    source && element("p", { class: "muted" }, `Source: ${source}`),
    div("row", back, onward, mayOpenOthers && action("All lessons", () => openList(app))),
  );
  const first = back || onward;
  if (first) {
    first.classList.add("primary");
    first.focus();
  }
  // A lesson that cannot be fetched says why when it is asked for.
  if (onward)
    lessonNamed(app, nextName).then(
      (following) => onward.append(`: ${following.title}`),
      () => {},
    );
}
