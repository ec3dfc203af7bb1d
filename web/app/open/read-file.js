import { compile } from "../runtime/assets.js";
import { askGoWorker } from "../runtime/go-worker.js";
import { sentenceOf } from "../ui/dom.js";
import { notify } from "../ui/notice.js";
import { toUnicode } from "./encoding.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Answers as ReaderAnswers, Reading } from "../generated/reading.js" */

/** @typedef {ReaderAnswers & {encoding?: string}} Answers what a file leaves open */

/**
 * Answers as a host's script or attributes may write them.
 *
 * @typedef {object} Options
 * @property {string | number | null} [capacity]
 * @property {string | Record<string, string | number> | null} [columns] such as "c1=NPV,c2=Risk,w=Cost"
 * @property {string | string[] | null} [minimise]
 * @property {string | string[] | null} [minimize]
 * @property {string | string[] | null} [maximise]
 * @property {string | string[] | null} [maximize]
 * @property {string | null} [decimal]
 * @property {string | null} [encoding]
 * @property {string | null} [sheet]
 */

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

/** @param {{file: Uint8Array, answers: string}} message */
function readInWorker({ file, answers }) {
  postMessage(JSON.parse(globalThis.knapfrontRead(file, answers)));
}

/**
 * Reads a file and opens nothing. It downloads the rarely used readers if the file needs them.
 *
 * @param {App} app
 * @param {Uint8Array} data
 * @param {Answers} answers
 * @returns {Promise<Reading>}
 */
export async function read(app, data, { encoding, ...answers }) {
  const file = toUnicode(data, encoding);
  const reading = app.ask({ ...answers, type: "read" }, file);
  if (!reading.needsAllReaders) return reading;
  return askGoWorker(await compile("sheet.wasm"), readInWorker, { file, answers: JSON.stringify(answers) });
}

/**
 * Reads a file for a host, who cannot be asked questions. `instance` is JSON, for the actions "open" and "open-link".
 *
 * @param {App} app
 * @param {Uint8Array} data
 * @param {Options} options
 */
export async function readData(app, data, options = {}) {
  const { instance, warnings, cause } = await read(app, data, answersFrom(options));
  if (!instance) throw new Error(cause);
  return { instance: new TextEncoder().encode(instance), warnings };
}

/**
 * @param {Options} options
 * @returns {Answers}
 */
function answersFrom({ capacity, columns, minimise, minimize, maximise, maximize, decimal, encoding, sheet }) {
  /** @param {unknown[]} values */
  const text = (...values) => values.flat().filter(Boolean).join(",");
  const named = typeof columns === "string" ? [] : Object.entries(columns ?? {});
  return {
    capacity: String(capacity ?? ""),
    columnList: typeof columns === "string" ? columns : "",
    columns: Object.fromEntries(named.map(([role, column]) => [role, String(column)])),
    minimise: text(minimise, minimize),
    maximise: text(maximise, maximize),
    decimal: text(decimal),
    encoding: text(encoding),
    sheet: text(sheet),
  };
}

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

/**
 * Says what the reader of a file left out or assumed.
 *
 * @param {string[]} warnings
 * @param {HTMLElement} [action]
 */
export function showWarnings(warnings, action) {
  if (warnings.length > 0) notify(warnings.map(sentenceOf).join("\n"), { action });
}
