import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import {
  button,
  chain,
  clipboard,
  derives,
  drawn,
  eventually,
  exported,
  onTracer,
  paste,
  ready,
  sentence,
  stateOf,
  suite,
} from "./support/suite.mjs";

const { server, openIndex } = await suite();

async function share(page) {
  await button(page, "Share").click();
  await page.getByText("Copied.").waitFor();
  return clipboard(page);
}

const setState = (page, state) =>
  onTracer(page, (tracer, state) => Object.assign(tracer, { state }).ready, state);

test("a link brings back program, constants, order, view and step, and leaves the draft", async (t) => {
  const state = {
    program: `${chain}\nsize(n). % ü😀`,
    constants: "n=3",
    order: "optimised",
    view: "graph",
    step: "1.1/2/1",
  };
  const author = await openIndex(t);
  await setState(author, state);
  const link = await share(author);

  const reader = await openIndex(t);
  await paste(reader, "mine.");
  await reader.goto(link);
  await eventually(async () => assert.deepEqual(await stateOf(reader), state));
  await reader.reload();
  await ready(reader);
  assert.deepEqual(await stateOf(reader), state);
  assert.equal(await sentence(reader), await sentence(author));
  await derives(reader, "size(3)");

  await paste(reader, "changed.");
  assert.equal(new URL(reader.url()).hash, "");
  await button(reader, "Examples").click();
  await reader.getByRole("button", { name: "mine." }).click();
  assert.equal((await stateOf(reader)).program, "mine.");
});

test("a damaged, a newer and an inflating link each give their message, beside the draft", async (t) => {
  const page = await openIndex(t);
  await paste(page, "mine.");
  const links = {
    damaged: (await share(page)).slice(0, -6),
    "newer Groundling": `${server.url}index.html#v2.abc`,
    "limit of 1 MiB": `${server.url}index.html#v1.${deflateSync(Buffer.alloc(50 << 20)).toString("base64url")}`,
  };
  for (const [message, link] of Object.entries(links)) {
    await page.goto(link);
    await page.getByRole("alert").getByText(message).waitFor();
    assert.equal((await stateOf(page)).program, "mine.");
  }
  await derives(page, "mine");
});

test("hostile strings stay text in the page, the snippets and the figures", async (t) => {
  const attack = "</script></pre></text><img src=x onerror=alert(1)><!-- &amp; $& \\\\input{x}";
  const program = `p("${attack}").\nq(X) :- p(X), X != "${attack}!". % ${attack}\nr :- missing("${attack}").`;
  const state = { program, constants: `c="'><img src=x>"`, order: "written", view: "step", step: "" };
  const page = await openIndex(t);
  const harmless = async (scope) => assert.equal(await scope.locator("img[src=x]").count(), 0);
  await paste(page, program);
  await setState(page, state);
  await derives(page, `q("${attack}")`);
  await button(page, "Solve").click();
  await page.locator(".answers code").getByText("<img src=x").waitFor();
  await button(page, "Text view").click();
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "</script>" }).waitFor();
  await harmless(page);
  await page.keyboard.press("Escape");

  const svg = String((await exported(page, "Match tree", "SVG")).bytes);
  const parsed = await page.evaluate((svg) => {
    const figure = new DOMParser().parseFromString(svg, "image/svg+xml");
    return {
      foreign: figure.querySelectorAll("parsererror, img, script").length,
      text: figure.documentElement.textContent,
    };
  }, svg);
  assert.equal(parsed.foreign, 0);
  assert.match(parsed.text, /<\/script>/);
  assert.doesNotMatch(String((await exported(page, "Match tree", "TikZ")).bytes), /\\input\b/);

  const shown = await stateOf(page);
  await button(page, "Embed").click();
  const snippet = (name) =>
    eventually(async () => {
      const text = await page.getByRole("textbox", { name }).inputValue();
      assert.ok(text);
      return text;
    });
  server.files["/pasted.html"] = `<!doctype html>${await snippet("Element")}${await snippet("Iframe")}`;
  await page.setViewportSize({ width: 800, height: 1200 });
  await page.goto(`${server.url}pasted.html`);
  for (const scope of [page, page.frameLocator("iframe")]) {
    await ready(scope);
    assert.deepEqual(await stateOf(scope), shown);
    await drawn(scope);
    await harmless(scope);
  }
});
