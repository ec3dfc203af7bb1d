// The two forms: that of the lesson as a whole, and that of one step.
import { element, segments } from "../ui/dom.js";
import { menu } from "./controls.js";
import { field, labelled } from "./fields.js";
import { editGuarded } from "./guards.js";
import { pageProblem } from "./scene.js";
import { definition, lessonSchema, property } from "./schema.js";
import { hasOwnProblem, only, setProblem } from "./steps.js";

/** @import { Form, Step } from "./types.js" */

const stepSchema = definition("step");

/** The keys of each kind of step. @type {Record<string, string[]>} */
const taskKeys = { read: [], check: ["task", "check", "replies", "done"], choices: ["task", "choices", "done"] };

/** What a step had before its kind changed, so that going through the kinds loses nothing. @type {WeakMap<Step, Step>} */
const setAside = new WeakMap();

/** @type {Record<string, string>} */
const marking = {
  check: "Each task is worth the same. This one earns its full mark, however many tries it takes.",
  choices: "Each task is worth the same, and a wrong choice costs part of this one. The choices keep your order.",
};

const plainText = "Text is plain, with no LaTeX or HTML. Copy symbols from here: z₁ z₂ c₁ c₂ λ ≤ ≥ × −";

/** @param {string} words */
const note = (words) => element("p", { class: "note muted" }, words);

/** @param {Form} form */
export function lessonForm(form) {
  const hint =
    "Set the page as students should first see it: choose an example, drag the items, open a tool. Then add the page as a step. To start from a file or a built-in lesson, go to Drafts.";
  const fields = ["title", "summary", "learnt", "next", "source"].map((key) =>
    field(form, property(lessonSchema, key), [key], key === "title"),
  );
  return [form.draft.lesson.steps.length === 0 && element("p", { class: "hint" }, hint), ...fields];
}

/**
 * @param {Form} form
 * @param {HTMLElement} verdict says whether the page meets the check
 */
export function stepForm(form, verdict) {
  const path = ["steps", form.draft.step];
  const step = form.draft.get(path);
  const kind = step.check ? "check" : step.choices ? "choices" : "read";
  /** @param {string} key */
  const stepField = (key) => field(form, property(stepSchema, key), [...path, key], key !== "done");
  return [
    stepField("text"),
    note(plainText),
    kindField(form, kind),
    kind in marking && note(marking[kind]),
    taskKeys[kind].flatMap((key) => [stepField(key), key === "check" && verdict]),
    problemField(form),
    step.random && [stepField("random"), stepField("model"), studentField(form)],
    ["lock", "hide"].map(stepField),
  ].flat();
}

/**
 * @param {Form} form
 * @param {string} kind
 */
function kindField({ draft }, kind) {
  const path = ["steps", draft.step, "kind"];
  const step = draft.lesson.steps[draft.step];
  /** @param {string} chosen */
  function convert(chosen) {
    const everyKey = Object.values(taskKeys).flat();
    const blank = { task: "", check: {}, choices: [{ text: "" }, { text: "" }] };
    const values = { ...blank, ...setAside.get(step), ...only(step, everyKey) };
    setAside.set(step, values);
    for (const key of everyKey) delete step[key];
    Object.assign(step, only(values, taskKeys[chosen]));
  }
  const kinds = { read: "Only reads", check: "Does a task", choices: "Picks a choice" };
  const control = segments("Kind of step", kinds, (chosen) =>
    draft.change(() => editGuarded(step, () => convert(chosen)), path),
  );
  control.show(kind);
  return labelled(path, "The student", control.root);
}

/** @param {Form} form */
function problemField({ draft, app }) {
  const path = ["steps", draft.step, "instance"];
  const step = draft.lesson.steps[draft.step];
  const sources = {
    own: "The same for all students",
    random: "A different one for each student",
    ...((draft.step > 0 || !hasOwnProblem(step)) && { previous: "That of the step before" }),
  };
  /** @type {Record<string, () => Step>} */
  const problems = {
    own: () => pageProblem(app),
    random: () => ({ random: { items: 7, where: { solutions: { min: 4 } } } }),
    previous: () => ({}),
  };
  const source = step.random ? "random" : hasOwnProblem(step) ? "own" : "previous";
  const choose = menu("Problem", sources, source, (chosen) =>
    draft.change(() => setProblem(step, problems[chosen]()), path),
  );
  return labelled(path, "Problem", choose);
}

/** @param {Form} form */
function studentField({ draft, app }) {
  const title = "Show it for student";
  const attributes = { type: "text", value: app.state.view.student, placeholder: "Any id", "aria-label": title };
  const input = element("input", { ...attributes, oninput: () => app.set({ student: input.value }) });
  return labelled(["steps", draft.step, "student"], title, input);
}
