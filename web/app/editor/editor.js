// The lesson editor: a panel beside the ordinary page, on which the writer sets each step's scene.
import styles from "../../styles/editor/editor.css" with { type: "text" };
import { leaveLesson } from "../lessons/actions.js";
import { button, closeButton, div, element, fill, setText } from "../ui/dom.js";
import { StepCommands } from "./commands.js";
import { fitHeight } from "./controls.js";
import { openDrafts, openSave } from "./dialogs.js";
import { blankLesson, Draft } from "./draft.js";
import { focusField } from "./fields.js";
import { stepOf } from "./file.js";
import { lessonForm, stepForm } from "./forms.js";
import { Review } from "./review.js";
import { rememberScene } from "./scene.js";
import { stepBar } from "./step-bar.js";
import { newDraftId, storedDraft, storedDrafts, storedPlace, storePlace } from "./storage.js";
import { startTrial, watchTrials } from "./trial.js";

/** @import { App } from "../runtime/app.js" */
/** @import { LessonFile, Path, Place } from "./types.js" */

/** Milliseconds of rest after which the draft is checked. */
const checkDelay = 250;
const notKept = "This browser cannot keep the draft, so a reload would lose it. Save the lesson file before you leave.";

document.head.append(element("style", {}, styles));

/** It outlasts its closing, as its draft may be in no storage. @type {Editor | undefined} */
let editor;

addEventListener("beforeunload", (event) => editor?.draft.isAtRisk && event.preventDefault());

/**
 * @param {App} app
 * @param {string} [wanted] a draft's id; without it, the draft that this tab had open, or else the last one changed
 */
export function openEditor(app, wanted) {
  const place = editor ? undefined : storedPlace();
  // After a reload, an open lesson is the one being tried.
  if (!place && app.state.view.lesson) leaveLesson(app);
  const unkept = editor?.draft.isKept === false ? editor.draft : undefined;
  if (editor?.root.isConnected && (unkept || !wanted || wanted === editor.draft.id)) return;
  editor?.close();
  const { id, lesson } = unkept ??
    storedDraft(wanted ?? place?.id ?? editor?.draft.id ?? "") ??
    storedDrafts()[0] ?? { id: newDraftId(), lesson: blankLesson() };
  editor = new Editor(app, id, lesson, place?.id === id ? place : undefined);
}

class Editor {
  #closing = new AbortController();
  #timer = 0;
  /** Brings back the page as it was before a trial. @type {(() => void) | undefined} */
  #beforeTrial;

  #undo = button("Undo", () => this.draft.undo(), { class: "quiet" });
  #redo = button("Redo", () => this.draft.redo(), { class: "quiet" });
  #differs = div(
    "row differs",
    element("span", {}, "The page differs from this step."),
    button("Update the step", () => this.#settleScene(() => this.steps.keep())),
    button("Reset the page", () => this.#settleScene(() => this.steps.show(true))),
  );
  #fields = element("div", { class: "stack" });
  #news = element("p", { role: "status" });
  #warning = element("p", { class: "bad", role: "alert" });
  #try = button("Try it", () => this.#tryLesson());

  /**
   * @param {App} app
   * @param {string} id
   * @param {LessonFile} lesson
   * @param {Place} [place] where the tab was before a reload
   */
  constructor(app, id, lesson, place) {
    this.app = app;
    this.draft = new Draft(id, lesson, (focus) => this.#changed(focus));
    this.draft.step = Math.min(place?.step ?? -1, lesson.steps.length - 1);
    this.steps = new StepCommands(app, this.draft, (...news) => this.#tell(...news));
    if (place) this.steps.assume(place.scene);
    this.review = new Review(this, this.#fields, () => this.#goToFault());
    this.bar = stepBar(this.draft, this.steps, (step) => this.#open(step));
    this.root = this.#build();
    document.body.append(this.root);
    this.#listen();
    this.#changed([]);
    if (!place) this.bar.add.focus();
  }

  #build() {
    /** @type {(id: string, lesson: LessonFile) => void} */
    const switchTo = (id, lesson) => {
      this.close();
      editor = new Editor(this.app, id, lesson);
    };
    const drafts = button("Drafts", () => openDrafts(this, switchTo), { class: "quiet" });
    const close = closeButton(() => this.close());
    Object.assign(close, { title: "Close the editor", ariaLabel: "Close the editor" });
    const save = button("Save…", () => openSave(this, () => this.#goToFault()), { class: "primary" });
    const back = button("Back to the editor", () => leaveLesson(this.app), { class: "primary" });
    return element(
      "aside",
      {
        id: "editor",
        "aria-label": "Lesson editor",
        onkeydown: (/** @type {KeyboardEvent} */ event) => this.#key(event),
      },
      div("editor-head", element("h2", {}, "Write a lesson"), this.#undo, this.#redo, drafts, close),
      this.bar.root,
      this.#differs,
      div("editor-form scroll", this.bar.arrange, this.#fields),
      div("editor-foot", div("editor-status", this.#warning, this.#news, this.review.standing), this.#try, save),
      div("editor-trial", "This is what a student sees.", back),
    );
  }

  #listen() {
    const { app, draft } = this;
    const { signal } = this.#closing;
    let lastPage = "";
    const stopChecking = app.onFrame(({ view, model, revision, current, dragging }) => {
      const page = JSON.stringify([view, model, revision, current, dragging]);
      if (page !== lastPage) this.#checkSoon();
      lastPage = page;
    });
    signal.addEventListener("abort", stopChecking);
    signal.addEventListener(
      "abort",
      watchTrials(app, (openedOther, score) => this.#endTrial(openedOther, score)),
    );
    addEventListener("storage", ({ key }) => key === draft.id && draft.reload(), { signal });
    addEventListener("resize", () => this.#fitTexts(), { signal });
    app.set({});
    app.flush();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    // The page's shortcuts are not for the editor, and a text field has an undo of its own.
    event.stopPropagation();
    const isTyping = /** @type {Element} */ (event.target).matches("textarea, input[type=text], input[type=number]");
    const key = event.key.toLowerCase();
    if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.draft.redo();
    else this.draft.undo();
  }

  /** @param {Path} [focus] is given if the form must be built again */
  #changed(focus) {
    const { draft, root } = this;
    const hadFocus = root.contains(document.activeElement);
    fill(this.#news);
    this.#undo.disabled = draft.past.length === 0;
    this.#redo.disabled = draft.future.length === 0;
    setText(this.#warning, draft.isKept ? "" : notKept);
    if (!focus) return this.#checkSoon();
    const tab = this.bar.show();
    fill(this.#fields, draft.step < 0 ? lessonForm(this) : stepForm(this, this.review.verdict));
    this.#fitTexts();
    this.#check();
    focusField(this.#fields, focus);
    // The control in use may have gone, or been disabled.
    if (hadFocus && !root.querySelector(":focus:enabled")) tab.focus();
  }

  #fitTexts() {
    for (const input of this.#fields.querySelectorAll("textarea")) fitHeight(input);
  }

  #checkSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), checkDelay);
  }

  #check() {
    const { app, draft, steps } = this;
    clearTimeout(this.#timer);
    if (app.state.view.lesson || app.state.dragging) return;
    steps.show();
    storePlace({ id: draft.id, step: draft.step, scene: steps.link });
    this.#differs.hidden = draft.step < 0 || !steps.pageDiffers;
    this.review.update(steps.pageDiffers);
  }

  #goToFault() {
    this.#check();
    const { fault } = this.review;
    if (!fault) return;
    if (stepOf(fault) !== this.draft.step) this.#open(stepOf(fault));
    this.review.marksBlanks = true;
    this.#check();
    if (this.draft.lesson.steps.length === 0) this.bar.add.focus();
    else focusField(this.#fields, fault.path);
    document.getElementById("editor-error")?.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} step */
  #open(step) {
    this.draft.step = step;
    this.review.marksBlanks = false;
    this.#changed([]);
    this.#fields.parentElement?.scrollTo(0, 0);
  }

  /** @type {import("./commands.js").Tell} */
  #tell(words, label = "", act) {
    const accept = () => {
      fill(this.#news);
      this.bar.add.focus();
      act?.();
    };
    fill(this.#news, `${words} `, act && button(label, accept, { class: "link" }));
  }

  /** @param {() => void} settle ends the difference between the page and the step */
  #settleScene(settle) {
    settle();
    this.#check();
    this.#try.focus();
  }

  #tryLesson() {
    this.#goToFault();
    if (this.review.fault) return;
    this.#beforeTrial = this.steps.pageDiffers || this.draft.step < 0 ? rememberScene(this.app) : undefined;
    startTrial(this);
  }

  /**
   * @param {boolean} openedOther
   * @param {number | null} score
   */
  #endTrial(openedOther, score) {
    if (!openedOther) {
      this.steps.show(true);
      this.#beforeTrial?.();
    }
    this.#beforeTrial = undefined;
    this.#changed([]);
    if (score !== null) this.#tell(`That try scored ${score} of 100.`);
    this.#try.focus();
  }

  close() {
    this.#closing.abort();
    clearTimeout(this.#timer);
    storePlace();
    this.root.remove();
    delete document.documentElement.dataset.editor;
    this.app.set({ student: "" });
    document.getElementById("lessons")?.focus();
  }
}
