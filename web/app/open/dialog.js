import { onDemand } from "../runtime/assets.js";
import { openDialog } from "../ui/dialog.js";
import { button, div, element, fill, find, sentenceOf, setText } from "../ui/dom.js";

/** @import { Step } from "./questions.js" */

const sample = "item\tc1\tc2\tweight\nTent\t7\t4\t6\nStove\t1\t10\t2\nBoat\t9\t2\t7\ncapacity\t8";

/** The Open dialog: a choice of file or pasted text, and then any question that the data raises. */
export class OpenDialog {
  /** @type {HTMLDialogElement | undefined} */
  #dialog;
  /** @type {HTMLElement} */
  #start;
  #box = element("textarea", { rows: 5, wrap: "off", spellcheck: "false", placeholder: sample });
  #problem = element("p", { class: "bad", role: "alert" });

  /**
   * @param {() => void} chooseFile
   * @param {(text: string) => void} openText
   */
  constructor(chooseFile, openText) {
    const submit = () => {
      if (this.#box.value.trim()) openText(this.#box.value);
      else this.complain("paste a table into the box, or choose a file");
    };
    const formats = "CSV, Excel, JSON, LP, MPS, Pabulib, a benchmark file or a lesson. It stays on this device.";
    this.#start = div(
      "stack",
      element("p", {}, "Bring your own items, each with two profits, c1 and c2, and a weight."),
      div(
        "drop-zone",
        button("Choose a file…", chooseFile, { class: "primary" }),
        element("p", {}, "or drop it anywhere on the page"),
        element("p", { class: "muted" }, formats),
      ),
      element("label", { class: "stack" }, "Or paste cells from a spreadsheet", this.#box),
      div("row actions", button("Open the text", submit)),
    );
  }

  get isOpen() {
    return this.#dialog?.open ?? false;
  }

  /** @param {string} text what the box holds from now on, even while the dialog is closed */
  set text(text) {
    if (this.#box.value !== text) this.#box.value = text;
  }

  close() {
    this.#dialog?.close();
  }

  /**
   * Shows the first step, with the reason for coming back to it if there is one.
   *
   * @param {{error?: unknown, suffix?: string, line?: number}} problem `line` is in the box
   */
  start({ error, suffix, line } = {}) {
    this.#show("Open", this.#start);
    this.#dialog?.classList.remove("wide");
    if (error) this.complain(error, suffix);
    if (line) selectLine(this.#box, line);
    else find("button", HTMLElement, this.#start).focus();
  }

  /**
   * @param {string | undefined} fileName
   * @param {Step} step
   */
  async ask(fileName, step) {
    const { formFor } = await onDemand(import("./questions.js"));
    const { cause, question } = step.reading;
    const form = formFor(step, () => this.start());
    // The menus of sheets and encodings are made anew on each change, and must keep the focus.
    const changed = document.activeElement?.closest(".source select")?.getAttribute("name");
    this.#show(`Open ${fileName ?? "the pasted text"}`, form);
    this.#dialog?.classList.toggle("wide", !!step.reading.table);
    if (cause && !question) this.complain(cause);
    const first = question ? "input, .columns td:not([hidden]) select" : "select, button";
    find(changed ? `[name=${changed}]` : first, HTMLElement, form).focus();
  }

  /**
   * @param {unknown} error
   * @param {string} suffix
   */
  complain(error, suffix = "") {
    setText(this.#problem, `${sentenceOf(error)} ${suffix}`.trim());
    this.#problem.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {string} title
   * @param {HTMLElement} step
   */
  #show(title, step) {
    if (!this.#dialog?.open) this.#dialog = openDialog("Open", "open");
    setText(find("h2", HTMLElement, this.#dialog), title);
    setText(this.#problem, "");
    find(".actions", HTMLElement, step).prepend(this.#problem);
    fill(find(".body", HTMLElement, this.#dialog), step);
  }
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {number} line from 1
 */
function selectLine(box, line) {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  box.scrollTop = ((line - 0.5) / lines.length) * box.scrollHeight - box.clientHeight / 2;
}
