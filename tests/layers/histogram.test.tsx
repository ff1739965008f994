// @vitest-environment jsdom
import { bin } from "@visx/vendor/d3-array";
import fc from "fast-check";
import { afterStat, Histogram, Line, Pointless, useHistogram } from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal } from "../support/draw";
import { mount } from "../support/pointing";

const of = (values, more = {}) =>
  values.map((x, i) => ({
    x,
    ...Object.fromEntries(Object.entries(more).map(([name, cells]) => [name, cells[i]])),
  }));
const onlyX = { mapping: { y: null } };

/** The bins of each group in each panel, as [start, end, count]. */
function binsOf(data, props?, plot?) {
  const found = new Map();
  function Bins() {
    for (const { name, length, value, row } of useHistogram(props)) {
      const bins = Array.from({ length }, (_, i) =>
        ["binStart", "binEnd", "count"].map((each) => value(each, i)),
      );
      found.set(`${name} ${data[row(0)].panel}`, bins);
    }
    return null;
  }
  draw(data, <Bins />, { ...plot, mapping: { y: null, ...plot?.mapping } });
  return [...found.values()];
}
const starts = (times, props, timeZone?) =>
  binsOf(of(times), props, { timeZone })[0].map(
    ([start, , count]) => `${new Date(start).toISOString().slice(0, 13)} ${count}`,
  );

test("counts add up to the rows, and agree with d3's bin on the same edges", () => {
  const value = fc.oneof(
    fc.integer({ min: -300, max: 300 }).map((n) => n / 10),
    fc.double({ min: -40, max: 40, noNaN: true }),
  );
  const props = fc.record(
    {
      bins: fc.integer({ min: 1, max: 60 }),
      binWidth: fc.constantFrom(0.1, 0.3, 1, 2.5),
      boundary: fc.constantFrom(0.05, -7, 0.3),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 40 }), props, (values, props) => {
      const [bins] = binsOf(of(values), props);
      const ofD3 = bin()
        .domain([bins[0][0], bins.at(-1)[1]])
        .thresholds(bins.slice(1).map(([start]) => start))(values);
      expect(bins.map(([, , count]) => count)).toEqual(ofD3.map(({ length }) => length));
      expect(bins.reduce((sum, [, , count]) => sum + count, 0)).toBe(values.length);
      expect(bins[0][2] && bins.at(-1)[2]).toBeGreaterThan(0);
    }),
  );
});

test("a value on an edge falls as closed says", () => {
  const tenths = of(Array.from({ length: 41 }, (_, i) => (i - 10) / 10));
  expect(binsOf(tenths, { binWidth: 0.1 })[0]).toEqual(tenths.map(({ x }, i) => [x, (i - 9) / 10, 1]));
  // The first bin holds the lowest value too.
  expect(binsOf(tenths, { binWidth: 0.1, closed: "right" })[0]).toEqual(
    tenths.slice(1).map(({ x }, i) => [(i - 10) / 10, x, i ? 1 : 2]),
  );
});

test("by default there are about 30 bins with round edges, none finer than whole rows", () => {
  const [bins] = binsOf(of([3.3, 141.7]));
  expect([bins.length, bins[0], bins.at(-1)]).toEqual([29, [0, 5, 1], [140, 145, 1]]);
  expect(binsOf(of([1, 2, 2, 3]))[0]).toEqual([
    [1, 2, 1],
    [2, 3, 2],
    [3, 4, 1],
  ]);
  expect(binsOf(of([7, 7]))[0]).toEqual([[7, 8, 2]]);
});

test("groups and fixed panels share their bins, and free panels do not", () => {
  const data = of([0.5, 3.5, 90.5], { panel: [..."aab"] });
  const firsts = (plot) => binsOf(data, {}, plot).map((bins) => bins[0].slice(0, 2));
  expect(firsts({ mapping: { fill: "panel" } })).toEqual([
    [0, 2],
    [0, 2],
  ]);
  expect(firsts({ facet: { by: "panel" } })).toEqual([
    [0, 2],
    [0, 2],
  ]);
  expect(firsts({ facet: { by: "panel", scales: "free-x" } })[0]).toEqual([0.5, 0.6]);
});

test("periods follow the plot's zone, also when the clocks change", () => {
  expect(
    starts(
      ["2024-03-31T21:59Z", "2024-03-31T22:00Z", "2024-02-29T23:00Z"],
      { binWidth: "month" },
      "Europe/Berlin",
    ),
  ).toEqual(["2024-02-29T23 2", "2024-03-31T22 1"]);
  expect(
    starts(
      ["2024-11-03T04:00Z", "2024-11-04T04:30Z", "2024-11-04T05:00Z"],
      { binWidth: "day" },
      "America/New_York",
    ),
  ).toEqual(["2024-11-03T04 2", "2024-11-04T05 1"]);
  expect(
    starts(["2024-11-03T05:30Z", "2024-11-03T06:30Z"], { binWidth: "hour" }, "America/New_York"),
  ).toEqual(["2024-11-03T05 1", "2024-11-03T06 1"]);
  expect(binsOf(of(["2024-01-01T00:20Z"]), { binWidth: "hour" }, { timeZone: "Asia/Kolkata" })[0][0][0]).toBe(
    Date.parse("2023-12-31T23:30Z"),
  );
});

test("boundary moves the start of weeks and years; a number of days is a width too", () => {
  const days = ["2024-03-31", "2024-04-01"];
  expect(starts(days, { binWidth: "week" })).toEqual(["2024-03-31T00 2"]);
  expect(starts(days, { binWidth: "week", boundary: "2024-01-01" })).toEqual([
    "2024-03-25T00 1",
    "2024-04-01T00 1",
  ]);
  expect(starts(days, { binWidth: "year", boundary: "2019-04-01" })).toEqual([
    "2023-04-01T00 1",
    "2024-04-01T00 1",
  ]);
  expect(starts(days, { binWidth: 10, boundary: "2024-04-01" })).toEqual([
    "2024-03-22T00 1",
    "2024-04-01T00 1",
  ]);
  expect(starts(["2022-01-15", "2024-05-15"], {}).slice(0, 2)).toEqual([
    "2022-01-01T00 1",
    "2022-02-01T00 0",
  ]);
});

test("densities have an area of 1, upright or flat, and name the axis", () => {
  const data = of([0.1, 0.2, 0.7, 1.2]);
  const upright = draw(data, <Histogram binWidth={0.5} mapping={{ y: afterStat("density") }} />, onlyX);
  expect([upright.boxes().map((box) => box[3]), upright.texts("[data-axis-title=y]")]).toEqual([
    [1, 0.5, 0.5],
    ["density"],
  ]);
  const flat = draw(data, <Histogram binWidth={0.5} />, { mapping: { x: afterStat("density"), y: "x" } });
  expect(flat.boxes().map((box) => box[1])).toEqual([1, 0.5, 0.5]);
});

test("log scales: bins are even in logs, and an empty one is left out without a warning", () => {
  expect(
    binsOf(of([1, 10, 1000]), { binWidth: 1 }, { xScale: { type: "log" }, yScale: { type: "log" } })[0],
  ).toEqual([
    [1, 10, 1],
    [10, 100, 1],
    [1000, 10_000, 1],
  ]);
});

test("Pointless marks the fullest bin, and a line can take the stat", () => {
  const data = of([1, 12, 13, 14, 35]);
  const chart = draw(
    data,
    [
      <Histogram key="a" binWidth={10} />,
      <Pointless key="b" location="maximum" label />,
      <Line key="c" stat={Histogram} binWidth={10} />,
    ],
    onlyX,
  );
  expect([chart.dots(), chart.labels(), chart.line()]).toEqual([
    [[15, 3]],
    ["3"],
    [
      [-5, 0],
      [5, 1],
      [15, 3],
      [25, 0],
      [35, 1],
      [45, 0],
    ],
  ]);
  expect(chart.description()).toBe(
    "count: first 1 at 0 to 10; last 1 at 30 to 40; lowest 1 at 0 to 10; highest 3 at 10 to 20.",
  );
});

test("Pointless passes over a group's empty bins, and over a y of the plot's", () => {
  const layers = [<Histogram key="a" binWidth={10} />, <Pointless key="b" label />];
  const data = of([1, 2, 25, 35], { g: [..."aabb"], y: [50, null, 70, 9] });
  expect(draw(data, layers, { mapping: { fill: "g" }, warns: ["ignored-aesthetic"] }).dots()).toEqual([
    [5, 2],
    [35, 1],
  ]);
});

test("a tooltip gives the bin and its count", () => {
  const chart = mount(<Histogram binWidth={10} />, { data: of([1, 12, 13, 35]), mapping: { x: "x" } });
  expect(["Home", "ArrowRight", "ArrowRight"].map(chart.press)).toEqual([
    "x 0 to 10 count 1",
    "x 10 to 20 count 2",
    "x 30 to 40 count 1",
  ]);
  chart.press("Enter");
  expect(chart.onPointClick.mock.lastCall[0]).toMatchObject({ x: 35, y: 1, index: 3 });
});

test("a missing value is counted, but not one of the plot's y, which is not used", () =>
  expect(
    draw(of([1, null, 2], { y: [1, 2, null] }), <Histogram />, {
      warns: ["removed-rows", "ignored-aesthetic"],
    }).warnings[0].message,
  ).toContain("1 row"));

test.each([
  [[1, 2], { binWidth: 0 }, "invalid-prop", "a number above 0"],
  [[1, 2], { binWidth: "day" }, "invalid-prop", "as the rows hold numbers"],
  [[1, 2], { bins: 0 }, "invalid-prop", "1 or more"],
  [[1, 2], { boundary: "soon" }, "invalid-prop", "boundary"],
  [["a"], {}, "invalid-data", "Use <Bar>"],
  [[0, 1e15], { binWidth: 1 }, "limit-exceeded", "larger binWidth"],
  [[0, 100_000], { binWidth: 1 }, "limit-exceeded", "100,001 bins"],
  [[1e20], { binWidth: 1 }, "limit-exceeded", "larger binWidth"],
  [[0, 1], { bins: 1e9 }, "limit-exceeded", "fewer bins"],
  [["1900-01-01", "2024-01-01"], { binWidth: "hour" }, "limit-exceeded", "larger binWidth"],
])("%j with %j is refused", (values, props, code, words) => {
  const error = refusal(of(values), <Histogram {...props} />, onlyX);
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
});

test.each([
  ["quarter", ["2024-01-05", "2024-03-31", "2024-04-01"]],
  ["minute", ["2024-01-05T10:00:01", "2024-01-05T10:00:59", "2024-01-05T10:01:00"]],
])("binWidth takes a %s, as Summarize's every does", (binWidth, times) => {
  const data = times.map((x) => ({ x }));
  expect(draw(data, <Histogram binWidth={binWidth} label />, { mapping: { y: null } }).labels()).toEqual([
    "2",
    "1",
  ]);
});
