// A lesson as the text of its file, and the Go parser's verdict on that text.
import { askLesson } from "../lessons/actions.js";
import { sentenceOf } from "../ui/dom.js";
import { canShow, definition, lessonSchema, property } from "./schema.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Fault, LessonFile, Path } from "./types.js" */
/** @typedef {{text: string, path: Path, value: unknown}} Line */

/** The name under which the lesson tool holds the last lesson that was checked. */
export const checkedName = "draft";

/**
 * Gives each value that has a field of its own a line of its own, as the parser places an error by its line.
 *
 * @param {unknown} value
 * @param {Path} path
 * @param {string} before its indent and key
 * @param {string} after its comma
 * @returns {Line[]}
 */
function linesOf(value, path = [], before = "", after = "") {
  const isList = Array.isArray(value);
  const members = Object.entries(value instanceof Object ? value : {});
  const isItem = path[2] === "instance" && path.length > 4;
  const isWordList = isList && path.length > 1 && !value.some((entry) => entry instanceof Object);
  if (members.length === 0 || isItem || isWordList) {
    return [{ text: before + JSON.stringify(value) + after, path, value }];
  }
  const indent = "  ".repeat(path.length);
  const inner = members.flatMap(([key, member], index) => {
    const label = isList ? "" : `${JSON.stringify(key)}: `;
    return linesOf(
      member,
      [...path, isList ? index : key],
      `${indent}  ${label}`,
      index < members.length - 1 ? "," : "",
    );
  });
  const [open, close] = isList ? "[]" : "{}";
  return [{ text: before + open, path, value }, ...inner, { text: indent + close + after, path, value }];
}

/** @param {Line[]} lines */
const joined = (lines) => lines.map(({ text }) => `${text}\n`).join("");

/** @param {LessonFile} lesson */
export const fileText = (lesson) => joined(linesOf(lesson));

/**
 * Has Go read a lesson, and returns its first fault. With none, the lesson tool holds it as `checkedName`.
 *
 * @param {App} app
 * @param {LessonFile} lesson
 * @returns {Fault | undefined}
 */
export function faultOf(app, lesson) {
  if (lesson.steps.length === 0) return { path: ["steps"], cause: "Add a step.", blank: true };
  const lines = linesOf(lesson);
  try {
    askLesson(app, { do: "load", name: checkedName, text: joined(lines) });
    return undefined;
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    const [, number = 1, cause = message] = /^(?:step \d+, )?line (\d+): (.*)/s.exec(message) ?? [];
    const { path, value } = lines[Number(number) - 1];
    const members = value instanceof Object ? Object.values(value) : undefined;
    if (value === "" || value === null || members?.includes(null)) return { path, cause: "Fill this in.", blank: true };
    // The writer knows a field by its place, and not by its key in the file.
    const plain = cause.replace(`"${path.at(-1)}" `, "this ");
    return { path, cause: sentenceOf(plain), blank: members?.length === 0 };
  }
}

/** The step that has a fault, from 0, or -1. @param {Fault} fault */
export const stepOf = ({ path: [key, index] }) => (key === "steps" && typeof index === "number" ? index : -1);

/**
 * Where a fault is, in the words of the forms.
 *
 * @param {Fault} fault
 */
export function placeOf(fault) {
  const [index, { path }] = [stepOf(fault), fault];
  const parts =
    index < 0
      ? ["Lesson", property(lessonSchema, String(path[0])).title]
      : [`Step ${index + 1}`, property(definition("step"), String(path[2])).title];
  return parts.filter(Boolean).join(", ");
}

/**
 * Reads a lesson file for editing. One that is only unfinished opens too. Any other gets the parser's error.
 *
 * @param {App} app
 * @param {string} text
 * @returns {LessonFile}
 */
export function readLessonFile(app, text) {
  try {
    askLesson(app, { do: "load", name: checkedName, text });
  } catch (error) {
    if (!isLessonShaped(text)) throw error;
  }
  return JSON.parse(text);
}

/** @param {string} text */
function isLessonShaped(text) {
  try {
    const lesson = JSON.parse(text);
    return lesson.version === 1 && "steps" in lesson && canShow(lessonSchema, lesson);
  } catch {
    return false;
  }
}
