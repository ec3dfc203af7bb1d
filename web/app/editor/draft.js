import { editGuarded } from "./guards.js";
import { storeDraft, storedDraft } from "./storage.js";

/** @import { LessonFile, Path } from "./types.js" */
/** @typedef {{text: string, step: number}} Snapshot */

const maxUndo = 100;

/** @returns {LessonFile} */
export const blankLesson = () => ({ version: 1, title: "My lesson", steps: [] });

/** The lesson being written. Every change is stored at once, and can be undone. */
export class Draft {
  /** The step that is open, from 0, or -1 for the lesson's own fields. */
  step = -1;
  /** Whether the last change reached storage. */
  isKept;
  /** @type {Snapshot[]} */
  past = [];
  /** @type {Snapshot[]} */
  future = [];
  /** The field that the last change typed in. A run of typing is one step of undo. */
  #typingIn = "";
  #saved = "";
  #changed;

  /**
   * @param {string} id
   * @param {LessonFile} lesson
   * @param {(focus?: Path) => void} changed gets a path if the form must be built again
   */
  constructor(id, lesson, changed) {
    this.id = id;
    this.lesson = lesson;
    this.#changed = changed;
    this.isKept = storeDraft(id, lesson);
  }

  get isAtRisk() {
    return !this.isKept && this.lesson.steps.length > 0 && JSON.stringify(this.lesson) !== this.#saved;
  }

  /** Notes that the lesson, as it is now, is in a file. */
  markSaved() {
    this.#saved = JSON.stringify(this.lesson);
  }

  /**
   * @param {Path} path
   * @returns {any}
   */
  get(path) {
    return path.reduce((value, key) => value?.[key], /** @type {any} */ (this.lesson));
  }

  /**
   * Changes a value whose field shows it already. `undefined` takes its key out.
   *
   * @param {Path} path
   * @param {unknown} value
   */
  type(path, value) {
    if (String(path) !== this.#typingIn) this.#remember();
    this.#typingIn = String(path);
    this.#put(path, value);
    this.#commit();
  }

  /**
   * Changes a value on which other fields depend.
   *
   * @param {Path} path
   * @param {unknown} value
   * @param {Path} focus
   */
  set(path, value, focus = path) {
    this.change(() => editGuarded(this.lesson.steps[this.step] ?? {}, () => this.#put(path, value)), focus);
  }

  /**
   * @param {() => void} edit changes `lesson`, and perhaps `step`
   * @param {Path} focus the field that then gets the focus, or an empty path for none
   */
  change(edit, focus = []) {
    this.#remember();
    edit();
    this.#commit(focus);
  }

  undo() {
    this.#restore(this.past, this.future);
  }

  redo() {
    this.#restore(this.future, this.past);
  }

  /** Takes over what another tab has stored, so that the next change here does not overwrite it. */
  reload() {
    const lesson = storedDraft(this.id)?.lesson;
    if (!lesson || JSON.stringify(lesson) === JSON.stringify(this.lesson)) return;
    this.#remember();
    this.lesson = lesson;
    this.step = Math.min(this.step, lesson.steps.length - 1);
    this.#changed([]);
  }

  /**
   * @param {Path} path
   * @param {unknown} value
   */
  #put(path, value) {
    const [parent, key] = [this.get(path.slice(0, -1)), path[path.length - 1]];
    if (value === undefined) delete parent[key];
    else parent[key] = value;
  }

  #snapshot() {
    return { text: JSON.stringify(this.lesson), step: this.step };
  }

  #remember() {
    this.past = [...this.past.slice(1 - maxUndo), this.#snapshot()];
    this.future = [];
    this.#typingIn = "";
  }

  /**
   * @param {Snapshot[]} from
   * @param {Snapshot[]} to
   */
  #restore(from, to) {
    const snapshot = from.pop();
    if (!snapshot) return;
    to.push(this.#snapshot());
    this.lesson = JSON.parse(snapshot.text);
    this.step = snapshot.step;
    this.#typingIn = "";
    this.#commit([]);
  }

  /** @param {Path} [focus] */
  #commit(focus) {
    this.isKept = storeDraft(this.id, this.lesson);
    this.#changed(focus);
  }
}
