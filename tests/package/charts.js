// One chart for each layer and wrapper, made from any entry's exports. Plain JavaScript, so that Node runs it as it is.
import { createElement as h } from "react";

const DAY = 86_400_000;

/** Rows at different times within some `periods` of a day, which take turns among `facets`, and fall into `groups` at random. */
export function rowsOf({ rows, groups, facets, periods }) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: rows }, (_, i) => {
    const time = Date.UTC(2020, 0, 1) + Math.floor((i / rows) * periods * DAY);
    const value = 1 + Math.round(900 * random()) / 10;
    return {
      time: new Date(time),
      until: new Date(time + DAY),
      value,
      high: value + 5,
      group: `g${groups < rows ? Math.floor(random() * groups) : i}`,
      facet: `f${i % facets}`,
    };
  });
}

const LINES = { x: "time", y: "value", color: "group" };
const FILLS = { x: "time", y: "value", fill: "group" };
const SPANS = { ...LINES, xEnd: "until", yEnd: "high" };

/** Each chart's mapping, and the names and props of its components from the outside in. */
export const CHARTS = {
  ABLine: [LINES, ["ABLine", { slope: 0, intercept: 5 }]],
  Arch: [LINES, ["Arch"]],
  Area: [FILLS, ["Area"]],
  AreaFade: [FILLS, ["AreaFade"]],
  Bar: [FILLS, ["Bar"]],
  BoxPlot: [{ x: "group", y: "value" }, ["BoxPlot"]],
  Catenary: [LINES, ["Catenary"]],
  Chaikin: [LINES, ["Chaikin"]],
  Curve: [SPANS, ["Curve"]],
  Density: [{ x: "value", fill: "group" }, ["Density"]],
  ErrorBar: [{ ...LINES, yEnd: "high" }, ["ErrorBar"]],
  Fourier: [LINES, ["Fourier"]],
  Gridline: [LINES, ["Gridline"]],
  Histogram: [{ x: "time", fill: "group" }, ["Histogram", { binWidth: "day" }]],
  HLine: [LINES, ["HLine", { mapping: { y: "value", color: "group" } }]],
  Lexis: [{ x: "time", xEnd: "until", color: "group" }, ["Lexis"]],
  Line: [LINES, ["Line"]],
  Path: [LINES, ["Path"]],
  Pie: [{ y: "value", fill: "group" }, ["Pie", { label: true }]],
  Point: [LINES, ["Point"]],
  PointGlow: [LINES, ["PointGlow"]],
  Pointless: [LINES, ["Pointless", { location: "all", label: true }]],
  Polygon: [FILLS, ["Polygon"]],
  Rect: [SPANS, ["Rect"]],
  Ribbon: [{ ...FILLS, yEnd: "high" }, ["Ribbon"]],
  Ridgeline: [{ x: "value", y: "group" }, ["Ridgeline"]],
  Segment: [SPANS, ["Segment"]],
  Text: [{ ...LINES, label: "group" }, ["Text"]],
  Tile: [{ x: "time", y: "group", fill: "value" }, ["Tile", { binWidth: ["day", null] }]],
  Trend: [LINES, ["Trend"]],
  UnitBar: [FILLS, ["UnitBar"]],
  VLine: [LINES, ["VLine", { mapping: { x: "time", color: "group" } }]],
  Summarize: [FILLS, ["Summarize", { every: "day" }], ["Bar"]],
  "Summarize, Line": [LINES, ["Summarize", { every: "day" }], ["Line"]],
  "Summarize, Area": [FILLS, ["Summarize", { every: "day" }], ["Area"]],
  Cumulative: [FILLS, ["Summarize", { every: "day" }], ["Cumulative"], ["Bar"]],
  Compare: [LINES, ["Compare", { shift: { days: 1 } }], ["Line"]],
  Relative: [LINES, ["Relative", { to: "total" }], ["Line"]],
  Rolling: [LINES, ["Rolling", { window: 3 }], ["Line"]],
  SecondAxis: [LINES, ["SecondAxis"], ["Line"]],
  Top: [FILLS, ["Summarize", { every: "day" }], ["Top", { n: 5, other: "Other" }], ["Bar"]],
};

/** The exports that a chart needs. */
export function namesIn(chart) {
  return ["Plot", ...CHARTS[chart].slice(1).map(([name]) => name)];
}

/** A chart as an element of the components in `entry`. `more` are further children. */
export function elementOf(entry, chart, data, props, ...more) {
  const [mapping, ...nesting] = CHARTS[chart];
  const layer = nesting.reduceRight(
    (inner, [name, own]) => (inner ? h(entry[name], own, inner) : h(entry[name], own)),
    undefined,
  );
  return h(entry.Plot, { data, mapping, ...props }, layer, ...more);
}
