// The frame's end of the messages of <knapfront-view>. After a handshake they go by a port that no other window has.

import { deferred, wake } from "../runtime/lazy-start.js";
import { embedded, find } from "../ui/dom.js";
import { clearNotice, notify } from "../ui/notice.js";
import { applySettings, openContent } from "./content.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Content } from "./content.js" */

/** Whether a <knapfront-view> made this frame. A plain frame neither sends messages nor takes them. */
const inElement = embedded && window.name === "knapfront-view";

/** @type {MessagePort | undefined} */
let port;
/** @type {ReturnType<typeof deferred<App>>} */
const running = deferred();
const opened = deferred();
/** The host's latest change of attributes, which its calls wait for. */
let attributesApplied = Promise.resolve();
/** Why the frame does not show what the attributes say. @type {{open?: unknown, set?: unknown}} */
let attributeErrors = {};
let failure = "";

const sendHandshake = () => parent.postMessage({ knapfront: "hello" }, "*");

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
  if (!inElement) return;
  running.resolve(app);
  await opened.promise;
  watchHeight();
}

/** @param {typeof knapfront} api */
export function serveHost(api) {
  document.body.classList.toggle("framed", embedded);
  if (!inElement) return;
  addEventListener("message", ({ source, data, ports }) => {
    if (source !== parent || data?.knapfront !== "connect" || !ports[0]) return;
    port = ports[0];
    port.onmessage = (event) => receive(api, event.data);
    tellFailure(failure);
  });
  api.on("change", (report, instance) => port?.postMessage({ change: { instance, report } }));
  sendHandshake();
}

/**
 * @param {typeof knapfront} api
 * @param {{id?: number, method: string, value: Content & {names: string[]}}} message
 */
function receive(api, { id, method, value }) {
  if (id === undefined) {
    attributesApplied = attributesApplied.then(() => applyAttributes(method === "set" ? "set" : "open", value));
    return;
  }
  const callerPort = port;
  handleCall(api, method, value).then(
    (value) => callerPort?.postMessage({ id, value }),
    // Safari cannot post an Error.
    ({ name, message }) => callerPort?.postMessage({ id, error: { name, message } }),
  );
}

/**
 * @param {"open" | "set"} change
 * @param {Content & {names: string[]}} content
 */
async function applyAttributes(change, content) {
  const app = await running.promise;
  setAttributeErrors(change === "set" ? { open: attributeErrors.open } : {});
  try {
    if (change === "set") applySettings(app, content, content.names);
    else await openContent(app, content);
  } catch (error) {
    attributeErrors[change] = error;
    // A new handshake has the host fetch again.
    notify(error, { suffix: "This is not what the page meant to show.", retry: content.error && sendHandshake });
  }
  opened.resolve();
}

/** @param {typeof attributeErrors} remaining */
function setAttributeErrors(remaining) {
  attributeErrors = remaining;
  if (!attributeErrors.open) clearNotice();
}

/**
 * @param {typeof knapfront} api
 * @param {string} method
 * @param {unknown} argument
 */
async function handleCall(api, method, argument) {
  wake();
  await attributesApplied;
  const app = await running.promise;
  if (method === "load") {
    setAttributeErrors({});
    return api.load(/** @type {string} */ (argument)).catch((error) => {
      if (error.name !== "AbortError") notify(error);
      throw error;
    });
  }
  if (attributeErrors.open || attributeErrors.set) throw attributeErrors.open ?? attributeErrors.set;
  await api.ready;
  if (method === "instance") return api.instance();
  if (method === "locate") return api.locate(/** @type {object} */ (argument));
  await app.settled();
  return method === "report" ? api.report() : undefined;
}

/** Tells the host the height at which nothing in the frame needs scrolling. */
function watchHeight() {
  const { body } = document;
  let sentHeight = 0;
  const observer = new ResizeObserver(() => {
    body.classList.add("measuring");
    const height = Math.ceil(body.getBoundingClientRect().height);
    body.classList.remove("measuring");
    if (height !== sentHeight) port?.postMessage({ height });
    sentHeight = height;
  });
  for (const part of [body, find("#header"), ...find("main").children]) observer.observe(part);
}
