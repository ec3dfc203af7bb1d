import { compile, fetchAsset } from "../runtime/assets.js";
import { askGoWorker } from "../runtime/go-worker.js";
import { offlinePage } from "../share/offline-page.js";

/** @param {{template: string, page: string, title: string}} message */
function zipInWorker({ template, page, title }) {
  postMessage(Reflect.get(globalThis, "knapfrontZipCourse")(template, new TextEncoder().encode(page), title));
}

/**
 * A SCORM 1.2 zip, from the same Go code as the command's.
 *
 * @param {import("../share/offline-page.js").Start} start what it opens on
 * @param {string} title
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function coursePackage(start, title) {
  const template = await (await fetchAsset("manifest-template.txt")).text();
  const page = await offlinePage({ ...start, course: true });
  return askGoWorker(await compile("sheet.wasm"), zipInWorker, { template, page, title });
}
