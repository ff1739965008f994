import { afterStat, Line, Point, Pointless, Text } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows } from "../support/draw";

const seriesOf = (...lists) =>
  lists.flatMap((list, g) => list.split(" ").map((x, y) => ({ x, y, g: `s${g}` })));

describe("the order of categories", () => {
  test.each([
    [["Mar Apr", "Jan Feb Mar Apr"], "Jan Feb Mar Apr"],
    [["Jan Apr", "Feb Mar Apr", "Jan Feb"], "Jan Feb Mar Apr"],
    [["a b", "c d"], "a b c d"],
    [["b a c", "a b"], "b a c"],
  ])("of the series %j is %s", (lists, expected) => {
    const data = seriesOf(...lists);
    const inLayers = lists.map((_, g) => <Line key={g} data={data.filter((row) => row.g === `s${g}`)} />);
    for (const chart of [
      draw(data, <Line />, { mapping: { color: "g" } }),
      draw(data, <Line />, { facet: { by: "g", columns: 1 } }),
      draw(data, inLayers),
    ])
      expect(chart.ticks("x").join(" ")).toBe(expected);
  });

  test("warns if one line comes back to a category, but not if points do", () => {
    const data = seriesOf("Nov Dec Jan Nov");
    expect(draw(data, <Line />, { warns: ["repeated-category"] }).warnings[0].message).toContain("year");
    draw(data, <Point />);
  });
});

describe("labels", () => {
  const data = rows([1, 2, 1, 2], [1, 2, 3, 4], {
    g: ["temp_min", "temp_min", "constructor", "constructor"],
  });
  const labels = { temp_min: "Low", unused: "Unused" };

  test("name a colour's categories in the legend, beside marks and in the description", () => {
    const layers = [
      <Line key="a" />,
      <Pointless key="b" label="series" />,
      <Text key="c" mapping={{ label: "g" }} />,
    ];
    const chart = draw(data, layers, {
      mapping: { color: "g", group: "g" },
      colorScale: { labels, label: null },
    });
    expect([
      chart.legend(),
      chart.texts("[data-label]"),
      [...new Set(chart.texts("[data-layer=text] text"))],
    ]).toEqual(Array(3).fill(["Low", "constructor"]));
    expect(chart.texts("desc")[0]).toMatch(/^Low: first/);
  });

  test("name ticks, and make numeric codes categories", () => {
    expect(draw(data, <Point />, { xScale: { labels: { 1: "No", 2: "Yes" } } }).ticks("x")).toEqual([
      "No",
      "Yes",
    ]);
  });

  test("name a variable of the stat, and win over a format", () => {
    const colorScale = { labels: { last: "Now" }, format: (name) => name.toUpperCase(), label: null };
    const chart = draw(
      data,
      <Pointless location={["first", "last"]} mapping={{ color: afterStat("location") }} />,
      { colorScale },
    );
    expect(chart.legend()).toEqual(["FIRST", "Now"]);
  });

  test.each([{ labels: ["Low"] }, { labels: { a: {} } }, { labels, type: "log" }])(
    "%j is refused",
    (yScale) => {
      expect(refusal(data, <Point />, { yScale }).code).toBe("invalid-prop");
    },
  );
});
