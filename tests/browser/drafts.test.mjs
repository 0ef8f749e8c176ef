import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { button, chain, eventually, paste, programOf, ready, shows, suite } from "./support/suite.mjs";

const { server, openIndex } = await suite();
const warning = (page) => page.getByText("cannot keep this program");

async function choose(page, name) {
  await button(page, "Examples").click();
  await page.getByRole("button", { name }).click();
}

async function storedPrograms(page) {
  const drafts = await page.evaluate(() => Object.values(localStorage));
  return drafts.map((draft) => JSON.parse(draft).program).sort();
}

const stored = (page, programs) =>
  eventually(async () => assert.deepEqual(await storedPrograms(page), programs));

async function openTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(server.url);
  await ready(tab);
  return tab;
}

/** In this tab, storage takes nothing while `isFull` holds of it. */
function limitStorage(page, isFull) {
  return page.evaluate(`{
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if ((${isFull})(value, this)) throw new DOMException("full", "QuotaExceededError");
      setItem.call(this, key, value);
    };
  }`);
}

/** No pause in the typing is ever long enough. */
function neverPause() {
  window.setTimeout = () => 1;
}

const linked = { program: "linked.", constants: "", order: "written", view: "step", step: "" };
const waysToLeave = {
  "opening a file": (page) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "opened.lp", mimeType: "text/plain", buffer: Buffer.from("opened.") }),
  "emptying the editor": (page) =>
    page.keyboard.press("ControlOrMeta+a").then(() => page.keyboard.press("Delete")),
  "opening an example": (page) => choose(page, "Hamiltonian cycle"),
  "following a link": (page) =>
    page.goto(`${server.url}#v1.${deflateSync(JSON.stringify(linked)).toString("base64url")}`),
  "a reload": (page) => page.reload(),
  "closing the tab": (page) => page.close({ runBeforeUnload: true }),
};

for (const [way, leave] of Object.entries(waysToLeave)) {
  test(`what is typed just before ${way} is in the draft`, async (t) => {
    const page = await openIndex(t);
    const witness = await page.context().newPage();
    await witness.goto(`${server.url}icon.svg`);
    await page.bringToFront();
    await paste(page, "mine.");
    await stored(witness, ["mine."]);
    await page.evaluate(neverPause);
    await page.keyboard.type(" last.");
    await leave(page);
    await eventually(async () => assert.equal((await storedPrograms(witness))[0], "mine. last."));
  });
}

test("erasing a program letter by letter does not leave its first letter as the draft", async (t) => {
  const page = await openIndex(t);
  await paste(page, "mine.");
  await stored(page, ["mine."]);
  await page.evaluate(neverPause);
  for (const _ of "mine.") await page.keyboard.press("Backspace");
  await page.reload();
  await ready(page);
  await shows(page, "mine.");
});

test("choosing and editing an example keeps the user's program", async (t) => {
  const page = await openIndex(t);
  await paste(page, chain);
  await choose(page, "Hamiltonian cycle");
  await eventually(async () => assert.match(await programOf(page), /on_path/));
  await paste(page, "other.");
  await page.reload();
  await ready(page);
  assert.equal(await programOf(page), "other.");
  await choose(page, "edge(a,b)");
  await shows(page, chain);
  await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+z");
  assert.equal(await programOf(page), chain);
});

test("two tabs keep both versions of a draft, and one of a newer format is left alone", async (t) => {
  const first = await openIndex(t);
  const newer = JSON.stringify({ version: 2, program: "newer.", constants: "", saved: 9e12 });
  await first.evaluate((draft) => localStorage.setItem("groundling.draft.newer", draft), newer);
  await paste(first, "both.");
  await stored(first, ["both.", "newer."]);
  const second = await openTab(first);
  assert.equal(await programOf(second), "both.");
  await paste(second, "second.");
  await stored(first, ["newer.", "second."]);
  await first.bringToFront();
  await paste(first, "first.");
  await stored(first, ["first.", "newer.", "second."]);
});

test("when storage is full the page says so, and keeps the text among the drafts", async (t) => {
  const page = await openIndex(t);
  await limitStorage(page, () => true);
  await paste(page, "mine.");
  await warning(page).waitFor();
  await choose(page, "New program");
  await shows(page, "");
  await choose(page, "mine.");
  await shows(page, "mine.");
});

test("each program that storage refuses has a warning, until it fits", async (t) => {
  const page = await openIndex(t);
  await limitStorage(page, (value) => value.includes("large"));
  for (const program of ["large(1).", "large(2)."]) {
    await choose(page, "New program");
    await warning(page).waitFor({ state: "hidden" });
    await paste(page, program);
    await warning(page).waitFor();
  }
  await paste(page, "small.");
  await warning(page).waitFor({ state: "hidden" });
  await stored(page, ["small."]);

  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  assert.equal(dialog.type(), "beforeunload");
  await dialog.dismiss();
  await choose(page, "large(1).");
  await warning(page).waitFor();
});

test("deleting a draft makes room for one that storage refused", async (t) => {
  const page = await openIndex(t);
  await limitStorage(page, (_, storage) => storage.length > 0);
  await paste(page, "old.");
  await choose(page, "New program");
  await paste(page, "new.");
  await warning(page).waitFor();
  await button(page, "Examples").click();
  await button(page, "Delete").last().click();
  await button(page, "Delete for good").click();
  await stored(page, ["new."]);
  await warning(page).waitFor({ state: "hidden" });
});

test("a draft that storage refused does not later overwrite another tab's version", async (t) => {
  const first = await openIndex(t);
  await limitStorage(first, (value) => value.includes("large"));
  await paste(first, "both.");
  await stored(first, ["both."]);
  await paste(first, "large.");
  await warning(first).waitFor();
  await paste(await openTab(first), "second.");
  await stored(first, ["second."]);
  await first.bringToFront();
  await paste(first, "first.");
  await stored(first, ["first.", "second."]);
});
