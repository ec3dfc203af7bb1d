import { startEditor } from "../editor/start.js";
import { storedDrafts } from "../editor/storage.js";
import { bundledStart } from "../runtime/assets.js";
import { openDialog, tile } from "../ui/dialog.js";
import { button, div, element, fill, sentenceOf, setText } from "../ui/dom.js";
import { clearNotice } from "../ui/notice.js";
import { builtInIds, headingOf, loadedLessons, loadLessonText, startLesson } from "./catalogue.js";
import { openLesson } from "./closing.js";
import { lessonFilePicker } from "./file-picker.js";
import { isFinished } from "./finished.js";

/** @import { App } from "../runtime/app.js" */

/** @param {App} app */
export async function openList(app) {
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
  const picker = lessonFilePicker(problem, (text) => openAndClose(() => openLesson(app, loadLessonText(app, text))));
  /** @param {string} [draftId] */
  const write = (draftId) => {
    dialog.close();
    startEditor(app, draftId);
  };
  // In a marked package, the editor would show a student the answers.
  const mayWrite = !bundledStart()?.course;
  const drafts = (mayWrite ? storedDrafts() : [])
    .filter(({ lesson }) => lesson.steps.length > 0)
    .map(({ id, lesson }) => tile(`Your draft: ${lesson.title}`, String(lesson.summary ?? ""), () => write(id)));
  const own = div(
    "row",
    button("Load a lesson file", () => picker.click()),
    mayWrite && button("Write a lesson", () => write()),
    picker,
  );
  const dialog = openDialog("Lessons", "lessons", tiles, own, problem);

  const names = [...new Set([...builtInIds, ...loadedLessons.keys()])];
  const loaded = await Promise.allSettled(names.map((name) => headingOf(app, name)));
  const lessonTiles = loaded.map((result, index) => {
    if (result.status === "rejected") return void setText(problem, sentenceOf(result.reason));
    const { title, summary } = result.value;
    const heading = index < builtInIds.length ? `${index + 1}. ${title}` : title;
    const made = tile(heading, summary, () => openAndClose(() => startLesson(app, names[index])));
    if (isFinished(names[index])) made.firstElementChild?.append(" ", element("small", { class: "good" }, "Done"));
    return made;
  });
  fill(tiles, drafts, lessonTiles);
}
