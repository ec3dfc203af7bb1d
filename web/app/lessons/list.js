import { startEditor } from "../editor/start.js";
import { bundledStart } from "../runtime/assets.js";
import { openDialog, tile } from "../ui/dialog.js";
import { button, div, element, fill, sentenceOf, setText } from "../ui/dom.js";
import { clearNotice } from "../ui/notice.js";
import { goToStep } from "./actions.js";
import { builtInIds, lessonNamed, loadedLessons, loadLessonText } from "./catalogue.js";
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
  const picker = element("input", { type: "file", accept: ".json,application/json", hidden: true });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      const text = await file.text();
      openAndClose(() => goToStep(app, loadLessonText(app, text), 1));
    } catch (error) {
      setText(problem, `${file.name} was not opened. ${sentenceOf(error)}`);
    }
    picker.value = "";
  });
  const write = button("Write a lesson", () => {
    dialog.close();
    startEditor(app);
  });
  // In a marked package, the editor would show a student the answers.
  const own = div(
    "row",
    button("Load a lesson file", () => picker.click()),
    !bundledStart()?.course && write,
    picker,
  );
  const dialog = openDialog("Lessons", "lessons", tiles, own, problem);

  const names = [...new Set([...builtInIds, ...loadedLessons.keys()])];
  const loaded = await Promise.allSettled(names.map((name) => lessonNamed(app, name)));
  const lessonTiles = loaded.map((result, index) => {
    if (result.status === "rejected") return void setText(problem, sentenceOf(result.reason));
    const { title, summary } = result.value;
    const heading = index < builtInIds.length ? `${index + 1}. ${title}` : title;
    const made = tile(heading, summary, () => openAndClose(() => goToStep(app, names[index], 1)));
    if (isFinished(names[index])) made.firstElementChild?.append(" ", element("small", { class: "good" }, "Done"));
    return made;
  });
  fill(tiles, lessonTiles);
}
