import { statPointless } from "react-pointless/core";
import { expect, test } from "vitest";
import reference from "../fixtures/pointless.json";
import { codes, zip } from "../support/geometry";

const series = (y) => y.map((value, x) => ({ x, y: value }));

test.each(reference)("matches ggpointless: $name", ({ y, location, top }) => {
  const { marks } = statPointless(series(y), { location });
  const onTop = [...new Map(marks.map((mark) => [mark.index, mark])).values()];
  expect(onTop.sort((a, b) => a.index - b.index)).toEqual(top);
});

test("a row gets a mark for each location it matches, the earlier listed painted later", () => {
  expect(statPointless(series([1, 2]), { location: ["maximum", "last", "maximum"] }).marks).toEqual([
    { index: 1, location: "last" },
    { index: 1, location: "maximum" },
  ]);
});

test('order "x" follows x, not the rows', () => {
  const points = zip([2, 9, 1, 5], [0, 0, 0, 0]);
  const indices = (order) =>
    statPointless(points, { location: ["last", "first"], order }).marks.map((mark) => mark.index);
  expect([indices("row"), indices("x")]).toEqual([
    [0, 3],
    [2, 1],
  ]);
});

test("an unknown location warns and is skipped; with none left, last applies", () => {
  const { marks, warnings } = statPointless(series([1, 2, 3]), { location: ["max"] });
  expect(marks).toEqual([{ index: 2, location: "last" }]);
  expect(warnings[0].message).toContain('"max"');
  expect(statPointless(series([1, 2]), { location: ["max", "first"] }).marks).toEqual([
    { index: 0, location: "first" },
  ]);
});

test("one row warns, and no rows give no marks", () => {
  expect(codes(statPointless(series([1])).warnings)).toEqual(["single-row-groups"]);
  expect(statPointless([], { location: "all" })).toEqual({ marks: [], warnings: [] });
});
