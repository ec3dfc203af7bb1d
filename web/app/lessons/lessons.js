import { openDialog, tile } from "../ui/dialog.js";
import { button, element, fill, find, sentenceOf, setText } from "../ui/dom.js";
import { clearNotice, notify, setLiveText } from "../ui/notice.js";
import { askLesson, goToStep, leaveLesson, tellLesson } from "./actions.js";
import { lessonBar } from "./bar.js";
import { builtInIds, lessonNamed, loadedLessons, loadLessonText } from "./catalogue.js";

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
  goToStep(app, loadLessonText(app, text), 1);
}

/** @param {App} app */
export async function startFirstLesson(app) {
  try {
    await lessonNamed(app, builtInIds[0]);
    goToStep(app, builtInIds[0], 1);
    document.getElementById("lesson")?.focus();
  } catch (error) {
    notify(error, { suffix: "The lesson was not opened." });
  }
}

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

  function finish() {
    const next = builtInIds.indexOf(openName) + 1;
    leaveLesson(app);
    if (next > 0 && !app.state.locked.includes("open")) openList(app, next);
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
    }
    const lesson = loadedLessons.get(name)?.lesson;
    const state = JSON.stringify([view, openings, revision, current, model, dragging]);
    if (!lesson || !view["lesson-scene"] || (bar && state === lastState)) return;
    lastState = state;
    bar ??= lessonBar(app, name, finish);
    const status = askLesson(app, { do: "status" });
    bar.show(status);
    // A drag may pass through the goal and out again, so only where it ends counts.
    if (dragging) return;
    for (const listener of statusListeners) listener(status);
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
function announcement({ steps }, status) {
  const { text, task, done, choices } = steps[status.step - 1];
  if (status.done) return `Done. ${done}`;
  return choices[status.answer - 1]?.reply ?? `Step ${status.step} of ${steps.length}. ${text} ${task}`;
}

/**
 * @param {App} app
 * @param {number} [suggested] the place of the lesson that gets the focus
 */
async function openList(app, suggested) {
  const tiles = element("div", { class: "tiles" }, "Loading the lessons…");
  const problem = element("p", { class: "bad", role: "alert" });
  /** @param {() => void} open */
  const openAndClose = (open) => {
    open();
    dialog.close();
    clearNotice();
    app.flush();
    document.getElementById("lesson")?.focus();
  };
  const picker = element("input", { type: "file", accept: ".json,application/json", hidden: true });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      const text = await file.text();
      openAndClose(() => openLessonText(app, text));
    } catch (error) {
      setText(problem, `${file.name} was not opened. ${sentenceOf(error)}`);
    }
    picker.value = "";
  });
  const own = element(
    "div",
    { class: "row" },
    button("Load a lesson file", () => picker.click()),
    element("span", { class: "muted" }, "A lesson is a small JSON file, so you can write your own."),
    picker,
  );
  const dialog = openDialog("Lessons", "lessons", tiles, own, problem);

  const names = [...new Set([...builtInIds, ...loadedLessons.keys()])];
  const loaded = await Promise.allSettled(names.map((name) => lessonNamed(app, name)));
  const lessonTiles = loaded.map((result, index) => {
    if (result.status === "rejected") return void setText(problem, sentenceOf(result.reason));
    const { title, summary } = result.value;
    const heading = index < builtInIds.length ? `${index + 1}. ${title}` : title;
    return tile(heading, summary, () => openAndClose(() => goToStep(app, names[index], 1)));
  });
  fill(tiles, lessonTiles);
  if (suggested) lessonTiles[suggested]?.focus();
}
