import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, openPage, root, siteDir } from "./harness.js";

test("the command's bundle opens on its instance from file://, with no network", async (t) => {
  const dir = mkdtempSync(join(tmpdir(), "knapfront-bundle-"));
  t.after(() => rmSync(dir, { recursive: true }));
  const file = join(dir, "kit.html");
  const input = "name,c1,c2,w\n</script><b>,7,4,6\nStove,1,10,2\nBoat,9,2,7\ncapacity,8\n";
  execFileSync("go", ["run", "./cmd/knapfront", "bundle", "-", "--site", siteDir, "-o", file], { cwd: root, input });

  const browser = await launch();
  t.after(() => browser.close());
  const url = pathToFileURL(file).href;
  const fetched = [];
  const prepare = (page) => page.on("request", (r) => /^(data|blob):/.test(r.url()) || fetched.push(r.url()));
  const { page, errors } = await openPage(browser, url, { offline: true, prepare });
  await page.waitForFunction(() => window.knapfront.report()?.complete);

  const [name, points] = await page.evaluate(() => [
    window.knapfront.instance().items[0].name,
    window.knapfront.report().points.map((point) => point.z.join()),
  ]);
  assert.equal(name, "</script><b>");
  assert.deepEqual(points, ["8,14", "9,2"]);
  assert.deepEqual(fetched, [url]);
  assert.deepEqual(errors, []);
});
