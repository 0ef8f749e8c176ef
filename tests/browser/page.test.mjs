import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { dist } from "./support/server.mjs";
import {
  button,
  clipboard,
  derives,
  drawn,
  eventually,
  exported,
  goTo,
  load,
  onTracer,
  paste,
  sentence,
  stateOf,
  stepOf,
  suite,
} from "./support/suite.mjs";

const { server, newPage, openIndex } = await suite();
const gzipped = (files) => files.reduce((sum, body) => sum + gzipSync(body).length, 0);

test("the page opens on company controls, within its size budget and without the solver", async (t) => {
  const page = await openIndex(t);
  await drawn(page);
  assert.match((await stateOf(page)).program, /controls\(X,Y\) :-/);
  assert.deepEqual(
    server.requests.filter(({ path, body }) => body === null || /clingo|solver/.test(path)),
    [],
  );
  const size = gzipped(server.requests.map(({ body }) => body));
  t.diagnostic(`${size} bytes gzipped`);
  assert.ok(size <= 600_000, `${size} bytes`);
});

test("the API is within its size budget", (t) => {
  const size = gzipped(["groundling.js", "groundling.wasm"].map((name) => readFileSync(`${dist}/${name}`)));
  t.diagnostic(`${size} bytes gzipped`);
  assert.ok(size <= 250_000, `${size} bytes`);
});

test("a pasted program steps to the end and back by key", async (t) => {
  const page = await openIndex(t);
  await paste(
    page,
    "box(1,4). box(2,5). { take(B) } :- box(B,_).\nheavy :- #sum { W,B : take(B), box(B,W) } > 8.",
  );
  await derives(page, "heavy");
  await page.getByRole("application").focus();
  await page.keyboard.press("Home");
  await eventually(async () => assert.equal(await stepOf(page), 0));
  const first = await drawn(page);

  const steps = await onTracer(page, (tracer) => tracer.steps);
  const sentences = [await sentence(page)];
  const press = async (key, step) => {
    await page.keyboard.press(key);
    await eventually(async () => assert.equal(await stepOf(page), step));
    return sentence(page);
  };
  for (let step = 1; step < steps; ++step) sentences.push(await press("ArrowRight", step));
  assert.match(sentences[0], /^Rewrite/);
  assert.match(sentences[1], /^Analyze/);
  assert.match(sentences.at(-1), /^Assemble/);
  for (const word of [/^Component 1.1/m, /Propagate/, /take\(1\)/, /heavy/])
    assert.match(sentences.join("\n"), word);
  await eventually(async () => assert.notDeepEqual(await drawn(page), first));

  for (let step = steps - 2; step >= 0; --step) assert.equal(await press("ArrowLeft", step), sentences[step]);
  await button(page, "Text view").click();
  await button(page, "Last step").click();
  await page
    .getByRole("region", { name: "The step as text" })
    .getByText(/#sum.*take\(1\).*take\(2\)/)
    .waitFor();
});

test("Backspace and Tab work, and Tab leads through the canvas", async (t) => {
  const page = await openIndex(t);
  await paste(page, "a. bc");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(".");
  assert.equal((await stateOf(page)).program, "a. b.");
  await derives(page, "b");
  const visited = [];
  for (let presses = 0; presses < 4; ++presses) {
    await page.keyboard.press("Tab");
    visited.push(
      await onTracer(
        page,
        ({ shadowRoot: { activeElement } }) => activeElement.role ?? activeElement.localName,
      ),
    );
  }
  assert.deepEqual(visited, ["input", "separator", "application", "button"]);
});

test("every example of the menu grounds without a problem", async (t) => {
  const page = await openIndex(t);
  const examples = JSON.parse(readFileSync(`${dist}/examples/index.json`));
  assert.ok(examples.some(({ title }) => title === "Hamiltonian cycle"));
  for (const { file, title } of examples.toReversed()) {
    await button(page, "Examples").click();
    await page.getByRole("button", { name: title }).click();
    const text = readFileSync(`${dist}/examples/${file}`, "utf8");
    await eventually(async () => assert.equal((await stateOf(page)).program, text));
    assert.ok(await goTo(page, 2), file);
    assert.equal(await page.locator(".problem").count(), 0, file);
  }
});

test("the ground program is copied and saved", async (t) => {
  const page = await openIndex(t);
  await load(page, "n(1..2). { p(X) } :- n(X). q :- p(2), n(2).");
  await goTo(page, "end");
  await button(page, "Export").click();
  await button(page, "Copy").click();
  await page.getByText("Ground program copied").waitFor();
  const text = await clipboard(page);
  assert.match(text, /^q ?:- ?p\(2\)\.$/m);
  assert.equal(String((await exported(page, "As text", "Save")).bytes), text);
  assert.match(String((await exported(page, "As aspif", "Save")).bytes), /^asp 1 0 0\n.*\n0\n$/s);
});

test("each figure is exported, and its PNG shows what its SVG does", async (t) => {
  const page = await openIndex(t);
  await goTo(page, "end");
  await button(page, "Export").click();
  assert.ok(await button(page.getByRole("group", { name: "Match tree" }), "SVG").isDisabled());
  await page.keyboard.press("Escape");
  await derives(page, "controls(c1,c2)");

  for (const figure of ["Dependency graph", "Match tree", "Whole component"]) {
    assert.match(String((await exported(page, figure, "TikZ")).bytes), /\\begin\{tikzpicture\}.*controls/s);
    const files = [await exported(page, figure, "SVG"), await exported(page, figure, "PNG")];
    const [svg, png] = files.map(({ bytes }) => bytes.toString("base64"));
    const { ink, difference } = await page.evaluate(compareImages, [
      `data:image/svg+xml;base64,${svg}`,
      `data:image/png;base64,${png}`,
    ]);
    assert.ok(difference < ink / 4, `${figure}: ${difference} of ${ink}`);
  }
});

/** How much ink the first image has, and how much lies elsewhere in the second, in cells of 8 by 8 pixels. */
async function compareImages(sources) {
  const images = sources.map((src) => Object.assign(new Image(), { src }));
  await Promise.all(images.map((image) => image.decode()));
  const { width, height } = images[1];
  const [first, second] = images.map((image) => {
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    const cells = new Array(Math.ceil(width / 24) * Math.ceil(height / 24)).fill(0);
    for (let pixel = 0; pixel < width * height; ++pixel) {
      const cell = Math.floor(pixel / width / 24) * Math.ceil(width / 24) + Math.floor((pixel % width) / 24);
      cells[cell] += 255 - data[4 * pixel];
    }
    return cells;
  });
  const sum = (values) => values.reduce((a, b) => a + b);
  return { ink: sum(first), difference: sum(first.map((ink, cell) => Math.abs(ink - second[cell]))) };
}

test("the theme follows the system until it is switched, in the canvas too", async (t) => {
  const page = await openIndex(t, { colorScheme: "dark" });
  const background = () =>
    page.locator(".frame").evaluate((frame) => getComputedStyle(frame).backgroundColor);
  assert.equal(await background(), "rgb(20, 23, 28)");
  const dark = await drawn(page);
  await page.emulateMedia({ colorScheme: "light" });
  await eventually(async () => assert.equal(await background(), "rgb(255, 255, 255)"));
  await eventually(async () => assert.notDeepEqual(await drawn(page), dark));
  await button(page, "Switch between light and dark").click();
  await page.reload();
  assert.equal(await background(), "rgb(20, 23, 28)");
});

test("all controls fit at 1920, 1280 and 390 pixels, and the canvas has the screen's resolution", async (t) => {
  const page = await openIndex(t, { deviceScaleFactor: 2, viewport: { width: 390, height: 400 } });
  for (const width of [390, 1280, 1920]) {
    await page.setViewportSize({ width, height: 420 });
    const outside = await page
      .locator(":is(button, input, a):visible")
      .evaluateAll((controls) =>
        controls
          .filter((control) => control.getBoundingClientRect().right > innerWidth || control.offsetWidth < 24)
          .map((control) => control.outerHTML),
      );
    assert.deepEqual(outside, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    const rows = Math.floor((await page.locator(".toolbar").boundingBox()).height / 34);
    assert.equal(rows, width === 390 ? 2 : 1);
    const ratio = () => page.locator("canvas").evaluate((canvas) => canvas.width / canvas.clientWidth);
    await eventually(async () => assert.ok(Math.abs((await ratio()) - 2) < 0.01));
  }
});

test("no frame is drawn while nothing happens", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requested = 0;
    window.requestAnimationFrame = (callback) => ++window.requested && request(callback);
  });
  await page.goto(server.url);
  await drawn(page);
  const frames = () => page.evaluate(() => window.requested);
  await eventually(async () => {
    const before = await frames();
    await page.waitForTimeout(500);
    assert.ok(before > 0 && (await frames()) === before);
  });
});
