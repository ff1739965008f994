import { Histogram, Line, Point, Pointless, Zoom } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const chartOf = (values, layers, props?) =>
  draw(rows(values, []), layers, { mapping: { y: null }, ...props });
const binsOf = (...given) =>
  chartOf(...given)
    .boxes()
    .map(([left, right, , count]) => [Math.round(left) || 0, Math.round(right), count]);

test("a bin that reaches into a zoom is drawn, marked and described", () => {
  const given = [
    [1, 7, 7, 8, 8, 9, 9, 9, 11, 25],
    [
      <Histogram key="a" binWidth={10} />,
      <Pointless key="b" location="maximum" label />,
      <Zoom key="c" value={[6, 30]} />,
    ],
  ];
  expect(binsOf(...given)).toEqual([
    [0, 10, 8],
    [10, 20, 1],
    [20, 30, 1],
  ]);
  expect(chartOf(...given).labels()).toEqual(["8"]);
  expect(chartOf(...given).description()).toContain("highest 8 at 0 to 10");
});

test("automatic bins are chosen for the range in view", () =>
  expect(binsOf([1, 2, 2, 3, 4, 1e6], [<Histogram key="a" />, <Zoom key="b" value={[1, 4]} />])).toEqual([
    [1, 2, 1],
    [2, 3, 2],
    [3, 4, 1],
    [4, 5, 1],
  ]));

test("the domain's end closes the last bin, and a zoom's does not", () => {
  const layer = <Histogram key="a" binWidth={50} />;
  expect(binsOf([0, 50, 100, 100], layer, { xScale: { domain: [0, 100] } })).toEqual([
    [0, 50, 1],
    [50, 100, 3],
  ]);
  expect(binsOf([0, 50, 100, 100, 130], layer, { xScale: { domain: [0, 100] } })[1]).toEqual([50, 100, 3]);
  expect(binsOf([0, 50, 100, 100, 130], [layer, <Zoom key="b" value={[0, 100]} />])[1]).toEqual([50, 100, 1]);
});

test("bins that are closed on the right start at the lowest value", () =>
  expect(binsOf([0, 30], <Histogram binWidth={10} closed="right" />)).toEqual([
    [0, 10, 1],
    [10, 20, 0],
    [20, 30, 1],
  ]));

test("a line through the counts starts and ends at zero", () =>
  expect(
    chartOf([1, 2, 3], <Line stat={Histogram} binWidth={1} />)
      .line()
      .map(([, count]) => count),
  ).toEqual([0, 1, 1, 1, 0]));

test("a y that no layer shows is a warning", () => {
  const data = rows(["2024-01-05", "2024-02-07"], [], { amount: [5, 7] });
  const mapping = { y: "amount" };
  const layer = <Histogram key="a" binWidth="month" />;
  expect(draw(data, layer, { mapping, warns: ["ignored-aesthetic"] }).warnings[0].message).toMatch(
    /y \("amount"\) is not used.*<Bar>/,
  );
  expect(draw(data, [layer, <Point key="b" />], { mapping }).all("[data-bar]")).toHaveLength(2);
});
