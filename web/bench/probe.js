// Instruments for the benchmarks. They wrap browser APIs, so the product carries no code for them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { canvasReady } from "../tests/support/actions.js";
import { openPage, root, siteDir, siteFiles } from "../tests/support/harness.js";

/** Serves a Go runtime that records each program's memory, in the page and in its workers alike. */
export function probedRoutes() {
  const marker = /this\._inst=(\w+),/;
  for (const name of siteFiles().filter((name) => name.endsWith(".js"))) {
    const script = readFileSync(join(siteDir, name), "utf8");
    if (marker.test(script))
      return { [`/${name}`]: script.replace(marker, "$&(self.goMemories??=[]).push($1.exports.mem),") };
  }
  throw new Error("wasm_exec.js has changed: mend web/bench/probe.js");
}

function instrument() {
  window.probe = { draws: 0, onDraw: () => {}, jobs: [], keepWorkers: false };
  const { probe } = window;
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    probe.draws++;
    probe.onDraw();
    drawElements.apply(this, args);
  };
  const answerTags = [..."fb"].map((tag) => tag.charCodeAt(0));
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener("message", ({ data, timeStamp }) => {
        if (answerTags.includes(data[0])) probe.jobs.push(timeStamp - this.sentAt);
      });
    }
    postMessage(...args) {
      this.sentAt = performance.now();
      super.postMessage(...args);
    }
    terminate() {
      if (!probe.keepWorkers) super.terminate();
    }
  };
}

export async function openProbed(browser, url) {
  const opened = await openPage(browser, url, { prepare: (page) => page.addInitScript(instrument) });
  await canvasReady(opened.page);
  return opened;
}

/** The bytes of WebAssembly memory in a page or a worker. It never shrinks, so this is its peak. */
export const wasmBytes = (context) =>
  context.evaluate(() => self.goMemories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0));

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;

export const go = (args) => execFileSync("go", args, { cwd: root, encoding: "utf8" });

export const generate = (n, model = "general") =>
  go(["run", "./cmd/knapfront", "generate", "--n", `${n}`, "--model", model, "--seed", "1"]);

/** Loads an instance without carrying its report out of the page. */
export const solve = (page, text) => page.evaluate(async (text) => void (await window.knapfront.load(text)), text);

/** Holds item 1 and takes it round the items panel with the real mouse, calling `after` at each step. */
export async function circleItem(page, steps, after = () => {}) {
  const { x, y } = await page.evaluate(() => window.knapfront.locate({ item: 1 }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 0; step < steps; step++) {
    await page.mouse.move(220 + 110 * Math.cos(step / 9), 230 + 80 * Math.sin(step / 9));
    await after();
  }
  await page.mouse.up();
}
