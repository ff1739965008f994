import {
  AreaFade,
  Bar,
  defaultTheme,
  defineLayer,
  Line,
  lineGeom,
  numberOption,
  Point,
  Pointless,
  Ribbon,
  Segment,
} from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal } from "../support/draw";
import { vertices } from "../support/geometry";

const [BLUE, ORANGE] = defaultTheme.palette;
const days = [1, 2, 3].map((x) => ({ x, low: [4, 1, 2][x - 1], high: [7, 9, 8][x - 1], city: "Oslo" }));
const wide = { mapping: { y: ["low", "high"] } };
const strokes = (chart) => chart.attrs("[data-layer=line] path", "stroke");
const heights = (chart) =>
  chart.attrs("[data-layer=line] path", "d").map((d) => chart.asData(vertices(d)).map(([, y]) => y));

describe("a list of fields", () => {
  test("makes a series of each, with a colour and a key, for every layer that inherits it", () => {
    const chart = draw(
      days,
      [
        <Line key="a" />,
        <Pointless key="b" label="series" />,
        <Pointless key="c" location="maximum" label />,
      ],
      wide,
    );
    expect(heights(chart)).toEqual([
      [4, 1, 2],
      [7, 9, 8],
    ]);
    expect([strokes(chart), chart.legend(), chart.labels()]).toEqual([
      [BLUE, ORANGE],
      ["low", "high"],
      ["low", "high", "4", "9"],
    ]);
    expect(chart.attrs("[data-label]", "fill")).toEqual([BLUE, ORANGE, BLUE, ORANGE]);
    expect(chart.texts("[data-axis-title]")).toEqual(["x"]);
    expect(chart.description()).toBe(
      "low: first 4 at 1; last 2 at 3; lowest 1 at 2; highest 4 at 1. high: first 7 at 1; last 8 at 3; lowest 7 at 1; highest 9 at 2.",
    );
  });

  test("draws what the same values as long rows do, also stacked and in facets", () => {
    const rows = ["Oslo", "Rome"].flatMap((city, k) =>
      days.map((day) => ({ ...day, city, high: day.high + k })),
    );
    const long = ["low", "high"].flatMap((name) => rows.map((row) => ({ ...row, name, y: row[name] })));
    const same = { facet: { by: "city" }, yScale: { label: null }, colorScale: { label: null } };
    const layers = [
      <AreaFade key="a" />,
      <Pointless key="b" position="stack" location="all" />,
      <Bar key="c" position="dodge" />,
    ];
    const geometry = (chart) =>
      ["d", "cx", "cy", "x", "height", "stroke"].map((name) => chart.attrs("[data-layer] *", name));
    expect(geometry(draw(rows, layers, { ...wide, ...same }))).toEqual(
      geometry(draw(long, layers, { mapping: { color: "name" }, ...same })),
    );
  });

  test("keeps a mapped colour, and is then crossed with it", () => {
    const rows = [...days, ...days.map((day) => ({ ...day, city: "Rome" }))];
    const chart = draw(rows, [<Line key="a" />, <Pointless key="b" label="series" />], {
      mapping: { ...wide.mapping, color: "city" },
    });
    expect([strokes(chart), chart.legend()]).toEqual([
      [BLUE, ORANGE, BLUE, ORANGE],
      ["city", "Oslo", "Rome"],
    ]);
    expect(chart.labels()).toEqual(["low, Oslo", "low, Rome", "high, Oslo", "high, Rome"]);
  });

  test("yields to a constant colour, and to a layer's own field", () => {
    expect(draw(days, <Line color="grey" />, wide).legend()).toEqual([]);
    expect(heights(draw(days, <Line mapping={{ y: "high" }} />, wide))).toEqual([[7, 9, 8]]);
  });

  test("is named by the colour scale's labels, and ordered by its domain", () => {
    const colorScale = { labels: { low: "Night", high: "Day" }, domain: ["high", "low"] };
    const chart = draw(days, [<Line key="a" />, <Pointless key="b" label="series" />], {
      ...wide,
      colorScale,
    });
    expect([chart.legend(), chart.labels(), heights(chart)[0], strokes(chart)]).toEqual([
      ["Day", "Night"],
      ["Day", "Night"],
      [7, 9, 8],
      [BLUE, ORANGE],
    ]);
  });

  test("has gaps and warnings for each field by itself", () => {
    const chart = draw(days.with(1, { ...days[1], low: "?" }), <Line />, {
      ...wide,
      warns: ["unreadable-values", "removed-rows"],
    });
    expect([heights(chart), chart.dots()]).toEqual([
      [[7, 9, 8]],
      [
        [1, 4],
        [3, 2],
      ],
    ]);
    expect(chart.warnings[0].message).toMatch(/^y \("low"\) has 1 cell/);
  });

  test("is read in step with a list of ends", () => {
    const rows = days.map((day) => ({ ...day, a: 0, b: 10 }));
    const chart = draw(rows, <Ribbon />, { mapping: { y: ["low", "high"], yEnd: ["a", "b"] } });
    expect(chart.attrs("[data-ribbon]", "d").map((d) => chart.asData(vertices(d)).map(([, y]) => y))).toEqual(
      [
        [4, 1, 2, 0, 0, 0],
        [7, 9, 8, 10, 10, 10],
      ],
    );
  });

  test("may be empty", () =>
    expect(draw(days, <Line />, { mapping: { y: [] } }).description()).toBe("No data."));

  test.each([
    [{ y: ["low", "hihg"] }, "unknown-field", 'Did you mean "high"'],
    [{ y: ["low", "low"] }, "invalid-prop", "different field names"],
    [{ y: [1, 2, 3] }, "invalid-prop", "set the layer's y prop"],
    [{ y: ["low", "city"] }, "mixed-types", '"city"'],
    [{ y: ["low", "high"], yEnd: ["x"] }, "invalid-prop", "2 as in mapping.y"],
    [{ y: "low", color: ["low", "high"] }, "invalid-prop", "mapping.color"],
  ])("%j is refused", (mapping, code, words) => {
    const error = refusal(days, <Segment />, { mapping: { yEnd: "x", ...mapping } });
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
  });
});

describe("name", () => {
  const named = (name, y, more?) => [
    <Line key={name} name={name} mapping={{ y }} {...more} />,
    <Pointless key={y} name={name} mapping={{ y }} label="series" />,
  ];

  test("gives layers of one name a colour, a key and a label", () => {
    const chart = draw(days, [...named("Low", "low"), ...named("High", "high")]);
    expect([strokes(chart), chart.attrs("[data-location]", "fill")]).toEqual([
      [BLUE, ORANGE],
      [BLUE, ORANGE],
    ]);
    expect([
      chart.legend(),
      chart.labels(),
      chart.all("[data-key]").map((key) => key.children.length),
    ]).toEqual([
      ["Low", "High"],
      ["Low", "High"],
      [2, 2],
    ]);
    expect(chart.description()).toMatch(/^Low: [^.]*\. High: [^.]*\.$/);
  });

  test("the first layer of a name may set the colour for all", () => {
    const chart = draw(days, [...named("Low", "low", { color: "red" }), ...named("High", "high")]);
    expect([
      strokes(chart),
      chart.attrs("[data-location]", "fill"),
      chart.attrs("[data-key] path", "stroke"),
    ]).toEqual(Array(3).fill(["red", ORANGE]));
  });

  test("beats a colour that comes from the plot, whose field its own rows need not have", () => {
    const chart = draw(
      days,
      [
        <Line key="a" />,
        <Line
          key="b"
          name="Mean"
          data={[
            { x: 1, low: 3 },
            { x: 3, low: 3 },
          ]}
        />,
      ],
      { mapping: { y: "low", color: "city" } },
    );
    expect([strokes(chart), chart.legend()]).toEqual([
      [BLUE, ORANGE],
      ["city", "Oslo", "Mean"],
    ]);
  });

  test("stays text", () =>
    expect(draw(days, <Line name="</text><b>&" mapping={{ y: "low" }} />).legend()).toEqual(["</text><b>&"]));

  test("is left to a layer that has a prop of that name, as are the props of Line", () => {
    const options = { name: numberOption(0), curve: numberOption(0), fade: numberOption(0) };
    const Own = defineLayer({ name: "Own", geom: lineGeom, options });
    expect(draw(days, <Own name={1} curve={2} fade={3} mapping={{ y: "low" }} />).legend()).toEqual([]);
  });
});

test("an axis takes a field's name only if it shows no other", () => {
  const title = (...layers) =>
    draw(
      days,
      layers.map((layer, key) => ({ ...layer, key: `${key}` })),
      { mapping: { y: "low" } },
    ).texts("[data-axis-title=y]");
  expect(title(<Line />, <Point />, <Segment yEnd={0} />)).toEqual(["low"]);
  expect(title(<Line />, <Point mapping={{ y: "high" }} />)).toEqual([]);
  expect(title(<Ribbon mapping={{ yEnd: "high" }} />)).toEqual([]);
});
