import { AreaFade, Arch, Catenary, defaultTheme, Line, Point } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, rows, series } from "../support/draw";
import { flatten } from "../support/geometry";

const data = rows([1, 2, 3, 4], [1, 2, 3, 4], { g: [..."bbaa"], h: [..."uvuv"], n: [0, 10, 20, 40] });
const marks = (chart, name) => chart.attrs("[data-layer] > *", name);
const [BLUE, ORANGE] = defaultTheme.palette;

describe("discrete scales", () => {
  test.each([
    ["color", Point, "fill", [BLUE, ORANGE], ["red", "blue"], ["red", "blue"]],
    ["fill", Point, "fill", [BLUE, ORANGE], ["red", "blue"], ["red", "blue"]],
    ["size", Point, "r", ["2", "9"], [5, 6], ["5", "6"]],
    ["alpha", Point, "opacity", ["0.2", null], [0.3, 0.4], ["0.3", "0.4"]],
    ["shape", Point, "fill", ["currentColor"], ["star-open", "square"], ["none", "currentColor"]],
    ["lineWidth", Line, "stroke-width", ["0.75", "5"], [2, 3], ["2", "3"]],
    ["lineType", Line, "stroke-dasharray", [null, "6 6"], [[1, 2], "dotted"], ["1 2", "1.5 4.5"]],
  ])(
    "%s has a scale and a legend, and takes domain, range and label",
    (name, Layer, attribute, usual, range, ranged) => {
      const outputs = (scale) => {
        const chart = draw(data, <Layer mapping={{ [name]: "g" }} />, { [`${name}Scale`]: scale });
        expect(new Set(chart.attrs(`[data-legend=${name}] [data-key] > *`, attribute))).toEqual(
          new Set(marks(chart, attribute)),
        );
        return [[...new Set(chart.attrs("[data-key] > *", attribute))], chart.legend()];
      };
      expect(outputs()).toEqual([usual, ["g", "b", "a"]]);
      expect(outputs({ range, domain: ["a", "b"], label: "Kind" })).toEqual([ranged, ["Kind", "a", "b"]]);
    },
  );

  test("a missing or unlisted category is grey", () => {
    const missing = draw(rows([1, 2], [1, 2], { g: [null, "a"] }), <Point mapping={{ color: "g" }} />);
    expect([marks(missing, "fill"), missing.legend()]).toEqual([
      [defaultTheme.missingColor, BLUE],
      ["g", "a", "(missing)"],
    ]);
    const unlisted = draw(data, <Point mapping={{ color: "g" }} />, {
      colorScale: { domain: ["a"] },
      warns: ["outside-domain"],
    });
    expect(marks(unlisted, "fill")[0]).toBe(defaultTheme.missingColor);
  });

  test("a short range repeats with a warning, while the default palette grows", () => {
    draw(data, <Point mapping={{ color: "g" }} />, {
      colorScale: { range: ["red"] },
      warns: ["range-repeats"],
    });
    expect(
      new Set(
        marks(draw(series(...Array(14).keys()), <Point mapping={{ color: (row) => `${row.x}` }} />), "fill"),
      ).size,
    ).toBe(14);
  });

  test("a legend without room says how many keys it left out", () => {
    const chart = draw(
      series(...Array(400).keys()),
      <Point mapping={{ color: (row) => `series ${row.x}` }} />,
      { warns: ["legend-shortened"] },
    );
    expect(chart.legend().at(-1)).toBe(`+${400 - chart.all("[data-key]").length} more`);
  });

  test("type makes numbers discrete, and numeric text continuous", () => {
    expect(
      draw(data, <Point mapping={{ color: "n" }} />, { colorScale: { type: "discrete" } }).all("[data-key]"),
    ).toHaveLength(4);
    expect(
      draw(data, <Point mapping={{ color: (row) => `${row.n}` }} />, {
        colorScale: { type: "continuous" },
      }).all("linearGradient"),
    ).toHaveLength(1);
  });
});

describe("continuous scales", () => {
  test("a colour gets a bar, and takes domain, range and format", () => {
    const chart = draw(data, <Point mapping={{ color: "n" }} />, {
      colorScale: { range: ["black", "white"], domain: [10, 20], format: "$d" },
    });
    expect(marks(chart, "fill")).toEqual([
      "rgb(0, 0, 0)",
      "rgb(0, 0, 0)",
      "rgb(255, 255, 255)",
      "rgb(255, 255, 255)",
    ]);
    const stops = chart.attrs("[data-legend] stop", "stop-color");
    expect([stops[0], stops.at(-1), chart.legend()[1], chart.legend().at(-1)]).toEqual([
      "rgb(0, 0, 0)",
      "rgb(255, 255, 255)",
      "$10",
      "$20",
    ]);
  });

  test("a point's area follows its value, and a missing size is counted", () => {
    expect(
      marks(draw(data, <Point mapping={{ size: "n" }} />, { sizeScale: { range: [0, 10] } }), "r"),
    ).toEqual(["0", "5", "7.07", "10"]);
    expect(
      draw(data, <Point mapping={{ size: (row) => row.n || null }} />, { warns: ["removed-rows"] }).centres(),
    ).toHaveLength(3);
  });

  test("colour and width vary along one line", () => {
    const chart = draw(data, <Line mapping={{ color: "n", lineWidth: "n" }} />);
    expect([new Set(marks(chart, "stroke")).size, marks(chart, "stroke-width")]).toEqual([
      3,
      ["0.75", "1.81", "2.88"],
    ]);
  });
});

describe("legends", () => {
  const kinds = (layers, props?) => draw(data, layers, props).attrs("[data-legend]", "data-legend");

  test("merge for one field, and stay apart for two", () => {
    expect(kinds(<Point mapping={{ color: "g", shape: "g" }} />)).toEqual(["color shape"]);
    expect(kinds(<Point mapping={{ color: "n", size: "n" }} />)).toEqual(["color size"]);
    expect(kinds(<Point mapping={{ color: "g", shape: "h" }} />)).toEqual(["color", "shape"]);
  });

  test("showLegend hides a layer, or one of its aesthetics", () => {
    const mapping = { color: "g", shape: "h" };
    expect(kinds(<Point mapping={mapping} showLegend={false} />)).toEqual([]);
    expect(kinds(<Point mapping={mapping} showLegend={{ color: false }} />)).toEqual(["shape"]);
  });

  test("showLegend true adds unobserved levels, and a layer that maps nothing", () => {
    const props = { colorScale: { domain: ["a", "b", "c"] } };
    expect(draw(data, <Point mapping={{ color: "g" }} />, props).legend()).toEqual(["g", "a", "b"]);
    expect(draw(data, <Point mapping={{ color: "g" }} showLegend />, props).legend()).toEqual([
      "g",
      "a",
      "b",
      "c",
    ]);
    const keys = (showLegend) =>
      draw(data, [<Point key="a" mapping={{ color: "g" }} />, <Line key="b" showLegend={showLegend} />]).all(
        "[data-key] path",
      ).length;
    expect([keys(undefined), keys(true)]).toEqual([0, 2]);
  });

  test("a chain's key hangs, and an arch's stands", () => {
    const bulge = (Layer) => {
      const line = flatten(draw(data, <Layer mapping={{ color: "g" }} />).attrs("[data-key] path", "d")[0]);
      return Math.sign(line[75][1] - line[0][1]);
    };
    expect([bulge(Catenary), bulge(Arch)]).toEqual([1, -1]);
  });

  test("keyGlyph is a name or a component", () => {
    const key = (layer) => draw(data, layer, { mapping: { color: "g" } }).all("[data-key] > *")[0];
    expect([
      key(<Line keyGlyph="rect" />).tagName,
      key(<Line keyGlyph="point" />).tagName,
      key(<AreaFade />).tagName,
    ]).toEqual(["rect", "circle", "g"]);
    expect(
      key(<Line keyGlyph={({ style, width }) => <ellipse rx={width} fill={style.color} />} />).outerHTML,
    ).toBe(`<ellipse rx="26" fill="${BLUE}"/>`);
  });
});
