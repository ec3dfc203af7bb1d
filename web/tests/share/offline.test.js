import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { canvasReady, drag, enumerate, frontierOf, instance, load, settled } from "../support/actions.js";
import { assertDialogIsAccessible, bulky, buttonIn, closeDialog, savedBy, scratch, share } from "../support/files.js";
import { launch, openPage, root, serve, siteDir } from "../support/harness.js";

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

async function saveOffline(page) {
  const dialog = await share(page, "Offline");
  await assertDialogIsAccessible(page);
  const { path } = await savedBy(page, buttonIn(dialog, "Save the offline page"));
  await closeDialog(page);
  return path;
}

/** A slow first job retires its worker, so the list of live workers cannot tell whether one has answered. */
function watchAnswers() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...args) {
    this.addEventListener("message", ({ data }) => {
      window.workerAnswered ||= data instanceof Uint8Array;
    });
    postMessage.apply(this, args);
  };
}

/** Runs `use` on a bundle with the network off, and checks that it asked for nothing but itself. */
async function offline(path, use) {
  const url = pathToFileURL(path).href;
  const fetched = new Set();
  const prepare = (page) => {
    page.on("request", (r) => /^(data|blob):/.test(r.url()) || fetched.add(r.url().split("#")[0]));
    return page.addInitScript(watchAnswers);
  };
  const { page, errors, close } = await openPage(browser, url, { offline: true, prepare });
  const result = await use(page);
  assert.deepEqual([[...fetched], errors], [[url], []]);
  await close();
  return result;
}

async function assertSolvesAndDrags(page) {
  const before = await instance(page);
  await canvasReady(page);
  await drag(page, { item: 1 }, 30, 60);
  const report = await settled(page);
  const edited = await instance(page);
  assert.notDeepEqual(edited, before);
  assert.deepEqual(frontierOf(report), enumerate(edited));
  assert.ok(await page.evaluate("window.workerAnswered"), "no worker solved");
}

async function assertShowsLessons(page) {
  await page.click("#lessons");
  await page.getByRole("button", { name: /Dominance/ }).click();
  await page.locator("#lesson").getByText("Dominance").first().waitFor();
}

test("the page saves itself, and so does the copy", async (t) => {
  const site = await serve();
  t.after(site.close);
  const online = await openPage(browser, `${site.url}#example=start&adjacency=hamming:3`);
  const start = await instance(online.page);
  const first = await saveOffline(online.page);
  await online.close();

  const large = { ...bulky, title: "</script><!--" };
  const second = await offline(first, async (page) => {
    assert.deepEqual([await instance(page), (await settled(page)).graph.adjacency], [start, "hamming:3"]);
    await assertSolvesAndDrags(page);
    await page.setInputFiles("input[type=file]", join(root, "core/format/xlsx/testdata/sheets.xlsx"));
    await page.waitForFunction(() => window.knapfront.instance().title === "Camping");
    await assertShowsLessons(page);
    await buttonIn(page, "Close the lesson").click();
    await load(page, large);
    return saveOffline(page);
  });
  await offline(second, async (page) => {
    assert.deepEqual(await instance(page), large);
  });
});

test("the command's bundle solves, drags and shows lessons", async () => {
  const file = join(scratch, "command.html");
  execFileSync("go", ["run", "./cmd/knapfront", "bundle", "--example", "start", "--site", siteDir, "-o", file], {
    cwd: root,
  });
  await offline(file, async (page) => {
    await assertSolvesAndDrags(page);
    await assertShowsLessons(page);
  });
});
