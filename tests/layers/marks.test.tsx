// Pointless's marks and labels, where rows tie, come in any order, are stacked, or keep arriving.
import fc from "fast-check";
import { afterStat, AreaFade, HLine, Line, Path, Pointless, Text, VLine } from "react-pointless";
import { statPointless } from "react-pointless/core";
import { describe, expect, test, vi } from "vitest";
import { draw, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";
import { runsOf } from "../support/runs";

describe("ties", () => {
  const rain = series(
    ...Array.from({ length: 365 }, (_, day) => (day % 5 < 3 ? 0 : day === 203 ? 54 : day % 17 || 1)),
  );
  const extremes = ["minimum", "maximum"];

  test("have a mark each, and one label", () => {
    const chart = draw(rain, <Pointless location={extremes} label />);
    expect([chart.centres().length, chart.texts("[data-label]")]).toEqual([220, ["54", "0"]]);
  });

  test("have their label on a row in view, and none beside an end that says the same", () => {
    const labels = (location, props?) =>
      draw(series(0, 5, 0, 4, 0), <Pointless location={location} label />, props).texts("[data-label]");
    expect([labels("minimum", { xScale: { domain: [2, 4] } }), labels(["last", "minimum"])]).toEqual([
      ["0"],
      ["0"],
    ]);
  });

  test("keep labels that differ", () => {
    const data = rows([1, 2, 3], [9, 1, 9], { who: ["Ann", "Bo", "Cy"] });
    expect(
      draw(data, <Pointless location="maximum" label mapping={{ label: "who" }} />).texts("[data-label]"),
    ).toEqual(["Ann", "Cy"]);
  });

  test("cost no more text when there are 100,000", () => {
    const calls = (count) => {
      const label = vi.fn(() => "flat");
      draw(
        Array.from({ length: count }, (_, x) => ({ x, y: 1 })),
        <Pointless location="maximum" label={label} />,
      );
      return label.mock.calls.length;
    };
    expect(calls(100_000)).toBe(calls(1000));
  });

  test.each([
    ["all", undefined, [0, 2, 3]],
    ["first", undefined, [0]],
    ["last", undefined, [3]],
    ["first", "x", [2]],
    ["last", "x", [0]],
  ])("%s, in the order %s, are the rows %j", (ties, order, expected) => {
    const data = rows([4, 2, 1, 3], [9, 1, 9, 9]);
    const options = { location: "maximum", ties, order };
    expect(statPointless(data, options).marks.map(({ index }) => index)).toEqual(expected);
    expect(
      draw(data, <Pointless {...options} />, {
        xScale: { domain: [1, 4] },
        yScale: { domain: [0, 9] },
      }).dots(),
    ).toEqual(expected.map((i) => [data[i].x, 9]));
  });
});

describe("rows that come newest first", () => {
  const data = rows(["2024-03-01", "2024-02-01", "2024-01-01"], [3, 2, 1]);
  const labelOf = (Join, props, warns = []) =>
    draw(data, [<Join key="a" />, <Pointless key="b" label {...props} />], { warns });

  test("keep their order, with a warning that names order", () => {
    const chart = labelOf(Line, {}, ["row-order"]);
    expect([chart.texts("[data-label]"), chart.warnings[0].message]).toEqual([
      ["1"],
      expect.stringContaining('order="x"'),
    ]);
  });

  test.each([
    [Line, { order: "x" }, "3"],
    [Line, { order: "row" }, "1"],
    [Line, { location: "maximum" }, "3"],
    [Path, {}, "1"],
  ])("are silent where nothing is in doubt (%#)", (Join, props, label) =>
    expect(labelOf(Join, props).texts("[data-label]")).toEqual([label]),
  );
});

test("rows in any order give the same line, minimum and maximum", () => {
  const cell = fc.record({ y: fc.option(fc.integer({ min: -5, max: 5 })), g: fc.constantFrom("a", "b") });
  const data = fc
    .array(cell, { minLength: 2, maxLength: 60, size: "max" })
    .map((all) => all.map((row, x) => ({ ...row, x })));
  const both = data.chain((sorted) =>
    fc.tuple(fc.constant(sorted), fc.shuffledSubarray(sorted, { minLength: sorted.length })),
  );
  const seen = (rows) => {
    const layers = [<Line key="a" naRm />, <Pointless key="b" location={["minimum", "maximum"]} naRm />];
    const chart = draw(rows, layers, {
      mapping: { color: "g" },
      colorScale: { domain: ["a", "b"] },
      onWarning: () => undefined,
    });
    return [
      chart.attrs("[data-layer=line] path", "d"),
      chart
        .all("[data-location]")
        .map((mark) => mark.outerHTML)
        .sort(),
    ];
  };
  fc.assert(
    fc.property(both, ([sorted, shuffled]) => void expect(seen(shuffled)).toEqual(seen(sorted))),
    { numRuns: runsOf(50) },
  );
});

test("locations says all that a row matches, in the order asked", () => {
  const chart = (location, props) => draw(series(1, 2, 3), <Pointless location={location} {...props} />);
  const mapped = { label: true, mapping: { label: afterStat("locations") } };
  expect([
    chart(["last", "maximum"], mapped).texts("[data-label]"),
    chart(["maximum", "last"], { label: ({ locations }) => locations.join("+") }).texts("[data-label]"),
    chart("all", { mapping: { color: afterStat("locations") } }).legend(),
  ]).toEqual([["last, maximum"], ["maximum+last"], ["locations", "first, minimum", "last, maximum"]]);
});

test.each([
  ["areas", AreaFade, 14],
  ["lines", Line, 9],
])("a stacked mark is on the edge of stacked %s, where the group below has no row", (_, Layer, peak) => {
  const data = rows([1, 2, 3, 1, 3], [4, 9, 4, 5, 5], { g: [..."aaabb"] });
  const layers = [
    <Layer key="a" position="stack" />,
    <Pointless key="b" location="maximum" position="stack" />,
  ];
  const chart = draw(data, layers, { mapping: { color: "g" } });
  const edge = chart.attrs("[data-layer] path[stroke]", "d").flatMap(vertices);
  expect([chart.dots("[data-location]")[0], edge]).toEqual([
    [2, peak],
    expect.arrayContaining([chart.centres("[data-location]")[0]]),
  ]);
});

test("a label goes where no other line runs through it", () => {
  // The second line passes just above the first one's peak.
  const data = rows([1, 2, 3, 1, 2, 3], [0, 50, 0, 54, 54, 100], { g: [..."aaabbb"] });
  const chart = draw(
    data,
    [<Line key="a" />, <Pointless key="b" data={data.slice(0, 3)} location="maximum" label />],
    { mapping: { color: "g" } },
  );
  const [x, baseline] = ["x", "y"].map((name) => +chart.attrs("[data-label]", name));
  const [, [bend, level]] = vertices(chart.attrs("[data-layer=line] path", "d")[1]);
  expect([baseline - 9 > level || baseline < level - 20, Math.abs(x - bend) < 20]).toEqual([true, true]);
});

test.each([[true], [({ y }) => `${y}`]])(
  "the end of a live line stays put while its label %j changes width",
  (label) => {
    const values = Array.from({ length: 60 }, (_, i) => [98.25, 99, 100.5, 101.75, 100][i % 5]);
    const ends = Array.from({ length: 20 }, (_, shift) => {
      const chart = draw(series(...values.slice(shift, shift + 40)), [
        <Line key="a" />,
        <Pointless key="b" label={label} />,
      ]);
      return chart.centres()[0][0];
    });
    expect(new Set(ends).size).toBe(1);
  },
);

describe("text", () => {
  const data = series(1, 2, 3, 4);

  test("that a mapped x repeats comes with a warning that says how to write it once", () => {
    const { warnings } = draw(data, <Text y={3} label="Target" />, { warns: ["repeated-text"] });
    draw(data, <Text y={3} mapping={{ label: () => "Target" }} />, { warns: ["repeated-text"] });
    expect(warnings[0].message).toMatch(/"Target" 4 times.*set x too/);
    expect(draw(data, <Text x={2} y={3} label="Target" />).texts("[data-layer] text")).toEqual(["Target"]);
  });

  test("is written once where it would lie on itself", () => {
    expect(
      draw(rows([1, 1, 2], [1, 1, 2], { label: [..."aab"] }), <Text />, {
        mapping: { label: "label" },
      }).texts("[data-layer] text"),
    ).toEqual(["a", "b"]);
  });
});

test.each([
  ["its size", { mapping: { size: "n" } }, "1 row with the default size"],
  ["its label", { label: true, mapping: { label: "name" } }, "1 row with no text"],
  ["the label of its text", { geom: "text", mapping: { label: "name" } }, "1 row with no text"],
  ["an end", { geom: "segment" }, "2 segments with no length"],
])("a marked row that lacks %s is counted", (_, props, text) => {
  const data = rows([1, 2, 3], [1, 2, 9], { n: [null, 1, null], name: [null, "b", null] });
  const layer = (more?) => <Pointless location={["last", "maximum"]} {...props} {...more} />;
  expect(draw(data, layer(), { warns: ["missing-values"] }).warnings[0].message).toContain(text);
  expect(draw(data, layer({ naRm: true })).texts("[data-layer] text")).toEqual([]);
});

test("a mark's label keeps off a rule, level or upright", () => {
  const data = series(9, 7, 5, 1, 4);
  const placeWith = (rule) => {
    const chart = draw(data, [rule, <Line key="line" />, <Pointless key="mark" label />]);
    const [label] = chart.all("[data-label]");
    const [[, y]] = chart.centres();
    return [label.getAttribute("text-anchor"), Math.abs(label.getAttribute("y") - 4 - y) > 8];
  };
  expect(placeWith(null)).toEqual(["start", false]);
  expect(placeWith(<HLine key="rule" yIntercept={8} />)).toEqual(["start", false]);
  expect(placeWith(<HLine key="rule" yIntercept={4} />)).toEqual(["middle", true]);
  expect(placeWith(<VLine key="rule" xIntercept={5.08} />)[0]).not.toBe("start");
});
