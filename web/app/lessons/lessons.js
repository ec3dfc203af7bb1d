import { openDialog, tile } from "../ui/dialog.js";
import { button, element, fill, find, sentenceOf, setText } from "../ui/dom.js";
import { clearNotice, notify, setLiveText } from "../ui/notice.js";
import { isDone, lessonBar, replyTo } from "./bar.js";
import { builtIn, lessonNamed, shelf, shelveText } from "./catalogue.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Lesson, Status } from "./bar.js" */

/** Milliseconds for which the first picture waits for a link's lesson. */
const firstWait = 3000;

/**
 * An action for internal/app/tools/lesson.
 *
 * @param {string} verb
 * @param {Record<string, unknown>} fields
 */
const action = (verb, fields = {}) => ({ type: "tool", tool: "lesson", do: verb, ...fields });

/**
 * @param {App} app
 * @param {string} name
 * @param {number} step
 */
function go(app, name, step) {
  app.dispatch(action("go", { name, step }));
  app.flush();
  scrollTo(0, 0);
}

/**
 * Opens a lesson file at its first step. If it is not a sound lesson this throws, and nothing has changed.
 *
 * @param {App} app
 * @param {string} text
 */
export function openLessonText(app, text) {
  go(app, shelveText(app, text), 1);
}

/** @param {App} app */
export async function startFirstLesson(app) {
  try {
    await lessonNamed(app, builtIn[0]);
    go(app, builtIn[0], 1);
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
  return { link: String(link), instance: null, lesson: shelf.get(name)?.text ?? null };
}

/**
 * The list of lessons and the bar of the open one. Call it once the address has been read. It resolves when the lesson
 * that the page starts on, if any, has set its scene.
 *
 * @param {App} app
 */
export async function mountLessons(app) {
  find("#lessons").addEventListener("click", () => openList(app));
  const voice = element("div", { id: "lesson-voice", class: "unseen", role: "status" });
  find("main").append(voice);
  /** @type {ReturnType<typeof lessonBar> | undefined} */
  let bar;
  let arriving = Promise.resolve();
  let openName = "";
  let opened = -1;
  let seen = "";

  /** @param {string} name */
  async function arrive(name) {
    try {
      await lessonNamed(app, name);
      if (name === openName) app.dispatch(action("resume"));
    } catch (error) {
      if (name !== openName) return;
      app.dispatch(action("close"));
      notify(error, { suffix: "The lesson was not opened." });
    }
  }

  app.onFrame(({ view, openings, revision, current, model, dragging }) => {
    const name = view.lesson ?? "";
    if (name !== openName || openings !== opened) {
      if (name !== openName) {
        bar?.root.remove();
        bar = undefined;
        setText(voice, "");
      }
      [openName, opened] = [name, openings];
      if (name) arriving = arrive(name);
    }
    const lesson = shelf.get(name)?.lesson;
    const now = JSON.stringify([view, openings, revision, current, model, dragging]);
    if (!lesson || !view["lesson-scene"] || (bar && now === seen)) return;
    seen = now;
    bar ??= mountBar(app, name, lesson);
    /** @type {Status} */
    const status = app.ask(action("status"));
    bar.show(status);
    // A drag may pass through the goal and out again, so only where it ends counts.
    if (dragging) return;
    if (status.met && !status.recorded) app.dispatch(action("tick"));
    setLiveText(voice, spoken(lesson, status));
  });

  app.set({});
  app.flush();
  await Promise.race([arriving, new Promise((waited) => setTimeout(waited, firstWait))]);
}

/**
 * @param {Lesson} lesson
 * @param {Status} status
 */
function spoken({ steps }, status) {
  const { text, task, done, choices } = steps[status.step - 1];
  if (isDone(status)) return `Done. ${done}`;
  const choice = choices[status.answer - 1];
  return choice ? replyTo(choice) : `Step ${status.step} of ${steps.length}. ${text} ${task}`;
}

/**
 * @param {App} app
 * @param {string} name
 * @param {Lesson} lesson
 */
function mountBar(app, name, lesson) {
  const close = () => {
    app.dispatch(action("close"));
    app.flush();
    find("#lessons").focus();
  };
  const bar = lessonBar(lesson, {
    go: (step) => go(app, name, step),
    answer: (choice) => app.set({ "lesson-answer": choice }),
    close,
    finish() {
      close();
      if (builtIn.includes(name) && !app.state.locked.includes("open")) openList(app, builtIn.indexOf(name) + 1);
    },
  });
  find("#banner").append(bar.root);
  return bar;
}

/**
 * @param {App} app
 * @param {number} [suggested] the place of the lesson that gets the focus
 */
async function openList(app, suggested) {
  const tiles = element("div", { class: "tiles" }, "Loading the lessons…");
  const problem = element("p", { class: "bad", role: "alert" });
  /** @param {() => void} open */
  const leaveFor = (open) => {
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
      leaveFor(() => openLessonText(app, text));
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

  const names = [...new Set([...builtIn, ...shelf.keys()])];
  const loaded = await Promise.allSettled(names.map((name) => lessonNamed(app, name)));
  const made = loaded.map((result, index) => {
    if (result.status === "rejected") return void setText(problem, sentenceOf(result.reason));
    const { title, summary } = result.value;
    const heading = index < builtIn.length ? `${index + 1}. ${title}` : title;
    return tile(heading, summary, () => leaveFor(() => go(app, names[index], 1)));
  });
  fill(tiles, made);
  if (suggested) made[suggested]?.focus();
}
