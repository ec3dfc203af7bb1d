import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "../support/axe.js";
import { launch, openPage, serve } from "../support/harness.js";
import { call, dragFrom, placeOf } from "../support/host-page.js";

test("the sample course page shows its figures and marks its exercise", async (t) => {
  const [browser, site] = await Promise.all([launch({ args: ["--disable-webgl2"] }), serve({ base: "/or/" })]);
  t.after(() => Promise.all([browser.close(), site.close()]));
  const { page, errors } = await openPage(browser, `${site.url}course.html`, { ready: false });

  const walk = await call(page, "walk", "report");
  assert.ok(!walk.points.every(({ supported }) => supported), "the prose points at a hollow point");
  assert.ok(!walk.points.some(({ solutions }) => solutions.flat().includes(7)), "the book starts unpacked");
  const lines = await call(page, "lines", "report");
  for (const { z, solutions } of lines.points) assert.equal(z[0] + z[1], 30 * solutions[0].length);

  async function expectMark(text) {
    await page.getByRole("button", { name: "Check my answer" }).click();
    await page.getByRole("status").getByText(text).waitFor();
  }
  /** Drags the tent by a change of its profits. The rope (18, 4) and the kite (4, 18) give the scale. */
  async function moveTent(c1, c2) {
    await page.locator("#exercise").scrollIntoViewIfNeeded();
    const places = [];
    for (const item of [1, 2, 4]) places.push(await placeOf(page, "exercise", { item }));
    const [tent, rope, kite] = places;
    await dragFrom(page, tent, (c1 * (rope.x - kite.x)) / 14, (c2 * (kite.y - rope.y)) / 14);
  }

  await expectMark("Not yet. Another packing dominates the tent.");
  await moveTent(0, 9);
  await expectMark("Not yet. A weighted sum finds the tent.");
  await moveTent(-2, -1);
  await page.locator("#goals .met").nth(2).waitFor();
  await expectMark("Correct.");
  assert.equal((await call(page, "exercise", "report")).graph.connected, false);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    assert.deepEqual(await violations(page), []);
  }

  await page.getByRole("button", { name: "Start again" }).click();
  await expectMark("Not yet. Another packing dominates the tent.");
  assert.deepEqual(errors, []);
});
