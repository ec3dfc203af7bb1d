// The dialogs by which a lesson enters the editor and leaves it.
import { builtInIds, headingOf, lessonNamed, loadedLessons } from "../lessons/catalogue.js";
import { lessonFilePicker } from "../lessons/file-picker.js";
import { saveHandout, studentInstancesSentence } from "../share/handout.js";
import { fileStem } from "../share/save-instance.js";
import { createStatus } from "../share/status.js";
import { openDialog, tile } from "../ui/dialog.js";
import { button, div, element, fill, iconButton, sentenceOf, setText } from "../ui/dom.js";
import { blankLesson } from "./draft.js";
import { faultOf, fileText, placeOf, readLessonFile } from "./file.js";
import { newDraftId, removeDraft, storeDraft, storedDrafts } from "./storage.js";

/** @import { Form, LessonFile } from "./types.js" */

const binIcon = "M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6";

/**
 * @param {Form} form
 * @param {(id: string, lesson: LessonFile) => void} edit
 */
export async function openDrafts({ app, draft }, edit) {
  const problem = element("p", { class: "bad", role: "alert" });
  /** @param {LessonFile} lesson */
  function open(lesson, id = "") {
    if (draft.isAtRisk && !confirm("The open draft is not kept in this browser, and will be lost. Go on?")) return;
    dialog.close();
    const same = storedDrafts().find((stored) => fileText(stored.lesson) === fileText(lesson));
    edit(id || same?.id || newDraftId(), lesson);
  }
  const picker = lessonFilePicker(problem, (text) => open(readLessonFile(app, text)));

  const drafts = storedDrafts().map(({ id, changed, lesson }) => {
    const title = lesson.title || "No title";
    const when = new Date(changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    const about = `${lesson.steps.length} ${lesson.steps.length === 1 ? "step" : "steps"}, ${id === draft.id ? "open now" : when}`;
    const restore = button(`Undo: “${title}” was deleted`, () => {
      if (storeDraft(id, lesson)) show(parts);
    });
    const remove = iconButton(`Delete ${title}`, binIcon, () => {
      removeDraft(id);
      show([restore]);
    });
    const parts = [
      tile(title, about, () => (id === draft.id ? dialog.close() : open(lesson, id))),
      ...(id === draft.id ? [] : [remove]),
    ];
    const row = div("draft", parts);
    /** @param {HTMLElement[]} buttons */
    const show = (buttons) => {
      fill(row, buttons);
      buttons[0].focus();
    };
    return row;
  });

  const copies = div("tiles", "Loading the lessons…");
  const dialog = openDialog(
    "Drafts",
    "drafts",
    div(
      "row",
      button("New lesson", () => open(blankLesson()), { class: "primary" }),
      button("Open a lesson file", () => picker.click()),
      picker,
    ),
    problem,
    drafts.length > 0 && [element("h3", {}, "Kept in this browser"), div("tiles", drafts)],
    element("h3", {}, "Start from a copy"),
    copies,
  );
  const names = [...new Set([...builtInIds, ...loadedLessons.keys()])];
  const loaded = await Promise.allSettled(names.map((name) => headingOf(app, name)));
  const tiles = loaded.map((result, index) => {
    if (result.status === "rejected") return void setText(problem, sentenceOf(result.reason));
    return tile(result.value.title, "", () =>
      lessonNamed(app, names[index]).then(
        () => open(JSON.parse(loadedLessons.get(names[index])?.text ?? "")),
        (error) => setText(problem, sentenceOf(error)),
      ),
    );
  });
  fill(copies, tiles);
}

/**
 * @param {Form} form
 * @param {() => void} showFault
 */
export function openSave({ app, draft }, showFault) {
  const { lesson } = draft;
  const status = createStatus();
  const [text, name, fault] = [fileText(lesson), fileStem(String(lesson.title)) || "lesson", faultOf(app, lesson)];
  const handout = () => ({
    start: { link: `lesson=file-${encodeURIComponent(name)}`, instance: null, lesson: text },
    title: lesson.title,
    name,
  });
  const forStudents = [
    tile("Offline page", "One file that opens on this lesson, and needs no network.", () =>
      saveHandout(status, ".html", handout),
    ),
    tile(
      "Course package",
      `A SCORM 1.2 zip for Moodle, Blackboard or the like, which gets each student's score. ${studentInstancesSentence(lesson.steps.some((step) => step.random))} A score worked out in a browser can be forged.`,
      () => saveHandout(status, ".zip", handout),
    ),
  ];
  for (const choice of forStudents) choice.disabled = Boolean(fault);
  const file = tile("Lesson file", "To keep, to edit again, or to put on the web and link to.", () =>
    status.save(() => {
      draft.markSaved();
      return { name: `${name}.json`, data: text, type: "application/json" };
    }),
  );
  const mend = () => {
    dialog.close();
    showFault();
  };
  const dialog = openDialog(
    "Save the lesson",
    "share save-lesson",
    fault &&
      element(
        "p",
        { class: "caution" },
        `The lesson is not ready for students, so its file opens only in this editor. ${placeOf(fault)}: ${fault.cause} `,
        button("Go there", mend, { class: "link" }),
      ),
    div("tiles", forStudents, file),
  );
  dialog.append(status.root);
}
