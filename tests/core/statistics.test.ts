import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reducerOf } from "../../src/core/statistics/reducers";
import { student95 } from "../../src/core/statistics/student";
import { windowReducerOf } from "../../src/core/statistics/windows";
import { referenceGroups, relativelyNear } from "../support/reference";

const reduce = (statistic, values) => reducerOf(statistic)(Float64Array.from(values));
const ends = (spread, values) => [-1, 1].map((side) => reduce({ spread, side }, values));

describe.each(referenceGroups())("$file, $name", ({ values, expected }) => {
  test("the mean, the spreads and the percentiles are R's", () => {
    const { n, mean, sd, ci95, p95, box } = expected;
    expect(reduce("count", values)).toBe(n);
    expect(reduce("mean", values)).toEqual(relativelyNear(mean));
    expect(ends("sd", values)).toEqual([mean - sd, mean + sd].map(relativelyNear));
    expect(ends("se", values)).toEqual([mean - sd / n ** 0.5, mean + sd / n ** 0.5].map(relativelyNear));
    expect(ends("ci95", values)).toEqual(ci95.map(relativelyNear));
    expect(["p25", "median", "p75", "p95"].map((name) => reduce(name, values))).toEqual(
      [...box.slice(1, 4), p95].map(relativelyNear),
    );
  });
});

test("a million times 0.1 is 100,000, and their mean is 0.1", () => {
  const tenths = new Float64Array(1e6).fill(0.1);
  expect(reduce("sum", tenths)).toBe(100_000);
  expect(reduce("mean", tenths)).toBe(0.1);
  expect(reduce("sum", [1, 1e100, 1, -1e100])).toBe(2);
});

test("Student's t has its closed forms, and no jump where the method changes", () => {
  expect(student95(1)).toEqual(relativelyNear(Math.tan(0.475 * Math.PI)));
  expect(student95(2)).toEqual(relativelyNear(0.95 / Math.sqrt(2 * 0.975 * 0.025)));
  const [a, b, c, d] = [298, 299, 300, 301].map(student95);
  expect(d - 3 * c + 3 * b - a).toBeCloseTo(0, 8);
  expect(student95(0)).toBeNaN();
});

test.each([
  "sum",
  "mean",
  "count",
  "min",
  "max",
  "median",
  "p90",
  { spread: "sd", side: 1 },
  { spread: "ci95", side: -1 },
])("a moving window gives the %j of its values, wherever it moves", (statistic) =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 40, maxLength: 40 }),
      fc.array(fc.tuple(fc.nat(30), fc.integer({ min: 2, max: 10 })), { minLength: 1 }),
      (values, windows) => {
        const ofWindow = windowReducerOf(Float64Array.from(values), statistic);
        for (const [start, size] of windows)
          expect(ofWindow(start, start + size)).toBeCloseTo(
            reduce(statistic, values.slice(start, start + size)),
            9,
          );
      },
    ),
  ),
);

test("a huge value spoils no later window", () => {
  const values = Float64Array.from([1e17, 0.1, 0.2, 0.3, 1e9 + 1, 1e9 + 2, 1e9 + 3]);
  expect(windowReducerOf(values, "sum")(1, 4)).toBeCloseTo(0.6, 12);
  expect(windowReducerOf(values, { spread: "sd", side: 1 })(4, 7)).toBe(1e9 + 3);
});
