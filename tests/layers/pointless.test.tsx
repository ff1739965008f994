import { afterStat, Line, Pointless } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, rows, series } from "../support/draw";

test("the last mark is on the last row that can be drawn", () => {
  expect(draw(series(3, 5, null), <Pointless />, { warns: ["removed-rows"] }).dots()).toEqual([[2, 5]]);
});

test('order "x" follows x', () => {
  const data = rows([3, 1, 2], [1, 2, 3]);
  expect([draw(data, <Pointless />).dots(), draw(data, <Pointless order="x" />).dots()]).toEqual([
    [[2, 3]],
    [[3, 1]],
  ]);
});

test("the maximum is the data's, also on a reversed scale", () => {
  expect(
    draw(series(1, 9, 2), <Pointless location="maximum" />, { yScale: { reverse: true } }).dots(),
  ).toEqual([[2, 9]]);
});

test("each group gets its marks, and groups of one row warn only if all are", () => {
  const data = rows([1, 2, 3], [1, 2, 3], { g: [..."aab"] });
  expect(draw(data, <Pointless />, { mapping: { color: "g" } }).dots()).toEqual([
    [2, 2],
    [3, 3],
  ]);
  draw(data, <Pointless />, { mapping: { group: "x" }, warns: ["single-row-groups"] });
  draw(data, <Pointless location="max" />, { mapping: { color: "g" }, warns: ["unknown-location"] });
});

test("afterStat x and y print as data values, and text is drawn once a row", () => {
  const data = rows(["2024-01-01", "2024-03-01"], [7, 1000]);
  const texts = (name) =>
    draw(data, <Pointless location="all" geom="text" mapping={{ label: afterStat(name) }} />, {
      yScale: { type: "log" },
    })
      .texts("[data-location]")
      .sort();
  expect([texts("y"), texts("x"), texts("location")]).toEqual([
    ["1000", "7"],
    ["Jan 1, 2024", "Mar 1, 2024"],
    ["first", "last"],
  ]);
});

describe("label", () => {
  const ends = ["A", "B", "C"].flatMap((g, k) =>
    rows([1, 2], [10 + 40 * k, 50 + k / 10], { g: [g, g], note: ["", `note ${g}`] }),
  );
  const chartOf = (props, plot?) =>
    draw(ends, [<Line key="a" />, <Pointless key="b" {...props} />], {
      mapping: { color: "g" },
      legend: "none",
      ...plot,
    });
  const labels = (props, plot?) => chartOf(props, plot).texts("[data-label]");

  test("shows the value, the series, a mapped field or a function's text", () => {
    expect([labels({}), labels({ label: true }), labels({ label: "series" })]).toEqual([
      [],
      ["50", "50.1", "50.2"],
      ["A", "B", "C"],
    ]);
    expect(labels({ label: true, mapping: { label: "note" } })[0]).toBe("note A");
    const marks = [];
    expect(labels({ label: (mark) => (marks.push(mark), mark.series) })).toEqual(["A", "B", "C"]);
    expect(marks[0]).toEqual({
      x: 2,
      y: 50,
      location: "last",
      series: "A",
      index: 1,
      locations: ["last"],
      value: 50,
      text: "50",
      share: undefined,
      rows: [{ x: 2, y: 50, g: "A", note: "note A" }],
    });
  });

  test("writes values by its format, or else the scale's", () => {
    expect([
      labels({ label: true, format: ".2f" })[0],
      labels({ label: true }, { yScale: { format: "$d" } })[0],
    ]).toEqual(["50.00", "$50"]);
  });

  test("close labels move apart in order, with room made for them on the server", () => {
    const chart = chartOf({ label: ({ series }) => `Series ${series}` });
    const [a, b, c] = chart.attrs("[data-label]", "y").map(Number);
    expect(Math.min(a - b, b - c)).toBeGreaterThan(14);
    expect(chart.box().right - +chart.attrs("[data-label]", "x")[0]).toBeGreaterThan(45);
  });

  test("labels of two layers keep apart", () => {
    const chart = draw(series(1, 2), [<Pointless key="a" label />, <Pointless key="b" label="series" />]);
    const [a, b] = chart.attrs("[data-label]", "y").map(Number);
    expect(Math.abs(a - b)).toBeGreaterThan(14);
  });

  test("with a fixed domain a label finds another side", () => {
    const chart = draw(series(1, 2), <Pointless label={() => "A long label"} />, {
      xScale: { domain: [1, 2] },
    });
    expect(chart.attrs("[data-label]", "text-anchor")).not.toEqual(["start"]);
    expect(chart.texts("[data-label]")).toEqual(["A long label"]);
  });

  test("a number too wide for a narrow panel goes above its mark, and leaves the line its room", () => {
    const chart = draw(
      series(1, 6163470.95),
      <Pointless location="all" label={({ location }) => (location === "last" ? "6,163,470.95" : "")} />,
      { width: 170 },
    );
    const [left, right] = [Math.min, Math.max].map((end) => end(...chart.centres().map(([x]) => x)));
    expect([chart.texts("[data-label]"), right - left > 80]).toEqual([["6,163,470.95"], true]);
  });

  test("labels without room are counted, and their marks stay", () => {
    const chart = draw(
      series(...Array(300).fill(1)),
      <Pointless location="maximum" label={({ x }) => `at ${x}`} />,
      {
        warns: ["labels-hidden"],
      },
    );
    expect(chart.centres()).toHaveLength(300);
    expect(chart.warnings[0].message).toContain(`${300 - chart.all("[data-label]").length} labels`);
  });
});

test.each([undefined, 0])("a sparkline has no text, and its marks are whole, with margin %s", (margin) => {
  const bare = { axis: false };
  const chart = draw(series(1, 9, 4), [<Line key="a" />, <Pointless key="b" location="all" size={3} />], {
    width: 100,
    height: 24,
    xScale: bare,
    yScale: bare,
    margin,
  });
  expect(chart.all("text, [data-grid]")).toEqual([]);
  for (const [x, y] of chart.centres()) expect(Math.min(x, y, 100 - x, 24 - y)).toBeGreaterThanOrEqual(3);
});

test("as segments, marks keep their ends", () => {
  const chart = draw(series(1, 5, 3), <Pointless geom="segment" location="maximum" yEnd={0} />);
  expect(
    ["y1", "y2"].map((end) => Math.round(chart.reading("y")(+chart.attrs("[data-layer] line", end)[0])) || 0),
  ).toEqual([5, 0]);
});

test("a position mapped after the stat leaves the stat its input", () => {
  expect(
    draw(
      series(1, 5, 3),
      <Pointless location={["maximum", "first"]} mapping={{ y: afterStat("x") }} />,
    ).dots(),
  ).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

test("a row without a size can still be the maximum", () => {
  expect(
    draw(
      rows([1, 2, 3], [1, 9, 3], { s: [0, null, 2] }),
      <Pointless location="maximum" mapping={{ size: "s" }} />,
      { warns: ["missing-values"] },
    ).dots(),
  ).toEqual([[2, 9]]);
});
