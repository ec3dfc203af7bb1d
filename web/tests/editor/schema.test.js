// Holds the published JSON Schema against the Go parser, as the page runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import { newerCss } from "../support/compat.js";
import { withoutCanvas } from "../support/files.js";
import { launch, openPage, root, serve, siteDir, siteFiles } from "../support/harness.js";

const readSite = (path) => JSON.parse(readFileSync(join(siteDir, path), "utf8"));
const schema = readSite("lesson.schema.json");
const isValid = new Ajv({ strictTypes: false, strictTuples: false }).compile(schema);

let browser, site, page;
before(async () => {
  [browser, site] = await Promise.all([launch(withoutCanvas), serve()]);
  ({ page } = await openPage(browser, site.url));
});
after(() => Promise.all([browser.close(), site.close()]));

/** Resolves to the parser's error, or to "". */
const parse = (lesson) =>
  page.evaluate((text) => {
    const action = JSON.stringify({ type: "tool", tool: "lesson", do: "load", name: "test", text });
    return window.knapfrontEngine.dispatch(0, action, undefined).message ?? "";
  }, JSON.stringify(lesson));

async function assertBoth(accept, lesson) {
  const error = await parse(lesson);
  const verdicts = { go: error === "", schema: isValid(lesson) };
  assert.deepEqual(
    verdicts,
    { go: accept, schema: accept },
    `${JSON.stringify(lesson)} ${error} ${JSON.stringify(verdicts)}`,
  );
}

const lessonOf = (keys) => ({ version: 1, title: "T", steps: [{ example: "figure-6", text: "A" }], ...keys });
const stepOf = (keys) => lessonOf({ steps: [{ example: "figure-6", text: "A", ...keys }] });
const checkOf = (check) => stepOf({ task: "B", check });
const choicesOf = (...choices) => stepOf({ task: "B", choices });
const repliesOf = (...replies) => stepOf({ task: "B", check: { groups: 1 }, replies });
const randomOf = (random, keys) => stepOf({ example: undefined, random, ...keys });
const [right, wrong] = [{ text: "Yes", correct: true }, { text: "No" }];
const copies = (count, value) => Array(count).fill(value);
const plain = (lesson) => JSON.parse(JSON.stringify(lesson));

test("both accept every built-in lesson", async () => {
  const paths = siteFiles().filter((path) => path.startsWith("lessons/"));
  assert.ok(paths.length >= 8);
  for (const path of paths) await assertBoth(true, readSite(path));
});

test("both accept a file at each limit, and refuse one past it", async () => {
  const limits = [
    [(n) => lessonOf({ title: "😀".repeat(n) }), 1, 600],
    [(n) => lessonOf({ steps: copies(n, { example: "start", text: "A" }) }), 1, 30],
    [(n) => lessonOf({ learnt: copies(n, "A") }), 1, 6],
    [(n) => choicesOf(...copies(n, right)), 2, 6],
    [(n) => repliesOf(...copies(n, wrong)), 1, 8],
    [(items) => randomOf({ items }), 3, 12],
    [(maxProfit) => randomOf({ items: 3, maxProfit }), 2, 1000],
    [(maxWeight) => randomOf({ items: 3, maxWeight }), 1, 1000],
    [(n) => randomOf({ items: 3, fill: n / 10 }), 1, 10],
  ];
  for (const [make, least, most] of limits) {
    for (const n of [least - 1, least, most, most + 1]) await assertBoth(least <= n && n <= most, plain(make(n)));
  }
});

test("both accept good files", async () => {
  const good = [
    lessonOf({ $schema: "../lesson.schema.json", summary: "A", source: "B", next: "supported" }),
    lessonOf({ steps: [{ instance: { capacity: 1, items: [{ c1: 1, c2: 1, w: 1 }] }, text: "A" }, { text: "B" }] }),
    stepOf({ model: "equal-weights", view: { tool: "why", item: 2 }, lock: ["all"], hide: ["bag", "tools"] }),
    checkOf({ not: { any: [{ groups: { min: 2 } }, { all: [{ fit: { min: 1, max: 2 } }] }] } }),
    checkOf({ view: { adjacency: "hamming:3", lambda: { max: 0.5 }, step: 2 }, bag: { items: [], z1: 3 } }),
    choicesOf(right, { ...wrong, correct: false, reply: "A" }),
    repliesOf({ text: "A", when: { bag: { is: "infeasible" } } }, { text: "B" }),
    randomOf(
      { items: 5, where: { points: { min: 2 } } },
      { task: "B", choices: [{ text: "A", correct: { points: 2 } }, wrong] },
    ),
  ];
  for (const lesson of good) await assertBoth(true, plain(lesson));
});

test("both refuse bad files", async () => {
  const bad = [
    [],
    ...[{ version: 2 }, { version: undefined }, { title: " " }, { title: 1 }, { steps: {} }, { learnt: "A" }].map(
      lessonOf,
    ),
    ...[{ example: undefined }, { text: undefined }, { instance: {} }, { random: { items: 3 } }].map(stepOf),
    ...[
      { task: "B" },
      { done: "B" },
      { check: { groups: 1 } },
      { task: "B", check: { fit: 1 }, choices: [right, wrong] },
    ].map(stepOf),
    ...[{ lock: "all" }, { lock: ["graph"] }, { hide: ["profits"] }, { model: "x" }, { view: { tool: true } }].map(
      stepOf,
    ),
    ...["theme", "present", "panels", "lock", "student", "i", "v", "model", "example", "lesson-step"].map((key) =>
      stepOf({ view: { [key]: "" } }),
    ),
    ...[{}, { groups: "1" }, { groups: {} }, { groups: { least: 1 } }, { any: [] }, { not: {} }, { view: {} }].map(
      checkOf,
    ),
    ...[{ bag: {} }, { selected: { item: 0 } }, { item: { c1: 1 } }, { solution: { items: [1] } }].map(checkOf),
    choicesOf(wrong, wrong),
    choicesOf(right, { correct: false }),
    choicesOf(right, { text: "A", correct: { groups: 1 } }),
    stepOf({ task: "B", choices: [right, wrong], replies: [wrong] }),
    repliesOf({ when: { groups: 1 } }),
    randomOf({ items: 3.5 }),
    randomOf({}),
  ];
  for (const lesson of bad) await assertBoth(false, plain(lesson));
});

test("the schema has just the keys and the words that the parser lists in its errors", async () => {
  const { $defs } = schema;
  const { check, step } = Object.fromEntries(Object.entries($defs).map(([name, { properties }]) => [name, properties]));
  const x = { x: 1 };
  const cases = [
    [schema, lessonOf(x)],
    [$defs.step, stepOf(x)],
    [$defs.random, randomOf(x)],
    [$defs.choice, choicesOf(x, x)],
    [$defs.reply, repliesOf(x)],
    [$defs.check, checkOf(x)],
    ...["bag", "selected"].map((key) => [$defs[key], checkOf({ [key]: x })]),
    ...["item", "solution", "claim"].map((key) => [check[key], checkOf({ [key]: x })]),
    [$defs.kind, checkOf({ bag: { is: "x" } })],
    [check.item.properties.used, checkOf({ item: { number: 1, used: "x" } })],
    [check.claim.properties.id, checkOf({ claim: { id: "x", status: "holds" } })],
    [check.claim.properties.status, checkOf({ claim: { id: "prop-1", status: "x" } })],
    [step.lock.items, stepOf({ lock: ["x"] })],
    [step.hide.items, stepOf({ hide: ["x"] })],
  ];
  for (const [part, lesson] of cases) {
    const listed = (await parse(lesson)).split(": use ")[1].split(", ");
    const known = part.enum ?? part.oneOf?.map((one) => one.const) ?? Object.keys(part.properties);
    assert.deepEqual(known.toSorted(), listed.sort());
    assert.equal(isValid(plain(lesson)), false);
  }
  for (const model of $defs.model.oneOf) await assertBoth(true, stepOf({ model: model.const }));
});

test("the editor's styles, which the site builder does not rewrite, keep to the oldest browsers", () => {
  assert.deepEqual(newerCss(readFileSync(join(root, "web/styles/editor/editor.css"), "utf8")), []);
});
