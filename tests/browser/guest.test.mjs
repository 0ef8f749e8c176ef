import assert from "node:assert/strict";
import { test } from "node:test";
import { chain, drawn, eventually, goTo, onTracer, ready, stepOf, suite } from "./support/suite.mjs";

const { server, openHost } = await suite();
const tracer = (attributes = "") => `<groundling-tracer ${attributes}>${chain}</groundling-tracer>`;
const filler = '<div style="height: 3000px"></div>';
const scrollOf = (page) => page.evaluate(() => scrollY);

test("the host keeps its keys, focus, title, address, styles and globals", async (t) => {
  const markup = `<style>* { letter-spacing: 9px; color: red }</style><input id="own" autofocus><button>Own</button>${tracer('editor="editable"')}`;
  const page = await openHost(t, markup, () => {
    window.keys = [];
    addEventListener("keydown", (event) => setTimeout(() => keys.push([event.key, event.defaultPrevented])));
    window.known = Object.keys(window).concat("known");
  });
  await ready(page);
  await drawn(page);
  const keys = (expected) =>
    eventually(async () => assert.deepEqual(await page.evaluate(() => keys), expected));

  const own = ["a", "b", "Backspace", "ArrowRight", "Tab"];
  for (const key of own) await page.keyboard.press(key);
  await keys(own.map((key) => [key, false]));
  assert.equal(await page.locator("#own").inputValue(), "a");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Own");
  assert.equal(await stepOf(page), 0);

  await page.getByRole("application").press("ArrowRight");
  await eventually(async () => assert.equal(await stepOf(page), 1));
  await page.getByRole("textbox", { name: "Program" }).press("n");
  await page.locator("#own").press("z");
  await keys([...own, "z"].map((key) => [key, false]));

  const traces = await page.evaluate(() => ({
    title: document.title,
    address: location.href,
    sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
    globals: Object.keys(window).filter((name) => !known.includes(name) && !/playwright/i.test(name)),
    stored: localStorage.length,
  }));
  assert.deepEqual(traces, {
    title: "Notes",
    address: `${server.url}host.html`,
    sheets: 1,
    globals: [],
    stored: 0,
  });
  assert.equal(
    await page.locator(".sentence").evaluate((text) => getComputedStyle(text).letterSpacing),
    "normal",
  );
});

test("the wheel scrolls the host until a click in the canvas, and stepping never does", async (t) => {
  const page = await openHost(t, tracer() + filler);
  await drawn(page);
  await page.evaluate(() => {
    window.taken = [];
    const record = (event) => setTimeout(() => taken.push(event.defaultPrevented));
    addEventListener("wheel", record, { capture: true, passive: true });
  });
  const wheelIsTaken = async () => {
    await page.mouse.wheel(0, 40);
    await page.waitForFunction(() => taken.length > 0);
    return page.evaluate(() => taken.splice(0).at(-1));
  };
  await page.mouse.move(800, 300);
  assert.equal(await wheelIsTaken(), false);
  await eventually(async () => assert.equal(await scrollOf(page), 40));
  await page.mouse.click(800, 300);
  assert.equal(await wheelIsTaken(), true);
  await page.keyboard.press("Escape");
  assert.equal(await wheelIsTaken(), false);
  await eventually(async () => assert.equal(await scrollOf(page), 80));

  await page.evaluate(() => scrollTo(0, 400));
  await goTo(page, "1.1/2");
  await page.locator(".rule-current").waitFor();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  assert.equal(await scrollOf(page), 400);
});

function watchResources() {
  window.compilations = 0;
  window.memories = [];
  window.contexts = [];
  for (const name of ["compile", "compileStreaming", "instantiate", "instantiateStreaming"]) {
    const original = WebAssembly[name];
    WebAssembly[name] = async (source, ...rest) => {
      if (!(source instanceof WebAssembly.Module)) ++compilations;
      const result = await original(source, ...rest);
      const exported = Object.values((result.instance ?? result).exports ?? {});
      memories.push(
        ...exported.filter((each) => each instanceof WebAssembly.Memory).map((each) => new WeakRef(each)),
      );
      return result;
    };
  }
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
    const context = getContext.call(this, type, ...rest);
    if (context && type.includes("webgl") && !contexts.some((each) => each.deref() === context))
      contexts.push(new WeakRef(context));
    return context;
  };
}

const resources = (page) =>
  page.evaluate(() => ({
    compilations,
    memories: memories.filter((memory) => memory.deref()).length,
    contexts: contexts.filter((context) => context.deref()?.isContextLost() === false).length,
  }));

test("twenty tracers share one download, start when seen, and give back contexts and memory", async (t) => {
  server.requests.length = 0;
  const page = await openHost(
    t,
    `${tracer('editor="none" height="300"')}${filler}`.repeat(20),
    watchResources,
  );
  await ready(page);
  await eventually(async () =>
    assert.deepEqual(await resources(page), { compilations: 1, memories: 1, contexts: 1 }),
  );

  const tracers = await page.locator("groundling-tracer").all();
  for (const [index, each] of tracers.entries()) {
    await each.scrollIntoViewIfNeeded();
    await each.evaluate((element, step) => element.ready.then(() => element.goTo(step)), index % 5);
    await drawn(each);
  }
  await eventually(async () =>
    assert.deepEqual(await resources(page), { compilations: 1, memories: 20, contexts: 1 }),
  );
  assert.equal(server.requests.filter(({ path }) => path.endsWith(".wasm")).length, 1);
  await tracers[3].scrollIntoViewIfNeeded();
  await drawn(tracers[3]);
  assert.equal(await tracers[3].evaluate(({ step }) => step), 3);

  // The elements stay within reach, so what is freed is freed by their removal.
  await page.evaluate(() => {
    window.removed = [...document.querySelectorAll("groundling-tracer")];
    document.body.replaceChildren();
  });
  await eventually(async () => {
    await page.requestGC();
    assert.deepEqual(await resources(page), { compilations: 1, memories: 0, contexts: 0 });
  });
});

test("twenty tracers on one screen all show their step, and the one pointed at is drawn", async (t) => {
  const style = "<style>body { display: grid; grid-template-columns: repeat(5, 1fr) }</style>";
  const page = await openHost(
    t,
    style + tracer('editor="none" controls="" height="150"').repeat(20),
    watchResources,
  );
  await page.locator("groundling-tracer").evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
  const asText = page.locator("groundling-tracer").filter({ has: page.locator(".text-view:visible") });
  await eventually(async () =>
    assert.deepEqual([(await resources(page)).contexts, await asText.count()], [12, 8]),
  );
  const waiting = await asText.first().elementHandle();
  await waiting.hover();
  await waiting.waitForSelector(".text-view", { state: "hidden" });
  assert.equal((await resources(page)).contexts, 12);
});

test("a lost context is rebuilt", async (t) => {
  const page = await openHost(t, tracer('step="1.1/2"'), watchResources);
  const before = await drawn(page);
  await onTracer(page, () => contexts[0].deref().getExtension("WEBGL_lose_context").loseContext());
  await eventually(async () => assert.equal((await resources(page)).contexts, 1));
  assert.ok(Math.abs((await drawn(page)).length / before.length - 1) < 0.2);
});
