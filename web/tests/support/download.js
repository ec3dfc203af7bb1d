// Measures what a first visit downloads, from the requests that the browser makes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { canvasReady, nextFrames } from "./actions.js";
import { openPage, serve, siteDir } from "./harness.js";

/** The bytes of some paths of the site, as a host that gzips sends them. */
function gzipped(paths) {
  const files = paths.filter((path) => path !== "/favicon.ico").map((path) => (path === "/" ? "index.html" : path));
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(siteDir, file))).length, 0);
}

/** Resolves to the bytes until the first picture, until the page works, and of the whole visit with the canvas. */
export async function measureDownload(browser) {
  const site = await serve();
  const { page, close } = await openPage(browser, site.url);
  try {
    await canvasReady(page);
    await nextFrames(page);
    const blocking = await page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .filter((entry) => entry.renderBlockingStatus === "blocking")
        .map((entry) => new URL(entry.name).pathname),
    );
    const paths = [...new Set(site.requests)];
    return {
      picture: gzipped(["/", ...blocking]),
      working: gzipped(paths.filter((path) => !path.includes("viewer"))),
      visit: gzipped(paths),
    };
  } finally {
    await close();
    await site.close();
  }
}
