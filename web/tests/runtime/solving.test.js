import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import {
  enumerate,
  frontierOf,
  hold,
  instance,
  load,
  locate,
  noShared,
  readShared,
  seeded,
  settled,
} from "../support/actions.js";
import { launch, openPage, serve } from "../support/harness.js";

let browser, site, page, errors;

/** Playwright lists a worker for a while after its end, so the page keeps track. */
function watchWorker() {
  for (const [name, hasWorker] of Object.entries({ postMessage: true, terminate: false })) {
    const method = Worker.prototype[name];
    Worker.prototype[name] = function (...args) {
      Object.assign(window, { hasWorker });
      method.apply(this, args);
    };
  }
}

before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
  ({ page, errors } = await openPage(browser, `${site.url}#example=start`, {
    prepare: (fresh) => fresh.addInitScript(watchWorker),
  }));
});
after(() => Promise.all([browser.close(), site.close()]));

function randomInstance(n) {
  const random = seeded(n);
  const items = Array.from({ length: n }, () => ({ c1: 1 + random(999), c2: 1 + random(999), w: 1 + random(999) }));
  return { version: 1, capacity: 250 * n, items };
}

/** Makes the worker's next solve endless: it stalls just before sending the message with the given tag. */
const stallBefore = (tag) =>
  page
    .workers()
    .at(-1)
    .evaluate((tag) => {
      const { work } = self.knapfrontEngine;
      self.knapfrontEngine.work = (request, send) =>
        work(request, (message) => {
          while (message[0] === tag.charCodeAt(0));
          send(message);
        });
    }, tag);

async function setCapacity(text) {
  await page.getByLabel("Capacity W").fill(text);
  await page.keyboard.press("Enter");
}

test("a long solve shows progress and its supported points, and gives way to an edit", async () => {
  await stallBefore("f");
  await page.evaluate((text) => void window.knapfront.load(text).catch(() => {}), JSON.stringify(randomInstance(120)));
  await page.locator("#progress").waitFor();
  await page.waitForFunction(() => {
    const { complete, stale, points } = window.knapfront.report();
    return !complete && !stale && points.length > 10 && points.every(({ supported }) => supported);
  });
  await page.locator('[data-panel="criteria"] text', { hasText: "partial frontier" }).waitFor();

  await setCapacity("0");
  assert.deepEqual(frontierOf(await settled(page)), [{ z: [0, 0], solutions: [""] }]);

  // On a busy machine a worker's first job is slow enough to retire it, and then there is none to stall.
  for (let tries = 0; !(await page.evaluate("hasWorker")); tries++) {
    assert.ok(tries < 5, "no worker outlives its first job");
    for (const capacity of ["1", "0"]) {
      await setCapacity(capacity);
      await settled(page);
    }
  }
  await stallBefore("p");
  await setCapacity("5000");
  await page.locator('[data-panel="criteria"].stale').waitFor();
  assert.equal(await page.evaluate(() => window.knapfront.report().stale), true);
  await page.getByRole("button", { name: "Undo" }).click();
  assert.equal((await settled(page)).points.length, 1);
  assert.deepEqual(errors.splice(0), []);
});

test("a steady drag that outruns the solver still shows results, and the last edit wins", async () => {
  await load(page, randomInstance(120));
  await hold(page, { capacity: true }, 0, 0, 1);
  const { x, y } = await locate(page, { capacity: true });
  const seen = new Set();
  for (let step = 1; seen.size < 4; step++) {
    assert.ok(step < 150, "no new results during the drag");
    await page.mouse.move(x + 3 + step, y);
    seen.add(await page.evaluate(() => `${window.knapfront.report().points[0].z}`));
  }
  await page.mouse.up();
  const dragged = await settled(page);
  const last = await instance(page);
  await load(page, randomInstance(3));
  assert.deepEqual(await load(page, last), dragged);
});

test("among very many ties a drag shows whole frontiers with a proved verdict, and the whole list once it rests", async () => {
  const items = Array.from({ length: 18 }, (_, j) => ({ c1: 20 + 3 * j, c2: 80 - 3 * j, w: 1 }));
  await load(page, { version: 1, capacity: 9, items });
  await page.click('#models [value="general"]');
  await settled(page);
  await page.evaluate(`said = [];
    new MutationObserver(() => said.push(sentence.textContent))
      .observe(sentence, { childList: true, characterData: true, subtree: true })`);
  await hold(page, { item: 9 }, 30, -30);
  // With item 9 above the line, every efficient solution holds it and 8 of the other 17.
  await page.locator("#sentence", { hasText: /^24,310 efficient solutions on \d+ points\. Connected/ }).waitFor();
  const said = await page.evaluate("said.join('\\n')");
  assert.match(said, /^24,310 .* \(5,000 listed\)\. Connected by swaps, proved as only one item is off the line/m);
  await page.mouse.up();
});

test("a worker that dies is restarted, with a message and the instance intact", async () => {
  await load(page, randomInstance(10));
  await Promise.all(
    page.workers().map((worker) =>
      worker.evaluate(() => {
        globalThis.knapfrontEngine.work = () => new WebAssembly.Memory({ initial: 1, maximum: 1 }).grow(1);
      }),
    ),
  );
  await setCapacity("1234");
  await page
    .getByRole("alert")
    .getByText(/solver stopped.*restarted.*intact/)
    .waitFor();
  const now = await instance(page);
  assert.deepEqual(now, { ...randomInstance(10), capacity: 1234 });
  assert.deepEqual(frontierOf(await settled(page)), enumerate(now));
});

test("the largest published instance finishes in the page", { skip: noShared }, async () => {
  const text = readShared("public/mobkp/random-750_1.in");
  const published = text
    .trim()
    .split("\n")
    .slice(753)
    .map((line) => line.trim().split(/\s+/).map(Number));
  const found = await page.evaluate(async (text) => (await window.knapfront.load(text)).points.map(({ z }) => z), text);
  assert.deepEqual(
    found,
    published.sort((p, q) => p[0] - q[0]),
  );
});
