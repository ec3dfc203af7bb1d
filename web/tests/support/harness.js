// What every browser test needs: a browser, a server for the built site, and a page that is ready.
import { spawn } from "node:child_process";
import { accessSync, constants, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export const root = resolve(import.meta.dirname, "../../..");
export const siteDir = resolve(root, process.env.KNAPFRONT_SITE ?? "dist/site");

/** A path as the page's source names it: with no hash, and no .gz. */
const withoutHash = (path) => path.replace(/-[A-Z2-7]{8}(?=\.)|\.gz$/g, "");

/** The paths of the built site's files. */
export const siteFiles = () => JSON.parse(readFileSync(join(siteDir, "files.json"), "utf8"));

/** The path of a built file, from its path without the hash. */
export const builtName = (name) => siteFiles().find((path) => withoutHash(path) === name);

const mimeTypes = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

const chromiumFlags = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function onPath(...names) {
  const dirs = process.env.PATH.split(delimiter);
  return names.flatMap((name) => dirs.map((dir) => join(dir, name))).find(isExecutable);
}

export const chromiumPath = process.env.CHROMIUM || onPath("chromium", "chromium-browser", "google-chrome");

const firefoxPath = process.env.FIREFOX || onPath("firefox-esr", "firefox");

/** For a test's `skip` option. */
export const noFirefox = !firefoxPath && "Firefox is not installed";

/**
 * Starts Chromium under Playwright. `args` adds flags, such as `--disable-webgl2`. Compositing the page on an emulated
 * GPU doubles a test's work, so it takes `gpuCompositing`, which is for measuring frames.
 */
export function launch({ args = [], gpuCompositing = false } = {}) {
  if (!chromiumPath) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to its path.");
  const compositing = gpuCompositing ? [] : ["--disable-gpu-compositing"];
  return chromium.launch({ executablePath: chromiumPath, args: [...chromiumFlags, ...compositing, ...args] });
}

const xvfbPath = onPath("Xvfb");

/** Whether `launchFirefox` can offer WebGL2. On Linux, Firefox has none without an X display. */
export const firefoxHasWebGL = process.platform !== "linux" || xvfbPath !== undefined;

/** Starts an X server on a free display. Resolves to `{display, stop}`. */
export async function startDisplay() {
  const server = spawn(xvfbPath, ["-displayfd", "1", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  for await (const line of createInterface(server.stdout)) return { display: `:${line}`, stop: () => server.kill() };
  throw new Error("Xvfb did not start.");
}

/** Starts headless Firefox under Puppeteer, since Playwright drives only its own build. */
export async function launchFirefox() {
  const { default: puppeteer } = await import("puppeteer-core");
  const screen = xvfbPath && (await startDisplay());
  try {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: firefoxPath,
      env: { ...process.env, DISPLAY: screen?.display },
      extraPrefsFirefox: { "webgl.force-enabled": true },
    });
    browser.process().once("exit", () => screen?.stop());
    return browser;
  } catch (error) {
    screen?.stop();
    throw error;
  }
}

/**
 * Serves the built site on a free loopback port. Resolves to `{url, origin, paths, requests, close}`, where `url` ends
 * in a slash, `paths` lists each path asked for, and `requests` the same without hashes.
 *
 * - `base`: the sub-path of the site, such as "/course/week-3/".
 * - `routes`: by full path, with or without its hash, a body, or a function `(request, response, serveFile)`. Read at each request.
 * - `headers`: added to every response.
 * - `types`: MIME types by extension, in place of the right ones.
 */
export async function serve({ dir = siteDir, base = "/", routes = {}, headers = {}, types = {} } = {}) {
  const [requests, paths] = [[], []];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const name = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
    const type = { ...mimeTypes, ...types }[extname(name) || ".html"] ?? "application/octet-stream";
    const send = (body) => response.writeHead(body === null ? 404 : 200, { "Content-Type": type }).end(body);
    const serveFile = async () =>
      send(name.startsWith(base) ? await readFile(join(dir, name.slice(base.length))).catch(() => null) : null);

    requests.push(withoutHash(pathname));
    paths.push(pathname);
    for (const [header, value] of Object.entries(headers)) response.setHeader(header, value);
    const route = routes[pathname] ?? routes[withoutHash(pathname)];
    if (typeof route === "function") await route(request, response, serveFile);
    else if (route !== undefined) send(route);
    else if (pathname === "/favicon.ico") response.writeHead(204).end();
    else await serveFile();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  return { url: origin + base, origin, requests, paths, close };
}

/** Resolves once the app in a page or frame is ready. */
export async function whenReady(frame) {
  await frame.waitForFunction(() => window.knapfront !== undefined);
  await frame.evaluate(async () => {
    await window.knapfront.ready;
  });
}

/**
 * Opens `url` in a new context of a Chromium from `launch`. Resolves to `{page, context, errors, close}`, where
 * `errors` collects uncaught exceptions and console errors.
 *
 * - `ready`: false for a host page that has no `window.knapfront`.
 * - `prepare(page)`: runs before the page loads.
 * - Other options go to Playwright's `newContext`: `viewport`, `hasTouch`, `colorScheme` and so on.
 */
export async function openPage(browser, url, { ready = true, prepare, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  try {
    await prepare?.(page);
    await page.goto(url);
    if (ready) await whenReady(page);
  } catch (cause) {
    await context.close();
    throw new Error([`${url} did not start: ${cause.message}`, ...errors].join("\n"), { cause });
  }
  return { page, context, errors, close: () => context.close() };
}
