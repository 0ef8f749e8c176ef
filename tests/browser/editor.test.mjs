import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  derives,
  drawn,
  eventually,
  goTo,
  load,
  paste,
  programOf,
  ready,
  sentence,
  shows,
  suite,
} from "./support/suite.mjs";

const { openIndex } = await suite();

test("an error is underlined at its place after wide characters, and one click mends it", async (t) => {
  const page = await openIndex(t);
  await paste(page, 'ok.\nsaid("😀é",Alice).');
  assert.equal(await page.locator(".cm-lintRange-error").first().textContent(), "Alice");
  await button(page, "2:11").first().waitFor();
  assert.match(await sentence(page), /^Error on line 2: .*Alice/);
  await page.getByRole("button", { name: /^Replace with/ }).click();
  await derives(page, 'said("😀é",alice)');
  assert.equal(await page.locator(".problem, .cm-lintRange").count(), 0);
});

test("characters from a slide are all mended at once", async (t) => {
  const page = await openIndex(t);
  await paste(page, "n(1).\np(X) ← n(X), X ≤ 2.");
  await page.getByRole("button", { name: "Apply all 2 fixes" }).click();
  await shows(page, "n(1).\np(X) :- n(X), X <= 2.");
  await derives(page, "p(1)");
});

test("the source is coloured, also across nested comments", async (t) => {
  const page = await openIndex(t);
  await load(page, "%* a %* b *%\nc *% p(X',\"%\") :- not nota, X' = #sup.");
  const texts = (name) => page.locator(`.asp-${name}`).allTextContents();
  assert.deepEqual(await texts("comment"), ["%* a %* b *%", "c *%"]);
  assert.deepEqual(await texts("keyword"), [":-", "not", "#sup"]);
  assert.deepEqual(await texts("variable"), ["X'", "X'"]);
  assert.deepEqual(await texts("value"), ['"%"']);
});

test("the gutter shows the costly rule, and a rule and its calls lead to each other", async (t) => {
  const page = await openIndex(t);
  await load(page, "n(1..20).\nfew(X) :- n(X), X < 3.\nmany(X,Y) :- n(X), n(Y).");
  await goTo(page, "end");
  const bars = await page
    .locator(".heat")
    .evaluateAll((all) => all.map((bar) => [bar.title, bar.style.getPropertyValue("--share")]));
  assert.match(bars.at(-1).join(), /400 instances.*,1$/);
  assert.match(bars.at(-2).join(), / 2 instances.*,0\.\d+$/);

  await goTo(page, 0);
  await page
    .locator(".cm-line")
    .nth(2)
    .click({ position: { x: 20, y: 8 } });
  await button(page, "Run to rule").click();
  assert.equal(await page.locator(".rule-current").textContent(), "many(X,Y) :- n(X), n(Y).");
  assert.match(await sentence(page), /400/);
});

test("the cursor lights its rule in the canvas, and the pointer in the canvas lights it in the editor", async (t) => {
  const page = await openIndex(t);
  await load(page, "{ a }.\nb :- a.\nc :- b.");
  const unlit = await drawn(page);
  await page
    .locator(".cm-line")
    .nth(1)
    .click({ position: { x: 20, y: 8 } });
  await eventually(async () => assert.notDeepEqual(await drawn(page), unlit));

  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  let down = 0;
  await eventually(async () => {
    down = (down + 10) % (height / 2);
    await page.mouse.move(x + width / 2, y + down);
    assert.deepEqual(await page.locator(".rule-pointed").allTextContents(), ["c :- b."]);
  });
});

test("the editor scrolls to the rule of the step", async (t) => {
  const page = await openIndex(t);
  await load(page, `a.${"\n% filler".repeat(300)}\nb :- a.`);
  await goTo(page, "1.1/1");
  await eventually(async () => {
    const [rule, editor] = await Promise.all(
      [".rule-current", ".cm-scroller"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(editor.y <= rule.y && rule.y + rule.height <= editor.y + editor.height);
  });
});

test("files are opened and dropped in any encoding, and a binary one is refused", async (t) => {
  const page = await openIndex(t);
  const file = (name, buffer) => ({ name, mimeType: "text/plain", buffer });
  await page
    .locator("input[type=file]")
    .setInputFiles([
      file("rules.lp", Buffer.from('\ufeff#include "facts.lp".\r\nq(X) :- p(X).', "utf16le")),
      file("facts.lp", Buffer.from('p("é").\r', "latin1")),
    ]);
  await derives(page, 'q("é")');

  const drop = async (bytes) => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "dropped"));
        return transfer;
      },
      [...bytes],
    );
    await page.locator(".cm-content").dispatchEvent("drop", { dataTransfer });
  };
  await drop(Buffer.from('r("ü").', "latin1"));
  await shows(page, 'r("ü").');
  await drop([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0]);
  await page.getByText("dropped is not a text file.").waitFor();
  assert.equal(await programOf(page), 'r("ü").');
});

test("constants override #const, and they and the draft outlast a reload", async (t) => {
  const page = await openIndex(t);
  await paste(page, "#const n=1. p(n).");
  await page.getByRole("textbox", { name: "Constants" }).fill("n=f(2, 3)");
  await page.reload();
  await ready(page);
  assert.equal(await programOf(page), "#const n=1. p(n).");
  await derives(page, "p(f(2,3))");
  await page.getByRole("textbox", { name: "Constants" }).fill("n");
  await page.getByText("Write constants as name=value").waitFor();
});
