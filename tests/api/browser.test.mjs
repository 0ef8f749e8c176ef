import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "../browser/support/browser.mjs";
import { serve } from "../browser/support/server.mjs";

const browser = await launch();
after(() => browser.close());

async function open(context, files = {}, headers = {}) {
  const server = await serve({ files: { "/blank.html": "<!doctype html>", ...files }, headers });
  context.after(server.close);
  const page = await browser.newPage();
  await page.goto(`${server.url}blank.html`);
  return { page, server };
}

const groundA = async () => (await (await import("/groundling.js")).ground("a.")).output;

test("grounds in a page without eval, and loads its two files once", async (context) => {
  const policy = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const { page, server } = await open(context, {}, policy);
  assert.deepEqual([await page.evaluate(groundA), await page.evaluate(groundA)], ["a.\n", "a.\n"]);
  const loaded = server.requests.filter(({ path }) => /\.(js|wasm)$/.test(path));
  assert.deepEqual(
    loaded.map(({ path }) => path),
    ["/groundling.js", "/groundling.wasm"],
  );
});

test("leaves the page's timers their turn", async (context) => {
  const { page } = await open(context);
  const name = await page.evaluate(async () => {
    const { ground } = await import("/groundling.js");
    return ground("n(0). n(X+1) :- n(X).", { signal: AbortSignal.timeout(500) }).catch((error) => error.name);
  });
  assert.equal(name, "TimeoutError");
});

test("traces in a worker", async (context) => {
  const script =
    'import { trace } from "/groundling.js"; postMessage((await (await trace("a.")).seek(0)).name);';
  const { page } = await open(context, { "/worker.js": script });
  const run = () =>
    new Promise((resolve, reject) => {
      const worker = new Worker("/worker.js", { type: "module" });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
    });
  assert.equal(await page.evaluate(run), "rewrite");
});

test("names a file that does not load, and tries again", async (context) => {
  const { page, server } = await open(context, { "/groundling.wasm": null });
  await assert.rejects(page.evaluate(groundA), /Cannot load .*groundling\.wasm.*404/);
  delete server.files["/groundling.wasm"];
  assert.equal(await page.evaluate(groundA), "a.\n");
});
