import { fetchAsset, fetchProgram, originalPage } from "../runtime/assets.js";
import { find } from "../ui/dom.js";

/** @typedef {NonNullable<ReturnType<typeof import("../runtime/assets.js").bundledStart>>} Start */

/**
 * The whole site as one HTML file. The Go package bundle fills the same template for the command.
 *
 * @param {Start} start what it opens on
 */
export async function offlinePage(start) {
  const startText = JSON.stringify(start).replaceAll("<", "\\u003c");
  if (originalPage) {
    find("#knapfront-start", HTMLElement, originalPage).textContent = startText;
    return `<!doctype html>\n${originalPage.outerHTML}`;
  }
  const template = await (await fetchAsset("offline-template.txt")).text();
  /** @param {string} slot */
  const fill = (slot) => (slot === "start" ? startText : base64Of(slot));
  const pieces = template.split(/<!--include (.+?)-->/).map((piece, i) => (i % 2 === 0 ? piece : fill(piece)));
  return (await Promise.all(pieces)).join("");
}

/** @param {string} path of a gzipped program */
async function base64Of(path) {
  const { response, isGzipped } = await fetchProgram(path, path.replace(/\.gz$/, ""));
  const packed = isGzipped ? response : new Response(response.body?.pipeThrough(new CompressionStream("gzip")));
  const reader = new FileReader();
  reader.readAsDataURL(await packed.blob());
  await new Promise((resolve, reject) =>
    Object.assign(reader, { onload: resolve, onerror: () => reject(reader.error) }),
  );
  const url = String(reader.result);
  return url.slice(url.lastIndexOf(",") + 1);
}
