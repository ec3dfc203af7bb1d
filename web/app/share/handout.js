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
