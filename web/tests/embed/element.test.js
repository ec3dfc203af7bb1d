import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { enumerate, frontierOf } from "../support/actions.js";
import { launchFirefox, noFirefox, serve, siteDir } from "../support/harness.js";
import {
  call,
  dragFrom,
  elsewhere,
  frameOf,
  kit,
  kitPoints,
  launchForHosts,
  openHost,
  placeOf,
  pointsOf,
  scriptTag,
  spacer,
} from "../support/host-page.js";

let browser, site;

// The canvas has its own tests, and costs seconds to start in software.
before(async () => {
  [browser, site] = await Promise.all([launchForHosts("--disable-webgl2"), serve({ base: "/tools/kf/" })]);
});
after(() => Promise.all([browser.close(), site.close()]));

const setAttributes = (page, attributes) =>
  page.evaluate((attributes) => {
    const view = document.getElementById("v");
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) view.removeAttribute(name);
      else view.setAttribute(name, value);
    }
    return view.ready;
  }, attributes);

test("the element, from another site", async (t) => {
  const routes = { "/week/kit.csv": kit };
  const { page, errors } = await openHost(
    t,
    browser,
    `${scriptTag(elsewhere(site))}<h1>Week 3</h1><div id="slide" style="margin-left: 90px">
     <knapfront-view id="v" src="kit.csv" label="The kit"></knapfront-view></div>
     <script>changes = []; document.addEventListener("change", (event) => changes.push(event.detail))</script>`,
    { routes },
  );
  await call(page, "v", "ready");
  const frame = await frameOf(page, "v");
  const height = async () => (await page.locator("#v").boundingBox()).height;
  const fits = () => frame.waitForFunction(() => document.documentElement.scrollHeight <= innerHeight);

  await t.test("opens a file of the host's, with nothing to undo and no change yet", async () => {
    assert.equal(pointsOf(await call(page, "v", "report")), kitPoints);
    assert.equal((await call(page, "v", "instance")).items[1].name, "Stove");
    assert.equal(await page.locator("#v iframe").getAttribute("title"), "The kit");
    assert.ok(await frame.locator("#undo").isDisabled());
    assert.deepEqual(await page.evaluate("changes"), []);
  });

  await t.test("locates marks in the host's viewport, and reports a drag both ways", async () => {
    await page.evaluate("stop = v.on('change', (report, instance) => (heard = { instance, report }))");
    await dragFrom(page, await placeOf(page, "v", { item: 2 }), 90, 40);
    const instance = await call(page, "v", "instance");
    assert.ok(instance.items[1].c1 > 1 && instance.items[1].c2 < 10, JSON.stringify(instance));
    const report = await call(page, "v", "report");
    assert.deepEqual(frontierOf(report), enumerate(instance));
    assert.deepEqual(await page.evaluate("[heard, changes.at(-1)]"), Array(2).fill({ instance, report }));
    assert.equal(await call(page, "v", "locate", { item: 9 }), null);
  });

  await t.test("locates marks on a scaled slide", async () => {
    await page.evaluate("stop(); heard = null; slide.style.scale = 0.6");
    const before = await call(page, "v", "instance");
    await dragFrom(page, await placeOf(page, "v", { item: 3 }), -50, -30);
    assert.ok((await call(page, "v", "instance")).items[2].c1 < before.items[2].c1);
    assert.equal(await page.evaluate("slide.style.scale = ''; heard"), null);
  });

  await t.test("a change of setting keeps the reader's edits", async () => {
    const edited = await call(page, "v", "instance");
    await setAttributes(page, { theme: "dark", panels: "items,criteria", lock: "profits", adjacency: "hamming:3" });
    assert.equal(await frame.locator("html").getAttribute("data-theme"), "dark");
    assert.equal(await frame.locator(".card:visible").count(), 2);
    assert.equal((await call(page, "v", "report")).graph.adjacency, "hamming:3");
    await dragFrom(page, await placeOf(page, "v", { item: 1 }), -40, -40);
    assert.deepEqual(await call(page, "v", "instance"), edited);
    await setAttributes(page, { theme: null, panels: null, lock: null, adjacency: null });
    assert.equal(await frame.locator(".card:visible").count(), 3);
  });

  await t.test("a change of content opens it, and leaves the host's history alone", async () => {
    const entries = await page.evaluate("history.length");
    await setAttributes(page, { src: null, example: "remark-9" });
    assert.equal((await call(page, "v", "instance")).items[0].c2, 149);
    await setAttributes(page, { example: null, instance: kit });
    assert.equal(pointsOf(await call(page, "v", "report")), kitPoints);
    await setAttributes(page, { instance: null, link: `${site.url}#example=remark-2&adjacency=polytope` });
    assert.equal((await call(page, "v", "instance")).items[0].c2, 77);
    assert.equal((await call(page, "v", "report")).graph.adjacency, "polytope");
    assert.equal(await page.evaluate("history.length"), entries);
  });

  await t.test("opens a lesson by its id, or from the host's own file", async () => {
    const text = await readFile(join(siteDir, "lessons/supported.json"), "utf8");
    routes["/week/own.json"] = JSON.stringify({ ...JSON.parse(text), title: "Our own lesson" });
    await setAttributes(page, { link: null, lesson: "supported" });
    const scene = await call(page, "v", "instance");
    assert.ok((await frame.locator("#lesson").textContent()).includes(JSON.parse(text).title));
    assert.ok(await frame.locator("#undo").isDisabled());
    await setAttributes(page, { lesson: "own.json" });
    assert.match(await frame.locator("#lesson").textContent(), /Our own lesson/);
    assert.deepEqual(await call(page, "v", "instance"), scene);
    await assert.rejects(setAttributes(page, { lesson: "nope" }), /no lesson "nope"/);
    await setAttributes(page, { lesson: null, link: "example=remark-2" });
    assert.equal(await frame.locator("#lesson").count(), 0);
  });

  await t.test("errors reject and show in the frame", async () => {
    const before = await call(page, "v", "instance");
    await assert.rejects(call(page, "v", "load", "c1,c2,w\n1,2,-3\ncapacity,4"), /line 2/);
    await frame
      .getByRole("alert")
      .getByText(/line 2/i)
      .waitFor();
    await assert.rejects(call(page, "v", "locate", {}), /locate takes/);
    await assert.rejects(page.evaluate("v.load(() => {})"), /clone/);
    assert.deepEqual(await call(page, "v", "instance"), before);
    await assert.rejects(setAttributes(page, { theme: "pink", lock: "open" }), /no value "pink"/);
    assert.ok(await frame.locator("#open").isHidden(), "a fault must not lift a lock");
    await setAttributes(page, { theme: null, lock: null });
    await assert.rejects(setAttributes(page, { link: null, example: "nope" }), /no example "nope"/);
    await assert.rejects(call(page, "v", "report"), /no example "nope"/);
    assert.equal(pointsOf(await call(page, "v", "load", kit)), kitPoints);
    assert.equal(await frame.getByRole("alert").textContent(), "");
    assert.deepEqual(errors, []);
  });

  await t.test("a file that fails can be tried again", async () => {
    await assert.rejects(setAttributes(page, { example: null, src: "late.csv" }), /late.csv .* \(HTTP 404\)/);
    routes["/week/late.csv"] = kit.replace("Tent", "Late");
    await frame.getByRole("button", { name: "Try again" }).click();
    await frame.waitForFunction(() => window.knapfront.instance().items[0].name === "Late");
    assert.equal((await call(page, "v", "instance")).items[0].name, "Late");
  });

  await t.test("its height fits the content at any width, unless one is given", async () => {
    // The last test's notice has only just gone, so the frame may still be shrinking.
    await page.waitForFunction(() => window.v.offsetHeight > 400 && window.v.offsetHeight < 700);
    await fits();
    const closed = await height();
    await setAttributes(page, { tool: "table" });
    await page.waitForFunction((closed) => window.v.offsetHeight > closed + 100, closed);
    await fits();
    await page.setViewportSize({ width: 480, height: 800 });
    await page.waitForFunction(() => window.v.offsetHeight > 1000);
    await fits();
    await setAttributes(page, { height: "333" });
    assert.equal(await height(), 333);
    await page.evaluate("v.removeAttribute('height'); v.style.height = '444px'");
    assert.equal((await page.locator("#v iframe").boundingBox()).height, 444);
  });

  await t.test("it works again after a move within the page", async () => {
    await page.evaluate("document.body.prepend(v)");
    assert.equal((await call(page, "v", "instance")).items[0].name, "Late");
  });
});

test("as a module, it answers a call while far out of view, and loads only then", async (t) => {
  const open = await serve({ headers: { "Access-Control-Allow-Origin": "*" } });
  t.after(() => open.close());
  const { page, errors } = await openHost(
    t,
    browser,
    `${scriptTag(elsewhere(open), 'type="module"')}${spacer(20000)}<knapfront-view id="v"></knapfront-view>`,
  );
  assert.deepEqual(open.requests, ["/knapfront-view.js"]);
  assert.equal(pointsOf(await call(page, "v", "load", kit)), kitPoints);
  assert.ok((await call(page, "v", "locate", { point: [9, 2] })).y > 20000);
  await setAttributes(page, { example: "remark-9" });
  assert.equal((await call(page, "v", "report")).efficientCount, "10");
  assert.equal(await page.evaluate("scrollY"), 0);
  assert.deepEqual(errors, []);
});

test("a hidden element answers, and one whose page is missing rejects", { timeout: 90_000 }, async (t) => {
  const routes = { "/lost/knapfront-view.js": await readFile(join(siteDir, "knapfront-view.js")) };
  const view = '<knapfront-view id="v" example="remark-9" hidden></knapfront-view>';
  const lost = await openHost(t, browser, scriptTag("/lost/") + view, { routes });
  const refused = assert.rejects(call(lost.page, "v", "ready"), /lost\/index.html did not answer/);

  const { page } = await openHost(t, browser, scriptTag(elsewhere(site)) + view);
  assert.equal((await call(page, "v", "report")).efficientCount, "10");
  await page.evaluate("v.hidden = false");
  await (await frameOf(page, "v")).waitForFunction(() => window.knapfront.locate({ item: 4 })?.x > 50);
  await page.evaluate("v.hidden = true");
  assert.equal(pointsOf(await call(page, "v", "load", kit)), kitPoints);
  await refused;
});

test("in Firefox, as a module, it answers out of view and can be dragged", { skip: noFirefox }, async (t) => {
  const body = `${scriptTag("", 'type="module"')}${spacer(20000)}<knapfront-view id="v" example="remark-9"></knapfront-view>`;
  const [firefox, own] = await Promise.all([
    launchFirefox(),
    serve({ routes: { "/week.html": `<!doctype html>${body}` } }),
  ]);
  t.after(() => Promise.all([firefox.close(), own.close()]));
  const page = await firefox.newPage();
  await page.goto(`${own.url}week.html`);
  assert.equal((await call(page, "v", "report")).efficientCount, "10");
  await page.evaluate("v.scrollIntoView()");
  await page.waitForFunction("v.shadowRoot.querySelector('iframe').style.height");
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
  await dragFrom(page, await call(page, "v", "locate", { item: 4 }), 25, 25);
  assert.ok((await call(page, "v", "instance")).items[3].c1 > 32);
});

test("neither side heeds a sibling frame that sends the same messages", async (t) => {
  // An element's frame is hidden in its shadow tree, so the host plays one part and a named plain frame the other.
  const { page } = await openHost(
    t,
    browser,
    `<iframe id="named" name="knapfront-view" src="${site.url}"></iframe>
     <iframe id="sibling" src="${site.url}LICENSE.txt"></iframe>
     ${scriptTag(site.url)}<knapfront-view id="v" example="remark-9"></knapfront-view>`,
  );
  // A greeting that was heeded would open the example again.
  await call(page, "v", "load", kit);
  const before = await call(page, "v", "instance");
  const [named, sibling] = [await frameOf(page, "named"), await frameOf(page, "sibling")];
  const connect = (sender) =>
    sender.evaluate((kit) => {
      const { port1, port2 } = new MessageChannel();
      window.replies = [];
      port1.onmessage = ({ data }) => window.replies.push(data);
      port1.postMessage({ method: "open", value: { instance: kit, panels: null, lock: null } });
      port1.postMessage({ id: 1, method: "report" });
      top.frames[0].postMessage({ knapfront: "connect" }, "*", [port2]);
    }, kit);

  // The sibling has the site's own origin, so only its identity tells it from the partner.
  await page.evaluate("heard = []; addEventListener('message', ({ data }) => heard.push(data))");
  await connect(sibling);
  await sibling.evaluate(() => {
    addEventListener("message", ({ data }) => window.replies.push(data));
    parent.postMessage({ knapfront: "hello" }, "*");
    parent.postMessage({ knapfront: "failed", cause: "forged" }, "*");
    parent.postMessage("done", "*");
  });
  await page.waitForFunction(() => window.heard.includes("done"));
  assert.deepEqual(await call(page, "v", "instance"), before);

  await connect(page);
  const reply = await page.waitForFunction(() => window.replies.find(({ id }) => id === 1));
  assert.equal(pointsOf((await reply.jsonValue()).value), kitPoints, "the same messages work for the partner");
  assert.equal(await named.evaluate(() => window.knapfront.instance().items.length), 3);
  assert.deepEqual(await sibling.evaluate("replies"), []);
});
