import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, before, test } from "node:test";
import { canvasReady, drag, enumerate, frontierOf, instance, locate, nextFrames, settled } from "../support/actions.js";
import { openPage, root, serve, siteDir, whenReady } from "../support/harness.js";
import {
  call,
  dragFrom,
  elsewhere,
  frameOf,
  launchForHosts,
  openHost,
  placeOf,
  scriptTag,
} from "../support/host-page.js";

let browser;

before(async () => {
  browser = await launchForHosts();
});
after(() => browser.close());

async function siteFor(t, options) {
  const site = await serve(options);
  t.after(() => site.close());
  return site;
}

async function pageFor(t, url, options, within = browser) {
  const opened = await openPage(within, url, { viewport: { width: 900, height: 720 }, ...options });
  t.after(() => opened.close());
  return opened;
}

/** Drags item 4 of the first example, and checks the answer. The frame's corner is at `corner` in the page. */
async function assertDragWorks(page, frame = page, corner = { x: 0, y: 0 }) {
  const [before, { x, y }] = [await instance(frame), await locate(frame, { item: 4 })];
  await dragFrom(page, { x: corner.x + x, y: corner.y + y }, 30, -30);
  await frame.waitForFunction((c1) => window.knapfront.instance().items[3].c1 > c1, before.items[3].c1);
  assert.deepEqual(frontierOf(await settled(frame)), enumerate(await instance(frame)));
}

const sandboxed = (url) =>
  `<iframe id="f" sandbox="allow-scripts" src="${url}" width="800" height="500" style="border: 0"></iframe>`;
const alertIn = (frame, text) => frame.getByRole("alert").getByText(text).waitFor();
const tryAgain = (frame) => frame.getByRole("button", { name: "Try again" }).click();
const openToAll = { "Access-Control-Allow-Origin": "*" };

test("another site, a sub-path, the wrong type for .wasm and sandbox=allow-scripts, all at once", async (t) => {
  const types = { ".wasm": "text/plain" };
  const site = await siteFor(t, { base: "/file.php/12/week%203/", types, headers: openToAll });
  const { page, errors } = await openHost(t, browser, sandboxed(elsewhere(site)));
  const frame = await frameOf(page, "f");
  await whenReady(frame);
  await canvasReady(frame);
  assert.equal(await frame.evaluate("window.origin"), "null");
  await assert.rejects(frame.evaluate("localStorage"), /sandboxed/);
  await assertDragWorks(page, frame, await page.locator("#f").boundingBox());
  assert.deepEqual(errors, []);
});

test("a sandbox on a host without CORS headers gets a message that says what to change", async (t) => {
  const site = await siteFor(t);
  const { page } = await openHost(t, browser, sandboxed(site.url));
  await alertIn(await frameOf(page, "f"), /allow-same-origin, or .* Access-Control-Allow-Origin/);
});

test("an offline page works in that sandbox, as it fetches nothing", async (t) => {
  const command = ["run", "./cmd/knapfront", "bundle", "--example", "start", "--site", siteDir, "-o", "-"];
  const bundle = execFileSync("go", command, { cwd: root, maxBuffer: 1 << 26 });
  const { page } = await openHost(t, browser, sandboxed("kit.html"), { routes: { "/week/kit.html": bundle } });
  const frame = await frameOf(page, "f");
  await whenReady(frame);
  await assertDragWorks(page, frame, await page.locator("#f").boundingBox());
});

test("the element works in a page that is itself sandboxed, and under a strict content policy", async (t) => {
  const site = await siteFor(t, { headers: openToAll });
  const policy = `sandbox allow-scripts; default-src 'none'; script-src ${site.origin}; frame-src ${site.origin}`;
  const { page } = await openHost(
    t,
    browser,
    `${scriptTag(site.url)}<knapfront-view id="v" example="remark-9"></knapfront-view>`,
    { headers: { "Content-Security-Policy": policy } },
  );
  assert.equal((await call(page, "v", "report")).efficientCount, "10");
  await dragFrom(page, await placeOf(page, "v", { item: 4 }), 25, 25);
  assert.ok((await call(page, "v", "instance")).items[3].c1 > 32);
});

test("with no WebGL2 and no storage, the SVG scene, dragging and the table work", async (t) => {
  const [site, bare] = [await siteFor(t), await launchForHosts("--disable-webgl2")];
  t.after(() => bare.close());
  const denyStorage = () => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
    Object.defineProperty(document, "cookie", { get, set: get });
  };
  const { page, errors } = await openPage(bare, `${site.url}#example=start`, {
    prepare: (page) => page.addInitScript(denyStorage),
  });
  const scene = () => page.locator('[data-panel="criteria"] .drawing').innerHTML();
  const first = await scene();
  assert.match(first, /<circle/);
  await assertDragWorks(page);
  await page.getByLabel("Item 2 c1", { exact: true }).fill("28");
  await page.keyboard.press("Enter");
  assert.equal((await instance(page)).items[1].c1, 28);
  assert.deepEqual(frontierOf(await settled(page)), enumerate(await instance(page)));
  assert.notEqual(await scene(), first);
  assert.ok(!site.requests.includes("/viewer.wasm"));
  assert.deepEqual(errors, []);
});

test("each failed download gets a message and a retry, and the element's calls reject meanwhile", async (t) => {
  const refuse = (_request, response) => response.writeHead(503).end();
  const cutShort = (_request, response) => {
    response.writeHead(200, { "Content-Type": "application/wasm", "Content-Length": 99_999 });
    response.write("\0asm\x01\0\0\0", () => response.destroy());
  };
  const routes = { "/app/main.js": refuse, "/solver.wasm": cutShort, "/viewer.wasm": refuse };
  const site = await siteFor(t, { routes });
  const { page } = await openHost(
    t,
    browser,
    `${scriptTag(site.url)}<knapfront-view id="v" example="remark-9"></knapfront-view>`,
  );
  await assert.rejects(call(page, "v", "ready"), /Part of knapfront could not be downloaded\.$/m);
  const frame = await frameOf(page, "v");
  await alertIn(frame, "Part of knapfront could not be downloaded");
  delete routes["/app/main.js"];
  await tryAgain(frame);

  await alertIn(frame, /solver.wasm could not be downloaded/i);
  await assert.rejects(call(page, "v", "report"), /solver.wasm could not be downloaded/i);
  delete routes["/solver.wasm"];
  await tryAgain(frame);

  await alertIn(frame, /viewer.wasm could not be downloaded \(HTTP 503\)/i);
  assert.equal((await call(page, "v", "report")).efficientCount, "10");
  delete routes["/viewer.wasm"];
  await tryAgain(frame);
  await canvasReady(frame);
  assert.equal(await frame.getByRole("alert").textContent(), "");
});

test("the canvas under stress", async (t) => {
  const site = await siteFor(t);
  const { page, context, errors } = await pageFor(t, site.url, { reducedMotion: "reduce" });
  await canvasReady(page);
  const session = await context.newCDPSession(page);

  /** A row of screen pixels through item 6's dot, with the lettering hidden. Each is its distance from white. */
  async function inkAcrossDot() {
    await page.mouse.move(0, 0);
    const { x, y } = await locate(page, { item: 6 });
    const hide = await page.addStyleTag({ content: ".drawing { visibility: hidden }" });
    const { data } = await session.send("Page.captureScreenshot");
    await hide.evaluate((style) => style.remove());
    return page.evaluate(
      async ([data, x, y]) => {
        const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen.drawImage(image, 0, 0);
        const scale = image.width / innerWidth;
        const row = pen.getImageData(x * scale, y * scale, 16 * scale, 1).data;
        return [...row].filter((_, i) => i % 4 === 0).map((red) => 255 - red);
      },
      [data, x, y],
    );
  }
  const lose = async () => {
    await page.evaluate(`window.loser = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context");
      loser.loseContext()`);
    await page.waitForSelector('[data-panel="criteria"] .drawing circle', { state: "attached" });
  };

  await t.test("a lost context loses nothing, and the canvas returns with it", async () => {
    await drag(page, { item: 4 }, 30, -30);
    const [edited, ink] = [await instance(page), await inkAcrossDot()];
    assert.ok(ink[0] > 60, `${ink}`);
    await lose();
    await page.evaluate("loser.restoreContext()");
    await canvasReady(page);
    await nextFrames(page, 4);
    assert.deepEqual(await inkAcrossDot(), ink);
    assert.deepEqual(await instance(page), edited);
    assert.ok(await page.locator("#undo").isEnabled());
  });

  await t.test("if the context never returns, the next drag works and brings a new canvas", async () => {
    await lose();
    await assertDragWorks(page);
    await canvasReady(page);
  });

  await t.test("after a zoom to 200% the canvas is crisp, and dots are where they show", async () => {
    // Zooming halves the viewport in CSS pixels and doubles the pixel ratio.
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 640,
      height: 480,
      deviceScaleFactor: 2,
      mobile: false,
    });
    await page.waitForFunction(() => {
      const canvas = document.querySelector("canvas");
      return innerWidth === 640 && canvas.width === Math.round(2 * canvas.parentElement.getBoundingClientRect().width);
    });
    const ink = await inkAcrossDot();
    const [solid, edge] = [
      ink.findIndex((level) => level < 0.95 * ink[0]),
      ink.findIndex((level) => level < 0.2 * ink[0]),
    ];
    assert.ok(ink[0] > 60 && solid > 6 && edge - solid <= 1, `${ink}`);
    await assertDragWorks(page);
    assert.deepEqual(errors, []);
  });
});
