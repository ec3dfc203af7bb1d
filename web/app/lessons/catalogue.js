import { bundledStart, fetchAsset } from "../runtime/assets.js";
import { notify } from "../ui/notice.js";
import { withStorage } from "../ui/storage.js";
import { askLesson } from "./actions.js";
import { openLesson } from "./closing.js";

/** @import { Lesson } from "../generated/lesson.js" */
/** @import { App } from "../runtime/app.js" */

// A lesson's name is the value of the view key "lesson": a built-in id, the URL of a file, or "file-…" for a text
// that the reader has loaded.

/** The built-in lessons, in the order of the course. Each is web/lessons/ID.json. */
export const builtInIds = [
  "packing",
  "dominance",
  "supported",
  "equal-weights",
  "constant-sum",
  "both",
  "connectedness",
  "third-criterion",
  "slips",
  "homework",
];

/** In milliseconds. */
const downloadTimeout = 20_000;
const storagePrefix = "knapfront-lesson-";

/**
 * The lessons read so far, by name.
 *
 * @type {Map<string, {text: string, lesson: Lesson}>}
 */
export const loadedLessons = new Map();

/**
 * @param {App} app
 * @param {string} name
 * @param {string} text
 */
function load(app, name, text) {
  const lesson = askLesson(app, { do: "load", name, text });
  loadedLessons.set(name, { text, lesson });
  return lesson;
}

/** @param {string} text */
function nameOf(text) {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return `file-${hash.toString(36)}`;
}

/**
 * Reads a lesson from its text, keeps it for a reload, and returns its name. It throws if the text is not a lesson.
 *
 * @param {App} app
 * @param {string} text
 */
export function loadLessonText(app, text) {
  const name = nameOf(text);
  load(app, name, text);
  withStorage(() => sessionStorage.setItem(storagePrefix + name, text));
  return name;
}

/**
 * The lesson of a name, fetched if need be.
 *
 * @param {App} app
 * @param {string} name
 */
export async function lessonNamed(app, name) {
  return loadedLessons.get(name)?.lesson ?? load(app, name, await textOf(name));
}

/**
 * A lesson's title and summary. A built-in one is not loaded for them, as that would draw its random instances.
 *
 * @param {App} app
 * @param {string} name
 * @returns {Promise<{title: string, summary: string}>}
 */
export const headingOf = async (app, name) =>
  builtInIds.includes(name) && !loadedLessons.has(name) ? JSON.parse(await textOf(name)) : lessonNamed(app, name);

/**
 * Opens a lesson at its first step, or says why it cannot.
 *
 * @param {App} app
 * @param {string} name
 */
export async function startLesson(app, name) {
  try {
    await lessonNamed(app, name);
    openLesson(app, name);
    document.getElementById("lesson")?.focus();
  } catch (error) {
    notify(error, { suffix: "The lesson was not opened." });
  }
}

/** @param {string} name */
async function textOf(name) {
  if (builtInIds.includes(name)) return (await fetchAsset(`lessons/${name}.json`)).text();
  // A bundle holds its lesson's text whatever its link calls it, as it may have no network.
  const { lesson, link } = bundledStart() ?? {};
  if (lesson && name === new URLSearchParams(link).get("lesson")) return lesson;
  if (/[./]/.test(name)) return download(name);
  if (!name.startsWith("file-")) throw new Error(`there is no lesson "${name}": use ${builtInIds.join(", ")} or a URL`);
  try {
    const text = sessionStorage.getItem(storagePrefix + name);
    if (text) return text;
  } catch {
    // A sandboxed frame has no storage.
  }
  throw new Error("this link's lesson is a file on someone's computer: ask for the file, and load it under Lessons");
}

/** @param {string} address */
async function download(address) {
  const url = URL.canParse(address, location.href) && new URL(address, location.href);
  if (!url || !["https:", "http:"].includes(url.protocol)) throw new Error(`the address ${address} is not on the web`);
  const options = /** @type {const} */ ({ credentials: "omit", referrerPolicy: "no-referrer" });
  const response = await fetch(url, { ...options, signal: AbortSignal.timeout(downloadTimeout) }).catch(() => {
    throw new Error(`the file ${url} could not be downloaded: its server must be up, and allow other sites (CORS)`);
  });
  if (!response.ok) throw new Error(`the file ${url} could not be downloaded (HTTP ${response.status})`);
  return response.text();
}
