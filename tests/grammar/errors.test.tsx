import { renderToStaticMarkup } from "react-dom/server";
import {
  afterStat,
  AreaFade,
  Catenary,
  Chaikin,
  defineStat,
  HLine,
  Line,
  Point,
  PointGlow,
  Pointless,
  Segment,
  Text,
} from "react-pointless";
import { expect, test, vi } from "vitest";
import { draw, posts, refusal, rows, series } from "../support/draw";

test.each([
  [<Catenary sag={-1} />, "invalid-prop", "Catenary: sag is -1. Use a finite number of 0 or more"],
  [<Point stat="arch" archHeight="2" />, "invalid-prop", 'Point: archHeight is "2"'],
  [<Catenary space="pixel" />, "invalid-prop", 'Use one of "data", "screen"'],
  [<Line colour="red" />, "unknown-prop", 'Line: colour (given "red") is not known. Did you mean "color"?'],
  [<Catenary chain_length={2} />, "unknown-prop", 'Did you mean "chainLength"?'],
  [<HLine yintercept={2} />, "unknown-prop", 'Did you mean "yIntercept"?'],
  [<Line mapping={{ colour: "x" }} />, "unknown-prop", "mapping.colour"],
  [<Line mapping={{ y: 3 }} />, "invalid-prop", "set the layer's y prop"],
  [
    <Line mapping={{ y: "vlaue" }} data={[{ x: 1, value: 2 }]} />,
    "unknown-field",
    'The fields are "x", "value". Did you mean "value"?',
  ],
  [<Line data={[{ x: 1 }]} />, "unknown-field", "It comes from the plot"],
  [<Line data={() => undefined} />, "invalid-prop", "Use an array of rows"],
  [<Pointless mapping={{ color: afterStat("locaton") }} />, "unknown-field", 'Did you mean "location"?'],
  [<Pointless location={3} />, "invalid-prop", "location is 3"],
  [<Pointless label="y" />, "invalid-prop", 'Use true, "value", "series" or a function'],
  [<Line inheritAes={false} />, "missing-aesthetic", "x is not mapped"],
  [<Segment />, "missing-aesthetic", "xEnd or yEnd is not mapped"],
  [<Text />, "missing-aesthetic", "label is not mapped"],
  [<Text label={["a", "b"]} />, "invalid-prop", "one for each of the 4 rows"],
  [<Point alpha={2} />, "invalid-prop", "from 0 to 1"],
  [<Point size={NaN} />, "invalid-prop", "size is NaN"],
  [<Point shape="hexagon" />, "invalid-prop", '"circle", "triangle"'],
  [<Line lineType="wavy" />, "invalid-prop", "array of dash and gap lengths"],
  [<Line arrow={{ end: "last" }} />, "invalid-prop", 'Line: arrow is {end: "last"}'],
  [<Line geom="bar" />, "invalid-prop", "defineGeom"],
  [<Line stat="smooth" />, "invalid-prop", "defineStat"],
  [<Line keyGlyph="toString" />, "invalid-prop", "or a component"],
  [<Point position="pile" />, "invalid-prop", '"dodge"'],
  [<Point position={{ type: "jitter", widht: 1 }} />, "unknown-prop", 'Did you mean "width"?'],
  [<Point position={() => []} />, "invalid-prop", "returns { x, y } for each group"],
  [
    <Point stat={{ name: "odd", compute: () => ({ x: [1], y: [] }) }} />,
    "invalid-prop",
    "arrays of one length",
  ],
  [<AreaFade alphaFadeTo={2} />, "invalid-prop", "from 0 to 1"],
  [<PointGlow glowAlpha={-1} />, "invalid-prop", "from 0 to 1"],
  [
    <>
      <Line />
      <Point data={rows(["a"], [1])} />
    </>,
    "mixed-types",
    'Point: x ("x") holds categories, but x ("x") of Line holds numbers',
  ],
])("layer fault %#", (layer, code, message) => {
  expect(refusal(posts, layer)).toMatchObject({
    name: "PlotError",
    code,
    message: expect.stringContaining(message),
  });
});

test.each([
  [{ data: "a,b" }, 'data is "a,b". Use an array of rows'],
  [{ width: "50%" }, 'width is "50%"'],
  [{ height: -1 }, "height is -1"],
  [{ margin: { lft: 1 } }, 'Did you mean "left"?'],
  [{ xScale: { type: "logarithmic" } }, '"linear", "log"'],
  [{ xScale: { domian: [] } }, 'Did you mean "domain"?'],
  [{ xScale: { domain: [4, 1] } }, "reverse flips the axis"],
  [{ xScale: { type: "log", domain: [0, 9] } }, "numbers above 0"],
  [{ xScale: { format: "%Y" } }, "a number specifier"],
  [{ xScale: { type: "time", format: ".1f" } }, "a time specifier"],
  [{ xScale: { ticks: ["a"] } }, "xScale.ticks"],
  [{ colourScale: {} }, 'Did you mean "colorScale"?'],
  [{ mapping: { color: "y" }, colorScale: { range: ["var(--a)", "bleu"] } }, "two or more CSS colours"],
  [{ facet: { by: "z" } }, 'facet.by is "z", but no row has that field'],
  [{ facet: { by: "x", row: "y" } }, "either { by, columns } or { row, column }"],
  [{ facet: { by: "x", scales: "free_y" } }, '"free-y"'],
  [{ facet: { by: "x", scales: "free" }, unitRatio: 1 }, "unitRatio"],
  [{ timeZone: "Mars/Olympus" }, "IANA"],
  [{ locale: "de_DE" }, "language tag"],
  [{ theme: { fontSize: "12px" } }, 'theme.fontSize is "12px"'],
  [{ tooltip: ["z"] }, "no row has that field"],
  [{ onWarning: true }, "Use a function"],
])("plot fault: %j", (props, message) => {
  expect(refusal(posts, <Line />, props)).toMatchObject({
    layer: "Plot",
    message: expect.stringContaining(message),
  });
});

test("a layer outside a plot says so", () => {
  expect(() => renderToStaticMarkup(<Line />)).toThrow("Line: It is used outside a plot");
});

test("an aesthetic that the geom cannot draw is not ignored silently", () => {
  const { warnings } = draw(posts, <Line size={3} mapping={{ label: "x" }} />, {
    warns: ["ignored-aesthetic"],
  });
  expect(warnings[0].message).toContain("size, mapping.label");
});

test("too many rows are refused before any is read", () => {
  const x = vi.fn();
  expect(refusal(new Array(10_000_001), <Line />, { mapping: { x } }).code).toBe("limit-exceeded");
  expect(x).not.toHaveBeenCalled();
});

test("too many panels are refused, in a wrap and in a grid", () => {
  const many = series(...Array(501).keys());
  expect(refusal(many, <Point />, { facet: { by: "x" } }).message).toContain("501 panels");
  expect(refusal(many.slice(0, 23), <Point />, { facet: { row: "x", column: "y" } }).message).toContain(
    "529 panels",
  );
});

test("too many points, summed over groups, are refused before the stat runs", () => {
  const compute = vi.fn();
  const stat = defineStat({ name: "huge", size: () => 2_000_000, compute });
  expect(refusal(posts, <Line stat={stat} mapping={{ group: "x" }} />).message).toContain("8,000,000 points");
  expect(compute).not.toHaveBeenCalled();
  expect(refusal(series(...Array(6000).keys()), <Chaikin iterations={10} />).code).toBe("limit-exceeded");
});

test("a clash of times and numbers names just the two kinds", () => {
  const layers = [<Line key="a" />, <Point key="b" data={rows(["2020-05-05"], [1])} />];
  expect(refusal(posts, layers).message).toContain('x ("x") holds times, but x ("x") of Line holds numbers');
});
