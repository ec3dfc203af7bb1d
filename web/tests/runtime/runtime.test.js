import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { canvasReady, hold, settled } from "../support/actions.js";
import { measureDownload } from "../support/download.js";
import { launch, openPage, serve } from "../support/harness.js";

let browser;
let site;
before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
});
after(() => Promise.all([browser.close(), site.close()]));

test("a first visit keeps to the download budget", async (t) => {
  const bytes = await measureDownload(browser);
  t.diagnostic(JSON.stringify(bytes));
  for (const [stage, budget] of Object.entries({ picture: 50e3, working: 2.4e6, visit: 5e6, plainVisit: 5e6 })) {
    assert.ok(bytes[stage] <= budget, `${stage}: ${bytes[stage]} bytes, and the budget is ${budget}`);
  }
  assert.ok(bytes.picture < bytes.working && bytes.working < bytes.visit);
});

test("a panic of the canvas or of a worker leaves its trace in the console", async (t) => {
  const breakable = () => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      if (window.broken) throw new Error("no drawing today");
      drawElements.apply(this, args);
    };
  };
  const { page, errors, close } = await openPage(browser, site.url, {
    prepare: (page) => page.addInitScript(breakable),
  });
  t.after(close);
  await canvasReady(page);
  await page.evaluate("window.broken = true");
  await hold(page, { item: 1 }, 20, 20);
  await page.waitForSelector("#stage canvas", { state: "detached" });
  assert.match(errors.join("\n"), /no drawing today[\s\S]*goroutine \d+[\s\S]*\.go:\d+/);
  assert.ok((await settled(page)).complete);

  const worker = page.workers()[0];
  const logged = page.waitForEvent("console", (message) => message.type() === "error");
  await worker.evaluate(() => void globalThis.knapfrontEngine.work());
  assert.match((await logged).text(), /panic: [\s\S]*goroutine \d+[\s\S]*\.go:\d+/);
});
