import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after } from "node:test";
import { setTimeout } from "node:timers/promises";
import { launch } from "./browser.mjs";
import { serve } from "./server.mjs";

/** Only a hang takes so long, however busy the machine is. */
const patience = 90_000;

/** A browser and a host of dist/ for the tests of one file. */
export async function suite(...flags) {
  const [browser, server] = await Promise.all([launch(...flags), serve()]);
  after(async () => {
    await browser.close();
    server.close();
  });

  /** A page in a fresh profile. The test fails if an error escapes a script. */
  async function newPage(t, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1100, height: 640 }, ...options });
    context.setDefaultTimeout(patience);
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().stack));
    t.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    return context.newPage();
  }

  /** Groundling's own page, once it is ready. */
  async function openIndex(t, options = {}) {
    const page = await newPage(t, { permissions: ["clipboard-read", "clipboard-write"], ...options });
    await page.goto(server.url);
    await ready(page);
    return page;
  }

  /** Someone else's page, with that markup. `prepare` runs in it first. */
  async function openHost(t, markup, prepare = () => undefined) {
    server.files["/host.html"] = hostPage(markup);
    const page = await newPage(t);
    await page.addInitScript(prepare);
    await page.goto(`${server.url}host.html`);
    return page;
  }

  return { server, newPage, openIndex, openHost };
}

export function hostPage(markup, script = "tracer.js") {
  return `<!doctype html><title>Notes</title><script type="module" src="${script}"></script>${markup}`;
}

/** Repeats a check until it holds. */
export async function eventually(check) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}

/** Runs a function on the first tracer of a page or frame. */
export function onTracer(page, action, argument) {
  return page.locator("groundling-tracer").first().evaluate(action, argument);
}

export function ready(page) {
  return onTracer(page, async (tracer) => {
    await customElements.whenDefined("groundling-tracer");
    await tracer.ready;
  });
}

export const stateOf = (page) => onTracer(page, (tracer) => tracer.state);
export const programOf = (page) => onTracer(page, (tracer) => tracer.program);
export const shows = (page, program) => eventually(async () => assert.equal(await programOf(page), program));
export const stepOf = (page) => onTracer(page, (tracer) => tracer.step);
export const goTo = (page, step) => onTracer(page, (tracer, step) => tracer.goTo(step), step);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const sentence = (page) => page.locator("[aria-live].sentence").first().textContent();
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Sets the program by script, and waits for its first step. */
export function load(page, program) {
  return onTracer(page, (tracer, program) => Object.assign(tracer, { program }).ready, program);
}

/** Puts text into the editor in place of what is there, as a user would. */
export async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.getByRole("textbox", { name: "Program" }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await eventually(async () => assert.equal((await stateOf(page)).program, text));
}

/** Waits until the editor's program is the one being traced, which is when `atom` is derived. */
export function derives(page, atom) {
  return eventually(() => onTracer(page, (tracer, atom) => tracer.runUntil(atom), atom));
}

/** Does something that saves a file, and gives that file. */
export async function saved(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function exported(page, row, format) {
  await button(page, "Export").click();
  return saved(page, () => button(page.getByRole("group", { name: row }), format).click());
}

/** Waits until the canvas shows text and figures: a picture of plain areas compresses to far less. */
export function drawn(scope) {
  return eventually(async () => {
    await scope.locator(".text-view").first().waitFor({ state: "hidden" });
    const picture = await scope.locator("canvas").first().screenshot();
    assert.ok(picture.length > 8000, `the canvas is blank: ${picture.length} bytes`);
    return picture;
  });
}

export const chain = "edge(a,b). edge(b,c). edge(b,d). reach(a).\nreach(Y) :- reach(X), edge(X,Y).";
