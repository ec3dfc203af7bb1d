import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { enumerate, frontierOf } from "../support/actions.js";
import { scratch } from "../support/files.js";
import { root, serve, siteDir } from "../support/harness.js";
import { kit, kitPoints, pointsOf, scriptTag } from "../support/host-page.js";
import { launchWebKit, noWebKit, until } from "../support/webkit.js";

test("WebKit", { skip: noWebKit }, async (t) => {
  const routes = {};
  const [browser, site] = await Promise.all([launchWebKit(t), serve({ routes })]);
  t.after(site.close);

  /** Drags item 4 of the example "start" with the mouse, and holds the answer against enumeration. */
  async function assertDragWorks(api) {
    await until(() => browser.evaluate(`${api}.ready.then(() => true)`));
    const call = (method) => browser.evaluate(`${api}.${method}`);
    const before = await call("instance()");
    await browser.drag(await call("locate({ item: 4 })"), 60, -60);
    await until(async () => (await call("instance()")).items[3].c1 > before.items[3].c1);
    await until(async () => {
      assert.deepEqual(frontierOf(await call("report()")), enumerate(await call("instance()")));
      return true;
    });
  }

  await t.test("loads the page, in the link's colours, and follows a drag", async () => {
    await browser.goto(`${site.url}#example=start&theme=dark`);
    await assertDragWorks("knapfront");
    assert.equal(await browser.evaluate("getComputedStyle(document.body).color"), "rgb(232, 236, 243)");
    assert.equal(await browser.evaluate('document.querySelector("#notice").textContent'), "");
    assert.ok(
      site.paths.some((path) => path.endsWith(".wasm.gz")) && !site.paths.some((path) => path.endsWith(".wasm")),
    );
  });

  await t.test("runs the element, and passes on its errors", async () => {
    routes["/week/"] = `<!doctype html>${scriptTag(site.url)}<knapfront-view id="v" example="start"></knapfront-view>`;
    await browser.goto(`${site.url}week/`);
    await assertDragWorks("v");
    assert.equal(pointsOf(await browser.evaluate(`v.load(${JSON.stringify(kit)})`)), kitPoints);
    assert.match(
      await browser.evaluate('v.load("c1,c2,w\\n1,x,3").catch((e) => e instanceof Error && e.message)'),
      /\w/,
    );
  });

  await t.test("opens the offline page from a file", async () => {
    const file = join(scratch, "webkit.html");
    execFileSync("go", ["run", "./cmd/knapfront", "bundle", "--example", "start", "--site", siteDir, "-o", file], {
      cwd: root,
    });
    await browser.goto(pathToFileURL(file).href);
    await assertDragWorks("knapfront");
  });
});
