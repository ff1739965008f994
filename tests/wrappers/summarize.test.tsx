import { Area, Bar, ErrorBar, HLine, Line, Point, Pointless, Ribbon, Summarize } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";
import { BY_PRODUCT, orders, OVER_TIME } from "../support/orders";

const labelled = (props, plot = {}, data = orders) =>
  draw(
    data,
    <Summarize {...props}>
      <Bar label />
    </Summarize>,
    { mapping: OVER_TIME, ...plot },
  );

test("months are those of the plot's zone, and one with no rows is 0", () => {
  expect(labelled({ every: "month" }).labels()).toEqual(["30", "0", "12", "42"]);
  expect(labelled({ every: "month" }, { timeZone: "Europe/Berlin" }).labels()).toEqual([
    "10",
    "20",
    "12",
    "42",
  ]);
});

test.each([Line, Area])("a period with no rows has no mean, and $displayName does not bridge it", (Layer) => {
  const chart = draw(
    orders,
    <Summarize every="month" reduce="mean">
      <Layer />
    </Summarize>,
    { mapping: OVER_TIME },
  );
  const [line] = chart.attrs("[data-layer] path[fill=none]", "d");
  expect(line.match(/[ML]/g)).toEqual(["M", "L"]);
});

test.each([
  [
    { every: "month" },
    "total amount: first 30 at Jan 2024; last 42 at Apr 2024; lowest 0 at Feb 2024; highest 42 at Apr 2024.",
  ],
  [{ every: "quarter", reduce: "mean" }, "mean amount: first 10.5 at Q1 2024; last 21 at Q2 2024;"],
  [{ every: "year", reduce: "count" }, "count: first 6 at 2024;"],
  [{ every: "week", reduce: "max" }, "max amount: first 10 at Dec 31, 2023 to Jan 6, 2024;"],
  [{ every: "week", boundary: "2024-01-01" }, "total amount: first 10 at Jan 1 to Jan 7, 2024;"],
  [{ every: "year", reduce: "p50" }, "p50 amount: first 8.5 at 2024;"],
  [{ every: "year", reduce: (values) => values[0] }, "amount: first 7 at 2024;"],
])("%j is named in the title and the description", (props, words) => {
  const chart = labelled(props, { width: 1200 });
  expect(chart.description()).toContain(words);
  expect(chart.texts("[data-axis-title=y]")).toEqual([words.split(":")[0]]);
});

test("the hour that the clocks repeat is two periods", () => {
  const night = rows(["2024-10-27T00:10Z", "2024-10-27T00:50Z", "2024-10-27T01:10Z"], [1, 2, 4]);
  const chart = labelled({ every: "hour" }, { mapping: {}, timeZone: "Europe/Berlin" }, night);
  expect(chart.labels()).toEqual(["3", "4"]);
  expect(chart.description()).toContain(
    "first 3 at Oct 27, 2024, 02:00 UTC+2; last 4 at Oct 27, 2024, 02:00 UTC+1",
  );
});

test("numbers fall in bins that start at the boundary", () => {
  const chart = labelled({ every: 10, boundary: 5 }, { mapping: {} }, rows([5, 14, 15, 36], [1, 2, 4, 8]));
  expect(chart.labels()).toEqual(["3", "4", "0", "8"]);
  expect(chart.description()).toContain("first 3 at 5 to 15");
});

test("counting needs no value", () => {
  expect(labelled({ reduce: "count" }, { mapping: { x: "product", y: null } }).labels()).toEqual([
    "2",
    "2",
    "1",
    "1",
  ]);
});

test("amounts keep their unit, and counts of them have none", () => {
  const priced = rows(["a", "a", "b"], ["$1.50", "$2", "$4"]);
  expect(labelled({}, { mapping: {} }, priced).labels()).toEqual(["$3.50", "$4"]);
  expect(labelled({ reduce: "count" }, { mapping: {} }, priced).labels()).toEqual(["2", "1"]);
});

test("rows that lack a value or a place are counted once", () => {
  const chart = labelled(
    {},
    { mapping: {}, warns: ["removed-rows"] },
    rows([1, 1, null, 2], [3, null, 5, 4]),
  );
  expect(chart.labels()).toEqual(["3", "4"]);
  expect(chart.warnings[0].message).toBe("Removed 2 rows with missing values.");
});

test.each([Ribbon, ErrorBar])(
  "range gives $displayName its ends, and a line beside it the middle",
  (Layer) => {
    const chart = draw(
      rows([1, 1, 1, 2, 2, 2], [1, 2, 3, 10, 20, 30]),
      <Summarize range="sd">
        <Layer />
        <Line />
      </Summarize>,
    );
    expect(chart.description()).toContain("first 1 to 3 at 1; last 10 to 30 at 2");
    expect(chart.line()).toEqual([
      [1, 2],
      [2, 20],
    ]);
  },
);

test("a spread of one value is no value, with a warning", () => {
  const { warnings } = draw(
    orders,
    <Summarize range="ci95">
      <ErrorBar />
    </Summarize>,
    { mapping: BY_PRODUCT, warns: ["no-result"] },
  );
  expect(warnings[0].message).toContain("no value for 2 marks");
});

test("a size that differs among a mark's rows is not taken from one of them", () => {
  draw(
    rows([1, 1, 2], [1, 2, 3], { weight: [5, 6, 7] }),
    <Summarize>
      <Point mapping={{ size: "weight" }} />
    </Summarize>,
    { warns: ["mixed-values", "removed-rows"] },
  );
});

test("a rule at a constant is left as it is, and one from the rows is summed up", () => {
  const chart = draw(
    rows([1, 2, 3], [10, 20, 60]),
    <>
      <Point />
      <Summarize reduce="mean">
        <HLine yIntercept={50} />
        <HLine mapping={{ y: "y" }} />
      </Summarize>
    </>,
  );
  const heights = chart.attrs("[data-layer=hline] line", "y1").map(chart.reading("y"));
  expect(heights).toEqual([expect.closeTo(50, 1), expect.closeTo(30, 1)]);
});

test.each([[[]], [undefined], [[{ placed: null, amount: null }]]])("%j draws an empty frame", (data) => {
  const chart = draw(
    data,
    <Summarize every="month">
      <Bar naRm />
      <Pointless naRm />
    </Summarize>,
    { mapping: OVER_TIME },
  );
  expect(chart.description()).toBe("No data.");
});

test.each([343, 640, 1200])("at %i px no tick names a week or a month beyond the bars", (width) => {
  const days = Array.from({ length: 365 }, (_, i) => ({
    placed: new Date(Date.UTC(2015, 0, 1 + i)),
    amount: 1,
  }));
  for (const every of ["week", "month"]) {
    const chart = draw(
      days,
      <Summarize every={every}>
        <Bar />
      </Summarize>,
      { mapping: OVER_TIME, width, timeZone: "UTC" },
    );
    const bars = chart.all("[data-bar]");
    const left = +bars[0].getAttribute("x");
    const right = +bars.at(-1).getAttribute("x") + +bars.at(-1).getAttribute("width");
    expect(chart.tickPixels("x").filter((pixel) => pixel < left || pixel > right)).toEqual([]);
    expect(chart.ticks("x").length).toBeGreaterThan(1);
  }
});
