// What the tests of opening and sharing have in common.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { accessibilityProblems } from "./actions.js";

/** These tests are not about the canvas, which costs seconds to start in software. */
export const withoutCanvas = { args: ["--disable-webgl2"] };

export const awkwardNames = ["=1+1", "<b>", "50%_a"];

export const kit = {
  version: 1,
  title: 'Kit "<b>" [1] {{x}} `a`',
  labels: { c1: "Jobs & <i>", c2: "Trees_%" },
  capacity: 8.5,
  items: [
    { name: "=1+1", c1: 0.7, c2: 0.4, w: 6 },
    { name: "<b>", c1: 0.1, c2: 1, w: 2.5 },
    { name: "50%_a", c1: 0.9, c2: 0.2, w: 7 },
  ],
};

/** An instance whose names make it too large for a link, and that solves at once. */
export const bulky = {
  version: 1,
  capacity: 3,
  items: Array.from({ length: 400 }, (_, j) => ({ name: `${j} `.padEnd(50, "x"), c1: j, c2: j + 1, w: 2 })),
};

export const ownLesson = JSON.stringify({
  version: 1,
  title: "Week <b>3",
  steps: [{ instance: kit, text: "Pack for the trip.", lock: ["weights"] }],
});

export const scratch = mkdtempSync(join(tmpdir(), "knapfront-files-"));
after(() => rmSync(scratch, { recursive: true }));

/** Writes a file that lasts as long as the tests, and returns its path. */
export function scratchFile(name, data) {
  writeFileSync(join(scratch, name), data);
  return join(scratch, name);
}

/** Clicks a button, and resolves to the file that the browser then saves. */
export async function savedBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), button.click()]);
  const name = download.suggestedFilename();
  const path = join(scratch, name);
  await download.saveAs(path);
  return { name, path, text: readFileSync(path, "utf8") };
}

export const buttonIn = (scope, name) => scope.getByRole("button", { name, exact: true });

export async function closeDialog(page) {
  if (await page.locator("dialog[open]").count()) await buttonIn(page.locator("dialog"), "Close").click();
  await page.locator("dialog").waitFor({ state: "detached" });
}

/** Opens the Share dialog at a tab. */
export async function share(page, tab) {
  await closeDialog(page);
  await page.click("#share");
  await page.getByRole("radio", { name: tab }).check();
  return page.locator("dialog");
}

export async function assertDialogIsAccessible(page) {
  assert.deepEqual(await accessibilityProblems(page, "dialog"), []);
}
