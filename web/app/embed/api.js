import { showWarnings } from "../open/read-file.js";
import { wake } from "../runtime/lazy-start.js";
import { locateBagItem } from "../ui/bag.js";
import { plotOf } from "../ui/dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { PanelId } from "../types.js" */

/**
 * Makes `window.knapfront`. docs/embedding.md describes it.
 *
 * @param {Promise<App>} starting
 */
export function createApi(starting) {
  /** @type {App | undefined} */
  let app;
  /** @type {Set<(report: unknown, instance: unknown) => void>} */
  const listeners = new Set();

  /** @param {"report" | "instance"} type */
  const ask = (type) => app?.ask({ type }) ?? null;

  const started = starting.then((running) => {
    app = running;
    running.flush();
    let notifiedRevision = running.state.revision;
    running.onFrame(({ current, revision }) => {
      if (!current || revision === notifiedRevision) return;
      notifiedRevision = revision;
      if (listeners.size === 0) return;
      // A listener may edit or throw, and neither must disturb this frame.
      const [report, instance] = [ask("report"), ask("instance")];
      for (const listener of listeners) queueMicrotask(() => listener(report, instance));
    });
    return running;
  });

  // A solver that gives up has said so on the page, which is ready all the same.
  const ready = started.then((running) => running.settled().catch(() => {}));

  return {
    get ready() {
      wake();
      return ready;
    },

    /** @param {string} text an instance in any readable format */
    async load(text) {
      if (typeof text !== "string") throw new TypeError("load takes the text of an instance");
      wake();
      const running = await started;
      /** @type {{warnings: string[]}} */
      const { warnings } = running.dispatch({ type: "open" }, new TextEncoder().encode(text));
      showWarnings(warnings);
      running.flush();
      const { openings } = running.state;
      await running.settled();
      if (running.state.openings !== openings) {
        throw new DOMException("another instance was opened before this one was solved", "AbortError");
      }
      return ask("report");
    },

    instance: () => ask("instance"),
    report: () => ask("report"),

    /** @param {object} mark */
    locate(mark) {
      app?.flush();
      if (app && "pack" in mark) return locateBagItem(app, mark.pack);
      /** @type {{panel: PanelId, x: number, y: number} | null | undefined} */
      const found = app?.ask({ ...mark, type: "locate" });
      if (!found) return null;
      const { x, y } = plotOf(found.panel).getBoundingClientRect();
      return { x: x + found.x, y: y + found.y };
    },

    /**
     * @param {"change"} event
     * @param {(report: unknown, instance: unknown) => void} listener
     */
    on(event, listener) {
      if (event !== "change") throw new TypeError(`there is no event "${event}": use "change"`);
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
