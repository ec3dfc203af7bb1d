import { button, element, fill, iconButton } from "../ui/dom.js";
import { binIcon } from "./dialogs.js";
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
  const add = button("Add this scene as a step", () => commands.add());
  const earlier = iconButton("Move this step earlier", "M16 10H4M9 5l-5 5 5 5", () => commands.move(-1));
  const later = iconButton("Move this step later", "M4 10h12M11 5l5 5-5 5", () => commands.move(1));
  const remove = iconButton("Delete this step", binIcon, () => commands.remove());
  const root = element("div", { class: "editor-steps" }, tabs, add, element("div", {}, earlier, later, remove));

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
    later.disabled = draft.step < 0 || draft.step === steps.length - 1;
    remove.disabled = draft.step < 0;
    const current = buttons[draft.step + 1];
    tabs.scrollLeft = current.offsetLeft - tabs.clientWidth / 2;
    return current;
  }
  return { root, add, show };
}
