import { coursePackage } from "../course/package.js";
import { offlinePage } from "./offline-page.js";

/** @import { Start } from "./offline-page.js" */
/** @import { Status } from "./status.js" */

/**
 * What a file for students opens on, its title, and its name without the extension.
 *
 * @typedef {{start: Start, title: string, name: string}} Handout
 */

let busy = false;

/**
 * Saves an offline page (".html") or a course package (".zip").
 *
 * @param {Status} status
 * @param {".html" | ".zip"} extension
 * @param {() => Handout} describe
 */
export async function saveHandout(status, extension, describe) {
  if (busy) return;
  busy = true;
  status.say("Packing the page…");
  await status.save(async () => {
    const { start, title, name } = describe();
    if (extension === ".html") return { name: name + extension, data: await offlinePage(start), type: "text/html" };
    return { name: name + extension, data: await coursePackage(start, title), type: "application/zip" };
  });
  busy = false;
}

/**
 * Says whether the students of a course package get instances of their own.
 *
 * @param {boolean} hasRandom whether the lesson has a random step
 */
export const studentInstancesSentence = (hasRandom) =>
  hasRandom
    ? "Each student gets instances of their own, drawn from the id of their login (SCORM's cmi.core.student_id)."
    : "All students get the same instances.";
