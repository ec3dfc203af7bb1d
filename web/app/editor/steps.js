// A step with no problem of its own takes that of the step before, so the order of steps matters.

/** @import { Step } from "./types.js" */

const sourceKeys = ["example", "instance", "random"];
export const problemKeys = [...sourceKeys, "model"];

/**
 * @param {Step} step
 * @param {string[]} keys
 * @returns {Step}
 */
export const only = (step, keys) =>
  Object.fromEntries(Object.entries(step).filter(([key, value]) => keys.includes(key) && value !== null));

/** @param {Step} step */
export const hasOwnProblem = (step) => sourceKeys.some((key) => step[key]);

/**
 * What decides a step's problem: the keys of the step that gives it, and of each that then converts it to a model.
 *
 * @param {Step[]} steps
 * @param {number} index
 */
function originsOf(steps, index) {
  const problems = steps.slice(0, index + 1).map((step) => only(step, problemKeys));
  return problems.slice(Math.max(problems.findLastIndex(hasOwnProblem), 0)).filter((keys, i) => i === 0 || keys.model);
}

/**
 * A step's problem, as keys that need no earlier step.
 *
 * @param {Step[]} steps
 * @param {number} index
 * @returns {Step}
 */
export const problemOf = (steps, index) => structuredClone(Object.assign({}, ...originsOf(steps, index)));

/**
 * Gives a step another problem. An empty one makes it follow the step before.
 *
 * @param {Step} step
 * @param {Step} problem
 */
export function setProblem(step, problem) {
  for (const key of problemKeys) delete step[key];
  Object.assign(step, problem);
}

/**
 * Returns steps in a new order, some added or left out. A step that would inherit another problem gets its own.
 *
 * @param {Step[]} before
 * @param {Step[]} after
 * @param {(index: number) => Step} writtenOut gives the problem of a step of `before` as an instance
 */
export function keepingProblems(before, after, writtenOut) {
  const steps = after.map((step) => ({ ...step }));
  for (const [place, step] of steps.entries()) {
    const index = before.indexOf(after[place]);
    const origins = originsOf(before, index);
    if (index < 0 || JSON.stringify(origins) === JSON.stringify(originsOf(steps, place))) continue;
    // One step cannot name two models, so a problem that went through both is written out.
    const isConvertedTwice = !origins[0].random && origins.filter(({ model }) => model).length > 1;
    setProblem(step, isConvertedTwice ? writtenOut(index) : problemOf(before, index));
  }
  return steps;
}
