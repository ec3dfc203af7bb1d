// What a task locks and hides, so that a student cannot get round it. It follows the check until the writer changes it.

/** @import { Step } from "./types.js" */

/** The locks that together hold the problem as it is. */
export const problemLocks = ["profits", "weights", "capacity", "items", "model", "adjacency"];

/**
 * A check's tests, at any depth, each as its key and value.
 *
 * @param {Step} check
 * @returns {[string, any][]}
 */
const testsOf = (check) =>
  Object.entries(check ?? {}).flatMap(([key, value]) =>
    ["any", "all", "not"].includes(key) ? [value].flat().flatMap(testsOf) : [[key, value]],
  );

/**
 * What a student must be free to change in order to pass a test. For most, that is to drag the items.
 *
 * @param {[string, any]} test
 */
function neededFor([key, value]) {
  if (["bag", "selected", "slant"].includes(key)) return [];
  if (["capacity", "items", "model"].includes(key)) return [key];
  if (key === "view") return Object.keys(value ?? {});
  if (key === "fit") return ["weights", "capacity"];
  return key === "item" && value?.w !== undefined ? ["profits", "weights"] : ["profits"];
}

/** @param {Step} step */
function guardsOf({ check }) {
  const tests = testsOf(check);
  const needed = tests.flatMap(neededFor);
  return {
    lock: tests.length > 0 ? problemLocks.filter((lock) => !needed.includes(lock)) : [],
    hide: tests.some(([key]) => key === "bag") ? ["hints"] : [],
  };
}

/**
 * Edits a step. Its `lock` and its `hide` each follow the new check if they were those of the old one.
 *
 * @param {Step} step
 * @param {() => void} edit
 */
export function editGuarded(step, edit) {
  const before = guardsOf(step);
  edit();
  const after = guardsOf(step);
  for (const key of /** @type {const} */ (["lock", "hide"])) {
    if (String(step[key] ?? []) !== String(before[key]) || String(before[key]) === String(after[key])) continue;
    if (after[key].length > 0) step[key] = after[key];
    else delete step[key];
  }
}
