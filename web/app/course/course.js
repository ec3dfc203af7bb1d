// The page of a course package: it resumes where the student stopped, and reports to the course system.

import { tellLesson } from "../lessons/actions.js";
import { onLessonStatus } from "../lessons/lessons.js";
import { saveInstance } from "../share/save-instance.js";
import { mountAddress } from "../ui/address.js";
import { button, element, fill, find, sentenceOf } from "../ui/dom.js";
import { notify } from "../ui/notice.js";
import { Place } from "./place.js";
import { findApi, Session } from "./scorm.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Start } from "../share/offline-page.js" */

/** Milliseconds for which a change that earns no mark waits for the next, as each save is a request to a server. */
const saveDelay = 1000;

/**
 * Takes the place of `mountAddress`. With a course system the address is neither read nor written, so Back cannot
 * take back a wrong choice.
 *
 * @param {App} app
 * @param {Start} start
 */
export async function mountCourse(app, start) {
  const line = element("div", { id: "course", class: "row" });
  find("main").append(line);
  const api = findApi();
  /** @type {Session | undefined} */
  let session;
  try {
    session = api && new Session(api);
  } catch (error) {
    notify(new Error("the course system did not start a session. Close this page, and open it again from the course"), {
      suffix: sentenceOf(error),
    });
  }
  if (session) return follow(app, start, session, line);
  mountAddress(app);
  const cause = api ? "The course system refused this visit" : "No course system is around this page";
  fill(line, `${cause}, so nothing is recorded.`);
}

/**
 * @param {App} app
 * @param {Start} start
 * @param {Session} session
 * @param {HTMLElement} line
 */
async function follow(app, start, session, line) {
  tellLesson(app, { do: "student", text: session.get("cmi.core.student_id") });
  const place = new Place(app, start);
  const counts = session.get("cmi.core.credit") !== "no-credit" && session.get("cmi.core.lesson_mode") !== "review";
  const earlierStatus = session.get("cmi.core.lesson_status");
  // Some course systems keep the result and drop the place. A later look must not undo that result.
  const earlierScore = Number(session.get("cmi.core.score.raw")) || 0;
  /** Out of 100. It is null for an instance, and for a lesson with no task. @type {number | null} */
  let score = null;
  let finished = !place.lesson || ["completed", "passed", "failed"].includes(earlierStatus);
  let saved = { text: session.get("cmi.suspend_data"), whole: true };
  /** Whether the screen shows something other than the package's lesson. */
  let away = false;
  let ended = false;
  let timer = 0;

  const words = element("span");
  const back = button("Back to the lesson", resume, { class: "link", hidden: true });
  fill(line, words, back);

  async function resume() {
    await place.open(saved.text).catch((error) => {
      notify(new Error("your last edits could not be restored"), { suffix: sentenceOf(error) });
    });
    away = false;
    back.hidden = true;
  }

  function readPlace() {
    const wasWhole = saved.whole;
    saved = place.read();
    if (saved.whole || !wasWhole) return;
    notify("these edits are more than the course system can keep, so they last only for this visit", {
      suffix: place.lesson ? "Your step and score are kept." : "",
      action: button("Save the file", () => saveInstance(app)),
    });
  }

  function save() {
    clearTimeout(timer);
    if (ended) return;
    if (!away) readPlace();
    const result =
      score === null
        ? "Your place is saved in the course system."
        : `Score ${score} of 100, saved in the course system. ${finished ? "Every task is done." : "Wrong choices cost marks."}`;
    try {
      if (counts) session.save(record());
      fill(words, counts ? result : "This visit is not for credit, so nothing is recorded.");
    } catch (error) {
      const problem = element(
        "span",
        { class: "bad", role: "alert" },
        `Not saved in the course system. ${sentenceOf(error)}`,
      );
      fill(words, problem, " ", button("Try again", save, { class: "link" }));
    }
  }

  function record() {
    const isJudged = ["passed", "failed"].includes(earlierStatus);
    return {
      "cmi.suspend_data": saved.text,
      "cmi.core.exit": "suspend",
      ...(score !== null && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": `${score}`,
      }),
      ...(!isJudged && { "cmi.core.lesson_status": finished ? "completed" : "incomplete" }),
    };
  }

  await resume();
  app.flush();
  save();

  let lastState = "";
  app.onFrame(({ revision, model, view, dragging, openings }) => {
    const state = JSON.stringify([revision, model, view, dragging, openings]);
    if (state === lastState) return;
    lastState = state;
    clearTimeout(timer);
    if (place.lesson && view.lesson !== place.lesson) {
      away = true;
      back.hidden = false;
    } else if (away) {
      // Opened afresh from the list, the lesson would forget its wrong tries.
      resume();
    } else if (!dragging) {
      if (place.lesson) place.noteStep();
      readPlace();
      timer = setTimeout(save, saveDelay);
    }
  });

  let lastProgress = "";
  onLessonStatus((status) => {
    const { view } = app.state;
    if (away || !place.lesson || view.lesson !== place.lesson) return;
    score = status.score === null ? null : Math.max(earlierScore, status.score);
    finished ||= status.finished;
    // A wrong try is sent at once, so that closing the page does not take it back.
    const progress = JSON.stringify([score, finished, view["lesson-done"], view["lesson-wrong"]]);
    if (progress !== lastProgress) save();
    lastProgress = progress;
  });

  // A browser may refuse requests from a page that is closing, so the earlier events save too.
  document.addEventListener("visibilitychange", () => document.hidden && save());
  addEventListener("beforeunload", save);
  addEventListener("pagehide", () => {
    app.flush();
    save();
    if (!ended) session.finish();
    ended = true;
    fill(words, element("span", { class: "bad" }, "This visit has ended. Open the activity again from the course."));
  });
}
