import { Bar, Catenary, Line, Point, Ribbon, Text } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";
import { vertices } from "../support/geometry";

const data = rows([10, 10, 20, 20], [..."aabb"], { g: [..."uvuv"] });
const byGroup = { mapping: { color: "g" } };

test("points dodge along the axis of the categories", () => {
  const chart = draw(data, <Point position="dodge" />, byGroup);
  expect(chart.centres().map(([x]) => chart.reading("x")(x))).toEqual(
    [10, 10, 20, 20].map((x) => expect.closeTo(x, 2)),
  );
  expect(new Set(chart.centres().map(([, y]) => y)).size).toBe(4);
});

test.each([
  ["categories", data],
  ["numbers", rows([10, 10, 20, 20], [1, 1, 2, 2], { g: [..."uvuv"] })],
])("points and text follow flat bars along %s", (_, given) => {
  const layers = [
    <Bar key="a" position="dodge" orientation="y" />,
    <Point key="b" position="dodge" />,
    <Text key="c" position="dodge" label="t" />,
  ];
  const chart = draw(given, layers, byGroup);
  const sorted = (pixels) => pixels.sort((a, b) => a - b);
  const middles = sorted(
    chart.all("[data-bar]").map((bar) => +bar.getAttribute("y") + bar.getAttribute("height") / 2),
  );
  expect(sorted(chart.centres().map(([, y]) => y))).toEqual(middles.map((y) => expect.closeTo(y, 1)));
  expect(sorted(chart.attrs("[data-layer=text] text", "y").map((y) => y - 4.32))).toEqual(
    middles.map((y) => expect.closeTo(y, 1)),
  );
});

test("points stack across the categories", () => {
  const chart = draw(rows([1, 1, 1], [..."aab"]), <Point position="stack" />);
  expect(chart.centres().map(([x]) => Math.round(chart.reading("x")(x)))).toEqual([1, 2, 1]);
});

test("categories are never added up", () => {
  const same = rows([..."uuu"], [..."aab"]);
  expect(draw(same, <Point position="stack" />, { warns: ["not-stacked"] }).centres()).toEqual(
    draw(same, <Point />).centres(),
  );
});

test("a nudge names the plot's axes, whichever way the layer runs", () => {
  const layer = <Line orientation="y" position={{ type: "nudge", x: 10 }} />;
  expect(draw(rows([1, 2], [1, 2]), layer).line()).toEqual([
    [11, 1],
    [12, 2],
  ]);
});

test("a ribbon with an xEnd lies along y", () => {
  const chart = draw(rows([1, 2], [10, 20], { end: [3, 5] }), <Ribbon />, { mapping: { xEnd: "end" } });
  expect(chart.line("ribbon")).toEqual([
    [1, 10],
    [2, 20],
    [5, 20],
    [3, 10],
  ]);
  expect(chart.description()).toContain("x to end: first 1 to 3 at 10; last 2 to 5 at 20");
});

test("a line along y keeps its stat's curves", () => {
  const chart = draw(rows([5, 5], [0, 1]), <Line orientation="y" stat={Catenary} sag={1} />);
  expect(Math.min(...chart.asData(vertices(chart.path("line"))).map(([x]) => x))).toBeCloseTo(4, 1);
});
