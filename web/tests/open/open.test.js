import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { goToLink, instance, load, noShared, settled, sharedPath } from "../support/actions.js";
import {
  assertDialogIsAccessible,
  awkwardNames,
  buttonIn,
  closeDialog,
  ownLesson,
  scratchFile,
  withoutCanvas,
} from "../support/files.js";
import { launch, openPage, root, serve } from "../support/harness.js";

let browser, site, page, errors, dialog;

before(async () => {
  [browser, site] = await Promise.all([launch(withoutCanvas), serve()]);
  ({ page, errors } = await openPage(browser, `${site.url}#example=start`, {
    permissions: ["clipboard-read", "clipboard-write"],
  }));
  dialog = page.locator("dialog");
});
afterEach(async () => {
  await closeDialog(page);
  assert.deepEqual(errors, []);
});
after(() => Promise.all([browser.close(), site.close()]));

const table = (capacity) => `c1,c2,w\n7,4,6\n1,10,2\ncapacity,${capacity}\n`;
const opened = (capacity) => page.waitForFunction((W) => window.knapfront.instance().capacity === W, capacity);
const problem = (words) => dialog.getByRole("alert").getByText(words).waitFor();
const notice = (words) => page.locator("#notice").getByText(words).waitFor();

async function choose(path) {
  await page.click("#open");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), buttonIn(page, "Choose a file…").click()]);
  await chooser.setFiles(path);
}

async function paste(text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

async function drop(...files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  }
}

test("a published file opens through the picker with no question", { skip: noShared }, async () => {
  await choose(sharedPath("public/voptlib/2KP100-50.dat"));
  await dialog.waitFor({ state: "detached" });
  const { points, efficientCount } = await settled(page);
  assert.deepEqual([points.length, efficientCount], [149, "155"]);
});

test("a dropped UTF-16 file shows its decimals, labels and names as written", async () => {
  const text =
    "\ufeffItem;Profit 1 (€);Profit 2;Weight;Note\r\n=1+1;0,7;0,4;6;x\r\n<b>;0,1;1;2,5;\r\n50%_a;0,9;0,2;7;\r\ncapacity;8,5";
  await drop(scratchFile("kit.csv", Buffer.from(text, "utf16le")));
  await notice('The column "Note" was ignored');
  assert.deepEqual(
    (await settled(page)).points.map(({ z }) => z),
    [
      [0.8, 1.4],
      [0.9, 0.2],
    ],
  );
  const drawn = page.locator('[data-panel="items"] svg text');
  for (const words of [...awkwardNames, "Profit 1 (€)", "8.5", /^0\.\d+$/])
    await drawn.getByText(words).first().waitFor();
  await page.locator('[data-panel="criteria"] svg').getByText("Profit 2").waitFor();
  await page.locator("#tool").getByText("Profit 1 (€)").waitFor();
  const cells = await page.locator("#tool input").evaluateAll((inputs) => inputs.map(({ value }) => value));
  for (const value of [...awkwardNames, "0.7", "2.5", "8.5"]) assert.ok(cells.includes(value), value);
  assert.equal(await page.locator("main b").count(), 0);
});

test("the next file takes the last one's warning away", async () => {
  await drop(scratchFile("plain.csv", table(11)));
  await opened(11);
  await page.locator("#notice p").waitFor({ state: "detached" });
});

test("a workbook fetches its reader only when it is opened", async () => {
  assert.ok(!site.requests.includes("/sheet.wasm"));
  await choose(join(root, "core/format/xlsx/testdata/sheets.xlsx"));
  await notice('Only the sheet "Kit & more" was read');
  assert.deepEqual((await instance(page)).items[0], { name: "=1+1", c1: 0.3, c2: 4, w: 6 });
  assert.ok(site.requests.includes("/sheet.wasm"));
});

test("pasted cells with unknown headers and no capacity are asked about", async () => {
  const before = await instance(page);
  await paste("Site\tHa\tJobs\tTrees\n<b>\t6\t7\t4\nMoor\t2\t1\t10\n");
  await dialog.getByRole("cell", { name: "<b>" }).waitFor();
  await assertDialogIsAccessible(page);
  await page.getByLabel("Use of Ha").selectOption("Weight");
  await buttonIn(dialog, "Open").click();
  assert.equal(await dialog.locator("select:invalid").count(), 1, "c1 has no column now");
  await page.getByLabel("Use of Jobs").selectOption("Profit c₁");
  await page.getByLabel("Use of Trees").selectOption("Profit c₂");
  await buttonIn(dialog, "Open").click();

  await dialog.getByText("The 2 items weigh 8 in all").waitFor();
  await assertDialogIsAccessible(page);
  await page.keyboard.type("lots");
  await page.keyboard.press("Enter");
  await problem("lots");
  assert.deepEqual(await instance(page), before);
  await dialog.getByLabel("Capacity").fill("7.5");
  await page.keyboard.press("Enter");
  await opened(7.5);
  const { labels, items } = await instance(page);
  assert.deepEqual(
    [labels, items[0]],
    [
      { c1: "Jobs", c2: "Trees", w: "Ha" },
      { name: "<b>", c1: 7, c2: 4, w: 6 },
    ],
  );
});

const sample = (name) => join(root, "core/format/testdata/samples", name);
const pointsOf = (name) =>
  readFileSync(sample(`${name}.points`), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
const points = async () => (await settled(page)).points.map(({ z }) => z);

test("the sheet can be changed, past one that cannot be read", async () => {
  await choose(join(root, "core/format/xlsx/testdata/sheets.xlsx"));
  await buttonIn(page.locator("#notice"), "Change…").click();
  await dialog.getByLabel("Sheet").selectOption("Dates");
  await problem("a date");
  await dialog.getByLabel("Sheet").selectOption("Kit & more");
  await dialog.getByLabel("Direction of Profit 2").selectOption("min");
  await assertDialogIsAccessible(page);
  await buttonIn(dialog, "Open").click();
  await dialog.waitFor({ state: "detached" });
  assert.deepEqual((await instance(page)).minimise, ["c2"]);
});

test("names in another script are shown under each encoding before the file opens", async () => {
  await drop(sample("names-shift-jis.csv"));
  await dialog.getByLabel("Encoding").selectOption("Japanese, Shift JIS: 屋根の修理");
  await dialog.getByRole("cell", { name: "ソフト倉庫" }).waitFor();
  await buttonIn(dialog, "Open").click();
  await opened(9);
  assert.equal((await instance(page)).items[0].name, "屋根の修理");

  await drop(scratchFile("western.csv", Buffer.from("name,c1,c2,w\nCréé à Noël,1,2,3\ncapacity,21", "latin1")));
  await opened(21);
  assert.equal((await instance(page)).items[0].name, "Créé à Noël");
});

test("a risk, or the cost itself, is offered as minimised", async () => {
  for (const [name, column] of [
    ["risk-column", "Risk"],
    ["value-against-cost", "cost"],
  ]) {
    await drop(sample(`${name}.csv`));
    assert.equal(await dialog.getByLabel(`Direction of ${column}`).inputValue(), "min");
    await buttonIn(dialog, "Open").click();
    await dialog.waitFor({ state: "detached" });
    assert.deepEqual(await points(), pointsOf(name));
  }
});

test("a model is read by the readers that load on demand", async () => {
  await choose(sample("negated.mop"));
  await dialog.waitFor({ state: "detached" });
  assert.deepEqual(await points(), pointsOf("negated"));
});

test("an ambiguous number offers its readings", async () => {
  await paste("c1;c2;w\n1.234;2;3\ncapacity;12");
  await dialog.getByLabel(/^1234/).check();
  await assertDialogIsAccessible(page);
  await buttonIn(dialog, "Open").click();
  await opened(12);
  assert.equal((await instance(page)).items[0].c1, 1234);
});

test("a faulty paste names its line, and can be mended in the box", async () => {
  const [before, text] = [await instance(page), "c1,c2,w\n1,2,3\n4,,6\ncapacity,13"];
  await paste(text);
  await problem("Line 3: c2 of item 2 is missing");
  await assertDialogIsAccessible(page);
  assert.deepEqual([await instance(page), await dialog.locator("textarea").inputValue()], [before, text]);
  await paste("4,5,6");
  await buttonIn(dialog, "Open the text").click();
  await opened(13);
  assert.deepEqual((await instance(page)).items[1], { c1: 4, c2: 5, w: 6 });
});

test("files that cannot be opened say why, and the instance stays", async () => {
  const before = await instance(page);
  for (const [name, data, words] of [
    ["negative.csv", "c1,c2,w\n1,2,-3\ncapacity,4", /Line 2: .* negative\.csv was not opened/],
    ["huge.csv", Buffer.alloc((10 << 20) + 1, "1"), "limit of 10 MB"],
    ["broken.xlsx", "PK\x03\x04 and no more", "broken.xlsx was not opened"],
  ]) {
    await drop(scratchFile(name, data));
    await notice(words);
  }
  await drop(scratchFile("a.csv", table(1)), scratchFile("b.csv", table(2)));
  await notice("one file at a time");
  assert.deepEqual(await instance(page), before);
});

test("a lesson file starts its lesson, and the reader's own data ends it", async () => {
  await drop(scratchFile("lesson.json", ownLesson));
  await page.locator("#lesson").getByText("Week <b>3").waitFor();
  await drop(scratchFile("empty.json", '{"version": 1, "title": "None", "steps": []}'));
  await notice(/step.*empty\.json was not opened/);
  await drop(scratchFile("plain.csv", table(18)));
  await opened(18);
  await page.locator("#lesson").waitFor({ state: "detached" });
});

test("load rejects with the reader's message, and asks nothing", async () => {
  await assert.rejects(load(page, "c1,c2,w\n1,2,3"), /no capacity is given/);
  await assert.rejects(load(page, "a,b,c\n1,2,3\ncapacity,4"), /no header names/);
  await assert.rejects(load(page, "c1;c2;w\n1.234;2;3\ncapacity;4"), /may mean/);
  assert.equal(await dialog.count(), 0);
});

test("a locked page ignores a drop and a paste, but not its host's script", async () => {
  await goToLink(page, "example=start&lock=open");
  const before = await instance(page);
  await drop(scratchFile("plain.csv", table(14)));
  await paste(table(15));
  await page.setInputFiles("input[type=file]", scratchFile("picked.csv", table(16)));
  await notice("locked");
  assert.deepEqual(await instance(page), before);
  await load(page, table(17));
  assert.equal((await instance(page)).capacity, 17);
});
