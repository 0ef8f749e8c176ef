declare module "#cli-module" {
  const factory: import("../api/wasm").Factory<unknown>;
  export default factory;
}
