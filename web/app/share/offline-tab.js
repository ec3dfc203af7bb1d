import { lessonHandout } from "../lessons/lessons.js";
import { button, element } from "../ui/dom.js";
import { offlinePage } from "./offline-page.js";
import { fileName, instanceText } from "./save-instance.js";

/** @import { Tab } from "./share.js" */

/** @type {Tab} */
export function offlineTab(app, status) {
  const { lesson } = app.state.view;
  let busy = false;
  async function save() {
    if (busy) return;
    busy = true;
    status.say("Packing the page…");
    await status.save(async () => ({
      name: fileName(app, ".html"),
      data: await offlinePage(
        lesson
          ? lessonHandout(app, lesson)
          : { link: app.ask({ type: "link" }), instance: instanceText(app), lesson: null },
      ),
      type: "text/html",
    }));
    busy = false;
  }
  return element(
    "div",
    { class: "stack lone" },
    element("h3", {}, "All of knapfront in one file"),
    element(
      "p",
      {},
      `It opens on ${lesson ? "the first step of this lesson, with nothing ticked," : "this instance"} and needs no network. Send it, put it on a course system, or take it to a lecture hall.`,
    ),
    button("Save the offline page", save, { class: "primary" }),
  );
}
