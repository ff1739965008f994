import { AreaFade, HLine, Line, Point, Pointless } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows, series } from "../support/draw";

const data = series(900, 3, 5, 4, -900);
const xScale = { domain: [1.5, 4.5], outside: "skip" };

test("y fits the rows in view, Pointless marks those, and the line runs on", () => {
  const chart = draw(data, [<Line key="a" />, <Pointless key="b" location="all" />], { xScale });
  expect([chart.ticks("y"), chart.dots()]).toEqual([
    ["3", "4", "5"],
    [
      [3, 5],
      [2, 3],
      [4, 4],
      [2, 3],
    ],
  ]);
  expect(chart.line().map(([x]) => x)).toEqual([1, 2, 3, 4, 5]);
  expect(chart.texts("desc")[0]).toBe("y: first 3 at 2; last 4 at 4; lowest 3 at 2; highest 5 at 3.");
});

test("a rule and an area's zero still count", () => {
  const ticks = draw(data, [<AreaFade key="a" />, <HLine key="b" yIntercept={10} />], { xScale }).ticks("y");
  expect([ticks[0], ticks.at(-1)]).toEqual(["0", "10"]);
});

test("along y, it narrows x", () => {
  const chart = draw(data, [<Point key="a" />, <Pointless key="b" location="maximum" />], {
    yScale: { domain: [0, 10], outside: "skip" },
  });
  expect([chart.ticks("x"), chart.dots("[data-location]")]).toEqual([["2", "3", "4"], [[3, 5]]]);
});

test("a mark keeps its row's jitter and its index", () => {
  const layers = [
    <Point key="a" position="jitter" />,
    <Pointless key="b" position="jitter" label={({ index }) => `row ${index}`} />,
  ];
  const chart = draw(data, layers, { xScale });
  expect([chart.centres("[data-location]")[0], chart.texts("[data-label]")]).toEqual([
    chart.centres()[3],
    ["row 3"],
  ]);
});

test("a range with no rows is an empty frame, without a warning", () => {
  const chart = draw(data, [<Line key="a" />, <Pointless key="b" label />], {
    xScale: { domain: [50, 60], outside: "skip" },
  });
  expect([chart.ticks("y"), chart.centres(), chart.texts("desc")]).toEqual([[], [], ["No data."]]);
});

test("categories that the domain leaves out go in silence, but missing values are still counted", () => {
  const props = { xScale: { domain: ["a", "b"], outside: "skip" }, warns: ["removed-rows"] };
  const chart = draw(rows(["a", "b", "c", null], [1, 2, 900, 3]), <Point />, props);
  expect([chart.ticks("y"), chart.warnings[0].message]).toEqual([
    ["1", "2"],
    "Removed 1 row with missing values.",
  ]);
});

test.each([
  [
    [1.2, 1.8],
    ["120", "180"],
  ],
  [
    [1.2, 2.8],
    ["150", "250"],
  ],
])("with fewer than two rows in %j, y covers the line's way through", (domain, ends) => {
  const ticks = draw(series(100, 200, 300), <Line />, {
    xScale: { domain, outside: "skip" },
    yScale: { ticks: ends.map(Number) },
  }).ticks("y");
  expect(ticks).toEqual(ends);
});
