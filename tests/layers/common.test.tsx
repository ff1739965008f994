import {
  afterStat,
  Arch,
  Catenary,
  defineGeom,
  defineStat,
  Fourier,
  Line,
  Path,
  Point,
  Pointless,
  Segment,
} from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, posts, rows, series } from "../support/draw";
import { commands, vertices } from "../support/geometry";

const first = (layer, props?) => draw(posts, layer, props).all("[data-layer] > *")[0];
const crossed = rows([1, 2, 1, 2, 1, 2], [1, 2, 3, 4, 5, 6], { a: [..."ppppqq"], b: [..."uuvvvv"] });
const lineCount = (layer, mapping?) => draw(crossed, layer, { mapping }).all("[data-layer] path").length;

describe("data and mapping", () => {
  test("data is rows, or a function of the plot's", () => {
    expect(draw(posts, <Point data={series(7, 9)} />).dots()).toEqual([
      [1, 7],
      [2, 9],
    ]);
    expect(draw(posts, <Point data={(all) => all.slice(2)} />).dots()).toEqual([
      [3, 0],
      [4, 2],
    ]);
  });

  test("mapping merges over the plot's, unless inheritAes is false or an entry is null", () => {
    expect(draw(posts, <Point mapping={{ y: "x" }} />).dots()[3]).toEqual([4, 4]);
    expect(lineCount(<Line />, { color: "a" })).toBe(2);
    expect(lineCount(<Line inheritAes={false} mapping={{ x: "x", y: "y" }} />, { color: "a" })).toBe(1);
    expect(lineCount(<Line mapping={{ color: null }} />, { color: "a" })).toBe(1);
  });

  test("groups cross the discrete aesthetics, unless group is mapped", () => {
    expect(lineCount(<Line />, { color: "a", lineType: "b" })).toBe(3);
    expect(lineCount(<Line />, { group: "a", shape: "b" })).toBe(2);
    expect(lineCount(<Line />, { label: "b" })).toBe(1);
  });

  test("a constant beats a mapping, which still groups", () => {
    const chart = draw(crossed, <Line color="grey" />, { mapping: { color: "a" } });
    expect([chart.attrs("[data-layer] path", "stroke"), chart.legend()]).toEqual([["grey", "grey"], []]);
  });

  test("naRm removes silently", () => {
    expect(draw(series(1, null, 3), <Point naRm />).centres()).toHaveLength(2);
  });
});

test.each([
  [Point, { color: "red" }, { fill: "red", stroke: null }],
  [Point, { color: "red", fill: "blue" }, { fill: "blue", stroke: "red" }],
  [Point, { alpha: 0.5, size: 7, strokeWidth: 2 }, { opacity: "0.5", r: "7", "stroke-width": "2" }],
  [Point, { shape: "circle-open" }, { fill: "none", stroke: "currentColor", r: "3" }],
  [Line, {}, { "stroke-linecap": "butt", "stroke-linejoin": "round" }],
  [
    Line,
    { color: "red", alpha: 0.5, lineWidth: 4 },
    { stroke: "red", "stroke-opacity": "0.5", "stroke-width": "4" },
  ],
  [
    Path,
    { lineEnd: "square", lineJoin: "bevel" },
    { "stroke-linecap": "square", "stroke-linejoin": "bevel" },
  ],
  [Catenary, { lineJoin: "mitre" }, { "stroke-linejoin": "miter", "stroke-miterlimit": "10" }],
  [Arch, { lineJoin: "miter", lineMitre: 3 }, { "stroke-miterlimit": "3" }],
  [Line, { lineType: [5, 1] }, { "stroke-dasharray": "5 1" }],
])("constants %#: %o %j", (Layer, props, attributes) => {
  const mark = first(<Layer {...props} />);
  for (const [name, value] of Object.entries(attributes)) expect(mark.getAttribute(name)).toBe(value);
});

test("the six line types differ, and so do the shapes", () => {
  const dashes = ["solid", "dashed", "dotted", "dotdash", "longdash", "twodash"].map((lineType) =>
    first(<Line lineType={lineType} lineWidth={1} />).getAttribute("stroke-dasharray"),
  );
  expect(dashes).toEqual([null, "4 4", "1 3", "1 3 4 3", "7 3", "2 2 6 2"]);
  const corners = ["triangle", "square", "diamond", "plus", "star"].map(
    (shape) => vertices(first(<Point shape={shape} />).getAttribute("d")).length,
  );
  expect(corners).toEqual([3, 4, 4, 12, 10]);
});

describe("arrows", () => {
  const heads = (arrow, more?) => draw(series(1, 1), <Path arrow={arrow} {...more} />).all("[data-arrow]")[0];
  const tips = (arrow) =>
    vertices(heads(arrow).getAttribute("d"))
      .filter((_, i) => i % 3 === 1)
      .map(([x]) => (x > 320 ? "last" : "first"));

  test("go on the ends asked for", () => {
    expect([tips(true), tips({ ends: "first" }), tips({ ends: "both" }), heads(false)]).toEqual([
      ["last"],
      ["first"],
      ["first", "last"],
      undefined,
    ]);
  });

  test("take a length and an angle", () => {
    const [barb, tip] = vertices(heads({ length: 20, angle: 60 }).getAttribute("d"));
    expect([tip[0] - barb[0], Math.abs(tip[1] - barb[1])]).toEqual([
      expect.closeTo(10, 1),
      expect.closeTo(17.32, 1),
    ]);
  });

  test("are open, or closed and filled", () => {
    const fill = (arrow, more) => heads(arrow, { color: "red", ...more }).getAttribute("fill");
    expect([fill(true), fill({ type: "closed" }), fill({ type: "closed" }, { arrowFill: "gold" })]).toEqual([
      "none",
      "red",
      "gold",
    ]);
  });

  test("follow a chain's tangent, and work on segments", () => {
    const [a, tip, b] = vertices(
      draw(series(1, 1), <Catenary sag={5} arrow />).attrs("[data-arrow]", "d")[0],
    );
    expect(Math.min(a[1], b[1])).toBeGreaterThan(tip[1] + 5);
    expect(vertices(draw(posts, <Segment yEnd={5} arrow />).attrs("[data-arrow]", "d")[0])).toHaveLength(12);
  });
});

describe("swaps", () => {
  test("a chain drawn as points has samples along its curve", () => {
    const dots = draw(series(1, 1), <Catenary geom="point" sag={1} />).dots();
    expect([dots.length, dots[0], dots[20], dots[40]]).toEqual([41, [1, 1], [1.5, 0], [2, 1]]);
    const onScreen = draw(series(1, 1), <Catenary geom="point" sag={50} space="screen" />).centres();
    expect(onScreen[20][1] - onScreen[0][1]).toBeCloseTo(50, 1);
  });

  test("an arch without its stat is straight, and a line with one hangs", () => {
    expect(
      commands(draw(posts, <Arch stat="identity" />).path("arch"))
        .map(({ letter }) => letter)
        .join(""),
    ).toBe("MLLL");
    expect(draw(posts, <Line stat="catenary" sag={1} />).line()).toEqual(
      draw(posts, <Catenary sag={1} />).line("catenary"),
    );
  });

  test("a layer lends its stat", () => {
    expect(draw(posts, <Point stat={Fourier} nHarmonics={1} />).centres()).toHaveLength(500);
  });

  test("a stat and a geom of one's own work in any layer", () => {
    const stat = defineStat({
      name: "mean",
      variables: ["count"],
      compute: ({ x, y }) => ({
        x: [x[0]],
        y: [y.reduce((a, b) => a + b) / y.length],
        variables: { count: [y.length] },
      }),
    });
    const chart = draw(crossed, <Point stat={stat} mapping={{ color: "a", size: afterStat("count") }} />);
    expect([chart.dots(), chart.attrs("[data-layer] circle", "r")]).toEqual([
      [
        [1, 2.5],
        [1, 5.5],
      ],
      ["9", "2"],
    ]);
    expect(
      draw(crossed, <Point stat={stat} mapping={{ color: "a", xEnd: null }} />).attrs(
        "[data-layer] circle",
        "fill",
      ),
    ).toEqual(["#0072b2", "#d55e00"]);

    const geom = defineGeom({
      name: "tally",
      aesthetics: ["x", "y"],
      draw: ({ series: [only] }) => (
        <text>
          {only.value("location", 0)} {only.value("y", 0)}
        </text>
      ),
    });
    expect(draw(posts, <Pointless geom={geom} location="maximum" />).texts("[data-layer=pointless]")).toEqual(
      ["maximum 2"],
    );
  });

  test("stats see values after the scale's transform", () => {
    const seen = [];
    const stat = defineStat({
      name: "spy",
      compute: (points) => (seen.push([...points.x], [...points.y]), points),
    });
    draw(rows(["1970-01-02", "1970-01-04"], [10, 1000]), <Point stat={stat} />, { yScale: { type: "log" } });
    expect(seen).toEqual([
      [1, 3],
      [1, 3],
    ]);
  });
});
