import { chainChart, lineChart } from "./charts.js";
import { isoWalk, shuffledWalk, walk } from "./data.js";

const inGroups = (count, seed) =>
  walk(count * 200, seed).map(({ x, y }) => ({ x: x % 200, y, g: `group ${Math.floor(x / 200)}` }));

/** Each way that a chart can grow: its input, its chart, and a size to compare with ten times that size. */
export const WORKLOADS = {
  rows: { size: 100_000, input: walk, chart: lineChart },
  "rows with ISO dates": { size: 100_000, input: isoWalk, chart: lineChart },
  "unsorted rows": { size: 100_000, input: shuffledWalk, chart: lineChart },
  groups: {
    size: 100,
    input: inGroups,
    chart: (data, _, ...more) => lineChart(data, { mapping: { x: "x", y: "y", group: "g" } }, ...more),
  },
  panels: {
    size: 40,
    input: inGroups,
    chart: (data, _, ...more) => lineChart(data, { facet: { by: "g" }, width: 4000, height: 3000 }, ...more),
  },
  spans: { size: 1000, input: (count, seed) => walk(count + 1, seed), chart: chainChart },
};
