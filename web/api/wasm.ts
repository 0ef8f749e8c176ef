/** The default export of the JavaScript that Emscripten writes for a module. */
export type Factory<Module> = (settings: object) => Promise<Module>;

async function compile(url: URL): Promise<WebAssembly.Module> {
  // Unlike an import, this is nothing that a bundler would try to resolve for the browser.
  const files = url.protocol === "file:" && globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files) return WebAssembly.compile(await files.readFile(url));

  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming needs the right content type, which not every static host sends.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Gives a function that makes instances of a module, each with a memory of its own. The file is downloaded
 * and compiled once, on first use; if that fails, the next use tries again.
 */
export function loader<Module>(factory: Factory<Module>, url: URL): (settings?: object) => Promise<Module> {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return async (settings) => {
    compiled ??= compile(url).catch((cause: Error) => {
      compiled = undefined;
      throw new Error(`Cannot load ${url}: ${cause.message}`, { cause });
    });
    const module = await compiled;
    return new Promise((resolve, reject) => {
      const instantiateWasm = (
        imports: WebAssembly.Imports,
        receive: (instance: WebAssembly.Instance) => void,
      ) => {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      };
      factory({ ...settings, instantiateWasm }).then(resolve, reject);
    });
  };
}
