import { noShared, readShared, settled } from "../tests/support/actions.js";
import { circleItem, generate, go, megabytes, quantile, solve, wasmBytes } from "./probe.js";

const takeJobs = (page) => page.evaluate(() => window.probe.jobs.splice(0));

/** Milliseconds by instance for the worker's job, run natively on one thread. */
function nativeTimes() {
  const lines = go(["test", "./internal/app/studio", "-run", "^$", "-bench", "Work", "-cpu", "1"]);
  return [...lines.matchAll(/BenchmarkWork\/(\S+)\s+\d+\s+(\d+) ns/g)].map(([, name, nanos]) => [name, nanos / 1e6]);
}

/** Times a job inside the worker, where the page's drawing and the messages do not count. */
async function warmTime(page, text) {
  await solve(page, '{"version":1,"capacity":1,"items":[{"c1":1,"c2":1,"w":1}]}');
  const worker = page.workers().at(-1);
  await worker.evaluate(() => addEventListener("message", ({ data }) => Object.assign(self, { request: data })));
  await solve(page, text);
  await page.waitForTimeout(1000);
  const times = await worker.evaluate(() => {
    const times = [];
    for (const began = performance.now(); times.length < 3 || performance.now() - began < 2500; ) {
      const start = performance.now();
      self.knapfrontEngine.work(self.request, () => {});
      times.push(performance.now() - start);
    }
    return times;
  });
  return quantile(times, 0.5);
}

/** Runs in a worker, and records the time of each job from now on. */
function timeJobs() {
  const engine = self.knapfrontEngine;
  self.untimed ??= engine.work;
  self.times = [];
  engine.work = (...args) => {
    const start = performance.now();
    self.untimed(...args);
    self.times.push(performance.now() - start);
  };
}

async function dragTimes(page) {
  const worker = page.workers().at(-1);
  await worker.evaluate(timeJobs);
  await takeJobs(page);
  await circleItem(page, 80, () => settled(page));
  const [inside, seen] = [await worker.evaluate(() => self.times), await takeJobs(page)];
  const [solving, roundTrip] = [inside, seen].map((times) => `${quantile(times, 0.5).toFixed(1)} ms`);
  return `${solving} (${roundTrip} until the drawing page takes it)`;
}

/** A slow job may cost the worker its life, so this drag is timed from the page, and never waits for an answer. */
async function steadyDragTimes(page) {
  const moves = 80;
  await takeJobs(page);
  await circleItem(page, moves);
  const seen = await takeJobs(page);
  if (seen.length === 0) return `no answer in ${moves} moves`;
  return `${quantile(seen, 0.5).toFixed(0)} ms until the drawing page takes it (${seen.length} answers in ${moves} moves)`;
}

export async function* solving(page) {
  for (const n of [50, 100]) {
    await solve(page, generate(n));
    yield [`Median re-solve during a drag, n = ${n}`, await dragTimes(page)];
  }
  await solve(page, generate(30, "constant-sum-equal-weights"));
  await page.click('#models [value="general"]');
  await settled(page);
  yield ["Median answer in a steady drag of one item off Model 3's line, n = 30", await steadyDragTimes(page)];
  if (noShared) return yield ["Published instances", noShared];

  await page.evaluate(() => Object.assign(window.probe, { keepWorkers: true }));
  for (const [name, native] of nativeTimes()) {
    const wasm = await warmTime(page, readShared(`public/mobkp/${name}.in`));
    const ratio = `${(wasm / native).toFixed(1)}× (${wasm.toFixed(1)} ms against ${native.toFixed(1)} ms)`;
    yield [`WebAssembly against native, ${name}`, ratio];
  }
  await page.reload();
  await page.evaluate(() => Object.assign(window.probe, { keepWorkers: true }) && window.knapfront.ready);
  await solve(page, readShared("public/mobkp/random-750_1.in"));
  const seconds = ((await takeJobs(page)).at(-1) / 1000).toFixed(1);
  yield [
    "random-750_1 in the page",
    `${seconds} s, ${megabytes(await wasmBytes(page.workers().at(-1)))} in the worker`,
  ];
}
