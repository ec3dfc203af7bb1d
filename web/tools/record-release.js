// Records this checkout as a release, for web/tests/released/released.test.js. Build the site first.
//
//   node web/tools/record-release.js COMMIT
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { releasesDir, startObserving } from "../tests/released/observe.js";
import { root } from "../tests/support/harness.js";

const release = join(releasesDir, process.argv[2]);
const files = join(release, "files");
mkdirSync(releasesDir, { recursive: true });
mkdirSync(release); // fails if this release has a record
mkdirSync(files);
const save = (name, text) => writeFileSync(join(files, name), text);

const things = {
  "=Tent": [7.5, 4, 6],
  "Stove, 2 €": [1, 10, 2.5],
  "<Böat>": [9, 2, 7],
  Map: [3, 3, 1],
  Axe: [3, 3, 1],
};
const items = Object.entries(things).map(([name, [c1, c2, w]]) => ({ name, c1, c2, w }));
save(
  "typed.json",
  JSON.stringify({ title: 'Kit "1"', labels: { c1: "Fun", c2: "Comfort", w: "kg" }, capacity: 9.5, items }),
);
save("typed.csv", Buffer.from("Site;Jobs;Trees;Land\nK\xf6ln;1,234;4;6\nBonn;1;10;2\nUlm;9;2;7\n", "latin1"));
save("typed.xlsx", readFileSync(join(root, "core/format/xlsx/testdata/sheets.xlsx")));
const lessons = readdirSync(join(root, "web/lessons")).map((name) => {
  const text = readFileSync(join(root, "web/lessons", name), "utf8");
  save(`lesson-${name}`, text);
  return { id: name.replace(".json", ""), steps: JSON.parse(text).steps.length };
});

async function exampleIds(page) {
  const ids = [];
  for (let count = 1; ids.length < count; ) {
    const before = page.url();
    await page.click("#examples");
    const tiles = page.locator("dialog .tiles button");
    count = await tiles.count();
    await tiles.nth(count - 1 - ids.length).click();
    await page.waitForURL((url) => url.href !== before);
    ids.push(new URLSearchParams(page.url().split("#")[1]).get("example") ?? "start");
  }
  return ids.reverse();
}

// The browser's server reads its files when it starts, so they are written by a run of their own.
const writer = await startObserving(files);
const written = (args) => writer.run(args.split(" ")).stdout;
const extensions = { json: "json", csv: "csv", tsv: "tsv", voptlib: "dat", "mobkp-instances": "in", mobkp: "txt" };
const models = ["general", "equal-weights", "constant-sum", "constant-sum-equal-weights"];
for (const model of models) save(`${model}.json`, written(`generate --model ${model} --n 8 --seed 3`));
save("tied.json", written("generate --model constant-sum-equal-weights --n 24 --max-profit 6"));
for (const [format, extension] of Object.entries({ ...extensions, lp: "lp" })) {
  save(`kit.${extension}`, written(`convert typed.json --format ${format}`));
}
const kitLink = written("convert typed.json --format link").trim().replace(/^#/, "");
const examples = await exampleIds(writer.page);
await writer.stop();

const json = (args) => ({ args, as: "json" });
const text = (args) => ({ args, as: "text" });
const readable = Object.values(extensions).map((extension) => `kit.${extension}`);
const rules = ["swap", "hamming:3", "polytope", "none"];
const table = "capacity=8&decimal=comma&encoding=windows-1252&c1=Jobs&c2=Trees&w=4&name=1";

const cases = {
  flags: ["solve", "check", "generate", "convert", "plot", "survey", "bundle", "serve"],
  commands: [
    ...readable.flatMap((file) => [json(`convert ${file} --format json`), json(`solve ${file} --json`)]),
    ...[...Object.keys(extensions), "lp", "link"].map((format) => text(`convert kit.json --format ${format}`)),
    ...models.flatMap((model) => [
      json(`generate --model ${model} --n 9 --seed 7 --max-profit 500 --max-weight 30 --fill 0.3`),
      json(`check ${model}.json --json`),
      ...rules.map((rule) => json(`solve ${model}.json --json --adjacency ${rule}`)),
    ]),
    json("solve tied.json --json --max-solutions 1 --threads 1 --memory 64MB --timeout 1m"),
    json("solve tied.json --json --point 12 --offset 100 --limit 3"),
    json(
      "convert typed.csv --format json --capacity 8 --decimal comma --encoding windows-1252 --columns c1=Jobs,c2=Trees,w=4,name=1",
    ),
    json("convert typed.xlsx --format json --sheet Kit%20%26%20more"),
    ...["points", "solutions"].flatMap((list) => [
      json(`solve kit.json --format ${list}-json`),
      text(`solve kit.json --format ${list}-plain`),
      { args: `solve kit.json --format ${list}-csv`, as: "csv" },
    ]),
    ...["graphml", "dot"].map((format) => text(`solve kit.json --format ${format}`)),
    json("survey --model general,constant-sum --n 6-7 --adjacency swap,hamming:3 --trials 20 --seed 2 --format json"),
    { args: "survey --n 6 --trials 20 --max-work 1000000 --format csv", as: "csv" },
    ...[
      "solve kit.json",
      "check kit.json",
      "plot kit.json --panel items --width 400 --height 300 --dark",
      "plot kit.json --hide cloud,iso,hull --by-cardinality",
      "plot kit.json --panel graph --in-plane --adjacency hamming:3 --format tikz",
      "bundle kit.json --site SITE -o OUT",
      "bundle --lesson lesson-both.json --site SITE -o OUT",
      "bundle --lesson dominance --site SITE -o OUT",
      "--version",
      "solve absent.json",
      "solve kit.json --absent",
    ].map((args) => ({ args })),
  ],
  routes: [
    ...readable.map((file) => ({ path: "api/solve", file, as: "json" })),
    { path: "api/solve?adjacency=hamming:3&max-solutions=2&capacity=12.5", file: "kit.csv", as: "json" },
    { path: `api/solve?${table}`, file: "typed.csv", as: "json" },
    { path: "api/solve?sheet=Kit%20%26%20more", file: "typed.xlsx", as: "json" },
    { path: "api/solve", file: "typed.csv", as: "json" },
    { path: "api/solve", as: "json" },
    { path: "figure.svg?example=remark-9&panel=graph&size=640x480&theme=dark&adjacency=polytope" },
    { path: `figure.svg?${kitLink}&panel=items` },
    { path: "figure.svg?example=absent", as: "json" },
    { path: "oembed?maxwidth=700&maxheight=500&url=ORIGIN%2Fkf%2F%23example%3Dremark-9", as: "json" },
    ...["", "index.html", "course.html"].map((path) => ({ path })),
    ...["knapfront-view.js", ...lessons.map(({ id }) => `lessons/${id}.json`)].map((path) => ({ path })),
  ],
  links: [
    kitLink,
    `${kitLink}&adjacency=hamming:3&cloud=off&colour=cardinality&hull=off&iso=off&layout=plane&theme=dark`,
    `${kitLink}&item=2&lock=weights,capacity&panels=items,criteria,result&present=on&zoom=0,20,0,20`,
    "example=one-line-split&model=general&adjacency=polytope",
    "example=remark-2&pick=1.2,3.4&step=1&tool=why",
    "theme=light",
    ...["none", "table", "solutions", "why", "search", "map", "survey", "claims", "algorithms", "space"].map(
      (tool) => `example=remark-9&tool=${tool}`,
    ),
    ...examples.map((id) => `example=${id}`),
    ...lessons.flatMap(({ id, steps }) => [
      ...Array.from({ length: steps }, (_, step) => `lesson=${id}&lesson-step=${step + 1}`),
      `lesson=files/lesson-${id}.json&lesson-step=${steps}`,
    ]),
  ],
  calls: ["kit.json", "kit.csv", "kit.dat"],
  attributes: [
    { example: "remark-9", panels: "items,graph", theme: "dark", adjacency: "hamming:3", tool: "none" },
    { link: `#${kitLink}`, lock: "adjacency", height: "480", label: "The kit" },
    { instance: readFileSync(join(files, "kit.tsv"), "utf8") },
    { src: "files/general.json" },
    { lesson: "supported" },
    { lesson: "files/lesson-both.json" },
    {},
  ],
};

const { observers, stop } = await startObserving(files);
for (const [kind, observe] of Object.entries(observers)) {
  let lines = "";
  for (const given of cases[kind]) lines += `${JSON.stringify({ given, seen: await observe(given) })}\n`;
  writeFileSync(join(release, `${kind}.jsonl`), lines);
}
const errors = await stop();
if (errors.length > 0) throw new Error(errors.join("\n"));
