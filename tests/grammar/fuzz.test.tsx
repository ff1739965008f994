import fc from "fast-check";
import { createElement } from "react";
import * as library from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { expect, test } from "vitest";
import { parse } from "../support/draw";

const { afterStat, Plot, PlotError } = library;
const one = fc.constantFrom;
const some = (model) => fc.record(model, { requiredKeys: [] });
/** Mostly absent, so that most plots get as far as being drawn. */
const rarely = (value) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const rare = (model) =>
  fc.record(Object.fromEntries(Object.entries(model).map(([name, value]) => [name, rarely(value)])));

const text = fc.oneof(
  one("<b>&", "__proto__", "constructor", "a\0\x07\x1b", "\ud800", '"]]>', "", "x\ny", "😀".repeat(40)),
  fc.string({ unit: "binary" }),
);
const small = fc.integer({ min: -5, max: 20 });
const date = fc.date();
const junk = fc.oneof(
  text,
  fc.double(),
  date,
  fc.bigInt(),
  fc.boolean(),
  one(null, undefined, {}, [], Symbol("s"), () => 1, Object.create(null)),
);
const cells = one(
  small,
  small,
  small,
  fc.double(),
  fc.option(small),
  date,
  text,
  one("a", "b"),
  one("1,5", "2024-01-31", "NA", "3"),
  junk,
);
const data = fc
  .tuple(cells, cells, cells)
  .chain(([x, y, g]) =>
    fc.array(
      fc.oneof({ weight: 20, arbitrary: fc.record({ x, y, g }) }, { weight: 1, arbitrary: one(null, {}) }),
      { maxLength: 12 },
    ),
  );

const field = one("x", "y", "g");
const size = fc.oneof(fc.nat(30), fc.nat(30), fc.double({ min: 0 }));
const mapping = rare({
  color: fc.oneof(field, one(afterStat("y"))),
  fill: field,
  size: field,
  shape: field,
  alpha: field,
  lineType: field,
  lineWidth: field,
  group: field,
  y: one(["y", "g"], ["x"], []),
});
const position = fc.oneof(
  one("jitter", "dodge", "stack", "fill"),
  fc.record({ type: one("nudge"), y: fc.double() }),
);
const fade = { fade: one("start", "end", "both"), alphaFadeTo: one(0, 0.5, 1) };
const span = { space: one("data", "screen"), arrow: fc.boolean(), ...fade };
const curve = one("monotone", "step", "step-before", "step-middle");
const bar = {
  radius: size,
  orientation: one("x", "y"),
  alphaFadeTo: one(0, 1),
  alphaScope: one("group", "global"),
  label: one(true, "share", "series"),
  width: one(0, 0.5),
};
const OWN = {
  Catenary: { ...span, sag: size, chainLength: fc.array(fc.option(size), { maxLength: 3 }) },
  Arch: { ...span, archHeight: size },
  Pointless: {
    location: fc.oneof(one("all", "maximum"), text),
    label: one(true, "series"),
    geom: one("text", "path", library.PointGlow),
  },
  Line: {
    arrow: fc.boolean(),
    stat: one("catenary", library.Fourier),
    curve,
    orientation: one("y"),
    name: text,
    ...fade,
  },
  Path: { connectGaps: fc.boolean(), ...fade },
  Bar: { ...bar, mapping: one({ y: null }, { x: null }, { y: ["y", "g"] }) },
  Histogram: {
    ...bar,
    bins: fc.nat(50),
    binWidth: fc.oneof(size, one("hour", "week", "year")),
    boundary: fc.oneof(small, date),
    closed: one("right"),
  },
  Ribbon: { curve },
  Rect: { radius: size, alphaFadeTo: one(0), x: small, label: text },
  Polygon: { stat: one(library.Chaikin) },
  Point: { stat: one("arch", "pointless") },
  Segment: { arrow: fc.boolean(), ...fade },
  Text: { hjust: small, format: one(".1f", "%Y") },
  HLine: { yIntercept: junk, label: text },
  VLine: { xIntercept: small },
  Chaikin: { mode: one("closed"), iterations: fc.nat(3) },
  Fourier: { detrend: one("lm", "loess") },
  Lexis: {},
  AreaFade: {
    orientation: one("y"),
    stat: one("identity", "catenary"),
    outlineType: one("full"),
    curve,
    alphaScope: one("layer"),
  },
  PointGlow: { glowSize: size },
  Trend: {
    method: one("loess"),
    span: one(0.01, 1),
    band: fc.boolean(),
    orientation: one("y"),
    arrow: fc.boolean(),
  },
  BoxPlot: {
    outliers: fc.boolean(),
    width: one(0, 1),
    mapping: one({ y: null }, { x: null }, { y: ["y", "g"] }),
  },
  Density: {
    bandwidth: size,
    bounds: fc.tuple(fc.option(small), one(null, 30)),
    curve,
    orientation: one("y"),
  },
  Ridgeline: { heights: one("x", "y", "g"), stat: one(library.Histogram, "identity"), scale: size, curve },
  UnitBar: { ...bar, cellSize: size, cellPadding: one(0, 0.45), stat: one(library.Histogram) },
  ABLine: { intercept: fc.double(), slope: fc.oneof(small, fc.double()), label: text, ...fade },
  Curve: { curvature: one(0, -1, 1), arrow: fc.boolean(), yEnd: small, ...fade },
  Gridline: { axis: one("x", "both") },
};
const layer = fc.oneof(
  ...Object.entries(OWN).map(([name, own]) =>
    fc.tuple(some(own), rare({ mapping, position })).map(([a, b]) => [name, { ...b, ...a }]),
  ),
);
const scale = rare({
  type: one("linear", "log", "sqrt", "time", "discrete"),
  domain: fc.tuple(fc.option(fc.oneof(small, fc.double())), one(null, 30)),
  outside: one("drop"),
  reverse: fc.boolean(),
  expand: size,
  ticks: fc.oneof(fc.nat(40), fc.array(small)),
  label: text,
  axis: fc.boolean(),
});
const props = rare({
  xScale: scale,
  yScale: scale,
  width: fc.nat(900),
  height: fc.nat(500),
  margin: fc.nat(400),
  unitRatio: size,
  facet: fc.oneof(
    fc.record({ by: field, scales: one("fixed", "free") }),
    fc.record({ row: field, column: field, scales: one("fixed", "free") }),
  ),
  title: text,
  caption: text,
  legend: one("top", "right"),
  timeZone: one("Asia/Kathmandu", "America/Sao_Paulo"),
  locale: one("de-DE", "ar-EG"),
  tooltip: fc.boolean(),
});

function isDrawn(plotProps, layers) {
  const children = layers.map(([name, own], key) => createElement(library[name], { ...own, key }));
  let svg;
  try {
    svg = renderToSvg(
      <Plot onWarning={() => undefined} {...plotProps}>
        {children}
      </Plot>,
    );
  } catch (error) {
    if (error instanceof PlotError) return false;
    throw error;
  }
  expect(svg).not.toMatch(/NaN|Infinity|Invalid Date| (width|height|r)="-/);
  expect(parse(svg).querySelector("b, script")).toBeNull();
  return true;
}

const MAPPING = { x: "x", y: "y", xEnd: "x", yEnd: "g", label: "g" };

test("any rows give well-formed XML without NaN, or a PlotError", () => {
  const results = [];
  fc.assert(
    fc.property(
      data,
      rarely(mapping),
      props,
      fc.array(layer, { maxLength: 2 }),
      (data, mapping, props, layers) => {
        results.push(isDrawn({ data, mapping: { ...MAPPING, ...mapping }, ...props }, layers));
      },
    ),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
  expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.5);
});

test("so does any value of any prop", () => {
  const value = fc.oneof(
    junk,
    fc.anything(),
    fc.dictionary(
      one("domain", "range", "ticks", "format", "type", "by", "x", "palette", "fontSize", "top", "color"),
      fc.oneof(junk, fc.array(junk)),
    ),
  );
  const ofPlot = one(
    ..."data mapping width height margin xScale yScale colorScale sizeScale shapeScale facet unitRatio title legend theme timeZone locale tooltip".split(
      " ",
    ),
  );
  const ofLayer = one(
    ..."data mapping color fill alpha size shape lineType x y geom stat position showLegend keyGlyph naRm arrow sag label format location name curve fade width radius orientation bins binWidth boundary span bandwidth bounds heights scale cellSize slope curvature".split(
      " ",
    ),
  );
  const data = [1, 2, 3].map((x) => ({ x, y: x * x, g: x }));
  const mapping = { ...MAPPING, color: "g", size: "g" };
  fc.assert(
    fc.property(
      fc.boolean(),
      ofPlot,
      ofLayer,
      one(...Object.keys(OWN)),
      value,
      (onPlot, plotProp, layerProp, name, given) => {
        isDrawn({ data, mapping, ...(onPlot && { [plotProp]: given }) }, [
          [name, onPlot ? {} : { [layerProp]: given }],
        ]);
      },
    ),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});
