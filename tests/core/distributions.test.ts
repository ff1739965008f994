import fc from "fast-check";
import { statBoxPlot, statDensity } from "react-pointless/core";
import { describe, expect, test } from "vitest";
import { densityOver } from "../../src/core/statistics/density";
import { rankFinder } from "../../src/core/statistics/select";
import { codes } from "../support/geometry";
import { referenceGroups, relativelyNear } from "../support/reference";

const OPEN = [-Infinity, Infinity];
const fiveOf = ({ low, q1, median, q3, high }) => [low, q1, median, q3, high];
const worstOf = (actual, expected) =>
  Math.max(...expected.map((value, i) => Math.abs(value - actual[i]))) / Math.max(...expected);
const exactDensity = (values, bandwidth, x) =>
  values.reduce((sum, value) => sum + Math.exp(-0.5 * ((x - value) / bandwidth) ** 2), 0) /
  (values.length * bandwidth * Math.sqrt(2 * Math.PI));
const areaOf = (points) =>
  points.slice(1).reduce((sum, { x, y }, i) => sum + ((x - points[i].x) * (y + points[i].y)) / 2, 0);
const skewed = (length) => Array.from({ length }, (_, i) => -Math.log((i + 0.5) / length));

describe.each(referenceGroups())("$file, $name", ({ values, expected, densityAt }) => {
  test("the box is R's", () => {
    const { box } = statBoxPlot(values);
    expect(fiveOf(box)).toEqual(expected.box.map(relativelyNear));
    expect(box.count).toBe(expected.n);
    expect(box.outliers.toSorted((a, b) => a - b)).toEqual(expected.outliers);
  });

  test("the bandwidth and the density are R's", () => {
    const { bandwidth } = statDensity(values);
    expect(bandwidth).toEqual(relativelyNear(expected.bandwidth));
    const range = [densityAt[0], densityAt.at(-1)];
    const sample = { values: Float64Array.from(values), bandwidth };
    expect(worstOf(densityOver(sample, range, OPEN, 11), expected.density)).toBeLessThan(1e-6);
    // So many places are worth binning for.
    const binned = densityOver(sample, range, OPEN, 100_001).filter((_, i) => i % 10_000 === 0);
    expect(worstOf(binned, expected.density)).toBeLessThan(3e-4);
  });
});

test("any rank is found, in any order of asking", () =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 1, maxLength: 400, size: "max" }),
      fc.array(fc.nat(), { minLength: 1 }),
      (values, asked) => {
        const sorted = values.toSorted((a, b) => a - b);
        const ranks = asked.map((k) => k % values.length);
        expect(ranks.map(rankFinder(Float64Array.from(values)))).toEqual(ranks.map((k) => sorted[k]));
      },
    ),
  ));

describe("statBoxPlot", () => {
  test.each([
    ["one value", [3], [3, 3, 3, 3, 3], []],
    ["an IQR of zero", [5, 5, 5, 5, 5, 9, 1], [5, 5, 5, 5, 5], [9, 1]],
    ["a value right at the reach of a whisker", [1, 2, 3, 4, 7], [1, 2, 3, 4, 7], []],
    ["a quartile next to an outlier", [0, 0, 0, 100], [0, 0, 0, 25, 25], [100]],
  ])("%s", (_, values, five, outliers) => {
    const { box } = statBoxPlot(values);
    expect(fiveOf(box)).toEqual(five);
    expect(box.outliers).toEqual(outliers);
  });

  test("counts missing values, leaves its input alone, and refuses text", () => {
    const values = Float64Array.from([3, NaN, 1, 2, Infinity]);
    expect(statBoxPlot(values).warnings[0].message).toBe("Removed 2 rows with missing values.");
    expect([...values]).toEqual([3, NaN, 1, 2, Infinity]);
    expect(statBoxPlot([])).toEqual({ box: undefined, warnings: [] });
    expect(() => statBoxPlot([1, "2"])).toThrow(/index 1/);
    expect(() => statBoxPlot("12")).toThrow(/an array of numbers/);
  });
});

describe("statDensity", () => {
  test.each([0.005, 0.05, 1, 40])(
    "many values with a bandwidth of %d are within 3e-4 of the exact sum",
    (bandwidth) => {
      const values = skewed(8000);
      const some = statDensity(values, { bandwidth }).points.filter((_, i) => i < 20 || i % 16 === 0);
      const exact = some.map(({ x }) => exactDensity(values, bandwidth, x));
      expect(
        worstOf(
          some.map(({ y }) => y),
          exact,
        ),
      ).toBeLessThan(3e-4);
    },
  );

  test("values near 1e9 have the density of those near zero", () => {
    const values = skewed(2000).map((value) => Math.round(value * 64) / 64);
    const [near, far] = [0, 1e9].map((shift) =>
      statDensity(values.map((value) => value + shift)).points.map(({ y }) => y),
    );
    expect(worstOf(far, near)).toBeLessThan(1e-9);
  });

  test.each([0.02, 0.3, 1, 2.9, 50])(
    "no mass is lost between two bounds, with a bandwidth of %d",
    (bandwidth) =>
      expect(areaOf(statDensity([0, 0.1, 0.15, 0.7, 1], { bandwidth, bounds: [0, 1] }).points)).toBeCloseTo(
        1,
        6,
      ),
  );

  test("one bound doubles the density there, and values past it are counted", () => {
    const { points, warnings } = statDensity([-1, 0, 1, 3], { bandwidth: 1, bounds: [0, null] });
    expect(points[0].y).toBeCloseTo(2 * exactDensity([0, 1, 3], 1, 0), 7);
    expect(warnings[0].message).toBe("Removed 1 row outside the bounds.");
  });

  test("with an IQR of zero, the deviation gives the bandwidth, and adjust multiplies it", () =>
    expect(statDensity([5, 5, 5, 5, 10], { adjust: 2 }).bandwidth).toEqual(
      relativelyNear(2 * 0.9 * 5 ** 0.5 * 5 ** -0.2),
    ));

  test.each([
    [[], []],
    [[4], ["too-few-points"]],
    [[0.1, 0.1, 0.1], ["no-spread"]],
  ])("%j has no density", (values, expected) => {
    const { points, warnings } = statDensity(values);
    expect(points).toEqual([]);
    expect(codes(warnings)).toEqual(expected);
  });

  test("equal values with a bandwidth are one bell", () =>
    expect(areaOf(statDensity([4, 4], { bandwidth: 2 }).points)).toBeCloseTo(0.9973, 4));

  test("a far value that leaves the rest between two points is a warning", () =>
    expect(codes(statDensity([...skewed(50), 1e6]).warnings)).toEqual(["narrow-bandwidth"]));

  test.each([
    { bandwidth: 0 },
    { adjust: -1 },
    { bounds: [1, 0] },
    { bounds: [0] },
    { bounds: ["0", 1] },
    { bw: 1 },
  ])("refuses %j", (options) => expect(() => statDensity([1, 2], options)).toThrow(Object.keys(options)[0]));
});
