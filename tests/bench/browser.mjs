// Times the page in headless Chromium: its start, its longest task while grounding, and seeking in large traces.
import { launch } from "../browser/support/browser.mjs";
import { serve } from "../browser/support/server.mjs";

const starts = 7;
const seeks = 25;

const programs = {
  "1,000,000 instances in one call": "n(1..1000). p(X,Y) :- n(X), n(Y).",
  "1,000,000 instances in 1,414 iterations":
    "e(X,X+1) :- X = 1..1414. t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z).",
  "100,000 iterations": "n(0). n(X+1) :- n(X), X < 100000.",
  "500 rules": `p0(1..200). ${Array.from({ length: 500 }, (_, n) => `p${n + 1}(X) :- p${n}(X), not p${n >> 1}(X+200).`).join("\n")}`,
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const milliseconds = (value) => `${value.toFixed(0)} ms`;

/** Gives the page `nextDrawing()`, which resolves at the end of the task that next draws into a canvas. */
function watchDrawing() {
  const waiting = [];
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    const { drawElements } = prototype;
    prototype.drawElements = function (...parameters) {
      for (const resolve of waiting.splice(0)) resolve();
      return drawElements.apply(this, parameters);
    };
  }
  window.nextDrawing = () => new Promise((resolve) => waiting.push(resolve)).then(() => performance.now());
  window.firstDrawing = new Promise((resolve) =>
    addEventListener("stepchange", () => resolve(nextDrawing())),
  );
}

/** Opens the page with an empty cache. */
async function open(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(watchDrawing);
  await page.goto(url);
  return { page, started: await page.evaluate(() => firstDrawing) };
}

/** Runs in the page. Grounds to the end, past the page's budget. */
async function groundWholly(tracer, program) {
  tracer.program = program;
  await tracer.ready;
  while (!(await tracer.goTo("assemble"))) tracer.shadowRoot.querySelector(".notice button").click();
}

/** Runs in the page. Jumps about, and times each jump until it is drawn. */
async function seekAbout(tracer, count) {
  const times = [];
  for (let seek = 1; times.length < count; ++seek) {
    const step = Math.floor(((seek * 0.618) % 1) * tracer.steps);
    if (step === tracer.step) continue;
    await new Promise((resolve) => setTimeout(resolve, 100));
    const begin = performance.now();
    await tracer.goTo(step);
    times.push((await nextDrawing()) - begin);
  }
  return times;
}

/** By Chromium's own trace: on the clock, and in CPU time, which a busy machine does not stretch. */
async function longestTask(browser, page, action) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const thread = ({ pid, tid }) => `${pid}/${tid}`;
  const main = traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(thread);
  const tasks = traceEvents.filter(
    (event) => event.name === "RunTask" && event.dur && main.includes(thread(event)),
  );
  return ["dur", "tdur"].map(
    (field) => tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000,
  );
}

const [browser, server] = await Promise.all([launch(), serve()]);
try {
  const times = [];
  for (let run = 0; run < starts; ++run) {
    const { page, started } = await open(browser, server.url);
    times.push(started);
    await page.close();
  }
  console.log(`Chromium ${browser.version()}, WebGL in software, 1280 by 720 pixels, on loopback\n`);
  console.log(
    `From opening the page to the first drawn step: ${milliseconds(median(times))} (median of ${starts})\n`,
  );
  console.log(
    "| Trace | Longest task while grounding | Longest in CPU time | Seek, median | Seek, longest |",
  );
  console.log("| --- | --- | --- | --- | --- |");
  for (const [name, program] of Object.entries(programs)) {
    const { page } = await open(browser, server.url);
    const tracer = page.locator("groundling-tracer");
    const longest = await longestTask(browser, page, () => tracer.evaluate(groundWholly, program));
    const jumps = await tracer.evaluate(seekAbout, seeks);
    const figures = [...longest, median(jumps), Math.max(...jumps)];
    console.log(`| ${name} | ${figures.map(milliseconds).join(" | ")} |`);
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
