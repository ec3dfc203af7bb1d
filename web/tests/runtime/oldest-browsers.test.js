// Keeps out what Safari 16.4, Chrome 111 or Firefox 115 lacks. Newer syntax needs no check, as esbuild rewrites it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { newerCss, newerJavaScript } from "../support/compat.js";
import { scratchFile } from "../support/files.js";
import { root, siteDir, siteFiles } from "../support/harness.js";

/** Without these a control only looks as the browser would have it. */
const harmless = ["scrollbar-width", "scrollbar-gutter", "scrollbar-color", "text-wrap", "forced-color-adjust"];

const polyfills = readFileSync(join(root, "web/app/runtime/polyfills.js"), "utf8");
const isPolyfilled = (name) => new RegExp(`\\b${name.replace(/^aria/, "")}\\b`).test(polyfills.replace(/\/\/.*/g, ""));

const lines = (found) =>
  found.map(({ name, browsers, place }) => `${name} is too new for ${browsers.join(", ")}: ${place}`);
const names = (found) => found.map(({ name }) => name).sort();

test("the built styles keep to the oldest browsers", () => {
  const sheets = siteFiles().filter((name) => name.endsWith(".css"));
  const found = sheets.flatMap((name) => newerCss(readFileSync(join(siteDir, name), "utf8")));
  assert.ok(sheets.length >= 2);
  assert.deepEqual(lines(found.filter(({ name }) => !harmless.includes(name))), []);
});

test("the scripts keep to the oldest browsers", () => {
  const found = newerJavaScript(join(root, "web/tsconfig.json"), (file) => /\/web\/(app|static)\/.*\.js$/.test(file));
  assert.ok(names(found).includes("canParse"), "the polyfills themselves were not read");
  assert.deepEqual(lines(found.filter(({ name }) => !isPolyfilled(name))), []);
});

test("the checks find newer features, and let older ones and fallbacks through", () => {
  const css = `a:has(b) { --c: light-dark(red, blue); content: "x" / ""; field-sizing: content; & b { color: red } }
    a:is(b) { content: "x"; content: "x" / ""; width: min(1dvh, 2em) } @supports (a: b) { a:has(b) { color: red } }`;
  assert.deepEqual(names(newerCss(css)), [":has", "alternative text", "field-sizing", "light-dark()", "nesting"]);
  scratchFile(
    "new.js",
    `document.body.showPopover(); document.body.ariaLabel; URL.parse(""); Promise.withResolvers(); new Set().union(new Set());
     requestIdleCallback(() => {}); [1].toSorted(); JSON.parse(""); structuredClone({ union: 1 }.union);`,
  );
  const config = scratchFile(
    "tsconfig.json",
    '{"compilerOptions": {"allowJs": true, "lib": ["esnext", "dom"], "types": []}}',
  );
  assert.deepEqual(names(newerJavaScript(config, (file) => file.endsWith("new.js"))), [
    ...["ariaLabel", "parse", "requestIdleCallback", "showPopover", "union", "withResolvers"],
  ]);
});
