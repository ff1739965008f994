import { createElement as h } from "react";
import { Hover } from "../dist/hover/index.js";
import * as library from "../dist/index.js";
import * as staticEntry from "../dist/static/index.js";
import { lineChart, SIZE } from "./charts.js";
import { isoWalk, orders, shuffledWalk, visits, walk } from "./data.js";

const inGroups = (count, seed) =>
  walk(count * 200, seed).map(({ x, y }) => ({ x: x % 200, y, g: `group ${Math.floor(x / 200)}` }));

const withEnds = (count, seed) => walk(count, seed).map(({ x, y }) => ({ x, y, xEnd: x + 0.8, yEnd: y + 1 }));
const ENDS = { xEnd: "xEnd", yEnd: "yEnd" };

/** A chart of one layer. The sizes are past those at which marks begin to share elements. */
const layer = (name, props, mapping, size = 20_000) => ({
  size,
  input: withEnds,
  chart: (data, _, ...more) =>
    h(
      library.Plot,
      { data, mapping: { x: "x", y: "y", ...mapping }, ...SIZE, onWarning() {} },
      h(library[name], props),
      ...more,
    ),
});

const LAYERS = {
  Arch: layer("Arch"),
  Area: layer("Area"),
  AreaFade: layer("AreaFade"),
  Bar: layer("Bar"),
  Catenary: layer("Catenary"),
  Chaikin: layer("Chaikin", {}, {}, 5000),
  ErrorBar: layer("ErrorBar", {}, { yEnd: "yEnd" }),
  Fourier: layer("Fourier"),
  Histogram: layer("Histogram", {}, { x: "y", y: null }),
  HLine: layer("HLine", { inheritAes: true }),
  Lexis: layer("Lexis", {}, { y: null, xEnd: "xEnd" }),
  "Line, smooth": layer("Line", { curve: "monotone" }),
  "Line, fading": layer("Line", { fade: "start" }),
  Path: layer("Path"),
  Point: layer("Point"),
  PointGlow: layer("PointGlow"),
  Pointless: layer("Pointless", { location: "all", label: true }),
  Polygon: layer("Polygon"),
  Rect: layer("Rect", {}, ENDS),
  Ribbon: layer("Ribbon", {}, ENDS),
  Segment: layer("Segment", {}, ENDS),
  Text: layer("Text", {}, { label: "x" }, 1000),
  VLine: layer("VLine", { inheritAes: true }),
};

/** `count` series of five rows. */
const manyGroups = (count, seed) =>
  walk(count * 5, seed).map(({ x, y }) => ({ x: x % 5, y: Math.abs(y), g: `group ${Math.floor(x / 5)}` }));

/** Three series over `count` places, which `nameOf` turns into values of x. */
const manyPlaces = (nameOf) => (count, seed) =>
  walk(count * 3, seed).map(({ x, y }) => ({
    x: nameOf(Math.floor(x / 3)),
    y: Math.abs(y),
    g: `group ${x % 3}`,
  }));

const manyCategories = manyPlaces((place) => `category ${place}`);

/** A layer with a fill for each group, and Pointless on its highest marks. */
const marked = (name, props, input, mapping) => ({
  size: 500,
  input,
  chart: (data, _, ...more) =>
    h(
      library.Plot,
      { data, mapping: { x: "x", y: "y", fill: "g", ...mapping }, ...SIZE, onWarning() {} },
      h(library[name], props),
      h(library.Pointless, { location: "maximum" }),
      ...more,
    ),
});

const MARKED = {
  "Bar, groups": marked("Bar", {}, manyGroups),
  "Bar, dodged groups": marked("Bar", { position: "dodge" }, manyGroups),
  "Bar, categories": marked("Bar", {}, manyCategories),
  "Histogram, groups": marked("Histogram", {}, manyGroups, { y: null }),
  "Histogram, bins": marked("Histogram", { binWidth: 1 }, manyPlaces(Number), { y: null }),
  "AreaFade, groups": marked("AreaFade", {}, manyGroups),
  "AreaFade, categories": marked("AreaFade", {}, manyCategories),
};

/** Orders in no order, in a layer inside wrappers. Each of `parts` is a component's name and its props, the outermost first. */
const wrapped = (mapping, ...parts) => ({
  size: 100_000,
  input: orders,
  chart: (data, _, ...more) =>
    h(
      library.Plot,
      { data, mapping, ...SIZE, onWarning() {} },
      parts.reduceRight((inner, [name, props]) => h(library[name], props, inner), undefined),
      ...more,
    ),
});

const OVER_TIME = { x: "placed", y: "amount" };

const WRAPPED = {
  "Summarize by month": wrapped(OVER_TIME, ["Summarize", { every: "month" }], ["Bar"]),
  "Summarize, p95 by day": wrapped(OVER_TIME, ["Summarize", { every: "day", reduce: "p95" }], ["Line"]),
  Rolling: wrapped(OVER_TIME, ["Rolling", { window: { days: 7 } }], ["Line"]),
  Cumulative: wrapped(OVER_TIME, ["Cumulative"], ["Line"]),
  "Summarize, per": wrapped(OVER_TIME, ["Summarize", { every: "day", per: "amount" }], ["Line"]),
  "Summarize, distinct": {
    ...wrapped({ x: "placed", y: "user" }, ["Summarize", { every: "month", reduce: "distinct" }], ["Bar"]),
    input: visits,
  },
  Relative: wrapped(
    { ...OVER_TIME, color: "region" },
    ["Summarize", { every: "month" }],
    ["Relative", { to: "total" }],
    ["Line"],
  ),
  Compare: wrapped(
    OVER_TIME,
    ["Compare", { shift: { years: 1 } }],
    ["Summarize", { every: "day" }],
    ["Line"],
  ),
  Top: wrapped({ x: "region", y: "amount" }, ["Top", { n: 3, other: "Other" }], ["Summarize"], ["Bar"]),
  SecondAxis: wrapped(OVER_TIME, ["SecondAxis"], ["Line"]),
  "Tile, binned": wrapped(OVER_TIME, ["Tile", { bins: 30 }]),
  Pie: wrapped({ fill: "region", y: "amount" }, ["Pie"]),
};

/** Each way that a chart can grow: its input, its chart, and a size to compare with ten times that size. */
export const WORKLOADS = {
  rows: { size: 100_000, input: walk, chart: lineChart },
  "rows with ISO dates": { size: 100_000, input: isoWalk, chart: lineChart },
  "unsorted rows": { size: 100_000, input: shuffledWalk, chart: lineChart },
  groups: {
    size: 100,
    input: inGroups,
    chart: (data, _, ...more) => lineChart(data, { mapping: { x: "x", y: "y", group: "g" } }, ...more),
  },
  panels: {
    size: 40,
    input: inGroups,
    chart: (data, _, ...more) => lineChart(data, { facet: { by: "g" }, width: 4000, height: 3000 }, ...more),
  },
  "Hover on facets": {
    size: 40,
    input: inGroups,
    chart: (data, _, ...more) =>
      h(
        staticEntry.Plot,
        { data, mapping: { x: "x", y: "y" }, facet: { by: "g" }, width: 4000, height: 3000 },
        h(staticEntry.Line),
        h(Hover),
        ...more,
      ),
  },
  ...WRAPPED,
  ...MARKED,
  ...LAYERS,
};
