import { renderToSvg } from "react-pointless/server";
import { expect, test } from "vitest";
import * as module from "../stories/Examples.stories";
import reference from "./fixtures/catenary.json";
import { inspect, parse } from "./support/draw";
import { flatten } from "./support/geometry";

const { default: meta, ...stories } = module;

const follows = (layer, name) => (chart) => {
  const [xAt, yAt] = [chart.reading("x"), chart.reading("y")];
  const drawn = flatten(chart.path(layer), 400).map(([x, y]) => [xAt(x), yAt(y)]);
  for (const span of reference.find((each) => each.name === name).spans) {
    span.x.forEach((x, i) =>
      expect(Math.min(...drawn.map((at) => Math.hypot(at[0] - x, at[1] - span.y[i])))).toBeLessThan(0.01),
    );
  }
};

const withPosts = (layer, name) => (chart) => {
  follows(layer, name)(chart);
  expect(chart.dots()).toEqual([
    [1, 1],
    [2, 1],
    [3, 0],
    [4, 2],
  ]);
  expect(chart.ticks("y")[0]).toBe("−3");
};

/** The marks, from the top one down. */
const marks =
  (places, ...locations) =>
  (chart) => {
    expect(chart.attrs("circle[data-location]", "data-location").reverse()).toEqual(locations);
    expect(chart.dots("circle[data-location]").reverse()).toEqual(
      locations.map((location) => places[location]),
    );
  };

const WAVE = { first: [-3.14, 0], last: [3.14, 0], minimum: [-0.44, -3.95], maximum: [0.44, 3.95] };
const PAIR = { first: [1, 1], last: [2, 2], minimum: [1, 1], maximum: [2, 2] };
const ALL = ["first", "last", "minimum", "maximum"];

const coloured = (places, locations) => (chart) => {
  marks(places, ...locations)(chart);
  expect(chart.legend()).toEqual(["location", ...locations]);
  expect(chart.attrs("circle[data-location]", "fill").reverse()).toEqual(
    chart.attrs("[data-key] circle", "fill"),
  );
  expect(new Set(chart.attrs("[data-key] circle", "fill")).size).toBe(4);
};

const CHECKS = {
  E01DefaultChain: withPosts("catenary", "default length"),
  E02OneSag: withPosts("catenary", "one sag, recycled"),
  E03SagPerSpan: withPosts("catenary", "a sag per span"),
  E04SagAndLength: withPosts("catenary", "sag wins, null falls back to length"),
  E05Arches: withPosts("arch", "a height per span"),
  E06RiceHouse(chart) {
    follows("arch", "Rice House")(chart);
    const feet = chart
      .all("[data-layer=segment] line")
      .map((line) => [+line.getAttribute("x2"), +line.getAttribute("y2")]);
    expect(chart.asData(feet)).toEqual([0, 1.5, 2.5, 3.5, 5].map((x) => [x, 0]));
    expect(chart.attrs("[data-layer=hline] line", "stroke")).toEqual(["forestgreen"]);
    const unit = (axis) => Math.abs(1 / (chart.reading(axis)(1) - chart.reading(axis)(0)));
    expect(unit("y")).toBeCloseTo(unit("x"), 1);
  },
  E07LastAlone: marks(WAVE, "last"),
  E08AllAlone: marks(WAVE, ...ALL),
  E09All: marks(WAVE, ...ALL),
  E10Ends: marks(WAVE, "first", "last"),
  E11Extremes: marks(WAVE, "minimum", "maximum"),
  E12Coloured: coloured(WAVE, ALL),
  E13MissingEnds: marks({ first: [2, 1], last: [9, 7] }, "first", "last"),
  E14UsualOrder: coloured(PAIR, ALL),
  E15Reversed: coloured(PAIR, ALL.toReversed()),
  E16ReversedWithAll: coloured(PAIR, ALL),
  E17Text(chart) {
    marks({ maximum: [3, 10], minimum: [1, 1] }, "maximum", "minimum")(chart);
    expect(chart.texts("text[data-location]")).toEqual(["1", "10"]);
    chart
      .attrs("text[data-location]", "x")
      .forEach((x, i) => expect(+x).toBeGreaterThan(chart.centres()[i][0] + 4));
  },
  E18Economics(chart) {
    expect(chart.panels()).toEqual(["pce", "pop", "psavert", "uempmed", "unemploy"]);
    expect(chart.all("[data-location]")).toHaveLength(11);
    expect(chart.all("[data-panel=uempmed] [data-location=minimum]")).toHaveLength(2);
  },
};

const WARNINGS = {
  E04SagAndLength: ["Catenary: sag wins over chainLength in 2 spans with both."],
  E13MissingEnds: [
    "Line: Removed 2 rows with missing values.",
    "Pointless: Removed 2 rows with missing values.",
  ],
};

test("there are 18 examples", () => expect(Object.keys(stories)).toHaveLength(18));

test.each(Object.keys(stories))("%s", async (name) => {
  const warnings = [];
  const onWarning = ({ layer, message }) => warnings.push(`${layer}: ${message}`);
  const svg = renderToSvg(stories[name].render({ ...meta.args, ...stories[name].args, onWarning }));
  CHECKS[name](inspect(parse(svg)));
  expect(warnings).toEqual(WARNINGS[name] ?? []);
  await expect(`${svg.replaceAll("><", ">\n<")}\n`).toMatchFileSnapshot(`snapshots/${name}.svg`);
});
