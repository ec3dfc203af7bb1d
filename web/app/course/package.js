import { fetchAsset } from "../runtime/assets.js";
import { offlinePage } from "../share/offline-page.js";
import { deflate, zip } from "./zip.js";

/** The limit of the manifest's schema. */
const maxTitleLength = 200;

/**
 * A SCORM 1.2 zip. The Go package bundle fills the same templates for the command.
 *
 * @param {import("../share/offline-page.js").Start} start what it opens on
 * @param {string} title
 */
export async function coursePackage(start, title) {
  const template = await (await fetchAsset("manifest-template.txt")).text();
  const page = await deflate(await offlinePage({ ...start, course: true }));
  /** @type {Record<string, string>} */
  const slots = { title: manifestTitle(title), checksum: page.checksum.toString(16).padStart(8, "0") };
  const manifest = template.replace(/<!--include (.+?)-->/g, (_, slot) => slots[slot]);
  const pageName = template.split('href="')[1].split('"')[0];
  return zip({ "imsmanifest.xml": await deflate(manifest), [pageName]: page });
}

/**
 * A user's text as one line of XML.
 *
 * @param {string} title
 */
function manifestTitle(title) {
  const line = [...(title.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, " ").trim() || "The bi-criteria knapsack")];
  if (line.length > maxTitleLength) line.splice(maxTitleLength - 1, Infinity, "…");
  /** @type {Record<string, string>} */
  const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&#34;", "'": "&#39;" };
  return line.map((sign) => entities[sign] ?? sign).join("");
}
