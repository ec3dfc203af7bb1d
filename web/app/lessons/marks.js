// What a marked lesson says of its marks.

import { bundledStart } from "../runtime/assets.js";

/** @import { Lesson, Status } from "../generated/lesson.js" */

export const markingRule =
  "Each task is worth the same. A wrong choice costs part of its task, and other tries are free.";

/** Any lesson is marked in a course package or the editor, and homework wherever it is tried. @param {Lesson} lesson */
export const isMarked = (lesson) =>
  lesson.hasRandom || Boolean(bundledStart()?.course || document.documentElement.dataset.editor);

/** @param {number} marks */
const rounded = (marks) => Math.round(marks * 10) / 10;

/** @param {Status["marks"]} marks */
export const earnedText = ({ full, left }) => `${rounded(left)} of ${rounded(full)} marks.`;

/** @param {Status["marks"]} marks */
export function worthText({ full, left, cost }) {
  if (cost === 0) return `Worth ${rounded(full)} marks. Tries are free.`;
  return `${left < full ? "Now worth" : "Worth"} ${rounded(left)} marks. A wrong choice costs ${rounded(cost)}.`;
}
