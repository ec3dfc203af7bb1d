import { bundledStart } from "../runtime/assets.js";
import { openShareAt } from "../share/share.js";
import { button, closeButton, element, embedded, fill, find, iconButton, setText } from "../ui/dom.js";
import { askLesson, goToStep, tellLesson } from "./actions.js";
import { closeLesson } from "./closing.js";
import { endLesson } from "./ending.js";
import { earnedText, isMarked, worthText } from "./marks.js";

/** @import { Lesson, Status, Step } from "../generated/lesson.js" */
/** @import { App } from "../runtime/app.js" */

/**
 * Keeps a short formula or a list of numbers from breaking across lines.
 *
 * @param {string} text
 */
const withNoBreakSpaces = (text) => text.replace(/ ([=+−×]) /g, "\u00a0$1\u00a0").replace(/(\d), (?=\d)/g, "$1,\u00a0");

/**
 * The student's id, for a lesson that is tried outside a course system, and the way to one.
 *
 * @param {App} app
 * @param {() => void} reopen
 */
function studentRow(app, reopen) {
  const input = element("input", { type: "text", size: 9, autocomplete: "off", spellcheck: "false" });
  function apply() {
    if (input.value.trim() === (app.state.view.student ?? "")) return;
    app.set({ student: input.value.trim() });
    // The ticks were earned on another student's instances.
    tellLesson(app, { do: "close" });
    reopen();
  }
  input.addEventListener("change", apply);
  const save = () => openShareAt(app, "course");
  const root = element(
    "span",
    { class: "lesson-student muted" },
    element("label", {}, "Student id", input),
    button("Apply", apply),
    !bundledStart()?.course && !embedded && button("Save for a course system", save, { class: "link" }),
    element("span", {}, "In a course system the id comes from the login, and students cannot change it."),
  );
  return { root, input };
}

/**
 * The bar of one lesson. Texts that take turns share a grid cell, so its height holds within a step.
 *
 * @param {App} app
 * @param {string} name
 * @param {Lesson} lesson
 */
export function lessonBar(app, name, lesson) {
  const { title, steps } = lesson;
  let current = 0;
  const text = element("p");
  const task = element("div", { class: "lesson-task" });
  const stepButtons = steps.map((_, index) => button(String(index + 1), () => goToStep(app, name, index + 1)));
  const back = button("Back", () => goToStep(app, name, current - 1));
  const finish = () => endLesson(app, name, lesson, askLesson(app, { do: "status" }));
  const next = button("Next", () => (current < steps.length ? goToStep(app, name, current + 1) : finish()));
  const student = studentRow(app, () => goToStep(app, name, current));
  const [moved, worth, earned] = [element("span"), element("span"), element("span", { class: "muted" })];
  const root = element(
    "section",
    { id: "lesson", "aria-label": "Lesson", tabindex: -1 },
    element(
      "div",
      { class: "lesson-head" },
      element("h2", {}, title),
      element("div", { class: "lesson-steps" }, stepButtons),
    ),
    text,
    task,
    element("div", { class: "lesson-nav" }, back, next),
    element(
      "div",
      { class: "lesson-controls" },
      iconButton("Restart this step", "M4 10a6 6 0 106-6H7M9.5 1.5L7 4l2.5 2.5", () => goToStep(app, name, current)),
      Object.assign(
        closeButton(() => closeLesson(app)),
        { title: "Close the lesson", ariaLabel: "Close the lesson" },
      ),
    ),
  );

  new ResizeObserver(() => {
    const aboveTask = task.getBoundingClientRect().top - root.getBoundingClientRect().top;
    root.parentElement?.style.setProperty("--lesson-top", task.hidden ? "-100vh" : `${6 - aboveTask}px`);
  }).observe(text);

  /** @type {HTMLElement[]} */
  let choices = [];
  /** @type {HTMLElement[]} */
  let replies = [];

  /**
   * @param {Step} step
   * @param {boolean} asksId
   */
  function fillStep(step, asksId) {
    choices = step.choices.map((choice, index) =>
      button(choice.text, () => tellLesson(app, { do: "answer", choice: index + 1 })),
    );
    const texts = [...step.choices.map(({ reply }) => reply), ...step.replies.map(({ text }) => text)];
    replies = texts.map((reply) => element("p", { class: "lesson-reply" }, withNoBreakSpaces(reply)));
    fill(text, withNoBreakSpaces(step.text), asksId && student.root);
    fill(
      task,
      element("span", { class: "lesson-tick", "aria-hidden": "true" }),
      element(
        "div",
        { class: "lesson-question" },
        element("p", {}, withNoBreakSpaces(step.task)),
        choices.length > 0 && element("div", { class: "row" }, choices),
        element("p", { class: "lesson-standing" }, moved, " ", worth),
        element("div", { class: "lesson-replies" }, replies),
      ),
      element(
        "p",
        { class: "lesson-result" },
        element("strong", { class: "good" }, "Done. "),
        withNoBreakSpaces(step.done || step.task),
        " ",
        earned,
      ),
    );
    task.hidden = !step.task;
  }

  /** @param {Status} status */
  function show(status) {
    const focused = document.activeElement;
    const step = steps[status.step - 1];
    if (status.step !== current) fillStep(step, status.asksId);
    current = status.step;
    root.dataset.step = String(current);
    root.classList.toggle("done", status.done);
    for (const [index, stepButton] of stepButtons.entries()) {
      stepButton.classList.toggle("ticked", status.ticked[index]);
      stepButton.setAttribute("aria-current", index + 1 === current ? "step" : "false");
      stepButton.setAttribute(
        "aria-label",
        `Step ${index + 1} of ${steps.length}${status.ticked[index] ? ", done" : ""}`,
      );
    }
    for (const [index, choice] of choices.entries()) {
      choice.setAttribute("aria-pressed", String(index + 1 === status.answer));
    }
    for (const [index, reply] of replies.entries()) {
      reply.classList.toggle("given", index + 1 === (status.answer || status.reply) && !status.done);
    }
    const change = status.change === null ? "" : `Moved ${status.change} of ${step.maxChange}.`;
    setText(moved, change);
    moved.classList.toggle("bad", (status.change ?? 0) > step.maxChange);
    setText(worth, isMarked(lesson) ? worthText(status.marks) : "");
    setText(earned, isMarked(lesson) ? earnedText(status.marks) : "");
    if (focused !== student.input) student.input.value = app.state.view.student ?? "";
    back.disabled = current === 1;
    next.textContent = current < steps.length ? "Next" : "Finish";
    next.classList.toggle("primary", status.done || !step.task);
    // A control that has just gone from sight must not take the keyboard's place with it.
    if ((status.done && task.contains(focused)) || (focused === back && back.disabled))
      next.focus({ preventScroll: true });
  }

  find("#banner").append(root);
  return { root, show };
}
