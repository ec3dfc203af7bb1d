// Drafts live in localStorage, and each tab's place in sessionStorage.
import { withStorage } from "../ui/storage.js";

/** @import { LessonFile, Place } from "./types.js" */
/** @typedef {{id: string, changed: number, lesson: LessonFile}} StoredDraft */

const prefix = "knapfront-draft-";
/** In sessionStorage while this tab has the editor open. */
const placeKey = "knapfront-editor";

export const newDraftId = () => prefix + Math.random().toString(36).slice(2);

/**
 * @param {string} id
 * @returns {StoredDraft | undefined}
 */
export function storedDraft(id) {
  const stored = withStorage(() => JSON.parse(localStorage.getItem(id) ?? "null"));
  return Array.isArray(stored?.lesson?.steps) ? { ...stored, id } : undefined;
}

/** The last one changed comes first. */
export const storedDrafts = () =>
  (withStorage(() => Object.keys(localStorage)) ?? [])
    .flatMap((id) => (id.startsWith(prefix) && storedDraft(id)) || [])
    .sort((a, b) => b.changed - a.changed);

/**
 * Returns whether the draft is kept.
 *
 * @param {string} id
 * @param {LessonFile} lesson
 */
export function storeDraft(id, lesson) {
  const store = () => {
    localStorage.setItem(id, JSON.stringify({ changed: Date.now(), lesson }));
    return true;
  };
  return withStorage(store) ?? false;
}

/** @param {string} id */
export const removeDraft = (id) => withStorage(() => localStorage.removeItem(id));

/** @returns {Place | undefined} */
export const storedPlace = () => withStorage(() => JSON.parse(sessionStorage.getItem(placeKey) ?? "null")) ?? undefined;

/** @param {Place} [place] none once the editor is closed */
export const storePlace = (place) =>
  withStorage(() =>
    place ? sessionStorage.setItem(placeKey, JSON.stringify(place)) : sessionStorage.removeItem(placeKey),
  );
