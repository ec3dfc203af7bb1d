import { openLessonText } from "../lessons/lessons.js";
import { button, element, find } from "../ui/dom.js";
import { clearNotice, notify } from "../ui/notice.js";
import { OpenDialog } from "./dialog.js";
import { isLegacyText, looksGarbled } from "./encoding.js";
import { bytesOf, lessonIn, read, showWarnings } from "./read-file.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Reading } from "../generated/reading.js" */
/** @import { Answers } from "./read-file.js" */

/** @typedef {{data: Uint8Array, fileName?: string}} Source pasted text has no file name */

/**
 * Opens an instance or a lesson from the file picker, a drop or a paste.
 *
 * @param {App} app
 */
export function mountOpen(app) {
  const picker = element("input", { type: "file", hidden: true, "aria-label": "File to open" });
  const dialog = new OpenDialog(() => picker.click(), openText);
  const allowed = () => !app.state.locked.includes("open");
  /** Counts the attempts, so that a slow file cannot take the place of a later one. */
  let attempts = 0;

  /** @param {Source} source */
  async function open(source) {
    const lesson = allowed() && lessonIn(source.data);
    if (lesson) {
      attempts++;
      openLessonText(app, lesson);
      dialog.close();
    } else {
      await attempt(source, {}, { preview: isLegacyText(source.data) && looksGarbled(source.data) });
    }
  }

  /**
   * Reads the file, and then opens it, asks about it or refuses it.
   *
   * @param {Source} source
   * @param {Answers} answers
   * @param {{preview?: boolean, answered?: Reading}} purpose `answered` is what the dialog showed
   */
  async function attempt(source, answers, { preview, answered }) {
    if (!allowed()) throw new Error("opening another instance is locked on this page");
    const [turn, wasOpen] = [++attempts, dialog.isOpen];
    const reading = await read(app, source.data, answers);
    if (turn !== attempts || (wasOpen && !dialog.isOpen)) return;
    const { instance, cause, question, table, sheets = [] } = reading;
    /** @type {(...rest: [Answers, Parameters<typeof attempt>[2]]) => void} */
    const again = (...rest) => attempt(source, ...rest).catch((error) => refuse(source, error));
    const ask = () =>
      dialog
        .ask(source.fileName, {
          data: source.data,
          answers,
          reading,
          preview: (changed) => again(changed, { preview: true }),
          submit: (all) => again(all, { answered: reading }),
        })
        .catch((error) => refuse(source, error));
    if (instance && !preview) {
      app.dispatch({ type: "offer" }, new TextEncoder().encode(instance));
      dialog.close();
      const hasChoices = table || sheets.length > 1 || isLegacyText(source.data);
      showWarnings(reading.warnings, hasChoices ? button("Change…", ask) : undefined);
    } else if (answered && (!question || question === answered.question)) {
      dialog.complain(cause);
    } else if (instance || question || sheets.length > 1 || answers.encoding) {
      await ask();
    } else {
      refuse(source, new Error(cause), reading.line);
    }
  }

  /**
   * @param {{fileName?: string}} source
   * @param {unknown} error
   * @param {number} [line]
   */
  function refuse({ fileName }, error, line) {
    const suffix = fileName && `${fileName} was not opened.`;
    if (!fileName || dialog.isOpen) dialog.start({ error, suffix, line: fileName ? undefined : line });
    else notify(error, { suffix });
  }

  /** @param {File} file */
  async function openFile(file) {
    const turn = ++attempts;
    try {
      const data = await bytesOf(file);
      if (turn === attempts) await open({ data, fileName: file.name });
    } catch (error) {
      refuse({ fileName: file.name }, error);
    }
  }

  /** @param {string} text */
  function openText(text) {
    dialog.text = text;
    open({ data: new TextEncoder().encode(text) }).catch((error) => refuse({}, error));
  }

  /** @param {DataTransfer | null} transfer */
  function receive(transfer) {
    // A spreadsheet puts a picture of its cells beside their text.
    const text = transfer?.getData("text/plain") ?? "";
    const files = [...(transfer?.files ?? [])].filter(({ type }) => !text || !type.startsWith("image/"));
    if (files.length > 1) refuse({ fileName: files[0].name }, new Error("open one file at a time"));
    else if (files.length === 1) openFile(files[0]);
    else if (text.trim()) openText(text);
  }

  document.body.append(picker);
  find("#open").addEventListener("click", () => dialog.start());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    // Choosing the same file again, once it is mended, must count as a change.
    if (file) openFile(file).finally(() => picker.files?.[0] === file && Object.assign(picker, { value: "" }));
  });
  addEventListener("paste", (event) => {
    const elsewhere = "textarea, input:is([type=text], [type=number]), dialog:not(.open) *";
    if (!allowed() || (event.target instanceof Element && event.target.matches(elsewhere))) return;
    event.preventDefault();
    receive(event.clipboardData);
  });
  acceptDrops(allowed, receive);
  dropOldNotices(app);
}

/**
 * What was said of one file or link must not stand over the next instance.
 *
 * @param {App} app
 */
function dropOldNotices(app) {
  const notices = find("#notice");
  const last = { openings: 0, notice: notices.firstChild };
  app.onFrame(({ openings }) => {
    if (openings !== last.openings && notices.firstChild === last.notice) clearNotice();
    // Later listeners may post a notice in this same frame.
    queueMicrotask(() => {
      last.notice = notices.firstChild;
    });
    last.openings = openings;
  });
}

/**
 * @param {() => boolean} allowed
 * @param {(transfer: DataTransfer | null) => void} receive
 */
function acceptDrops(allowed, receive) {
  /** @param {DragEvent} event */
  const holdsFiles = (event) => event.dataTransfer?.types.includes("Files");
  let depth = 0;
  /** @param {number} next how many nested elements the file is over */
  const highlight = (next) => {
    depth = Math.max(next, 0);
    document.body.classList.toggle("dropping", depth > 0 && allowed());
  };
  addEventListener("dragenter", (event) => holdsFiles(event) && highlight(depth + 1));
  addEventListener("dragleave", (event) => holdsFiles(event) && highlight(depth - 1));
  // Left to itself, the browser would leave the page for the file, even when opening is locked.
  addEventListener("dragover", (event) => {
    if (!holdsFiles(event) || !event.dataTransfer) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = allowed() ? "copy" : "none";
  });
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    highlight(0);
    if (!allowed()) return;
    document.querySelector("dialog:not(.open)")?.closest("dialog")?.close();
    receive(event.dataTransfer);
  });
}
