// The Chromium half of `make bench`. Prints one Markdown table. Arguments name the groups to run, or none for all.
import { launch, serve } from "../tests/support/harness.js";
import { drawing } from "./drawing.js";
import { memory } from "./memory.js";
import { openProbed, probedRoutes } from "./probe.js";
import { size } from "./size.js";
import { solving } from "./solving.js";

const groups = { size, solving, drawing, memory };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);

const [browser, site] = await Promise.all([launch({ gpuCompositing: true }), serve({ routes: probedRoutes() })]);
try {
  console.log(`\nChromium ${browser.version()}, software WebGL, 1280 × 800\n\n| Measure | Result |\n|---|---|`);
  for (const name of asked) {
    const { page, errors, close } = await openProbed(browser, `${site.url}#example=start`);
    for await (const [measure, result] of groups[name](page)) console.log(`| ${measure} | ${result} |`);
    if (errors.length > 0) throw new Error(errors.join("\n"));
    await close();
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
