import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { examples, output, temporaryFolder } from "../api/support.mjs";

const folder = temporaryFolder();
const prefix = `${folder}/prefix`;
output(["cmake", "--install", "build/native", "--prefix", prefix]);

test("the installed command grounds", () => {
  assert.equal(output([`${prefix}/bin/groundling`, "--text"], { input: "p(1+1)." }), "p(2).\n");
});

test("the C++ examples of docs/api.md find the installed library, and print what it says", () => {
  const [project] = examples("docs/api.md", "cmake");
  const programs = examples("docs/api.md", "cpp");
  assert.ok(programs.length > 0);
  writeFileSync(`${folder}/CMakeLists.txt`, project.code);
  for (const { code, printed } of programs) {
    writeFileSync(`${folder}/main.cpp`, code);
    output(["cmake", "-G", "Ninja", "-B", "build", `-DCMAKE_PREFIX_PATH=${prefix}`], { cwd: folder });
    output(["cmake", "--build", "build"], { cwd: folder });
    assert.equal(output([`${folder}/build/example`]), printed);
  }
});
