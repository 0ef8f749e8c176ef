#!/usr/bin/env node
// The command under Node. cli/ is all of it but the operating system.
import factory from "#cli-module";
import { system } from "./system";

const binary = process.getBuiltinModule("node:fs").readFileSync(new URL("cli.wasm", import.meta.url));

await factory({
  system,
  thisProgram: "groundling",
  arguments: process.argv.slice(2),
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
    const instance = new WebAssembly.Instance(new WebAssembly.Module(binary), imports);
    queueMicrotask(() => receive(instance));
    return {};
  },
});
