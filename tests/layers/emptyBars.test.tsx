// Periods and bins with no rows, and other ways in which few rows ask for very many marks.
import { Bar, Histogram, Line, Pie, Point, Pointless, Summarize, Top, UnitBar } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, render, rows } from "../support/draw";

const dayOf = (count) => new Date(Date.UTC(2015, 0, 1 + count));
const byGroup = { mapping: { fill: "g" }, legend: "none" };

/** Five rows in each group, spread over ten years. */
const sparse = (groups) =>
  Array.from({ length: 5 * groups }, (_, i) => ({
    x: dayOf((i * 1237) % 3650),
    y: 1 + (i % 7),
    g: `g${i % groups}`,
  }));

describe.each([
  [
    "a period",
    <Summarize every="day">
      <Bar />
    </Summarize>,
    {},
  ],
  [
    "a period under Top",
    <Summarize every="day">
      <Top n={2000}>
        <Bar />
      </Top>
    </Summarize>,
    {},
  ],
  ["a bin", <Histogram binWidth="day" />, { y: null }],
])("%s with no rows", (_, layer, mapping) => {
  const props = { ...byGroup, mapping: { fill: "g", ...mapping } };

  test.each(layer.type === Histogram ? [100] : [2, 100])("has no element, among %i groups", (groups) => {
    expect(draw(sparse(groups), layer, props).all("[data-bar]")).toHaveLength(5 * groups);
  });

  test("is not even computed where there would be millions", () => {
    // Every group in every day would be past the limit of five million.
    expect(render(sparse(1500), layer, props).markup.length).toBeLessThan(1_000_000);
  });
});

test("leaving them out changes no bar, no extreme and no description", () => {
  const data = sparse(10);
  const everyDay = Array.from({ length: 3650 }, (_, day) => dayOf(day))
    .filter((x) => x <= Math.max(...data.map((row) => +row.x)))
    .flatMap((x) => data.slice(0, 10).map(({ g }) => ({ x, y: 0, g })));
  const layers = (
    <Summarize every="day">
      <Bar />
      <Pointless location={["first", "last", "maximum"]} />
    </Summarize>
  );
  const [few, all] = [data, [...data, ...everyDay]].map((each) => draw(each, layers, byGroup));
  expect(few.description()).toBe(all.description());
  expect(few.centres()).toEqual(all.centres());
  expect(few.ticks("x")).toEqual(all.ticks("x"));
  const widths = few.attrs("[data-bar]", "width").map(Number);
  expect(Math.max(...widths)).toBeLessThanOrEqual(1.01);
});

test("a row of zero keeps its element", () => {
  expect(draw(rows(["a", "b"], [0, 1]), <Bar />).all("[data-bar]")).toHaveLength(2);
});

test("past 100,000 cells in all its panels, UnitBar warns and draws solid bars", () => {
  const data = Array.from({ length: 200 }, (_, g) => ({ x: "a", y: 9000, g }));
  const chart = draw(data, <UnitBar />, {
    facet: { by: "g" },
    width: 4000,
    height: 4000,
    warns: ["too-many-cells"],
  });
  expect(chart.warnings[0].message).toContain("1,800,000 cells in the plot are past the limit of 100,000");
  expect(chart.all("[data-cell]")).toEqual([]);
  expect(chart.all("[data-bar]")).toHaveLength(200);
});

describe("a group for each of very many ids", () => {
  const ids = (count) => ({
    x: new Float64Array(count),
    y: new Float64Array(count).fill(1),
    id: Array.from({ length: count }, (_, i) => `id${i}`),
  });

  test.each([
    [<Pie />, { x: null, fill: "id" }, 100_001, "Pie: 100,001 groups are past the limit of 100,000"],
    [<Line />, { group: "id" }, 150_001, "Line: 150,001 groups are past the limit of 150,000"],
    [<Point />, { color: "id" }, 300_001, "Point: 300,001 groups are past the limit of 300,000"],
  ])("is refused: %#", (layer, mapping, count, message) => {
    expect(refusal(ids(count), layer, { mapping })).toMatchObject({
      code: "limit-exceeded",
      message: expect.stringContaining(message),
    });
  });

  test("is drawn once Top has kept a few", () => {
    const chart = draw(
      ids(100_001),
      <Top n={3} other="Other">
        <Pie />
      </Top>,
      { mapping: { x: null, fill: "id" } },
    );
    expect(chart.all("[data-slice]")).toHaveLength(4);
  });
});
