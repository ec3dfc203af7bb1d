import { bundledStart } from "../runtime/assets.js";
import { instanceText, isTooLarge, saveInstance } from "../share/save-instance.js";
import { button, embedded } from "./dom.js";
import { notify } from "./notice.js";

/** @import { App } from "../runtime/app.js" */

// Browsers limit how often the address may change. It follows a few changes at once, and a longer run of them at a
// steady pace, in milliseconds.
const freeWrites = 10;
const writeInterval = 400;

/**
 * @param {App} app
 * @param {string} fragment
 * @param {string | null} [instance] as JSON, for a link that lacks its own
 */
export function openLink(app, fragment, instance) {
  const data = instance ? new TextEncoder().encode(instance) : undefined;
  // A bare address is the first screen, also on coming Back to it.
  app.dispatch({ type: "open-link", fragment: fragment || (instance ? "" : "example=two-islands") }, data);
}

/**
 * Opens the link in the address, and from then on keeps the two in step, so that reload and Back lose nothing.
 *
 * @param {App} app
 */
export function mountAddress(app) {
  /** The state that the address stands for. One that could not be opened stays until this changes. */
  let written = { link: "", openings: 0, lesson: "", step: "" };
  let lastChange = "";
  let timer = 0;
  /** When the writes so far would have ended, at the steady pace. */
  let throttledUntil = 0;

  const current = () => ({
    link: app.ask({ type: "link", private: true }),
    openings: app.state.openings,
    lesson: app.state.view.lesson ?? "",
    step: app.state.view["lesson-scene"] ? (app.state.view["lesson-step"] ?? "") : "",
  });

  function read() {
    const start = location.hash.length > 1 ? null : bundledStart();
    const fragment = start?.link ?? location.hash.slice(1);
    const instance = start ? start.instance : history.state?.instance;
    let damaged = false;
    try {
      if (fragment || instance || written.link) openLink(app, fragment, instance);
    } catch (error) {
      damaged = true;
      notify(error, { suffix: "The link was not opened." });
    }
    written = { ...written, link: "" };
    app.set({});
    app.flush();
    written = current();
    // An address edited by hand is a new entry, which needs the instance too.
    if (isTooLarge(written.link) && !damaged && !instance) record(written.link, false);
  }

  /**
   * @param {string} link
   * @param {boolean} isNew whether Back should return to the present entry
   */
  function record(link, isNew) {
    // An instance too large for a link is kept in the history entry, where it still survives reload and Back.
    const entry = isTooLarge(link) ? { instance: instanceText(app) } : null;
    try {
      // An embedded page's entries would take over its host's Back button.
      if (isNew && !embedded) history.pushState(entry, "", `#${link}`);
      else history.replaceState(entry, "", `#${link}`);
    } catch {
      // A sandboxed frame may not change its address. Share still gives the link.
    }
  }

  function write() {
    if (!written.link) return;
    const last = written;
    written = current();
    if (written.link === last.link) return;
    const opened = written.openings !== last.openings;
    // Back returns to the step just left, but never to a link whose scene is yet to be set: that would set it again.
    const sameLesson = written.lesson && written.lesson === last.lesson;
    const leftStep = Boolean(last.step) && !(sameLesson && written.step === last.step);
    record(written.link, leftStep || (opened && !sameLesson));
    if (isTooLarge(written.link) && (opened || !isTooLarge(last.link)) && !embedded) {
      const action = button("Save the file", () => saveInstance(app));
      notify("this instance is too large for a link. It survives a reload, but share it as a file", {
        action,
        keep: true,
      });
    }
  }

  read();
  addEventListener("popstate", read);
  addEventListener("beforeunload", () => {
    app.flush();
    write();
  });
  app.onFrame(({ revision, model, view, dragging, openings }) => {
    const now = JSON.stringify([revision, model, view, dragging, openings]);
    if (now === lastChange) return;
    lastChange = now;
    clearTimeout(timer);
    if (dragging) return;
    // Waiting is the exception, as Back or reload may come next, and Firefox reloads the address it had before.
    const wait = Math.min(throttledUntil - performance.now() - freeWrites * writeInterval, writeInterval);
    if (wait > 0 && openings === written.openings) timer = setTimeout(throttledWrite, wait);
    else throttledWrite();
  });

  function throttledWrite() {
    throttledUntil = Math.max(throttledUntil, performance.now()) + writeInterval;
    write();
  }
}
