// Which lessons the reader has finished. The browser keeps that between visits, except in an embedded page.

import { embedded } from "../ui/dom.js";

const storagePrefix = "knapfront-finished-";

/** @type {Set<string>} */
const finishedOnThisVisit = new Set();

/** @param {string} name */
export function isFinished(name) {
  try {
    return finishedOnThisVisit.has(name) || (!embedded && localStorage.getItem(storagePrefix + name) !== null);
  } catch {
    return false;
  }
}

/** @param {string} name */
export function noteFinished(name) {
  finishedOnThisVisit.add(name);
  try {
    if (!embedded) localStorage.setItem(storagePrefix + name, "");
  } catch {
    // Without storage, the mark lasts for this visit.
  }
}
