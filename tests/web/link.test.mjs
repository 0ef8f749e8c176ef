// GROUNDLING_PROPERTY_SECONDS=900 runs the properties for so long in all, from a new seed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { importSource } from "./source.mjs";

const { decodeLink, encodeLink, LinkError, stateLimit } = await importSource("links/link.ts");
const { allViews } = await importSource("links/state.ts");

const example = { program: "p(1..n).", constants: "n=3", order: "written", view: "graph", step: "1.1/1" };
const packed = (content) => `v1.${deflateSync(content).toString("base64url")}`;

const anyText = fc.string({ unit: fc.nat(0xffff).map(String.fromCharCode), maxLength: 3000, size: "+1" });
const states = fc.record(
  {
    program: anyText,
    constants: anyText,
    order: fc.constantFrom("written", "optimised"),
    view: fc.constantFrom(...allViews),
    step: fc.string(),
  },
  { noNullPrototype: true },
);

/** The state, or null if the link is refused in the one way that the page can show. */
async function outcome(fragment) {
  try {
    return await decodeLink(fragment);
  } catch (error) {
    assert.ok(error instanceof LinkError, error);
    return null;
  }
}

const properties = {
  "a link gives back its state": fc.asyncProperty(states, async (state) => {
    const fragment = await encodeLink(state);
    assert.match(fragment, /^v1\.[\w-]+$/);
    assert.deepEqual(await decodeLink(fragment), state);
  }),

  "a link that was cut short is refused": fc.asyncProperty(states, fc.nat(), async (state, cut) => {
    const fragment = await encodeLink(state);
    assert.equal(await outcome(fragment.slice(0, cut % fragment.length)), null);
  }),

  "a changed link is refused or is a whole state": fc.asyncProperty(
    states,
    fc.nat(),
    fc.nat(3),
    fc.string({ maxLength: 3 }),
    async (state, position, removed, inserted) => {
      const fragment = await encodeLink(state);
      const at = position % fragment.length;
      const decoded = await outcome(fragment.slice(0, at) + inserted + fragment.slice(at + removed));
      if (decoded) assert.deepEqual(Object.keys(decoded), Object.keys(example));
    },
  ),

  "noise is refused": fc.asyncProperty(anyText, fc.uint8Array(), async (text, bytes) => {
    for (const fragment of [
      text,
      `v1.${text}`,
      `v1.${Buffer.from(bytes).toString("base64url")}`,
      packed(bytes),
    ]) {
      assert.equal(await outcome(fragment), null);
    }
  }),

  "a field of another type is refused": fc.asyncProperty(
    fc.constantFrom(...Object.keys(example)),
    fc.jsonValue().filter((value) => typeof value !== "string"),
    async (field, value) => {
      assert.equal(await outcome(packed(JSON.stringify({ ...example, [field]: value }))), null);
      assert.equal(await outcome(packed(JSON.stringify(value))), null);
    },
  ),
};

const milliseconds = (1000 * process.env.GROUNDLING_PROPERTY_SECONDS) / Object.keys(properties).length;
const runs = milliseconds
  ? { numRuns: Infinity, interruptAfterTimeLimit: milliseconds }
  : { numRuns: 200, seed: 1 };

for (const [name, property] of Object.entries(properties)) {
  test(name, async (t) => {
    const details = await fc.check(property, runs);
    assert.ok(!details.failed, fc.defaultReportMessage(details));
    t.diagnostic(`${details.numRuns} cases`);
  });
}

test("format 1 stays readable", async () => {
  assert.deepEqual(
    await decodeLink(
      "v1.eJwFwTEKgDAMQNG7_EmhVIpbwMMULepgWtKgg3h333tpVnfLF0IbUow6RgJr1e5ZvSPoMhOothVDeOx0L0rgPsuDsFtuB4HupSGkmKbE9wO_Uxqy",
    ),
    example,
  );
});

test("each kind of refusal has its own message", async () => {
  await assert.rejects(decodeLink("v1.AAAA"), /damaged/);
  await assert.rejects(decodeLink("v2.AAAA"), /newer Groundling.*format 2/);
  await assert.rejects(decodeLink(packed(Buffer.alloc(64 << 20, " "))), /limit of 1 MiB/);
});

test("what is just within the limit goes both ways, and one byte more goes neither", async () => {
  const room = stateLimit - JSON.stringify({ ...example, program: "" }).length;
  const largest = { ...example, program: "a".repeat(room) };
  assert.deepEqual(await decodeLink(await encodeLink(largest)), largest);
  const larger = { ...largest, program: "a".repeat(room + 1) };
  await assert.rejects(encodeLink(larger), /too large for a link/);
  await assert.rejects(decodeLink(packed(JSON.stringify(larger))), /limit of 1 MiB/);
});
