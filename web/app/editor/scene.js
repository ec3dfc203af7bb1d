// Moves a scene, which is a problem and the view settings, between the page and a step.
import { askLesson, tellLesson } from "../lessons/actions.js";
import { instanceText } from "../share/save-instance.js";
import { openLink } from "../ui/address.js";
import { checkedName, faultOf } from "./file.js";
import { definition, property } from "./schema.js";
import { hasOwnProblem, only, problemKeys, problemOf } from "./steps.js";

/** @import { App } from "../runtime/app.js" */
/** @import { LessonFile, Step } from "./types.js" */

const reservedKeys = new RegExp(property(definition("step"), "view").propertyNames?.not.pattern ?? "");

/** The page's settings that a step may have. @param {App} app */
export const pageView = (app) =>
  Object.fromEntries(Object.entries(app.state.view).filter(([key]) => !reservedKeys.test(key)));

/** A link that changes when the page's scene does, and only then. @param {App} app */
export const sceneLink = (app) => app.ask({ type: "link", set: { example: "", theme: "", present: "" } });

/**
 * Whether two links of scenes hold one problem.
 *
 * @param {string} link
 * @param {string} other
 */
export function haveSameProblem(link, other) {
  const [a, b] = [new URLSearchParams(link), new URLSearchParams(other)];
  return ["i", "too-large", "model"].every((key) => a.get(key) === b.get(key));
}

/**
 * @param {App} app
 * @returns {Step}
 */
export function pageProblem(app) {
  app.flush();
  const { example, model } = app.state;
  const problem = example ? { example } : { instance: JSON.parse(instanceText(app)) };
  // A link names the model if the numbers suggest another. An example has a model of its own, which may be neither.
  const needsModel = new URLSearchParams(sceneLink(app)).has("model") || (example && model !== "general");
  return needsModel ? { ...problem, model } : problem;
}

/**
 * Sets a step's scene as a student gets it, but with nothing locked or hidden. Returns false if the scene has a fault.
 *
 * @param {App} app
 * @param {LessonFile} lesson
 * @param {number} index
 */
export function showScene(app, lesson, index) {
  const steps = lesson.steps.slice(0, index + 1);
  const source = Math.max(steps.findLastIndex(hasOwnProblem), 0);
  const { random } = steps[source];
  // A student's instance depends on its step's task, and on how many steps before it ask for the same.
  const alike = steps.slice(0, source).filter((step) => random && randomStepKey(step) === randomStepKey(steps[source]));
  /** @param {Step} step */
  const sceneOf = (step) => ({ ...only(step, [...problemKeys, "view"]), text: "…" });
  const scenes = steps.slice(source).map(sceneOf);
  const withTasks = [...alike, steps[source]].map((step) => ({ ...sceneOf(step), ...taskOf(step) }));
  // An unfinished task is left out.
  const tries = random ? [[...withTasks, ...scenes.slice(1)], scenes] : [scenes];
  const loaded = tries.find((some) => !faultOf(app, { version: 1, title: "…", steps: some }));
  if (!loaded) return false;
  tellLesson(app, { do: "go", name: checkedName, step: loaded.length });
  tellLesson(app, { do: "close" });
  app.flush();
  return true;
}

/** Random steps that ask for the same have one key. The parser tells the rest apart. @param {Step} step */
const randomStepKey = ({ random, check }) => String([random?.items, Object.keys(check ?? {}).sort()]);

/**
 * A step's task without its words.
 *
 * @param {Step} step
 * @returns {Step}
 */
export function taskOf({ check, choices, lock = [], hide = [] }) {
  if (check) return { task: "…", check, lock, hide };
  if (!choices) return {};
  return { task: "…", choices: choices.map((/** @type {Step} */ { correct = false }) => ({ text: "…", correct })) };
}

/**
 * Whether the page meets a step's check now. It is undefined if there is no telling yet.
 *
 * @param {App} app
 * @param {Step[]} steps
 * @param {number} index
 */
export function meetsCheck(app, steps, index) {
  const step = { ...problemOf(steps, index), ...taskOf(steps[index]), text: "…" };
  if (!app.state.current || faultOf(app, { version: 1, title: "…", steps: [step] })) return undefined;
  return askLesson(app, { do: "status", name: checkedName }).done;
}

/** Returns a function that brings the page's present scene back. @param {App} app */
export function rememberScene(app) {
  const [link, instance] = [app.ask({ type: "link" }), instanceText(app)];
  return () => openLink(app, link, instance);
}
