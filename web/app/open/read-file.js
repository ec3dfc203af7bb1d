import { compile } from "../runtime/assets.js";
import { askGoWorker } from "../runtime/go-worker.js";
import { sentenceOf } from "../ui/dom.js";
import { notify } from "../ui/notice.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Answers } from "../generated/reading.js" */

/** The readers' own limit, applied here so that a larger file is never loaded into memory. */
const maxMegabytes = 10;

/** @param {Blob} file */
export async function bytesOf(file) {
  if (file.size > maxMegabytes << 20) throw new Error(`the file is larger than the limit of ${maxMegabytes} MB`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("it cannot be read, and may be a folder");
  });
  return new Uint8Array(buffer);
}

/**
 * Opens the data if it can be read with these answers. Otherwise nothing changes.
 *
 * @param {App} app
 * @param {Uint8Array} data
 * @param {Answers} answers
 */
export const offer = (app, data, answers) => app.dispatch({ ...answers, type: "offer" }, data);

/**
 * Returns the text of a lesson file, or undefined for any other data.
 *
 * @param {Uint8Array} data
 */
export function lessonIn(data) {
  const text = new TextDecoder().decode(data);
  try {
    return "steps" in JSON.parse(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** @param {Uint8Array} workbook */
function convertInWorker(workbook) {
  postMessage(globalThis.knapfrontSheet(workbook));
}

/**
 * Turns an .xlsx workbook into text for the readers.
 *
 * @param {Uint8Array} workbook
 * @returns {Promise<Uint8Array>}
 */
export async function sheetOf(workbook) {
  /** @type {ReturnType<typeof knapfrontSheet>} */
  const { text, error } = await askGoWorker(await compile("sheet.wasm"), convertInWorker, workbook);
  if (!text) throw new Error(error);
  return text;
}

/**
 * Says what the reader of a file left out or assumed.
 *
 * @param {string[]} warnings
 */
export function showWarnings(warnings) {
  if (warnings.length > 0) notify(warnings.map(sentenceOf).join("\n"));
}
