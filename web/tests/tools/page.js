// The one page that a file of tool tests shares, and the ways to read and work the open tool.
import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import { canvasReady } from "../support/actions.js";
import { launch, openPage, serve } from "../support/harness.js";

export let page;
let browser, site, errors;

before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
  ({ page, errors } = await openPage(browser, site.url, { reducedMotion: "reduce" }));
  await canvasReady(page);
});
afterEach(() => assert.deepEqual(errors.splice(0), []));
after(() => Promise.all([browser.close(), site.close()]));

export const tool = () => page.locator("#tool");
export const control = (name) => tool().getByRole("button", { name, exact: true });
export const says = (text) => tool().getByText(text).first().waitFor();
export const drawn = (panel, text) =>
  page.locator(`[data-panel="${panel}"] text`).filter({ hasText: text }).first().waitFor();
