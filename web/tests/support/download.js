// Measures what a first visit downloads, from the requests that the browser makes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { canvasReady, nextFrames } from "./actions.js";
import { openPage, serve, siteDir } from "./harness.js";

const contentOf = (path) => readFileSync(join(siteDir, path === "/" ? "index.html" : path));

/** The bytes of some paths of the site, from a host that compresses nothing. */
const plain = (paths) => paths.reduce((sum, path) => sum + contentOf(path).length, 0);

/** The same from a host that gzips what is not gzipped already. */
const gzipped = (paths) =>
  paths.reduce((sum, path) => sum + (path.endsWith(".gz") ? contentOf(path) : gzipSync(contentOf(path))).length, 0);

/**
 * Resolves to the gzipped bytes until the first picture, until the page works, and of the whole visit with the canvas,
 * and to the bytes of that visit from a plain file server.
 */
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
    const paths = [...new Set(site.paths)].filter((path) => path !== "/favicon.ico");
    return {
      picture: gzipped(["/", ...blocking]),
      working: gzipped(paths.filter((path) => !path.includes("viewer"))),
      visit: gzipped(paths),
      plainVisit: plain(paths),
    };
  } finally {
    await close();
    await site.close();
  }
}
