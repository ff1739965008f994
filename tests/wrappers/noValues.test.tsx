import { Bar, Point, Rolling, Summarize, Tile } from "react-pointless";
import { expect, test } from "vitest";
import { render } from "../support/draw";

const some = [1, 3, 4, 9].map((y, x) => ({ x, y, g: "ab"[x % 2] }));
const CELLS = { x: "x", y: "g", fill: "y" };
const inside = (Wrapper, props, layer) => <Wrapper {...props}>{layer}</Wrapper>;
const noResult = { reduce: () => null };

test.each([
  ["counted tiles of no rows", [], <Tile />, {}],
  ["binned tiles of missing values", [{ x: 1, y: null }], <Tile bins={4} />, {}],
  [
    "counts of no rows",
    [],
    inside(Summarize, { reduce: "count" }, <Bar />),
    { mapping: { x: "x", y: "y", fill: "y" } },
  ],
  [
    "a window that is never full",
    some,
    inside(Rolling, { window: 30 }, <Point />),
    { mapping: { x: "x", y: "y", color: "y" } },
  ],
  ["a reducer with no result", some, inside(Summarize, noResult, <Tile />), { mapping: CELLS }],
  [
    "the same under a domain with an open end",
    some,
    inside(Summarize, noResult, <Tile />),
    { mapping: CELLS, fillScale: { domain: [0, null] } },
  ],
  [
    "sizes that differ within each mark",
    some,
    inside(Summarize, {}, <Point />),
    { mapping: { x: "g", y: "y", size: "x" } },
  ],
])("a style that is left with no values has no legend: %s", (_, data, layer, plot) => {
  const { markup } = render(data, layer, plot);
  expect(markup).toContain("No data.");
  expect(markup).not.toMatch(/data-legend|Infinity|NaN/);
});
