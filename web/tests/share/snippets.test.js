import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";
import { snippets } from "../../app/share/snippets.js";
import { assertDialogIsAccessible, buttonIn, scratchFile, share, withoutCanvas } from "../support/files.js";
import { launch, onPath, openPage, serve } from "../support/harness.js";

const embedding = { fragment: "v=1&example=start", title: "Week <b>3", height: 560 };

test("pandoc leaves the snippets alone when it embeds resources", {
  skip: !onPath("pandoc") && "pandoc is not installed",
}, async (t) => {
  const site = await serve();
  t.after(site.close);
  const isRecent = execFileSync("pandoc", ["--help"], { encoding: "utf8" }).includes("--embed-resources");
  const flags = ["--metadata=title:Notes", ...(isRecent ? ["--embed-resources", "-s"] : ["--self-contained"])];
  const render = async (text) =>
    (await promisify(execFile)("pandoc", [...flags, scratchFile("notes.md", text)])).stdout;
  const kinds = ["html", "element", "markdown", "quarto", "reveal"];
  const notes = kinds.map((kind) => snippets[kind].write({ ...embedding, page: site.url })).join("\n\n");

  const html = await render(notes);
  assert.deepEqual(site.requests, []);
  assert.equal(html.split(`src="${site.url}`).length - 1, kinds.length);
  assert.match(await render(notes.replaceAll(' data-external="1"', "")), /<iframe src="data:/);
});

test("Share", async (t) => {
  const [browser, site] = await Promise.all([launch(withoutCanvas), serve()]);
  t.after(() => Promise.all([browser.close(), site.close()]));
  const { page, errors } = await openPage(browser, `${site.url}#example=start&tool=none`);
  const dialog = await share(page, "Link and embed");
  const codeFor = async (kind) => {
    await dialog.getByLabel(kind, { exact: true }).check();
    return dialog.getByLabel("Code to embed").inputValue();
  };

  await t.test("leaves a link where frames and scripts are stripped", async () => {
    const link = await dialog.getByLabel("Link", { exact: true }).inputValue();
    for (const kind of ["HTML", "HTML with script", "reveal.js"]) {
      const links = await page.evaluate(
        (html) => {
          const { body } = new DOMParser().parseFromString(html, "text/html");
          for (const stripped of body.querySelectorAll("iframe, script")) stripped.remove();
          return [...body.querySelectorAll("a")].map((anchor) => anchor.href);
        },
        await codeFor(kind),
      );
      assert.deepEqual(links, [link]);
    }
  });

  await t.test("writes the size that is typed, and the preview takes it", async () => {
    assert.match(await codeFor("HTML"), /width="100%" height="560"/);
    assert.doesNotMatch(await codeFor("HTML with script"), /height|width/);
    await dialog.getByLabel("Width").fill("700");
    await dialog.getByLabel("Height").fill("45");
    assert.match(await codeFor("HTML"), /width="700" height="240"/);
    await dialog.getByLabel("Height").fill("450");
    assert.match(await codeFor("HTML with script"), /height="450" style="max-width:700px"/);
    assert.match(await codeFor("Jupyter"), /width=700, height=450/);
    assert.deepEqual(
      await dialog.locator("iframe").evaluate((frame) => [frame.clientWidth, frame.clientHeight]),
      [700, 450],
    );
    await assertDialogIsAccessible(page);
  });

  await t.test("shows one figure alone at one click", async () => {
    await buttonIn(dialog, "Criteria space").click();
    assert.match(await codeFor("HTML"), /panels=criteria[&"]/);
    assert.equal(await dialog.getByRole("group", { name: "Show" }).locator(":checked").count(), 1);
  });

  await t.test("leads from code that needs a host to a package, which needs none", async () => {
    await buttonIn(dialog, "a course package").click();
    await dialog.getByText("This instance as a course package").waitFor();
    await dialog.getByLabel("Link and embed").check();
  });

  await t.test("links to the sample course", async () => {
    const address = await dialog.getByRole("link", { name: /sample course/ }).evaluate((anchor) => anchor.href);
    assert.match(await (await fetch(address)).text(), /<knapfront-view/);
    assert.deepEqual(errors, []);
  });
});
