// Tells the writer what the Go parser and the page make of the draft.
import { button, div, element, fill, setText } from "../ui/dom.js";
import { fieldAt, focusField } from "./fields.js";
import { faultOf, placeOf, stepOf } from "./file.js";
import { problemLocks } from "./guards.js";
import { meetsCheck } from "./scene.js";
import { definition } from "./schema.js";
import { problemOf } from "./steps.js";

/** @import { Fault, Form, LessonFile } from "./types.js" */

const wordKeys = ["title", "summary", "text", "task", "done", "reply"];
const maxLength = definition("text").maxLength ?? Infinity;

/**
 * Changes when the parser's verdict may. Parsing can take a second, to find a student's instance, so typing skips it.
 *
 * @param {LessonFile} lesson
 */
const withoutWording = (lesson) =>
  JSON.stringify(lesson, (key, value) =>
    wordKeys.includes(key) && typeof value === "string" && value.trim() && value.length <= maxLength ? "…" : value,
  );

export class Review {
  /** The draft's first fault. @type {Fault | undefined} */
  fault;
  /** Whether an empty field shows as an error. It does only once the writer has asked what is wrong. */
  marksBlanks = false;
  /** Says whether the lesson is ready, and else leads to its fault. */
  standing = element("p", { role: "status" });
  #meets = element("p", { role: "status" });
  #freedom = element("span");
  /** Says whether the page meets the open step's check, and what a student may change to meet it. */
  verdict = div(
    "note",
    this.#meets,
    element(
      "p",
      { class: "muted" },
      this.#freedom,
      button("Locks", () => focusField(this.#fields, ["steps", this.#form.draft.step, "lock"]), { class: "link" }),
    ),
  );
  #error = element("p", { class: "bad", id: "editor-error" });
  #lastChecked = "";
  #form;
  #fields;
  #goToFault;

  /**
   * @param {Form} form
   * @param {HTMLElement} fields
   * @param {() => void} goToFault
   */
  constructor(form, fields, goToFault) {
    this.#form = form;
    this.#fields = fields;
    this.#goToFault = goToFault;
  }

  /** @param {boolean} pageDiffers from the open step's scene */
  update(pageDiffers) {
    const { app, draft } = this.#form;
    const structure = withoutWording(draft.lesson);
    if (structure !== this.#lastChecked) this.fault = faultOf(app, draft.lesson);
    this.#lastChecked = structure;
    this.marksBlanks &&= this.fault !== undefined;
    const words = this.fault ? `${placeOf(this.fault)}: ${this.fault.cause}` : "Ready for students.";
    if (words !== this.standing.textContent) {
      fill(this.standing, this.fault ? button(words, this.#goToFault, { class: "link" }) : words);
    }
    this.#markField();
    this.#judgePage(pageDiffers);
    const { lock } = draft.lesson.steps[draft.step] ?? {};
    const free = problemLocks.filter((word) => !lock?.includes(word) && !lock?.includes("all"));
    setText(
      this.#freedom,
      `Students ${free.length > 0 ? `may change: ${free.join(", ")}` : "cannot change the problem"}. `,
    );
  }

  #markField() {
    const { fault } = this;
    this.#error.remove();
    for (const control of this.#fields.querySelectorAll("[aria-invalid]")) {
      control.removeAttribute("aria-invalid");
      control.removeAttribute("aria-describedby");
    }
    if (!fault || stepOf(fault) !== this.#form.draft.step || (fault.blank && !this.marksBlanks)) return;
    const field = fieldAt(this.#fields, fault.path);
    setText(this.#error, fault.cause);
    if (field) field.append(this.#error);
    else this.#fields.prepend(this.#error);
    const inputs = /** @type {HTMLInputElement[]} */ ([...(field?.querySelectorAll("textarea, input") ?? [])]);
    const control =
      (fault.blank && inputs.find(({ value }) => !value)) || (inputs[0] ?? field?.querySelector("select"));
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", this.#error.id);
  }

  /** @param {boolean} pageDiffers */
  #judgePage(pageDiffers) {
    const { lesson, step } = this.#form.draft;
    // The parser sees to it that a student's own instance starts with its task undone.
    const isJudged = lesson.steps[step]?.check && !problemOf(lesson.steps, step).random;
    const isMet = isJudged ? meetsCheck(this.#form.app, lesson.steps, step) : undefined;
    let [words, look] = ["The page does not meet this. Do the task there, to test it.", "muted"];
    if (isMet && pageDiffers) [words, look] = ["The page now meets this.", "good"];
    else if (isMet) [words, look] = ["The step starts with this met, so students would have nothing to do.", "bad"];
    setText(this.#meets, isMet === undefined ? "" : words);
    this.#meets.className = look;
  }
}
