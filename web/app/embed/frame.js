// The frame's end of the messages of <knapfront-view>. After a greeting they go by a port that no other window has.

import { deferred, wake } from "../runtime/lazy-start.js";
import { embedded, find } from "../ui/dom.js";
import { clearNotice, notify } from "../ui/notice.js";
import { applySettings, openContent } from "./content.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Deferred } from "../runtime/lazy-start.js" */
/** @import { Content } from "./content.js" */

/** Whether a <knapfront-view> made this frame. A plain frame neither sends messages nor takes them. */
const hosted = embedded && window.name === "knapfront-view";

/** @type {MessagePort | undefined} */
let port;
/** @type {Deferred<App>} */
const running = deferred();
/** @type {Deferred<void>} */
const opened = deferred();
/** The host's latest change of attributes, which its calls wait for. */
let following = Promise.resolve();
/** Why the frame does not show what the attributes say. @type {{open?: unknown, set?: unknown}} */
let faults = {};
let failure = "";

const greet = () => parent.postMessage({ knapfront: "hello" }, "*");

/**
 * Tells the host why its calls cannot be answered, or with "" that they can again.
 *
 * @param {string} cause
 */
export function tellFailure(cause) {
  failure = cause;
  port?.postMessage({ failure });
}

/**
 * Resolves once the host's content, if there is a host, is open.
 *
 * @param {App} app
 */
export async function openForHost(app) {
  if (!hosted) return;
  running.resolve(app);
  await opened.promise;
  watchHeight();
}

/** @param {typeof knapfront} api */
export function serveHost(api) {
  document.body.classList.toggle("framed", embedded);
  if (!hosted) return;
  addEventListener("message", ({ source, data, ports }) => {
    if (source !== parent || data?.knapfront !== "connect" || !ports[0]) return;
    port = ports[0];
    port.onmessage = (event) => receive(api, event.data);
    tellFailure(failure);
  });
  api.on("change", (report, instance) => port?.postMessage({ change: { instance, report } }));
  greet();
}

/**
 * @param {typeof knapfront} api
 * @param {{id?: number, method: string, value: Content & {names: string[]}}} message
 */
function receive(api, { id, method, value }) {
  if (id === undefined) {
    following = following.then(() => follow(method === "set" ? "set" : "open", value));
    return;
  }
  const asker = port;
  answer(api, method, value).then(
    (value) => asker?.postMessage({ id, value }),
    (error) => asker?.postMessage({ id, error }),
  );
}

/**
 * @param {"open" | "set"} change
 * @param {Content & {names: string[]}} content
 */
async function follow(change, content) {
  const app = await running.promise;
  mend(change === "set" ? { open: faults.open } : {});
  try {
    if (change === "set") applySettings(app, content, content.names);
    else await openContent(app, content);
  } catch (error) {
    faults[change] = error;
    // Greeting again has the host fetch again.
    notify(error, { suffix: "This is not what the page meant to show.", retry: content.error && greet });
  }
  opened.resolve();
}

/** @param {typeof faults} remaining */
function mend(remaining) {
  faults = remaining;
  if (!faults.open) clearNotice();
}

/**
 * @param {typeof knapfront} api
 * @param {string} method
 * @param {unknown} argument
 */
async function answer(api, method, argument) {
  wake();
  await following;
  const app = await running.promise;
  if (method === "load") {
    mend({});
    return api.load(/** @type {string} */ (argument)).catch((error) => {
      if (error.name !== "AbortError") notify(error);
      throw error;
    });
  }
  if (faults.open || faults.set) throw faults.open ?? faults.set;
  await api.ready;
  if (method === "instance") return api.instance();
  if (method === "locate") return api.locate(/** @type {object} */ (argument));
  await app.settled();
  return method === "report" ? api.report() : undefined;
}

/** Tells the host the height at which nothing in the frame needs scrolling. */
function watchHeight() {
  const { body } = document;
  let told = 0;
  const observer = new ResizeObserver(() => {
    body.classList.add("measuring");
    const height = Math.ceil(body.getBoundingClientRect().height);
    body.classList.remove("measuring");
    if (height !== told) port?.postMessage({ height });
    told = height;
  });
  for (const part of [body, find("#header"), ...find("main").children]) observer.observe(part);
}
