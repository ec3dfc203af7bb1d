import { resumeEditor } from "./editor/start.js";
import { createApi } from "./embed/api.js";
import { openForHost, serveHost, tellFailure } from "./embed/frame.js";
import { mountLessons } from "./lessons/lessons.js";
import { mountOpen } from "./open/open.js";
import { App } from "./runtime/app.js";
import { bundledStart } from "./runtime/assets.js";
import { whenWanted } from "./runtime/lazy-start.js";
import { mountShare } from "./share/share.js";
import { mountAddress } from "./ui/address.js";
import { mountBag } from "./ui/bag.js";
import { mountControls } from "./ui/controls.js";
import { find, sentenceOf, setText } from "./ui/dom.js";
import { mountExamples } from "./ui/examples.js";
import { notify } from "./ui/notice.js";
import { mountResult } from "./ui/result.js";
import { mountSettings } from "./ui/settings.js";
import { mountStage } from "./ui/stage.js";
import { mountStory } from "./ui/story.js";
import { mountToolTabs } from "./ui/tool-tabs.js";

/** Downloads the solver. After a failure it waits for the reader to ask again. */
async function download() {
  for (;;) {
    try {
      setText(find("#detail"), "Loading the solver…");
      tellFailure("");
      return await App.start();
    } catch (error) {
      setText(find("#detail"), "The solver is not loaded.");
      tellFailure(sentenceOf(error));
      await new Promise((retry) => notify(error, { retry: () => retry(undefined), lasting: true }));
    }
  }
}

async function start() {
  await whenWanted();
  const app = await download();
  // The settings go first, as they decide which parts of the page the others measure.
  for (const mount of [mountSettings, mountControls, mountExamples, mountOpen, mountResult, mountToolTabs]) mount(app);
  for (const mount of [mountStory, mountBag, mountShare]) mount(app);
  const bundled = bundledStart();
  if (bundled?.course) await (await import("./course/course.js")).mountCourse(app, bundled);
  else mountAddress(app);
  await openForHost(app);
  await mountLessons(app);
  // The poster stays until there is an answer to take its place, unless that is slow to come.
  await Promise.race([app.settled().catch(() => {}), new Promise((waited) => setTimeout(waited, 400))]);
  document.body.classList.remove("loading");
  mountStage(app);
  resumeEditor(app);
  return app;
}

globalThis.knapfront = createApi(start());
serveHost(globalThis.knapfront);
