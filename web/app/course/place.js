// Where a student stopped, as the text that a course system keeps: a link.

import { tellLesson } from "../lessons/actions.js";
import { lessonNamed } from "../lessons/catalogue.js";
import { instanceText, isTooLarge } from "../share/save-instance.js";
import { openLink } from "../ui/address.js";
import { applyDelta, deltaBetween } from "./delta.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Start } from "../share/offline-page.js" */

/** The limit of cmi.suspend_data in SCORM 1.2. */
const maxLength = 4096;
const progressKeys = ["lesson-step", "lesson-done", "lesson-wrong"];

/** @param {string} text */
const hashOf = (text) =>
  [...text].reduce((hash, sign) => (Math.imul(hash, 31) + sign.charCodeAt(0)) >>> 0, 0).toString(36);

/** JSON in base 64, as some course systems damage quotes and anything but ASCII. @param {unknown} value */
const toBase64 = (value) =>
  btoa(JSON.stringify(value).replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`));

export class Place {
  #app;
  #start;
  /** Tells this package from the one it may have replaced, whose places mean nothing here. */
  #edition;
  /** The instance before the student's edits, and the step that set it. */
  #unedited = { text: "", step: "" };

  /**
   * @param {App} app
   * @param {Start} start
   */
  constructor(app, start) {
    this.#app = app;
    this.#start = start;
    this.#edition = hashOf(JSON.stringify(start));
    /** The name of the package's lesson, or "". */
    this.lesson = new URLSearchParams(start.link).get("lesson") ?? "";
  }

  /** Call it with each frame of the package's lesson, so that it sees a step's instance before any edit. */
  noteStep() {
    const step = this.#app.state.view["lesson-step"] ?? "";
    if (step !== this.#unedited.step) this.#unedited = { text: instanceText(this.#app), step };
  }

  /** The place on the screen. It is not `whole` if the edits had to be left out. */
  read() {
    const link = new URLSearchParams(this.#app.ask({ type: "link", private: true }));
    link.set("edition", this.#edition);
    const fits = () => String(link).length <= maxLength;
    if (fits() && !isTooLarge(String(link))) return { text: String(link), whole: true };

    link.delete("i");
    link.delete("too-large");
    const { text } = this.#unedited;
    link.set("edits", toBase64([hashOf(text), deltaBetween(text, instanceText(this.#app))]));
    if (fits()) return { text: String(link), whole: true };

    const progress = [...link].filter(([key]) => key === "edition" || progressKeys.includes(key));
    return { text: String(new URLSearchParams(progress)), whole: false };
  }

  /**
   * Opens a text from `read`, or the start if there is none. If its scene is damaged this throws, and the step is open
   * as it first was.
   *
   * @param {string} text
   */
  async open(text) {
    const app = this.#app;
    const isOurs = new URLSearchParams(text).get("edition") === this.#edition;
    const saved = new URLSearchParams(isOurs ? text : "");
    const progress = [...saved].filter(([key]) => progressKeys.includes(key));
    if (this.lesson) await lessonNamed(app, this.lesson);
    openLink(app, this.#start.link, this.#start.instance);
    app.set(Object.fromEntries(progress));
    if (this.lesson) tellLesson(app, { do: "resume" });
    this.#unedited = { text: instanceText(app), step: saved.get("lesson-step") ?? "1" };
    if (!saved.has("i") && !saved.has("edits")) return;

    const edits = saved.get("edits");
    saved.delete("edits");
    saved.delete("edition");
    openLink(app, String(saved), edits && this.#edited(edits));
  }

  /** @param {string} edits */
  #edited(edits) {
    const [hash, delta] = JSON.parse(atob(edits));
    if (hash !== hashOf(this.#unedited.text)) throw new Error("they were made to another instance");
    return applyDelta(this.#unedited.text, delta);
  }
}
