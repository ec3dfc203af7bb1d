import { mountAddress } from "./address.js";
import { createApi } from "./api.js";
import { App } from "./app.js";
import { mountControls } from "./controls.js";
import { mountDock } from "./dock.js";
import { find, sentenceOf, setText } from "./dom.js";
import { mountExamples } from "./examples.js";
import { openForHost, serveHost, tellFailure } from "./guest.js";
import { mountLessons } from "./lessons.js";
import { notify } from "./notice.js";
import { mountOpen } from "./open.js";
import { mountResult } from "./result.js";
import { mountSettings } from "./settings.js";
import { mountShare } from "./share.js";
import { mountStage } from "./stage.js";
import { whenWanted } from "./wake.js";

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
  for (const mount of [mountSettings, mountControls, mountExamples, mountOpen, mountResult, mountDock]) mount(app);
  mountShare(app);
  mountAddress(app);
  await openForHost(app);
  await mountLessons(app);
  // The poster stays until there is an answer to take its place, unless that is slow to come.
  await Promise.race([app.settled().catch(() => {}), new Promise((waited) => setTimeout(waited, 400))]);
  document.body.classList.remove("loading");
  mountStage(app);
  return app;
}

globalThis.knapfront = createApi(start());
serveHost(globalThis.knapfront);
