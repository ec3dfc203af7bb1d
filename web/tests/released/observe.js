// What a program or a saved link sees of knapfront. A release is recorded with these, and later code is replayed with them.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { goToLink, instance, locate, settled } from "../support/actions.js";
import { launch, openPage, root, serve, siteDir } from "../support/harness.js";
import { call, frameOf, scriptTag } from "../support/host-page.js";

export const releasesDir = join(root, "testdata/releases");

const withoutOrigin = (text, origin) =>
  text.replaceAll(origin, "ORIGIN").replaceAll(encodeURIComponent(origin), "ORIGIN");

/** Of a picture or a text for people, only its kind is held. */
function summarise(text, as) {
  if (as === "json") return JSON.parse(text);
  if (as === "text") return text;
  if (as === "csv") return { csv: text.trimEnd().split(/\r?\n/) };
  return text.match(/^(<\?xml|<svg|<!doctype|graph|%|\\)/i)?.[0] ?? text.length > 0;
}

const visiblePanels = (frame) =>
  frame.locator("[data-panel]:visible").evaluateAll((panels) => panels.map((panel) => panel.dataset.panel));

/** Builds the command and opens the page. The files in `dir` are the command's operands, and the site's `files/`. */
export async function startObserving(dir) {
  const scratch = mkdtempSync(join(tmpdir(), "knapfront-released-"));
  const binary = join(scratch, "knapfront");
  execFileSync("go", ["build", "-o", binary, "./cmd/knapfront"], { cwd: root });
  const run = (args) => spawnSync(binary, args, { cwd: dir, encoding: "utf8", maxBuffer: 1 << 26 });

  const server = spawn(binary, ["serve", "--addr", "127.0.0.1:0", "--base", "/kf/", "--site", siteDir]);
  const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  const { origin } = new URL(address);

  const routes = Object.fromEntries(readdirSync(dir).map((name) => [`/files/${name}`, readFileSync(join(dir, name))]));
  const [browser, site] = await Promise.all([launch({ args: ["--disable-webgl2"] }), serve({ routes })]);
  routes["/host.html"] = `<!doctype html><title>Host</title>${scriptTag(site.url)}<knapfront-view id="v">`;
  const { page, errors } = await openPage(browser, site.url, { reducedMotion: "reduce" });
  const host = await openPage(browser, `${site.url}host.html`, { ready: false, reducedMotion: "reduce" });

  const observers = {
    flags(command) {
      const lines = run([command, "--help"]).stdout.split(/^(?= {2}--)/m);
      const defaultOf = (line) => line.replace(/\s+/g, " ").match(/\(default ([^\s,)]+)/)?.[1] ?? "";
      return Object.fromEntries(lines.slice(1).map((line) => [line.match(/--\S+/)[0], defaultOf(line)]));
    },

    commands({ args, as }) {
      const paths = { SITE: siteDir, OUT: join(scratch, "out") };
      const { status, stdout } = run(args.split(" ").map((arg) => paths[arg] ?? decodeURIComponent(arg)));
      return { status, output: summarise(args.endsWith("OUT") ? readFileSync(paths.OUT, "utf8") : stdout, as) };
    },

    async routes({ path, file, as }) {
      const post = file && { method: "POST", body: readFileSync(join(dir, file)) };
      const response = await fetch(address + path.replace("ORIGIN", encodeURIComponent(origin)), post);
      return {
        status: response.status,
        type: response.headers.get("Content-Type").split(";")[0],
        cors: response.headers.get("Access-Control-Allow-Origin"),
        warns: response.headers.has("Knapfront-Warning"),
        output: summarise(withoutOrigin(await response.text(), origin), as),
      };
    },

    async links(fragment) {
      // A lesson file arrives later, and another lesson must not pass for it.
      if (fragment.includes("files/")) await goToLink(page, "example=two-for-one&tool=none");
      await goToLink(page, fragment);
      const keys = new URLSearchParams(fragment);
      const step = keys.get("lesson-step");
      if (step) await page.locator(`#lesson[data-step="${step}"]`).waitFor({ state: "attached" });
      const report = await settled(page);
      const view = await page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
      return {
        instance: await instance(page),
        // The commands hold the points, and a gallery of them would be megabytes.
        report: { ...report, points: report.points.length },
        view: Object.fromEntries(Object.entries(view).filter(([key]) => keys.has(key))),
        panels: step ? null : await visiblePanels(page),
        theme: await page.locator("html").getAttribute("data-theme"),
        notice: await page.locator("#notice").innerText(),
      };
    },

    async calls(file) {
      await goToLink(page, "example=two-for-one&tool=none");
      const seen = await page.evaluate(
        async (text) => {
          const api = window.knapfront;
          let stop;
          const changed = new Promise((resolve) => {
            stop = api.on("change", (...heard) => resolve(heard));
          });
          const refusal = await api.load("no instance").catch((error) => error instanceof Error);
          const loaded = await api.load(text);
          const heard = await changed;
          stop();
          return { refusal, loaded, heard, instance: api.instance(), report: api.report() };
        },
        readFileSync(join(dir, file), "utf8"),
      );
      const [{ z, solutions }] = seen.report.points;
      const marks = [{ item: 1 }, { weight: 2 }, { capacity: true }, { point: z }, { solution: solutions[0] }];
      seen.located = [];
      for (const mark of [...marks, { item: 99 }]) seen.located.push(Number.isFinite((await locate(page, mark))?.x));
      return seen;
    },

    async attributes(attributes) {
      await host.page.evaluate((attributes) => {
        const view = document.getElementById("v");
        for (const name of view.getAttributeNames()) if (name !== "id") view.removeAttribute(name);
        for (const [name, value] of Object.entries(attributes)) view.setAttribute(name, value);
        return view.ready;
      }, attributes);
      const frame = await frameOf(host.page, "v");
      const inLesson = "lesson" in attributes;
      return {
        instance: await call(host.page, "v", "instance"),
        report: await call(host.page, "v", "report"),
        panels: inLesson ? null : await visiblePanels(frame),
        theme: await frame.locator("html").getAttribute("data-theme"),
        adjacencyLocked: inLesson ? null : !(await frame.locator("#adjacency:enabled").isVisible()),
        label: attributes.label ? await host.page.locator("#v iframe").getAttribute("title") : null,
        height: attributes.height ? (await host.page.locator("#v").boundingBox()).height : null,
      };
    },
  };

  async function stop() {
    server.kill();
    await Promise.all([browser.close(), site.close()]);
    rmSync(scratch, { recursive: true });
    return [...errors, ...host.errors];
  }
  return { observers, run, page, stop };
}
