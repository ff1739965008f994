import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { bundleExports } from "../support/bundle";
import { LINE_WITH_TOOLTIP, SUMMED_BARS } from "../support/weighedCharts";
import { run } from "../support/shell";

const everyExport = Object.keys(await import("react-pointless"));

// Each alarm is 5% above the size in docs/performance.md.
test.each([
  ["a line with a tooltip", 107_700, LINE_WITH_TOOLTIP],
  ["summed bars with a crosshair", 138_600, SUMMED_BARS],
  ["everything", 220_800, everyExport],
])("%s is below its alarm of %i bytes", async (_, alarm, names) => {
  expect((await bundleExports(names)).gzipped).toBeLessThan(alarm);
});

test("visx's axes and scales are only in a bundle that imports Axis or toVisxScale", async () => {
  const found = async (names) =>
    (await bundleExports(names)).modules.filter((path) => /@visx\/(axis|scale)\/|dist\/visx\//.test(path));
  expect(await found(everyExport.filter((name) => !["Axis", "toVisxScale"].includes(name)))).toEqual([]);
  expect((await found(["Axis"])).join()).toMatch(/node_modules\/@visx\/axis\//);
  expect((await found(["toVisxScale"])).join()).toMatch(/node_modules\/@visx\/scale\//);
});

test.each(["dist", "dist/cjs"])("a module in %s has a source map that holds its source", (folder) => {
  const path = `${folder}/grammar/pipeline.js`;
  expect(readFileSync(path, "utf8")).toContain("//# sourceMappingURL=pipeline.js.map");
  const { sourcesContent } = JSON.parse(readFileSync(`${path}.map`, "utf8"));
  expect(sourcesContent).toEqual([readFileSync("src/grammar/pipeline.ts", "utf8")]);
});

test("Plot, Line and Pointless bring none of the family", async () => {
  const { modules } = await bundleExports(["Plot", "Line", "Pointless"]);
  const family =
    /fourier|chaikin|lexis|areaFade|pointGlow|layers\/(bar|histogram|ribbon|rect|polygon|filled|sparkline)|dist\/(wrappers|bins)\/|compose\/wrapping|core\/statistics|bandPath|d3-time\/src\/ticks/i;
  expect(modules.filter((path) => family.test(path))).toEqual([]);
  const ofStatic = await bundleExports(["Plot", "Line", "Pointless"], "react-pointless/static");
  expect(ofStatic.modules.filter((path) => family.test(path))).toEqual([]);
  expect((await bundleExports(["Fourier"])).modules.filter((path) => family.test(path))).not.toEqual([]);
});

test.each([
  ["Summarize", /wrappers\/summarize/],
  ["Rolling", /wrappers\/rolling|statistics\/windows/],
  ["Cumulative", /wrappers\/cumulative/],
  ["Relative", /wrappers\/(relative|custom)/],
  ["Compare", /wrappers\/compare/],
  ["Top", /wrappers\/top/],
  ["SecondAxis", /wrappers\/secondAxis/],
  ["Area", /areaFade\/area\./],
  ["Tile", /layers\/tile/],
  ["Pie", /layers\/pie/],
  ["ErrorBar", /layers\/errorBar/],
  ["Trend", /layers\/trend|statistics\/(trend|loess|linearFit)/],
  ["BoxPlot", /layers\/boxPlot|statistics\/(box|select)/],
  ["Density", /layers\/density|statistics\/(density|kernel)/],
  ["Ridgeline", /layers\/ridgeline/],
  ["UnitBar", /layers\/unitBar/],
  ["ABLine", /layers\/abLine/],
  ["Curve", /layers\/curve|core\/bow/],
  ["Gridline", /layers\/gridline/],
])("%s is only in a bundle that imports it", async (name, own) => {
  const others = ["Plot", "Line", "Pointless", "Bar", "Crosshair", name === "Top" ? "Summarize" : "Top"];
  const found = async (names) => (await bundleExports(names)).modules.filter((path) => own.test(path));
  expect(await found(others)).toEqual([]);
  expect(await found([name])).not.toEqual([]);
});

test.each(["react-pointless", "react-pointless/static"])(
  "Sparkline alone from %s is below its alarm of 4,400 bytes",
  async (entry) => {
    expect((await bundleExports(["Sparkline"], entry)).gzipped).toBeLessThan(4400);
  },
);

test("a plot without controls has none of their code", async () => {
  const ofControls =
    /Crosshair|Zoom|LegendToggle|ResetButton|useDrag|useSharedValue|useControl|button\.js|slice|zoom|hiding|placeOfValue/;
  const found = async (...more) =>
    (await bundleExports(["Plot", "Line", ...more])).modules.filter((path) =>
      ofControls.test(path.split("dist/")[1] ?? ""),
    );
  expect(await found()).toEqual([]);
  expect((await found("Crosshair")).filter((path) => /zoom|hiding/i.test(path))).toEqual([]);
  expect((await found("Zoom")).length).toBeGreaterThan(3);
});

test.each([
  ["Selection", /controls\/[sS]election/],
  ["Brush", /controls\/[bB]rush/],
  ["exportChart", /dom\/export/],
  ["shadcnTheme", /layers\/themes/],
])("%s is in no bundle that does not import it", async (name, own) => {
  const found = async (...names) => (await bundleExports(names)).modules.filter((path) => own.test(path));
  expect(await found("Plot", "Bar", "Crosshair", "Zoom", "LegendToggle")).toEqual([]);
  expect(await found(name)).not.toEqual([]);
});

test("attachHover is at most 5 kB, imports no package, and is in no static plot", async () => {
  const { gzipped, code } = await bundleExports(["attachHover"], "react-pointless/hover/dom");
  expect(gzipped).toBeLessThanOrEqual(5000);
  expect(code).not.toMatch(/\bimport\b/);
  const { modules } = await bundleExports(["Plot", "renderToSvg"], "react-pointless/static");
  expect(modules.filter((path) => path.includes("dist/hover/"))).toEqual([]);
});

test("statCatenary alone is at most 3 kB", async () => {
  expect((await bundleExports(["statCatenary"], "react-pointless/core")).gzipped).toBeLessThanOrEqual(3000);
});

test('"use client" is on the components, and not on the index, afterStat or the themes', () => {
  const isClient = (path) => readFileSync(`dist/${path}.js`, "utf8").startsWith('"use client"');
  expect(["react/Plot", "react/layers/Line", "react/layers/Lexis"].map(isClient)).toEqual([true, true, true]);
  expect(["index", "core/index", "grammar/aesthetics", "grammar/theme"].some(isClient)).toBe(false);
});

test("nothing that the static entry imports has a client directive, state, context or react-dom", async () => {
  const live =
    /"use client"|from "react-dom|\b(createContext|use(State|Reducer|Context|Ref|\w*Effect|SyncExternalStore))\(/;
  const liveModules = async (entry) => {
    const names = Object.keys(await import(resolve("dist", entry, "index.js")));
    const { modules } = await bundleExports(names, join("react-pointless", entry));
    return modules.filter((path) => existsSync(path) && live.test(readFileSync(path, "utf8")));
  };
  expect(await liveModules("static")).toEqual([]);
  expect(await liveModules(".")).not.toEqual([]);
});

test("10,000 server renders with fresh data leave the heap flat", () => {
  const growth = (...flags) =>
    Number(run("node", ["--expose-gc", "tests/package/heap.js", ...flags], ".", { NODE_ENV: "production" }));
  expect(growth()).toBeLessThan(1_000_000);
  expect(growth("--keep-rows")).toBeGreaterThan(1_000_000);
});
