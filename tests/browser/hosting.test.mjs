import assert from "node:assert/strict";
import { test } from "node:test";
import { dist, serve } from "./support/server.mjs";
import {
  button,
  chain,
  derives,
  drawn,
  exported,
  hostPage,
  onTracer,
  ready,
  suite,
} from "./support/suite.mjs";

const { newPage } = await suite();
const tracer = `<groundling-tracer editor="editable">${chain}</groundling-tracer>`;
const cors = { "access-control-allow-origin": "*" };

async function host(t, options) {
  const server = await serve(options);
  t.after(server.close);
  return server;
}

/** The canvas draws, the editor has its styles and takes text, and the solver runs. */
async function works(scope) {
  await ready(scope);
  await drawn(scope);
  assert.equal(
    await scope.locator(".cm-scroller").evaluate((part) => getComputedStyle(part).display),
    "flex",
  );
  const editor = scope.getByRole("textbox", { name: "Program" });
  await editor.press("ControlOrMeta+a");
  await editor.pressSequentially("{a}. b:-a.");
  await derives(scope, "b");
  await button(scope, "Solve").click();
  await scope.getByText("2 answer sets.").waitFor();
}

test("under a sub-path and a strict content security policy, nothing is blocked", async (t) => {
  const policy =
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; img-src 'self'";
  const server = await host(t, {
    folders: { "/course/week3/": dist },
    headers: { "content-security-policy": policy },
  });
  const page = await newPage(t);
  await page.addInitScript(() => {
    window.blocked = [];
    addEventListener("securitypolicyviolation", (event) => blocked.push(event.violatedDirective), true);
  });
  await page.goto(`${server.url}course/week3/`);
  await works(page);
  assert.equal(String((await exported(page, "Match tree", "PNG")).bytes.subarray(1, 4)), "PNG");
  await button(page, "Share").click();
  await page.getByText(`${server.url}course/week3/index.html#v1.`).waitFor();
  assert.deepEqual(await page.evaluate(() => blocked), []);
  assert.deepEqual(
    server.requests.filter(({ body }) => body === null),
    [],
  );
});

test("from another origin that sends CORS headers", async (t) => {
  const library = await host(t, { headers: cors });
  const notes = await host(t, {
    folders: {},
    files: { "/index.html": hostPage(tracer, `${library.url}tracer.js`) },
  });
  const page = await newPage(t);
  await page.goto(notes.url);
  await works(page);
});

test("from another origin under a security policy, only Solve needs worker-src blob:", async (t) => {
  const library = await host(t, { headers: cors });
  const open = async (more) => {
    const policy = `default-src 'self' ${library.url}; script-src ${library.url} 'wasm-unsafe-eval'; ${more}`;
    const notes = await host(t, {
      folders: {},
      files: { "/index.html": hostPage(tracer, `${library.url}tracer.js`) },
      headers: { "content-security-policy": policy },
    });
    const page = await newPage(t);
    await page.goto(notes.url);
    return page;
  };
  await works(await open("worker-src blob:"));

  const page = await open("");
  await derives(page, "reach(d)");
  await button(page, "Solve").click();
  await page.getByText(`Could not load the solver from ${library.url}solver.js`).waitFor();
});

async function sandboxed(t, headers) {
  const frame = '<iframe sandbox="allow-scripts" src="index.html" width="1000" height="600"></iframe>';
  const server = await host(t, { files: { "/course.html": frame }, headers });
  const page = await newPage(t);
  await page.goto(`${server.url}course.html`);
  return page.frameLocator("iframe");
}

test("in a sandboxed iframe without storage", async (t) => {
  const frame = await sandboxed(t, cors);
  await assert.rejects(
    onTracer(frame, () => localStorage.length),
    /sandboxed/,
  );
  await works(frame);
  await frame.getByText("cannot keep this program").waitFor();
  await button(frame, "Share").click();
  await frame.getByText("Copied.").waitFor();
});

test("a page whose script is blocked says what it needs", async (t) => {
  await (await sandboxed(t, {})).getByText("must send CORS headers").waitFor();
});

test("a module or program that does not load is named, and ready rejects", async (t) => {
  const files = {
    "/inline.html": hostPage(tracer),
    "/src.html": hostPage('<groundling-tracer src="gone.lp"></groundling-tracer>'),
  };
  const server = await host(t, { files });
  const page = await newPage(t);
  const fails = async (path, message) => {
    await page.goto(server.url + path);
    await assert.rejects(ready(page), message);
    await page.getByRole("alert").getByText(message).waitFor();
  };
  await fails("src.html", /gone\.lp.*404/);
  for (const module of [null, "<html>Please log in</html>"]) {
    files["/tracer.wasm"] = module;
    await fails("inline.html", /tracer\.wasm/);
    await page.getByText("reach(a)").waitFor();
  }
});
