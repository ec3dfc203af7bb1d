// Run by `make check-dist`: each way of getting knapfront must do the main job, away from this checkout.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, openPage, root, serve } from "./support/harness.js";

const release = join(root, "dist/release");
const work = mkdtempSync(join(tmpdir(), "knapfront-check-"));
const instance = "c1,c2,w\n7,4,6\n1,10,2\n9,2,7\ncapacity,8\n";
const frontier = [
  [8, 14],
  [9, 2],
];

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8" });
const points = (report) => report.points.map((point) => point.z);

let browser;
before(async () => {
  writeFileSync(join(work, "kit.csv"), instance);
  browser = await launch();
});
after(async () => {
  await browser?.close();
  rmSync(work, { recursive: true });
});

async function assertPageSolves(url, options) {
  const { page, errors, close } = await openPage(browser, url, options);
  assert.deepEqual(points(await page.evaluate((text) => window.knapfront.load(text), instance)), frontier);
  assert.deepEqual(errors, []);
  await close();
}

/** Starts a server in a process group of its own, and returns the address that it prints. */
async function startServer(t, cwd, program, ...args) {
  const child = spawn(program, args, { cwd, detached: true, stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => child.exitCode === null && process.kill(-child.pid));
  for await (const line of createInterface(child.stdout)) if (line.startsWith("http://")) return line;
  throw new Error(`${program} printed no address`);
}

test("every archive has its checksum", () => {
  const sums = readdirSync(release)
    .filter((name) => name !== "SHA256SUMS")
    .map(
      (name) =>
        `${createHash("sha256")
          .update(readFileSync(join(release, name)))
          .digest("hex")}  ${name}`,
    );
  assert.deepEqual(readFileSync(join(release, "SHA256SUMS"), "utf8").trim().split("\n").sort(), sums.sort());
});

test("the site archive works under a sub-path of a static host", async (t) => {
  const dir = join(work, "site");
  run(work, "unzip", "-q", join(release, "knapfront-site.zip"), "-d", dir);
  assert.match(readFileSync(join(dir, "THIRD-PARTY-NOTICES.txt"), "utf8"), /ebiten/);
  const host = await serve({ dir, base: "/course/" });
  t.after(host.close);
  await assertPageSolves(host.url);
});

test("this machine's binary solves, serves and bundles by itself", async (t) => {
  const platform = run(work, "go", "env", "GOOS", "GOARCH").trim().replace("\n", "-");
  run(work, "tar", "-xzf", join(release, `knapfront-${platform}.tar.gz`));
  assert.deepEqual(points(JSON.parse(run(work, "./knapfront", "solve", "kit.csv", "--json"))), frontier);
  await assertPageSolves(await startServer(t, work, "./knapfront", "serve", "--addr", "127.0.0.1:0"));
  run(work, "./knapfront", "bundle", "-o", "offline.html");
  await assertPageSolves(pathToFileURL(join(work, "offline.html")).href, { offline: true });
});

test("a clone runs and installs", async (t) => {
  const clone = join(work, "clone");
  run(work, "git", "clone", "-q", pathToFileURL(root).href, clone);
  await assertPageSolves(await startServer(t, clone, "make", "run", "ADDR=127.0.0.1:0"));
  run(clone, "make", "install", `DESTDIR=${work}/staged`, "PREFIX=/usr");
  await assertPageSolves(await startServer(t, work, "staged/usr/bin/knapfront", "serve", "--addr", "127.0.0.1:0"));
});

test("another Go module imports the core", () => {
  const dir = join(work, "user");
  mkdirSync(dir);
  writeFileSync(
    join(dir, "main.go"),
    `package main

import (
	"context"
	"os"

	"knapfront/core/format"
	"knapfront/core/report"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	file := must(format.Read(must(os.ReadFile("../kit.csv")), format.Options{}))
	must(report.Build(context.Background(), file.Instance, report.Options{})).WriteJSON(os.Stdout)
}
`,
  );
  run(dir, "go", "mod", "init", "example.com/user");
  run(dir, "go", "mod", "edit", `-replace=knapfront=${root}`);
  run(dir, "go", "mod", "tidy");
  run(dir, "go", "build", "knapfront/core/...");
  assert.deepEqual(points(JSON.parse(run(dir, "go", "run", "."))), frontier);
});
