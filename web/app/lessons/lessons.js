import { element, find, setText } from "../ui/dom.js";
import { notify, setLiveText } from "../ui/notice.js";
import { askLesson, tellLesson } from "./actions.js";
import { lessonBar } from "./bar.js";
import { builtInIds, lessonNamed, loadedLessons, loadLessonText, startLesson } from "./catalogue.js";
import { openLesson, setEarlierPage } from "./closing.js";
import { noteFinished } from "./finished.js";
import { openList } from "./list.js";
import { isMarked, worthText } from "./marks.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Lesson, Status } from "../generated/lesson.js" */

/** Milliseconds for which the first picture waits for a link's lesson. */
const startTimeout = 3000;

/** @type {((status: Status) => void)[]} */
const statusListeners = [];

/**
 * Calls the listener whenever the reader's standing in the open lesson may have changed, except during a drag.
 *
 * @param {(status: Status) => void} listener
 */
export const onLessonStatus = (listener) => void statusListeners.push(listener);

/**
 * Opens a lesson file at its first step. If it is not a valid lesson this throws, and nothing has changed.
 *
 * @param {App} app
 * @param {string} text
 */
export function openLessonText(app, text) {
  openLesson(app, loadLessonText(app, text));
}

/** @param {App} app */
export const startFirstLesson = (app) => startLesson(app, builtInIds[0]);

/**
 * What a handout of a lesson opens on: its first step, with the page's settings and nothing that the author has done.
 *
 * @param {App} app
 * @param {string} name
 */
export function lessonHandout(app, name) {
  const link = new URLSearchParams({ lesson: name });
  for (const key of ["panels", "lock", "theme", "present"]) {
    const value = app.state.view[key];
    if (value) link.set(key, value);
  }
  return { link: String(link), instance: null, lesson: loadedLessons.get(name)?.text ?? null };
}

/**
 * The list of lessons and the bar of the open one. Call it once the address has been read. It resolves when the lesson
 * that the page starts on, if any, has set its scene.
 *
 * @param {App} app
 */
export async function mountLessons(app) {
  find("#lessons").addEventListener("click", () => openList(app));
  const announcer = element("div", { id: "lesson-voice", class: "unseen", role: "status" });
  find("main").append(announcer);
  /** @type {ReturnType<typeof lessonBar> | undefined} */
  let bar;
  let loading = Promise.resolve();
  let openName = "";
  let lastOpenings = -1;
  let lastState = "";

  /** @param {string} name */
  async function loadAndResume(name) {
    try {
      await lessonNamed(app, name);
      if (name === openName) tellLesson(app, { do: "resume" });
    } catch (error) {
      if (name !== openName) return;
      tellLesson(app, { do: "close" });
      notify(error, { suffix: "The lesson was not opened." });
    }
  }

  app.onFrame(({ view, openings, revision, current, model, dragging }) => {
    const name = view.lesson ?? "";
    if (name !== openName || openings !== lastOpenings) {
      if (name !== openName) {
        bar?.root.remove();
        bar = undefined;
        setText(announcer, "");
      }
      [openName, lastOpenings] = [name, openings];
      if (name) loading = loadAndResume(name);
      else setEarlierPage(null);
    }
    const lesson = loadedLessons.get(name)?.lesson;
    const state = JSON.stringify([view, openings, revision, current, model, dragging]);
    if (!lesson || !view["lesson-scene"] || (bar && state === lastState)) return;
    lastState = state;
    bar ??= lessonBar(app, name, lesson);
    const status = askLesson(app, { do: "status" });
    bar.show(status);
    // A drag may pass through the goal and out again, so only where it ends counts.
    if (dragging) return;
    for (const listener of statusListeners) listener(status);
    if (status.finished) noteFinished(name);
    if (status.unrecorded) tellLesson(app, { do: "tick" });
    setLiveText(announcer, announcement(lesson, status));
  });

  app.set({});
  app.flush();
  await Promise.race([loading, new Promise((waited) => setTimeout(waited, startTimeout))]);
}

/**
 * @param {Lesson} lesson
 * @param {Status} status
 */
function announcement(lesson, status) {
  const { steps } = lesson;
  const { text, task, done, choices, replies } = steps[status.step - 1];
  if (status.done) return `Done. ${done}`;
  const reply = choices[status.answer - 1]?.reply ?? replies[status.reply - 1]?.text;
  const words = reply ?? `Step ${status.step} of ${steps.length}. ${text} ${task}`;
  return task && isMarked(lesson) ? `${words} ${worthText(status.marks)}` : words;
}
