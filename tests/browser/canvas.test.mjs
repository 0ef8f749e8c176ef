import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { root } from "./support/server.mjs";
import {
  chain,
  drawn,
  eventually,
  goTo,
  hostPage,
  load,
  ready,
  sentence,
  stateOf,
  stepOf,
  suite,
} from "./support/suite.mjs";

const { server, newPage } = await suite();
const companies = await readFile(`${root}/assets/examples/company_controls.lp`, "utf8");

/** A tracer that is only a canvas, and a way to name its points: negative ones count from the far edge. */
async function openCanvas(t, program, options = {}) {
  server.files["/canvas.html"] = hostPage(`<meta name="viewport" content="width=device-width">
    <groundling-tracer editor="none" controls="" height="620"></groundling-tracer>`);
  const page = await newPage(t, options);
  await page.goto(`${server.url}canvas.html`);
  await ready(page);
  await load(page, program);
  await drawn(page);
  const box = await page.locator("canvas").boundingBox();
  const at = (x, y) => [box.x + (x < 0 ? box.width + x : x), box.y + (y < 0 ? box.height + y : y)];
  return { page, at };
}

const reaches = (page, step) => eventually(async () => assert.equal(await stepOf(page), step));
const shows = (page, view) => eventually(async () => assert.equal((await stateOf(page)).view, view));

async function press(page, keys) {
  await page.getByRole("application").focus();
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

test("the mouse steps, scrubs the timeline, picks from the outline and chooses a tab", async (t) => {
  const { page, at } = await openCanvas(t, companies);
  await page.mouse.click(...at(140, -22));
  await reaches(page, 1);

  await page.mouse.move(...at(300, -52));
  await page.mouse.down();
  await page.mouse.move(...at(-2, -200), { steps: 3 });
  await page.mouse.up();
  await reaches(page, 38);

  await page.mouse.click(...at(60, 160));
  await reaches(page, 6);
  await page.mouse.click(...at(85, 19));
  await shows(page, "graph");
});

test("on a phone, a finger steps and reaches the views behind More", async (t) => {
  const phone = {
    viewport: { width: 390, height: 700 },
    deviceScaleFactor: 2,
    hasTouch: true,
    isMobile: true,
  };
  const { page, at } = await openCanvas(t, chain, phone);
  await page.touchscreen.tap(...at(85, -25));
  await reaches(page, 1);
  await page.touchscreen.tap(...at(-40, 19));
  await drawn(page);
  await page.touchscreen.tap(...at(-60, 103));
  await shows(page, "profile");
});

test("keys alone lead from a ground rule to its match, and to why its head is derived", async (t) => {
  const { page } = await openCanvas(t, chain);
  await press(page, "End 4 PageDown Enter");
  await eventually(async () => assert.match(await sentence(page), /reach\(d\)/));
  assert.match((await stateOf(page)).step, /^1\.1\/2\/1:2\./);
  await press(page, "PageDown w");
  await shows(page, "why");
});

test("every view takes every key, at every kind of step", async (t) => {
  const { page } = await openCanvas(t, companies, { viewport: { width: 640, height: 640 } });
  for (const step of ["rewrite", "analyze", "3.1", "3.1/3/3", "3.1/4/propagate", "assemble"]) {
    for (const view of step === "3.1/3/3" ? "1234567890l?" : "1") {
      await goTo(page, step);
      await press(page, `${view} ArrowDown PageDown f F p s z Enter w Backspace`);
    }
  }
  await goTo(page, "end");
  await reaches(page, 38);
});

test("characters that the fonts lack are drawn, each as itself", async (t) => {
  const { page } = await openCanvas(t, 'p("жж").');
  await press(page, "End 4");
  const cyrillic = await drawn(page);
  await load(page, 'p("ξξ").');
  await press(page, "End");
  assert.notDeepEqual(await drawn(page), cyrillic);
  await load(page, 'p("жж").');
  await press(page, "End");
  await eventually(async () => assert.deepEqual(await drawn(page), cyrillic));
});
