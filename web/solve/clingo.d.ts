// The package's own run() takes the program on the stack, which a large one overflows, so we use its module.
declare module "clingo-wasm/src/clingo.js" {
  interface Options {
    locateFile(): string;
    stdin(): number | null;
    print(line: string): void;
    printErr(line: string): void;
  }

  interface Clingo {
    ccall(name: "run", result: "number", types: ["string", "string"], values: [string, string]): number;
  }

  export default function createClingo(options: Options): Promise<Clingo>;
}
