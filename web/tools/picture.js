// Writes the README's picture: the first screen, in the middle of a real drag.
import { join } from "node:path";
import { canvasReady, hold, settled } from "../tests/support/actions.js";
import { launch, openPage, root, serve } from "../tests/support/harness.js";

const [browser, site] = await Promise.all([launch(), serve()]);
try {
  const { page } = await openPage(browser, site.url, {
    viewport: { width: 1280, height: 660 },
    deviceScaleFactor: 1.5,
  });
  await canvasReady(page);
  await hold(page, { item: 10 }, 12, -10);
  await settled(page);
  await page.waitForTimeout(600);
  await page.screenshot({ path: join(root, "docs/picture.png") });
} finally {
  await Promise.all([browser.close(), site.close()]);
}
