import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const source = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const levelAA = { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
export const colourRules = { type: "rule", values: ["color-contrast", "link-in-text-block"] };

/** Resolves to a line for each WCAG 2.2 AA violation that axe-core finds within a selector. Frames are not entered. */
export async function violations(page, within = "html", runOnly = levelAA) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(source);
  return page.evaluate(
    async ([within, runOnly]) => {
      const options = { runOnly, resultTypes: ["violations"], iframes: false };
      const { violations } = await window.axe.run(within, options);
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, any }) => `${id} at ${target}: ${any[0]?.message ?? ""}`),
      );
    },
    [within, runOnly],
  );
}
