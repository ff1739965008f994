import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { bundleExports } from "../support/bundle";
import { run } from "../support/shell";

beforeAll(() => void run("npm", ["run", "build"]));

// docs/performance.md says why this is above the 50 kB that we aim for.
const BASIC_CHART_BYTES = 64_500;

test("Plot, Line and Pointless stay within their budget, and bring none of the family", async () => {
  const { gzipped, modules } = await bundleExports(["Plot", "Line", "Pointless"]);
  expect(gzipped).toBeLessThan(BASIC_CHART_BYTES);
  const family = /fourier|chaikin|lexis|areaFade|pointGlow|resample/i;
  expect(modules.filter((path) => family.test(path))).toEqual([]);
  expect((await bundleExports(["Fourier"])).modules.filter((path) => family.test(path))).not.toEqual([]);
});

test("statCatenary alone is at most 3 kB", async () => {
  expect((await bundleExports(["statCatenary"], "react-pointless/core")).gzipped).toBeLessThanOrEqual(3000);
});

test('"use client" is on the components, and not on the index, afterStat or the themes', () => {
  const isClient = (path) => readFileSync(`dist/${path}.js`, "utf8").startsWith('"use client"');
  expect(["react/Plot", "react/layers/Line", "react/layers/Lexis"].map(isClient)).toEqual([true, true, true]);
  expect(["index", "core/index", "grammar/aesthetics", "grammar/theme"].some(isClient)).toBe(false);
});

test("10,000 server renders with fresh data leave the heap flat", () => {
  const growth = (...flags) =>
    Number(run("node", ["--expose-gc", "tests/package/heap.js", ...flags], ".", { NODE_ENV: "production" }));
  expect(growth()).toBeLessThan(1_000_000);
  expect(growth("--keep-rows")).toBeGreaterThan(1_000_000);
});
