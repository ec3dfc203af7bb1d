import { bundledStart, compile, fetchAsset } from "../runtime/assets.js";
import { askGoWorker } from "../runtime/go-worker.js";
import { find } from "../ui/dom.js";

/** @typedef {NonNullable<ReturnType<typeof bundledStart>>} Start */

/** A bundle as it was before any script changed it. It has no files to fetch, but can copy itself. */
const pristine = bundledStart() && /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/**
 * The whole site as one HTML file.
 *
 * @param {Start} start what it opens on
 * @returns {Promise<string | Uint8Array>}
 */
export async function offlinePage(start) {
  if (pristine) {
    find("#knapfront-start", HTMLElement, pristine).textContent = JSON.stringify(start).replaceAll("<", "\\u003c");
    return `<!doctype html>\n${pristine.outerHTML}`;
  }
  const manifest = "files.json";
  /** @type {string[]} */
  const listed = await (await fetchAsset(manifest)).json();
  const files = await Promise.all([fetchAsset(manifest).then((list) => list.blob()), ...listed.map(packed)]);
  const sizes = Object.fromEntries([manifest, ...listed].map((name, i) => [name, files[i].size]));
  const message = {
    action: JSON.stringify({ ...start, type: "bundle", sizes }),
    data: new Uint8Array(await new Blob(files).arrayBuffer()),
  };
  /** @type {string | Uint8Array} */
  const reply = await askGoWorker(await compile("solver.wasm"), assembleInWorker, message);
  if (typeof reply === "string") throw new Error(JSON.parse(reply).error);
  return reply;
}

/**
 * A file of the site in the form that internal/dist/bundle takes.
 *
 * @param {string} name
 */
async function packed(name) {
  const response = await fetchAsset(name);
  if (/\.(html|js|css|txt)$/.test(name)) return response.blob();
  return new Response(response.body?.pipeThrough(new CompressionStream("gzip"))).blob();
}

/** @param {{action: string, data: Uint8Array}} message */
function assembleInWorker({ action, data }) {
  postMessage(globalThis.knapfrontEngine.dispatch(0, action, data));
}
