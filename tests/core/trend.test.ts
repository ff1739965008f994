import fc from "fast-check";
import { statTrend } from "react-pointless/core";
import { describe, expect, test } from "vitest";
import statistics from "../fixtures/statistics.json";
import { codes, zip } from "../support/geometry";
import { relativelyNear, rowsOfFile } from "../support/reference";

describe.each(statistics.trends)("$file", ({ file, x, y, at, ...expected }) => {
  const pointsFrom = (shift) =>
    rowsOfFile(file).map((row) => ({ x: row[x] === null ? null : row[x] + shift, y: row[y] }));

  test("the line and its band are R's", () => {
    const { fit } = statTrend(pointsFrom(0));
    for (const name of ["slope", "intercept", "r2"])
      expect(fit[name]).toEqual(relativelyNear(expected[name]));
    expect(at.map(fit.yAt)).toEqual(expected.linear.map(relativelyNear));
    expect(at.map((place) => fit.yAt(place) - fit.marginAt(place))).toEqual(expected.low.map(relativelyNear));
    expect(at.map((place) => fit.yAt(place) + fit.marginAt(place))).toEqual(
      expected.high.map(relativelyNear),
    );
  });

  test("LOESS is R's", () =>
    expect(at.map(statTrend(pointsFrom(0), { method: "loess" }).fit.yAt)).toEqual(
      expected.loess.map(relativelyNear),
    ));

  test.each([1e9, 1.7e12, 1e15])("x near %d lose no digits", (shift) => {
    for (const method of ["linear", "loess"]) {
      const [near, far] = [0, shift].map((by) => statTrend(pointsFrom(by), { method }).fit);
      for (const place of at.map(Math.round)) {
        expect(far.yAt(place + shift) / near.yAt(place)).toBeCloseTo(1, 13);
        if (method === "linear")
          expect(far.marginAt(place + shift) / near.marginAt(place)).toBeCloseTo(1, 13);
      }
    }
  });
});

test("LOESS gives back any parabola, whatever the span and the ties", () =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 0, max: 30 }), { minLength: 3, maxLength: 60 }),
      fc.double({ min: 0.01, max: 1, noNaN: true }),
      (x, span) => {
        fc.pre(new Set(x).size > 2);
        const parabola = (at) => 3 - 2 * at + at * at;
        const { yAt } = statTrend(zip(x, x.map(parabola)), { method: "loess", span }).fit;
        for (const at of [...x, (x[0] + x[1]) / 2]) expect(yAt(at)).toBeCloseTo(parabola(at), 4);
      },
    ),
  ));

test.each(["linear", "loess"])("%s: few points, equal values and extreme sizes", (method) => {
  const fitOf = (x, y) => statTrend(zip(x, y), { method }).fit;
  expect(fitOf([0, 0, 2], [1, 3, 6]).yAt(1)).toBeCloseTo(4, 9);
  expect(fitOf([1, 2, 3, 4], [0.1, 0.1, 0.1, 0.1]).yAt(2.5)).toBe(0.1);
  expect(fitOf([1e200, 2e200, 3e200], [1e-200, 2e-200, 3e-200]).yAt(2.5e200)).toEqual(
    relativelyNear(2.5e-200),
  );
  expect(statTrend([], { method })).toEqual({ fit: undefined, warnings: [] });
  expect(codes(statTrend(zip([1, 1, null], [1, 2, 3]), { method }).warnings)).toEqual([
    "removed-rows",
    "too-few-points",
  ]);
});

test("a perfect line has a band of no width, and a level one no r2", () => {
  const { fit } = statTrend(zip([1, 2, 3, 4], [3e8, 5e8, 7e8, 9e8]));
  expect(fit.marginAt(1)).toBeCloseTo(0, 6);
  expect(fit.r2).toBe(1);
  expect(statTrend(zip([1, 2, 3], [5, 5, 5])).fit).toMatchObject({ slope: 0, intercept: 5, r2: NaN });
});

test.each([{ method: "lm" }, { span: 0 }, { span: 2 }, { se: true }])("refuses %j", (options) =>
  expect(() => statTrend([], options)).toThrow(Object.keys(options)[0]),
);
