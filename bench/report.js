import { random } from "./data.js";

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(value: number) => string} */
export const figure = (value) =>
  value.toLocaleString("en-US", Number.isInteger(value) ? {} : { maximumSignificantDigits: 3 });

/** @type {(title: string, rows: Record<string, string | number>[]) => void} Prints a Markdown table. */
export function table(title, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`;
  const columns = [...new Set(rows.flatMap(Object.keys))];
  console.log(
    [
      `\n## ${title}\n`,
      line(columns),
      line(columns.map(() => "---")),
      ...rows.map((row) => line(columns.map((name) => row[name] ?? ""))),
    ].join("\n"),
  );
}

const warmUpOf = (rounds) => Math.ceil(rounds / 3);

/** @type {(rounds: number) => number[]} The seed of each round of a race, those of its warm-up first. */
export const seedsOf = (rounds) => Array.from({ length: warmUpOf(rounds) + rounds }, (_, round) => round + 1);

/**
 * Times contenders in turn, round after round, each on an input of its own that is made off the clock. The order is
 * shuffled for each round, as whoever follows a heavy contender finds cold caches and its garbage.
 * @param {Record<string, { input: (seed: number) => unknown, run: (input: any) => unknown, check?: (output: any, input: any) => void }>} contenders
 * @param {number} rounds
 * @returns {Record<string, number>} Median milliseconds.
 */
export function race(contenders, rounds) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({ name, ...contender, times: [] }));
  const next = random(1);
  for (const seed of seedsOf(rounds)) {
    const order = entries.map((entry) => ({ entry, place: next() })).sort((a, b) => a.place - b.place);
    for (const { entry } of order) {
      const { input, run, check, times } = entry;
      const given = input(seed);
      const start = performance.now();
      const output = run(given);
      if (seed > warmUpOf(rounds)) times.push(performance.now() - start);
      check?.(output, given);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}
