// @vitest-environment jsdom
import { BoxPlot, Crosshair, Point, Pointless, Summarize, Top } from "react-pointless";
import { expect, test } from "vitest";
import statistics from "../fixtures/statistics.json";
import { draw, refusal, rows } from "../support/draw";
import { vertices } from "../support/geometry";
import { mount } from "../support/pointing";
import { rowsOfFile } from "../support/reference";

const at = (x, values, more = {}) => values.map((y) => ({ x, y, ...more }));
const two = [...at("a", [1, 2, 3, 4, 20]), ...at("b", [5, 6, 7, 8, 9])];
const middleOf = (box) =>
  ["x", "y"].map((name, i) => +box.getAttribute(name) + box.getAttribute(i ? "height" : "width") / 2);

/** The five numbers of each box, read off the axis. */
function fivesOf(chart) {
  const read = chart.reading("y");
  const heights = (d) => vertices(d).map(([, y]) => read(y));
  const medians = chart.attrs("[data-median]", "d").map(heights);
  return chart
    .attrs("[data-whisker]", "d")
    .map(heights)
    .map(([q1, low, q3, high], i) => [low, q1, medians[i][0], q3, high]);
}
const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));

test.each(statistics.distributions)(
  "the boxes of $file are drawn where R has them",
  ({ file, group, value, groups }) => {
    const chart = draw(rowsOfFile(file), <BoxPlot naRm />, { mapping: { x: group, y: value } });
    const expected = Object.values(groups);
    expect(fivesOf(chart)).toEqual(expected.map(({ box }) => near(box, 0)));
    const outliers = chart.centres("[data-outlier]").map(([, y]) => chart.reading("y")(y));
    expect(outliers.sort((a, b) => a - b)).toEqual(
      near(
        expected.flatMap((each) => each.outliers),
        0,
      ),
    );
  },
);

test("groups are dodged with their outliers, and points follow them", () => {
  const data = [...at("a", [1, 2, 3, 4, 20], { g: "u" }), ...at("a", [5, 6, 7], { g: "v" })];
  const chart = draw(data, [<BoxPlot key="a" />, <Point key="b" position="dodge" />], {
    mapping: { fill: "g" },
  });
  const [left, right] = chart.all("[data-box]").map(middleOf);
  const [outlier] = chart.centres("[data-outlier]");
  expect(outlier[0]).toBeCloseTo(left[0], 1);
  expect(chart.reading("y")(outlier[1])).toBeCloseTo(20, 2);
  expect(fivesOf(chart)).toEqual([near([1, 2, 3, 4, 4]), near([5, 5.5, 6, 6.5, 7])]);
  expect([...new Set(chart.centres("[data-layer=point] circle").map(([x]) => x))]).toEqual(
    near([left[0], right[0]], 1),
  );
  expect(chart.all("[data-legend] rect[stroke]")).toHaveLength(2);
});

test("without outliers, the scale covers only the whiskers", () => {
  const chart = draw(two, <BoxPlot outliers={false} />);
  expect(chart.all("[data-outlier]")).toHaveLength(0);
  expect(Number(chart.ticks("y").at(-1))).toBeLessThan(10);
});

test("its numbers are the same on a log scale", () =>
  expect(draw(at("a", [10, 1000]), <BoxPlot />, { yScale: { type: "log" } }).description()).toBe(
    "y at a: lower whisker 10; lower quartile 257.5; median 505; upper quartile 752.5; upper whisker 1000; count 2.",
  ));

test("values may be times, and one position is enough", () => {
  const days = ["2024-01-01", "2024-01-03", "2024-01-05"].map((x) => ({ x }));
  const chart = draw(days, <BoxPlot />, { mapping: { y: null } });
  expect(chart.description()).toMatch(/^x: lower whisker Jan 1, 2024; lower quartile Jan 2, 2024;/);
  const [[low], [high]] = vertices(chart.attrs("[data-whisker]", "d")[0]).filter((_, i) => i % 2);
  expect(Number(chart.attrs("[data-box]", "width")[0])).toBeCloseTo((high - low) / 2, 1);
  expect(draw(two, <BoxPlot />, { mapping: { x: null }, words: { all: "alle" } }).ticks("x")).toEqual([
    "alle",
  ]);
});

test.each([
  ["no rows", [], [], []],
  ["one row", at("a", [3]), [], [[3, 3, 3, 3, 3]]],
  ["equal values", at("a", [3, 3, 3]), [], [[3, 3, 3, 3, 3]]],
  ["an IQR of zero", at("a", [3, 3, 3, 3, 9]), [], [[3, 3, 3, 3, 3]]],
  ["missing values", [...at("a", [1, null, 5]), ...at("b", [null])], ["removed-rows"], [[1, 2, 3, 4, 5]]],
])("%s", (_, data, warns, fives) => {
  const chart = draw(data, <BoxPlot />, { warns });
  expect(fivesOf(chart)).toEqual(fives.map((five) => near(five)));
});

test.each([<BoxPlot stat="identity" />, <Point geom={BoxPlot} />])(
  "boxes over a stat that gives no quartiles are an error %#",
  (layer) =>
    expect(refusal(two, layer).message).toMatch(
      /^BoxPlot: .*identity stat.*q1, median, q3.*stat=\{BoxPlot\}/,
    ),
);

test("another layer can borrow both halves", () =>
  expect(fivesOf(draw(two, <Point geom={BoxPlot} stat={BoxPlot} />))[1]).toEqual(near([5, 6, 7, 8, 9])));

test("two fields of categories are an error", () =>
  expect(refusal(rows(["a"], ["b"]), <BoxPlot />).message).toMatch(
    /^BoxPlot: It needs numbers or times, but "y"/,
  ));

test("a box's card, its crosshair line and the description give its five numbers and its count", () => {
  const chart = mount(<BoxPlot />, { data: two });
  expect(chart.hover(middleOf(chart.all("[data-box]")[1]))).toBe(
    "x b upper whisker 9 upper quartile 8 median 7 lower quartile 6 lower whisker 5 count 5",
  );
  expect(chart.click(middleOf(chart.all("[data-box]")[0]))).toMatchObject({
    value: 3,
    rows: two.slice(0, 5),
  });
  expect(chart.description()).toBe(
    "y at a: lower whisker 1; lower quartile 2; median 3; upper quartile 4; upper whisker 4; count 5. y at b: lower whisker 5; lower quartile 6; median 7; upper quartile 8; upper whisker 9; count 5.",
  );
  expect(mount([<BoxPlot key="a" />, <Crosshair key="b" />], { data: two }).press("Home")).toBe(
    "a y 1 · 2 · 3 · 4 · 4 (count 5)",
  );
});

test("an outlier has the card of its row", () => {
  const data = two.map((row, i) => ({ ...row, who: `row ${i}` }));
  const chart = mount(<BoxPlot />, { data, tooltip: ["who", "y"] });
  const [outlier] = chart.centres("[data-outlier]");
  expect(chart.hover(outlier)).toBe("who row 4 y 20");
  expect(chart.click(outlier)).toMatchObject({ value: 20, row: data[4], rows: [data[4]] });
});

test("Pointless and sort go by the medians", () => {
  const chart = draw(two, [<BoxPlot key="a" />, <Pointless key="b" location="maximum" label />], {
    xScale: { sort: "descending" },
  });
  expect(chart.labels()).toEqual(["7"]);
  expect(chart.ticks("x")).toEqual(["b", "a"]);
});

test("inside wrappers it sums up what they give", () => {
  expect(
    fivesOf(
      draw(
        two,
        <Top n={1}>
          <BoxPlot />
        </Top>,
      ),
    ),
  ).toEqual([near([5, 6, 7, 8, 9])]);
  expect(
    fivesOf(
      draw(
        two,
        <Summarize>
          <BoxPlot />
        </Summarize>,
        { warns: ["too-few-points"] },
      ),
    ).map(([, , median]) => median),
  ).toEqual(near([30, 35]));
});

test("thousands of boxes, and of outliers, share a few elements", () => {
  const data = Array.from({ length: 6000 }, (_, x) => at(x, [0, 1, 1, 2, 9 + (x % 5)])).flat();
  const chart = draw(data, <BoxPlot />);
  expect(chart.all("[data-layer=boxplot] *")).toHaveLength(4);
  expect(chart.description()).toMatch(/Further series are not described.$/);
});
