import { bundledStart } from "./assets.js";
import { embedded } from "./dom.js";
import { notify } from "./notice.js";

/** @import { App } from "./app.js" */

/** Milliseconds of quiet before the address follows: browsers limit how often it may change. */
const quiet = 250;

/**
 * Opens the link in the address, and from then on keeps the two in step, so that reload and Back lose nothing.
 *
 * @param {App} app
 */
export function mountAddress(app) {
  /** The fragment that the state was last known to match. */
  let matched = "";
  let openings = 0;
  let seen = "";
  let timer = 0;

  function currentLink() {
    try {
      return /** @type {string} */ (app.ask({ type: "link" }));
    } catch {
      return undefined;
    }
  }

  function read() {
    const start = location.hash.length > 1 ? null : bundledStart();
    const instance = history.state?.instance ?? start?.instance;
    const fragment = start?.link ?? location.hash.slice(1);
    try {
      if (fragment || instance || openings > 0) {
        const data = instance ? new TextEncoder().encode(instance) : undefined;
        app.dispatch({ type: "open-link", fragment, forget: embedded }, data);
      }
    } catch (error) {
      notify(error, { suffix: "The link was not opened." });
    }
    clearTimeout(timer);
    app.set({});
    app.flush();
    ({ openings } = app.state);
    matched = currentLink() ?? "";
  }

  function write() {
    const link = currentLink();
    if (link === matched) return;
    const isNew = app.state.openings !== openings;
    ({ openings } = app.state);
    matched = link ?? "";
    // An instance too large for a link rides in the history entry, where it still survives reload and Back.
    const entry = link ? null : { instance: JSON.stringify(app.ask({ type: "instance" })) };
    const url = `#${link ?? `${app.ask({ type: "link", bare: true })}&too-large=1`}`;
    try {
      // A guest's entries would take over its host's Back button.
      if (isNew && !embedded) history.pushState(entry, "", url);
      else history.replaceState(entry, "", url);
    } catch {
      // A sandboxed frame may not change its address. Share still gives the link.
    }
  }

  read();
  addEventListener("popstate", read);
  addEventListener("beforeunload", write);
  app.onFrame(({ revision, model, view, dragging, openings: opened }) => {
    const now = JSON.stringify([revision, model, view, dragging]);
    if (opened !== openings) write();
    if (now === seen) return;
    seen = now;
    clearTimeout(timer);
    if (!dragging) timer = setTimeout(write, quiet);
  });
}
