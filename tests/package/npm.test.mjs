// Installs the package outside the checkout, as its users do.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { examples, output, temporaryFolder } from "../api/support.mjs";
import { launch } from "../browser/support/browser.mjs";
import { serve } from "../browser/support/server.mjs";

const folder = temporaryFolder();
const browser = await launch();
after(() => browser.close());

function tarball() {
  const name = output(["npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", folder]);
  return `${folder}/${name.trim().split("\n").at(-1)}`;
}

/** A repository with the sources as they are now, and so without dist/. */
function gitUrl() {
  const repository = `${folder}/repository`;
  const files = output(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, `${repository}/${file}`);
  const git = ["git", "-C", repository, "-c", "user.name=Test", "-c", "user.email=test@example.org"];
  for (const words of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]])
    output([...git, ...words]);
  return `git+${pathToFileURL(repository)}`;
}

/** Opens a page with a tracer, steps once, and gives the result of the page's own `ground`. */
async function exercise(context, site) {
  const server = await serve({ folders: { "/notes/": site } });
  context.after(server.close);
  const page = await browser.newPage();
  context.after(() => page.close());
  await page.goto(`${server.url}notes/`);
  const step = await page.evaluate(async () => {
    await customElements.whenDefined("groundling-tracer");
    const tracer = document.querySelector("groundling-tracer");
    await tracer.ready;
    await tracer.next();
    return tracer.step;
  });
  assert.equal(step, 1);
  assert.ok(await page.locator("groundling-tracer canvas").isVisible());
  await page.waitForFunction(() => document.title !== "");
  assert.equal(await page.title(), "p(1). p(2).");
}

function pageWith(api, tracer) {
  return `<!doctype html>
    <link rel="icon" href="data:,">
    <groundling-tracer>p(1..2). q(X) :- p(X).</groundling-tracer>
    <script type="module">
      import "${tracer}";
      import { ground } from "${api}";
      ground("p(1..2).").then(({ output }) => { document.title = output; });
    </script>`;
}

for (const origin of [tarball, gitUrl]) {
  describe(`installed from a ${origin.name}`, () => {
    const cwd = `${folder}/${origin.name}`;
    const write = (name, text) => writeFileSync(`${cwd}/${name}`, text);

    test("npm install brings the licences and nothing else", () => {
      mkdirSync(cwd);
      write("package.json", '{ "type": "module" }');
      output(["npm", "install", "--prefer-offline", origin()], { cwd });
      const { packages } = JSON.parse(readFileSync(`${cwd}/package-lock.json`, "utf8"));
      assert.deepEqual(Object.keys(packages), ["", "node_modules/groundling"]);
      const licences = readFileSync(`${cwd}/node_modules/groundling/dist/THIRD-PARTY-LICENSES.txt`, "utf8");
      for (const holder of [
        "Omar Cornut",
        "Marijn Haverbeke",
        "Roland Kaminski",
        "Bitstream",
        "Cincinnati",
      ]) {
        assert.ok(licences.includes(holder), holder);
      }
    });

    test("the command grounds", () => {
      assert.equal(output(["node_modules/.bin/groundling", "--text"], { cwd, input: "p(1+1)." }), "p(2).\n");
    });

    test("the examples of docs/api.md print what it says", () => {
      const scripts = examples("docs/api.md", "js");
      assert.ok(scripts.length > 0);
      for (const { code, printed } of scripts) {
        write("example.js", code);
        assert.equal(output(["node", "example.js"], { cwd }), printed, code);
      }
    });

    test("the types resolve, and reject a wrong option", () => {
      write(
        "typed.ts",
        `import { ground, trace } from "groundling";
        import "groundling/tracer";
        const text: string = (await ground("a.")).output;
        for await (const event of await trace(text)) if (event.kind === "propagate") event.atoms.join();
        await document.querySelector("groundling-tracer")?.ready;
        // @ts-expect-error
        await ground("a.", { format: "json" });`,
      );
      const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
      output([resolve("node_modules/.bin/tsc"), ...options, "typed.ts"], { cwd });
    });

    test("a plain page shows the element", async (context) => {
      write(
        "index.html",
        pageWith(...["groundling", "tracer"].map((name) => `./node_modules/groundling/dist/${name}.js`)),
      );
      await exercise(context, cwd);
    });

    test("a Vite build shows the element", async (context) => {
      write("index.html", pageWith("groundling", "groundling/tracer"));
      await build({ root: cwd, base: "./", logLevel: "error" });
      await exercise(context, `${cwd}/dist`);
    });
  });
}
