import { readFileSync, writeFileSync } from "node:fs";

/** A repeatable stream of numbers, each below the bound that it is asked for. */
function randomNumbers() {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** A file of n facts, as an instance generator writes them. */
function plainFacts(n) {
  const below = randomNumbers();
  const shapes = [
    () => `edge(${below(n)},${below(n)}).`,
    () => `weight(v${below(n / 10)},v${below(n / 10)},${below(1000) - 100}).`,
    () => `label(${below(n)},"station ${below(n / 10)}").`,
    () => `at(robot(${below(100)}),(${below(500)},${below(500)}),${below(50)}).`,
  ];
  return Array.from({ length: n }, (_, index) => shapes[Math.floor((4 * index) / n)]());
}

/** n rules, each with a predicate of its own, as a translator from another language writes them. */
function manyRules(n) {
  const below = randomNumbers();
  const lines = ["d(1..4).", "{ p0(X) } :- d(X)."];
  for (let index = 1; index < n; index++) {
    const [near, far, ahead] = [index - 1, below(index), Math.min(index + 1 + below(3), n - 1)];
    const rules = [
      `p${index}(X) :- p${near}(X), not p${far}(X).`,
      `p${index}(X) :- p${far}(X), p${near}(Y), Y = X\\4+1.`,
      `{ p${index}(X) } :- d(X), not p${ahead}(X).`,
      `p${index}(X) :- p${near}(X), p${far}(_).`,
    ];
    lines.push(rules[below(rules.length)]);
  }
  return lines;
}

/** n rules without variables over one predicate, as in a program that is already ground. */
function groundRules(n) {
  const below = randomNumbers();
  const lines = ["{ a(0); a(1); a(2) }."];
  for (let index = 3; index < n; index++) {
    lines.push(`a(${index}) :- a(${below(index)}), a(${below(index)}), not a(${below(n)}).`);
  }
  return lines;
}

/**
 * A workload is measured with the constants `size`, and its answer sets are listed with those of `small`.
 * Its input and output grow with n to the power of `degree`. `facts` says that it needs no solver, and
 * `poorlyWritten` that it takes far too long in the written body order.
 */
export const workloads = [
  { name: "assignment_aggregates", size: { n: 4500 }, small: { n: 1 }, degree: 1 },
  { name: "company_controls", size: { n: 1000 }, small: { n: 20 }, degree: 2, facts: true },
  { name: "graph_colouring", size: { n: 15000 }, small: { n: 4 }, degree: 1 },
  { name: "hamiltonian_cycle", size: { n: 5000 }, small: { n: 7 }, degree: 1 },
  { name: "hanoi", size: { n: 1800 }, small: { n: 5, disks: 2 }, degree: 1 },
  { name: "latin_square", size: { n: 62 }, small: { n: 5 }, degree: 3 },
  { name: "points_to", size: { n: 700 }, small: { n: 40 }, degree: 2, facts: true },
  { name: "queens", size: { n: 60 }, small: { n: 7 }, degree: 3 },
  { name: "transitive_closure", size: { n: 750 }, small: { n: 20 }, degree: 2, facts: true },
  { name: "triangles", size: { n: 8000 }, small: { n: 500 }, degree: 1, facts: true, poorlyWritten: true },
  {
    name: "plain_facts",
    size: { n: 400000 },
    small: { n: 200 },
    degree: 1,
    facts: true,
    generate: plainFacts,
  },
  { name: "many_rules", size: { n: 30000 }, small: { n: 12 }, degree: 1, generate: manyRules },
  { name: "ground_rules", size: { n: 50000 }, small: { n: 40 }, degree: 1, generate: groundRules },
  { name: "long_chain", size: { n: 500000 }, small: { n: 50 }, degree: 1, facts: true },
  { name: "deep_terms", size: { n: 3000 }, small: { n: 3 }, degree: 1 },
  { name: "minimize", size: { n: 9000 }, small: { n: 3, machines: 3 }, degree: 1 },
];

/** Writes a workload with the given constants into `folder`, and gives its path. */
export function writeProgram({ name, generate }, constants, folder) {
  const path = `${folder}/${name}-${constants.n}.lp`;
  const text = generate
    ? `${generate(constants.n).join("\n")}\n`
    : readFileSync(new URL(`workloads/${name}.lp`, import.meta.url), "utf8");
  const define = (written, constant) =>
    constant in constants ? `#const ${constant}=${constants[constant]}` : written;
  writeFileSync(path, text.replace(/^#const (\w+)=\d+/gm, define));
  return path;
}
