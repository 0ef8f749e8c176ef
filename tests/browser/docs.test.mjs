// The examples of docs/embedding.md, as they stand there, and the sample lesson.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { dist, root, serve } from "./support/server.mjs";
import { button, derives, drawn, eventually, ready, stateOf, stepOf, suite } from "./support/suite.mjs";

const { newPage, openIndex } = await suite();
const sections = readFileSync(join(root, "docs/embedding.md"), "utf8").split("\n## ");

function example(heading, language = "html") {
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  return section.split(`\`\`\`${language}\n`)[1].split("```")[0];
}

async function visit(t, path, { folders = {}, files = {} }) {
  const reveal = join(root, "node_modules/reveal.js/dist");
  const server = await serve({ folders: { "/groundling/": dist, "/reveal/": reveal, ...folders }, files });
  t.after(server.close);
  const page = await newPage(t);
  await page.goto(server.url + path);
  return page;
}

const openExample = (t, heading) =>
  visit(t, "", { files: { "/index.html": `<!doctype html>${example(heading)}` } });

async function showsStep(scope, step) {
  await ready(scope);
  await drawn(scope);
  assert.equal((await stateOf(scope)).step, step);
  assert.deepEqual(await scope.locator(".notice, .problem").allTextContents(), []);
}

test("plain HTML", async (t) => {
  await showsStep(await openExample(t, "Plain HTML"), "1.1/2/1");
});

test("a lesson's own button and text", async (t) => {
  const page = await openExample(t, "Driving it from a lesson");
  await button(page, "Derive n(3)").click();
  await page
    .locator("output")
    .getByText(/^Iteration 2: .*n\(3\)/)
    .waitFor();
});

test("a quiz", async (t) => {
  const page = await openExample(t, "Quizzes");
  await page.getByRole("textbox", { name: "Your answer" }).fill("reach(c) reach(d)");
  await page.keyboard.press("Enter");
  await page.getByText("Correct.").waitFor();
});

test("an iframe", async (t) => {
  const frame = (await openExample(t, "Iframe")).frameLocator("iframe");
  await showsStep(frame, "1.1/2/1");
  assert.equal(await button(frame, "Examples").count(), 0);
  assert.ok(await button(frame, "Open files").isHidden());
});

test("MkDocs", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "groundling-"));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "docs"));
  const files = { "mkdocs.yml": "yaml", "docs/tracer-loader.js": "js", "docs/recursion.md": "markdown" };
  for (const [name, language] of Object.entries(files))
    writeFileSync(join(folder, name), example("MkDocs", language));
  // Its highlighter would come from another host.
  writeFileSync(join(folder, "mkdocs.yml"), "theme: { name: mkdocs, highlightjs: false }\n", { flag: "a" });
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: folder });
  const page = await visit(t, "recursion/", { folders: { "/": join(folder, "site") } });
  await showsStep(page, "1.1/2/1");
  await derives(page, "n(8)");
});

test("reveal.js", async (t) => {
  const page = await openExample(t, "reveal.js");
  const isAt = (slide, step) =>
    eventually(async () =>
      assert.deepEqual([await page.evaluate(() => Reveal.getIndices().h), await stepOf(page)], [slide, step]),
    );
  await page.waitForFunction(() => Reveal.isReady());
  await page.keyboard.press("ArrowRight");
  await showsStep(page, "rewrite");
  await page.getByRole("application", { name: "Grounding tracer" }).click();
  await page.keyboard.press("ArrowRight");
  await isAt(1, 1);
  await page.mouse.click(5, 5);
  await page.keyboard.press("ArrowRight");
  await isAt(2, 1);
});

test("the page links to the lesson, whose tracers all start without a warning", async (t) => {
  const page = await openIndex(t);
  await page.getByRole("link", { name: "Lesson" }).click();
  await page.waitForURL(/lesson/);
  const tracers = await page.locator("groundling-tracer").all();
  assert.ok(tracers.length >= 3 && (await page.locator("groundling-tracer[quiz]").count()) > 0);
  for (const tracer of tracers) {
    await tracer.scrollIntoViewIfNeeded();
    await tracer.evaluate(({ ready }) => ready);
    await drawn(tracer);
  }
  assert.deepEqual(await page.locator(".notice, .problem").allTextContents(), []);
});
