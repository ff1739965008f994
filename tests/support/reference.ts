import { readFileSync } from "node:fs";
import { expect } from "vitest";
import statistics from "../fixtures/statistics.json";

export const rowsOfFile = (file) =>
  JSON.parse(readFileSync(`node_modules/vega-datasets/data/${file}`, "utf8"));

/** Each group that R has summed up, with its values. */
export function referenceGroups() {
  return statistics.distributions.flatMap(({ file, group, value, groups, densityAt }) =>
    Object.entries(groups).map(([name, expected]) => ({
      file,
      name,
      expected,
      densityAt,
      values: rowsOfFile(file)
        .filter((row) => String(row[group]) === name && row[value] !== null)
        .map((row) => row[value]),
    })),
  );
}

/** Matches a number to nine digits. */
export const relativelyNear = (value) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= 1e-9 * Math.abs(value), `about ${value}`);
