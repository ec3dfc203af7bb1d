import { button, div, element, fill } from "../ui/dom.js";
import { lessonSchema, property } from "./schema.js";

/** @import { Draft } from "./draft.js" */

const maxSteps = property(lessonSchema, "steps").maxItems ?? Infinity;

/**
 * The row of the draft's steps, and the buttons that add, move and delete one.
 *
 * @param {Draft} draft
 * @param {import("./commands.js").StepCommands} commands
 * @param {(step: number) => void} open
 */
export function stepBar(draft, commands, open) {
  const tabs = element("nav", { "aria-label": "Steps of the draft" });
  const add = button("Add the page as a step", () => commands.add());
  const earlier = button("Move earlier", () => commands.move(-1));
  const later = button("Move later", () => commands.move(1));
  const remove = button("Delete the step", () => commands.remove());
  const root = div("editor-steps", tabs, add);
  const arrange = div("row arrange", earlier, later, remove);

  /** Returns the open step's button. */
  function show() {
    const { steps } = draft.lesson;
    const buttons = ["Lesson", ...steps.map((_, index) => String(index + 1))].map((label, number) =>
      button(label, () => open(number - 1), {
        class: "quiet",
        "aria-label": number > 0 && `Step ${number}`,
        "aria-current": number - 1 === draft.step && "step",
        title: steps[number - 1]?.text,
      }),
    );
    fill(tabs, buttons);
    add.disabled = steps.length >= maxSteps;
    add.title = add.disabled ? `A lesson has at most ${maxSteps} steps` : "";
    add.classList.toggle("primary", steps.length === 0);
    earlier.disabled = draft.step <= 0;
    later.disabled = draft.step === steps.length - 1;
    arrange.hidden = draft.step < 0;
    const current = buttons[draft.step + 1];
    tabs.scrollLeft = current.offsetLeft - tabs.clientWidth / 2;
    return current;
  }
  return { root, arrange, add, show };
}
