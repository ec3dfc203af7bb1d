// Prints the CPU time of each route of the built Worker, as Linux counts it for workerd's main thread.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { root } from "../tests/support/harness.js";
import { startWorker } from "../tests/support/workerd.js";

const repeats = 11;

const solve = (n) => ({
  name: `api/solve, ${n} items`,
  path: "api/solve",
  method: "POST",
  body: execFileSync("go", ["run", "./cmd/knapfront", "generate", "--n", n], { cwd: root }),
});

const routes = [
  { name: "oembed", path: "oembed?url=SITE" },
  { name: "figure.svg, 10 items", path: "figure.svg?example=start" },
  ...["10", "100", "500"].map(solve),
];

console.log(`| Request | First on a new instance | Median of the next ${repeats} |\n|---|--:|--:|`);
for (const { name, path, ...request } of routes) {
  const worker = await startWorker();
  try {
    const workerd = readFileSync(`/proc/self/task/${process.pid}/children`, "utf8").trim().split(" ").at(-1);
    const milliseconds = () => readFileSync(`/proc/${workerd}/schedstat`, "utf8").split(" ")[0] / 1e6;
    // This starts miniflare's own router, which is no part of the cost.
    await (await fetch(`${worker.url}files.json`)).text();
    const times = [];
    while (times.length <= repeats) {
      const before = milliseconds();
      const response = await fetch(worker.url + path.replace("SITE", worker.url), request);
      const text = await response.text();
      if (!response.ok) throw new Error(`${name}: ${text}`);
      times.push(milliseconds() - before);
    }
    const first = times.shift();
    console.log(`| ${name} | ${first.toFixed(0)} ms | ${times.sort((a, b) => a - b)[repeats >> 1].toFixed(0)} ms |`);
  } finally {
    await worker.close();
  }
}
