import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { isLocal, snippets } from "../../app/share/snippets.js";
import { drag, goToLink, instance, load, nextFrames, settled } from "../support/actions.js";
import {
  assertDialogIsAccessible,
  bulky,
  buttonIn,
  closeDialog,
  kit,
  savedBy,
  share,
  withoutCanvas,
} from "../support/files.js";
import { launch, openPage, root, serve, whenReady } from "../support/harness.js";

let browser, site, page, errors;

before(async () => {
  [browser, site] = await Promise.all([launch(withoutCanvas), serve({ base: "/week-(3)/" })]);
  ({ page, errors } = await openPage(browser, `${site.url}#example=start`, {
    permissions: ["clipboard-read", "clipboard-write"],
  }));
});
afterEach(async () => {
  await closeDialog(page);
  assert.deepEqual(errors, []);
});
after(() => Promise.all([browser.close(), site.close()]));

const fragment = () => page.evaluate(() => location.hash.slice(1));
const notice = (words) => page.locator("#notice").getByText(words).waitFor();
const shows = (wanted) =>
  page.waitForFunction((text) => JSON.stringify(window.knapfront.instance()) === text, JSON.stringify(wanted));

async function reload() {
  await page.reload();
  await whenReady(page);
}

test("edits and the view survive Back, Forward and reload", async () => {
  await drag(page, { item: 1 }, 40, 40);
  await page.waitForURL(/#v=1&i=[^&]+$/);
  const edited = await instance(page);
  await load(page, kit);
  await page.selectOption("#adjacency", "polytope");
  await page.waitForURL(/adjacency=polytope/);
  await page.goBack();
  await shows(edited);
  await page.goForward();
  await shows(kit);
  await reload();
  assert.deepEqual([await instance(page), await page.inputValue("#adjacency")], [kit, "polytope"]);
});

test("frozen version-1 links open", async () => {
  await goToLink(page, "v=1&i=AQMCAAABA9gBCgABAA7a09f377");
  assert.deepEqual((await instance(page)).items.map(Object.values).join(" "), "1,9,1 4,6,1 8,2,1");
  await goToLink(
    page,
    "v=1&i=BwNVAwHoBw3qAAAAffIoDQDA0No6FAYoIAMNU2l0ZXMsICIyMDI2IgRKb2JzDlRyZWVzICjDlzEwwrMpBT1MYW5kBD0xKzEDPGI-BTUwJV9hb1d71a8f&adjacency=hamming:3&note=a%20b%26c%2E",
  );
  assert.deepEqual(await instance(page), JSON.parse(readFileSync(join(root, "core/format/testdata/version-1.json"))));
  assert.equal((await settled(page)).graph.adjacency, "hamming:3");
});

test("a damaged link gets a message, and stays until the reader changes something", async () => {
  const [before, damaged] = [await instance(page), "v=1&i=AQMCAAABA9gBCgABAA7a09f3"];
  await page.clock.install();
  await goToLink(page, damaged);
  await notice("damaged or cut short");
  await page.clock.runFor(2000);
  assert.deepEqual([await fragment(), await instance(page)], [damaged, before]);
  await reload();
  await notice("damaged or cut short");
  await page.clock.runFor(2000);
  assert.equal(await fragment(), damaged);
  await page.selectOption("#adjacency", "polytope");
  await page.waitForURL(/adjacency=polytope/);
});

test("an instance too large for a link says so, and is not lost", async () => {
  await load(page, bulky);
  await notice("too large for a link");
  assert.deepEqual(JSON.parse((await savedBy(page, buttonIn(page, "Save the file"))).text), bulky);
  const address = await fragment();
  await goToLink(page, `${address}&theme=dark`);
  await reload();
  assert.deepEqual([await instance(page), await page.getAttribute("html", "data-theme")], [bulky, "dark"]);

  const dialog = await share(page, "Link and embed");
  assert.equal(await dialog.getByLabel("Link", { exact: true }).count(), 0);
  assert.deepEqual(JSON.parse((await savedBy(page, buttonIn(dialog, "Save the file"))).text), bulky);
  await closeDialog(page);

  await goToLink(page, "example=start");
  await goToLink(page, address);
  await notice("ask its author for the file");
});

test("Share's choices reach the preview, the link and the snippets, but not the page", async () => {
  await load(page, kit);
  const entries = await page.evaluate(() => history.length);
  const dialog = await share(page, "Link and embed");
  await dialog.getByText("will not work for others").filter({ visible: true }).waitFor();
  const preview = page.frameLocator(".preview iframe");
  await preview.locator("#sentence").getByText("2 efficient solutions").waitFor();
  for (const name of ["Header", "Graph", "Weights", "Dark", "Large type"]) await dialog.getByLabel(name).click();
  await preview.locator('html[data-theme="dark"][data-present="on"] #header.withheld').waitFor({ state: "attached" });
  assert.deepEqual(await page.evaluate(() => [history.length, document.documentElement.dataset.theme]), [
    entries,
    undefined,
  ]);
  await assertDialogIsAccessible(page);

  await buttonIn(dialog, "Copy link").click();
  await dialog.getByText("Copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(
    link,
    /\/week-%283%29\/#v=1&i=[\w-]+&lock=weights&panels=items,criteria,result,tools&present=on&theme=dark$/,
  );

  const codeFor = async (kind) => {
    await dialog.getByLabel(kind, { exact: true }).check();
    return dialog.getByLabel("Code to embed").inputValue();
  };
  const parsed = async (kind, tag, ...names) =>
    page.evaluate(
      ([html, tag, names]) => {
        const found = new DOMParser().parseFromString(html, "text/html").querySelector(tag);
        return names.map((name) => found.getAttribute(name));
      },
      [await codeFor(kind), tag, names],
    );
  for (const kind of ["HTML", "Markdown", "Quarto"])
    assert.deepEqual(await parsed(kind, "iframe", "src", "title"), [link, kit.title]);
  assert.deepEqual(await parsed("reveal.js", "iframe", "data-src", "src"), [link, null]);
  assert.deepEqual(await parsed("HTML with script", "knapfront-view", "link"), [link.split("#")[1]]);
  assert.deepEqual(await parsed("HTML with script", "script", "src"), [`${link.split("#")[0]}knapfront-view.js`]);
  assert.ok((await codeFor("Jupyter")).includes(`IFrame("${link}"`));
});

test("where the clipboard is refused, the link is left selected", async () => {
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
    document.execCommand = () => false;
  });
  const dialog = await share(page, "Link and embed");
  await buttonIn(dialog, "Copy link").click();
  await dialog.getByText("Press Ctrl+C").waitFor();
  await page.evaluate(() => delete navigator.clipboard.writeText && navigator.clipboard.writeText(""));
  await page.keyboard.press("ControlOrMeta+C");
  await nextFrames(page);
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^http.*#v=1&i=/);
});

test("a title cannot break out of a Markdown link or start a template", () => {
  const code = snippets.markdown.write({
    page: "https://example.edu/",
    fragment: "v=1",
    height: 560,
    title: kit.title,
  });
  assert.match(code.split("\n").at(-1), /^\[[^[\]<`{]+\]\(https:\/\/example\.edu\/#v=1\)$/);
});

test("private addresses are told from public ones", () => {
  const hosts = [
    "localhost:8080",
    "[::1]",
    "127.0.0.1",
    "192.168.1.4",
    "172.20.0.1",
    "lab.local",
    "172.32.0.1",
    "10.example.edu",
  ];
  assert.deepEqual(
    hosts.filter((host) => !isLocal(`http://${host}/`)),
    ["172.32.0.1", "10.example.edu"],
  );
  assert.ok(isLocal("file:///home/kit.html"));
});
