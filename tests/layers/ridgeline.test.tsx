// @vitest-environment jsdom
import {
  Crosshair,
  Cumulative,
  Histogram,
  Point,
  Pointless,
  Ridgeline,
  SecondAxis,
  Summarize,
  Top,
} from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal, rows } from "../support/draw";
import { vertices } from "../support/geometry";
import { mount } from "../support/pointing";

const given = rows([1, 2, 3, 1, 2, 3], ["a", "a", "a", "b", "b", "b"], { h: [0, 10, 5, 2, 4, 1] });
const samples = rows([1, 2, 2, 3, 1, 1, 2], ["a", "a", "a", "a", "b", "b", "b"]);

/** The outline of each ridge in the order that they are painted, in steps above the first category. */
function outlinesOf(chart) {
  const [first, second] = chart.tickPixels("y");
  const step = Math.abs(second - first);
  return chart
    .attrs("[data-ridge] path[fill=none]", "d")
    .map((d) => vertices(d).map(([, y]) => Math.round((100 * (first - y)) / step) / 100 || 0));
}

test("each ridge stands on its category, the tallest is `scale` steps high, and those behind are painted first", () => {
  expect(outlinesOf(draw(given, <Ridgeline heights="h" />))).toEqual([
    [1.4, 1.8, 1.2],
    [0, 2, 1],
  ]);
  expect(outlinesOf(draw(given, <Ridgeline heights={({ h }) => h} scale={1} />))[1]).toEqual([0, 1, 0.5]);
});

test("on a reversed axis they still rise", () => {
  const chart = draw(given, <Ridgeline heights="h" />, { yScale: { reverse: true } });
  expect(chart.ticks("y")).toEqual(["a", "b"]);
  expect(outlinesOf(chart)).toEqual([
    [0, 2, 1],
    [-0.6, -0.2, -0.8],
  ]);
});

test("a fade spans each ridge's own height, or the tallest's", () => {
  const spans = (alphaScope) =>
    draw(given, <Ridgeline heights="h" alphaScope={alphaScope} />)
      .all("linearGradient")
      .map((node) => node.getAttribute("y2") - node.getAttribute("y1"));
  expect(spans()[0] / spans()[1]).toBeCloseTo(0.4, 3);
  expect(spans("global")[0] / spans("global")[1]).toBeCloseTo(1, 3);
});

test("the heights are densities, or a histogram's counts", () => {
  expect(mount(<Ridgeline bandwidth={1} />, { data: samples }).press("Home")).toBe("a x 1 density 0.234219");
  const bins = mount(<Ridgeline stat={Histogram} binWidth={1} curve="step-middle" />, { data: samples });
  expect(bins.press("Home")).toBe("a x 1 to 2 count 1");
  expect(bins.description()).toContain("b: first 2 at 1 to 2; last 1 at 2 to 3");
});

test("every reader gives the height, and not its place on the axis", () => {
  const layer = <Ridgeline key="a" heights="h" format=".1f" />;
  const plot = { data: given, yScale: { format: (name) => name.toUpperCase() } };
  const chart = mount([layer, <Pointless key="b" location="maximum" label />], plot);
  expect(chart.labels()).toEqual(["10.0", "4.0"]);
  expect(mount([<Ridgeline key="a" heights="h" />, <Pointless key="b" label />], plot).labels()).toEqual([
    "5",
    "1",
  ]);
  const peaks = chart.centres("[data-location]");
  expect(vertices(chart.attrs("[data-ridge] path[fill=none]", "d")[1])[1]).toEqual(peaks[0]);
  expect(chart.hover(peaks[1])).toBe("b x 2 h 4.0");
  expect(chart.click(peaks[1])).toMatchObject({ value: 4, series: "b", row: given[4] });
  expect(chart.description()).toContain(
    "a: first 0.0 at 1; last 5.0 at 3; lowest 0.0 at 1; highest 10.0 at 2.",
  );
  expect(mount([<Ridgeline key="a" heights="h" />, <Crosshair key="b" />], plot).press("End")).toBe(
    "3 b 1 a 5",
  );
});

test("Pointless marks the peaks of the last ridges, whatever else shows their rows", () => {
  const layers = [
    <Ridgeline key="a" heights={() => 1} />,
    <Ridgeline key="b" heights="h" />,
    <Point key="c" />,
    <Pointless key="d" location="maximum" label />,
  ];
  expect(draw(given, layers, { mapping: { color: "y" } }).labels()).toEqual(["10", "4"]);
});

test("Pointless gives heights also if it alone is coloured by the categories", () => {
  const layers = [
    <Ridgeline key="a" heights="h" />,
    <Pointless key="b" location="maximum" label mapping={{ color: "y" }} />,
  ];
  expect(draw(given, layers).labels()).toEqual(["10", "4"]);
});

test("numbers on y are categories, and heights may be text", () => {
  const data = given.map(({ x, y, h }) => ({ x, y: y === "a" ? 2020 : 2024, h: String(h) }));
  const chart = draw(data, <Ridgeline heights="h" />, {
    mapping: { fill: (row) => `year ${row.y}` },
    fillScale: { type: "discrete" },
  });
  expect(chart.ticks("y")).toEqual(["2020", "2024"]);
  expect(outlinesOf(chart)[1]).toEqual([0, 2, 1]);
});

test.each([
  ["no rows", [], {}, [], 0],
  ["one row", rows([1], ["a"]), {}, ["too-few-points"], 0],
  ["equal values in one ridge", rows([1, 1, 1, 2], ["a", "a", "b", "b"]), {}, ["no-spread"], 1],
  ["a missing category", rows([1, 2, 3], ["a", "a", null]), {}, ["removed-rows"], 1],
  ["one height", given.slice(1, 2), { heights: "h" }, ["single-row-groups"], 1],
  ["heights of zero", given, { heights: () => 0 }, [], 2],
  ["negative heights", given, { heights: ({ h }) => -h }, [], 2],
  ["a missing height", given, { heights: ({ h }) => h || null }, ["removed-rows"], 2],
  ["no heights at all", given, { heights: () => null }, ["removed-rows"], 0],
])("%s", (_, data, props, warns, count) => {
  const layers = [<Ridgeline key="a" {...props} />, <Pointless key="b" location="last" label />];
  expect(draw(data, layers, { warns }).all("[data-ridge]")).toHaveLength(count);
});

test.each([
  [<Ridgeline heights="height" />, {}, /heights is "height"/],
  [<Ridgeline heights="y" />, {}, /heights \("y"\) must hold numbers/],
  [<Ridgeline heights={3} />, {}, /heights/],
  [<Ridgeline scale={Object.create(null)} />, {}, /scale/],
  [
    <Summarize every={2}>
      <Ridgeline />
    </Summarize>,
    {},
    /^Summarize: <Ridgeline> inside it has no heights/,
  ],
  [<Ridgeline scale={0} />, {}, /scale/],
  [<Ridgeline position="stack" />, {}, /position/],
  [<Ridgeline />, { mapping: { y: null } }, /y is not mapped/],
  [<Ridgeline />, { yScale: { type: "log" } }, /yScale.type/],
  [
    <SecondAxis>
      <Ridgeline />
    </SecondAxis>,
    {},
    /SecondAxis/,
  ],
  [
    <Summarize reduce="mean">
      <Ridgeline />
    </Summarize>,
    {},
    /^Summarize: <Ridgeline> inside it has no heights to work on. Set heights/,
  ],
])("refusal %#", (layer, plot, message) => expect(refusal(given, layer, plot).message).toMatch(message));

test("bins beyond all dates are an error", () =>
  expect(
    refusal(rows([new Date(0), new Date(-7.7e15)], ["a", "a"]), <Ridgeline stat={Histogram} />).code,
  ).toBe("invalid-data"));

test("a sort by totals is a warning", () => {
  draw(samples, <Ridgeline />, { yScale: { sort: "descending" }, warns: ["not-sorted"] });
  expect(draw(samples, <Ridgeline />, { yScale: { sort: "name" } }).ticks("y")).toEqual(["b", "a"]);
});

test("wrappers work on the heights of each ridge", () => {
  const inside = [<Ridgeline key="a" heights="h" />, <Pointless key="b" location="maximum" label />];
  expect(draw([...given, ...given], <Summarize>{inside}</Summarize>).labels()).toEqual(["20", "8"]);
  expect(draw(given, <Cumulative>{inside}</Cumulative>).labels()).toEqual(["15", "7"]);
  expect(
    draw(
      samples,
      <Top n={1} of="y">
        <Ridgeline />
      </Top>,
    ).ticks("y"),
  ).toEqual(["a"]);
});

test("an empty period is a gap", () => {
  const data = rows([1, 2, 4, 5], ["a", "a", "a", "a"], { h: [1, 2, 3, 4] });
  const chart = draw(
    data,
    <Summarize every={1} reduce="mean">
      <Ridgeline heights="h" />
    </Summarize>,
  );
  expect(chart.attrs("[data-area]", "d")[0].match(/M/g)).toHaveLength(2);
});
