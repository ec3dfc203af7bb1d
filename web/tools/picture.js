// Writes the README's picture: the first screen, with a bag that another beats.
import { join } from "node:path";
import { canvasReady, click, settled } from "../tests/support/actions.js";
import { launch, openPage, root, serve } from "../tests/support/harness.js";

const [browser, site] = await Promise.all([launch(), serve()]);
try {
  const { page } = await openPage(browser, site.url, {
    viewport: { width: 1280, height: 660 },
    deviceScaleFactor: 1.5,
  });
  await canvasReady(page);
  for (const item of [1, 3]) await click(page, { pack: item });
  await page.mouse.move(0, 0);
  await settled(page);
  await page.waitForTimeout(600);
  await page.screenshot({ path: join(root, "docs/picture.png") });
} finally {
  await Promise.all([browser.close(), site.close()]);
}
