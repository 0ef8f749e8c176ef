/** A column of plain figures. */
export function figure(title, digits, of) {
  return { title, of, show: (value) => value.toFixed(digits) };
}

/** A column of ratios, which ends in their geometric mean and the worst of them. */
export function ratio(title, worst, of) {
  return { title, of, worst, show: (value) => value.toFixed(2) };
}

function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Prints a Markdown table with a line for each row, as soon as `rows` yields it. */
export function printTable(title, columns, rows) {
  const print = (name, cells) => {
    const padded = cells.map((cell, index) => cell.padStart(columns[index].title.length));
    console.log(`| ${name.padEnd(21)} | ${padded.join(" | ")} |`);
  };
  const titles = columns.map((column) => column.title);
  console.log(`\n## ${title}\n`);
  print("Workload", titles);
  print(
    "-".repeat(21),
    titles.map((text) => `${"-".repeat(text.length - 1)}:`),
  );

  const seen = columns.map(() => []);
  for (const row of rows) {
    const cells = columns.map(({ of, show }, index) => {
      const value = of(row);
      if (!Number.isFinite(value)) return "-";
      seen[index].push(value);
      return show(value);
    });
    print(row.name, cells);
  }
  const summary = (of) =>
    columns.map((column, index) =>
      column.worst && seen[index].length > 0 ? column.show(of(column, seen[index])) : "",
    );
  print(
    "Geometric mean",
    summary((_, values) => geometricMean(values)),
  );
  print(
    "Worst",
    summary(({ worst }, values) => worst(...values)),
  );
}
