// No output may depend on what else is imported, or on what was drawn before.
import fc from "fast-check";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import * as liveSource from "../../src/index";
import * as staticSource from "../../src/static/index";
import { bundleExports } from "../support/bundle";
import { CHARTS, elementOf, namesIn, rowsOf } from "./charts.js";
import { PLAIN_CHARTS } from "./plainObjects.js";

const FOLDER = resolve("node_modules/.cache/bundles");
mkdirSync(FOLDER, { recursive: true });
let count = 0;

/** A new instance of a bundle, which has drawn nothing yet. */
function load(code) {
  const path = `${FOLDER}/${count++}.mjs`;
  writeFileSync(path, code);
  return import(path);
}

const alone = async (names, entry) => load((await bundleExports(names, entry)).code);

/** The markup and the warnings of the element that `make` gives for some props. */
function outputOf(make) {
  const warnings = [];
  const markup = renderToString(make({ onWarning: (warning) => warnings.push(warning) }));
  return { markup, warnings };
}

const data = rowsOf({ rows: 40, groups: 3, facets: 2, periods: 9 });

test("every layer and wrapper has a chart", () => {
  const components = Object.keys(staticSource).filter((name) => /^[A-Z]/.test(name));
  const drawn = new Set(Object.keys(CHARTS).flatMap(namesIn));
  expect(components.filter((name) => !drawn.has(name)).sort()).toEqual(["Axis", "PlotError", "Sparkline"]);
});

describe.each([
  ["react-pointless", liveSource],
  ["react-pointless/static", staticSource],
])("a bundle of %s draws as the source does", (entry, source) => {
  const expectAlike = (bundled, make) => {
    const [ours, expected] = [bundled, source].map((each) => outputOf((props) => make(each, props)));
    expect(ours).toEqual(expected);
    expect(ours.markup).toMatch(/<(path|circle)/);
  };

  test.each(Object.keys(CHARTS))("with only %s", async (chart) => {
    expectAlike(await alone(namesIn(chart), entry), (each, props) => elementOf(each, chart, data, props));
  });

  test.each(Object.keys(PLAIN_CHARTS))("with %s as a plain object", async (chart) => {
    expectAlike(await alone(["Plot", "Point", "Line", "Pointless"], entry), PLAIN_CHARTS[chart]);
  });

  test("with only Axis", async () => {
    expectAlike(await alone(["Plot", "Line", "Axis"], entry), (each, props) =>
      elementOf(each, "Line", data, props, createElement(each.Axis, { side: "top" })),
    );
  });

  test("with only Sparkline", async () => {
    expectAlike(await alone(["Sparkline"], entry), (each) =>
      createElement(each.Sparkline, { data: [1, 3, 2] }),
    );
  });
});

test("no render changes a later one", async () => {
  const { code } = await bundleExports(Object.keys(liveSource));
  const settings = [
    {},
    { locale: "de-DE", timeZone: "Asia/Kolkata", width: 343 },
    { locale: "hi-u-nu-deva", facet: { by: (_, i) => i % 2, scales: "free" }, words: { count: "Anzahl" } },
    { theme: { fontSize: 16, palette: ["red"] }, xScale: { reverse: true }, yScale: { format: "$,.0f" } },
  ];
  const makers = [
    ...Object.values(PLAIN_CHARTS),
    ...Object.keys(CHARTS).map((chart) => (entry, props) => elementOf(entry, chart, data, props)),
  ];
  // The plain objects come first, as they would on a server that has served no other page yet.
  const renders = makers.map(
    (make, i) => (entry) => outputOf((props) => make(entry, { ...settings[i % 4], ...props })),
  );
  const asFirst = [];
  for (const render of renders) asFirst.push(render(await load(code)));

  const used = await load(code);
  const everyOrder = fc.shuffledSubarray([...renders.keys()], { minLength: renders.length });
  for (const order of fc.sample(everyOrder, { seed: 20261220, numRuns: 5 }))
    for (const i of order) expect(renders[i](used)).toEqual(asFirst[i]);
});
