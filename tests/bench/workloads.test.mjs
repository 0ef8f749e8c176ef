import assert from "node:assert/strict";
import { test } from "node:test";
import { temporaryFolder } from "../api/support.mjs";
import { answerSets } from "./answers.mjs";
import { workloads, writeProgram } from "./workloads.mjs";

const folder = temporaryFolder();

for (const workload of workloads) {
  test(`a small ${workload.name} has gringo's answer sets`, () => {
    const program = writeProgram(workload, workload.small, folder);
    assert.deepEqual(answerSets(["build/native/groundling", program]), answerSets(["gringo", program]));
  });
}
