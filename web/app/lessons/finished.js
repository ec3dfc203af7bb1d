// Which lessons the reader has finished. The browser keeps that between visits, except in an embedded page.

import { withStorage } from "../ui/storage.js";

const storagePrefix = "knapfront-finished-";

/** @type {Set<string>} */
const finishedOnThisVisit = new Set();

/** @param {string} name */
export const isFinished = (name) =>
  finishedOnThisVisit.has(name) || Boolean(withStorage(() => localStorage.getItem(storagePrefix + name) !== null));

/** @param {string} name */
export function noteFinished(name) {
  finishedOnThisVisit.add(name);
  withStorage(() => localStorage.setItem(storagePrefix + name, ""));
}
