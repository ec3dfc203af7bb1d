// What the writer can do to the list of steps. The page shows the open step's scene throughout.
import { haveSameProblem, pageProblem, pageView, rememberScene, sceneLink, showScene, taskOf } from "./scene.js";
import { keepingProblems, only, problemOf, setProblem } from "./steps.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Step } from "./types.js" */

/** @typedef {(words: string, label?: string, act?: () => void) => void} Tell says what happened, and may offer a way back */

export class StepCommands {
  /** The link of the open step's scene, or "" if the page has not shown it. */
  link = "";
  /** The link of the last scene that went between the page and a step. */
  #exchanged = "";
  /** What that scene was made from. */
  #source = "";
  #app;
  #draft;
  #tell;

  /**
   * @param {App} app
   * @param {Draft} draft
   * @param {Tell} tell
   */
  constructor(app, draft, tell) {
    this.#app = app;
    this.#draft = draft;
    this.#tell = tell;
  }

  get pageDiffers() {
    return sceneLink(this.#app) !== this.link;
  }

  /** Takes a link as that of the open step's scene, and leaves the page as it is. */
  assume(link = sceneLink(this.#app)) {
    this.link = link;
    this.#exchanged = link || this.#exchanged;
    this.#source = this.#sceneSource();
  }

  /** Shows the open step's scene. Unless `always`, it does so only if the step has another scene than before. */
  show(always = false) {
    const { lesson, step } = this.#draft;
    if (step < 0 || (!always && this.#source === this.#sceneSource())) return;
    const [bringBack, before] = [rememberScene(this.#app), sceneLink(this.#app)];
    const isOwn = before !== this.#exchanged;
    const isShown = showScene(this.#app, lesson, step);
    this.assume(isShown ? undefined : "");
    if (isShown && isOwn && before !== this.link)
      this.#tell("What the page showed was replaced.", "Bring it back", bringBack);
  }

  /** Adds the page's scene after the open step, or at the end. */
  add() {
    const { lesson, step } = this.#draft;
    const place = step < 0 ? lesson.steps.length : step + 1;
    const open = problemOf(lesson.steps, step);
    // A student's instance is only a sample, and the new step is meant to have such instances too.
    const isSample = open.random && haveSameProblem(this.link, sceneLink(this.#app));
    const added = { ...(isSample ? open : pageProblem(this.#app)), ...this.#view(), text: "" };
    this.#exchanged = sceneLink(this.#app);
    this.#arrange(lesson.steps.toSpliced(place, 0, added), place, ["steps", place, "text"]);
  }

  /** Makes the page's scene that of the open step. */
  keep() {
    const step = this.#draft.lesson.steps[this.#draft.step];
    this.#draft.change(() => {
      if (!step.random && !haveSameProblem(this.link, sceneLink(this.#app))) setProblem(step, pageProblem(this.#app));
      delete step.view;
      Object.assign(step, this.#view());
      this.#exchanged = sceneLink(this.#app);
    });
    this.show(true);
  }

  /** @param {number} by */
  move(by) {
    const { lesson, step } = this.#draft;
    this.#arrange(lesson.steps.toSpliced(step, 1).toSpliced(step + by, 0, lesson.steps[step]), step + by);
    this.#tell(`It is now step ${step + by + 1}.`);
  }

  remove() {
    const { lesson, step } = this.#draft;
    this.#arrange(lesson.steps.toSpliced(step, 1), Math.min(step, lesson.steps.length - 2));
    this.#tell(`Step ${step + 1} was deleted.`, "Undo", () => this.#draft.undo());
  }

  /**
   * @param {Step[]} steps
   * @param {number} open
   * @param {import("./types.js").Path} [focus]
   */
  #arrange(steps, open, focus) {
    const { lesson } = this.#draft;
    /** @param {number} index */
    const writtenOut = (index) => {
      const bringBack = rememberScene(this.#app);
      const problem = showScene(this.#app, lesson, index) ? pageProblem(this.#app) : problemOf(lesson.steps, index);
      bringBack();
      return problem;
    };
    this.#draft.change(() => {
      lesson.steps = keepingProblems(lesson.steps, steps, writtenOut);
      this.#draft.step = open;
    }, focus);
  }

  #view() {
    this.#app.flush();
    const view = pageView(this.#app);
    return Object.keys(view).length > 0 ? { view } : {};
  }

  #sceneSource() {
    const { lesson, step } = this.#draft;
    const problem = problemOf(lesson.steps, step);
    const own = lesson.steps[step] ?? {};
    const draw = problem.random && [step, this.#app.state.view.student, taskOf(own)];
    return JSON.stringify([problem, only(own, ["view"]), draw]);
  }
}
