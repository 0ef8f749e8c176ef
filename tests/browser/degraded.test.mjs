// A browser without WebGL, in which WebAssembly gets 128 MiB.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  chain,
  derives,
  eventually,
  goTo,
  load,
  paste,
  stateOf,
  stepOf,
  suite,
} from "./support/suite.mjs";

const { openIndex } = await suite("--disable-3d-apis", "--js-flags=--wasm-max-mem-pages=2048");

test("without WebGL, the same steps are text", async (t) => {
  const page = await openIndex(t);
  const text = page.getByRole("region", { name: "The step as text" });
  await load(page, chain);
  await button(page, "Next step").click();
  assert.equal(await stepOf(page), 1);
  await page.keyboard.press("ArrowLeft");
  assert.equal(await stepOf(page), 0);
  await goTo(page, "1.1/2");
  await eventually(async () => assert.match(await text.textContent(), /edge\(b,c\).*edge\(b,d\)/s));
});

test("after running out of memory the page says so, keeps the text and grounds the next program", async (t) => {
  const page = await openIndex(t);
  const terms = Array.from({ length: 200 }, (_, index) => `f${index}(X,X,X,X)`);
  const greedy = `p(${terms}) :- X = 1..1000000.`;
  await paste(page, greedy);
  await page.getByRole("alert").getByText("ran out of memory").waitFor();
  assert.equal((await stateOf(page)).program, greedy);
  await paste(page, chain);
  await derives(page, "reach(d)");
  assert.equal(await page.getByRole("alert").count(), 0);
});
