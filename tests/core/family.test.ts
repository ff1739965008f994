import fc from "fast-check";
import { statChaikin, statFourier, statLexis } from "react-pointless/core";
import { describe, expect, test } from "vitest";
import family from "../fixtures/family.json";
import { codes, zip } from "../support/geometry";

function expectPoints(points, expected, yTolerance = 1e-9) {
  expect(points).toHaveLength(expected.x.length);
  points.forEach(({ x, y }, i) => {
    expect(Math.abs(x - expected.x[i])).toBeLessThan(1e-9);
    expect(Math.abs(y - expected.y[i])).toBeLessThan(yTolerance);
  });
}

const series = (count, y) => Array.from({ length: count }, (_, x) => ({ x, y: y(x) }));

describe("statChaikin", () => {
  const corner = zip([0, 0, 1], [0, 1, 1]);

  test.each(family.chaikin)("matches ggpointless: $name", ({ x, y, options, expected }) => {
    expectPoints(statChaikin(zip(x, y), options).points, expected);
  });

  test("a ratio above 0.5 is flipped, with a warning", () => {
    const { points, warnings } = statChaikin(corner, { ratio: 0.75 });
    expect([points, codes(warnings)]).toEqual([statChaikin(corner).points, ["ratio-flipped"]]);
  });

  test("two points, or no iterations, pass through", () => {
    const { points, warnings } = statChaikin(corner.slice(1));
    expect([points, codes(warnings)]).toEqual([corner.slice(1), ["too-few-points"]]);
    expect(statChaikin(corner, { iterations: 0 }).points).toEqual(corner);
  });

  test("a loop that repeats its first point is smoothed there too", () => {
    expect(statChaikin([...corner, corner[0]], { mode: "closed" })).toEqual(
      statChaikin(corner, { mode: "closed" }),
    );
  });

  test("bad options give the allowed range", () => {
    for (const iterations of [11, -1, 1.5])
      expect(() => statChaikin(corner, { iterations })).toThrow("whole number from 0 to 10");
    expect(() => statChaikin(corner, { ratio: 2 })).toThrow("from 0 to 1");
    expect(() => statChaikin(corner, { mode: "loop" })).toThrow('"open", "closed"');
  });

  test("refuses to pass the point limit", () => {
    expect(() => statChaikin(series(200_000, Math.sin), { iterations: 10 })).toThrow("limit of 5,000,000");
  });
});

describe("statFourier", () => {
  test.each(family.fourier)("matches ggpointless: $name", ({ x, y, options, expected }) => {
    const { points } = statFourier(zip(x, y), options);
    const tolerance = options.detrend === "loess" ? 0.03 * (Math.max(...y) - Math.min(...y)) : 1e-9;
    expectPoints(
      points.filter((_, i) => i % 10 === 0 || i === 499),
      expected,
      tolerance,
    );
  });

  test("recovers a pure tone at any length, primes included", () => {
    for (const count of [7, 251, 1024, 20_011]) {
      const tone = (x) => 2 + Math.sin((2 * Math.PI * 3 * x) / count);
      const { points } = statFourier(series(count, tone));
      expect(points).toHaveLength(Math.max(500, 2 * count));
      expect(points.reduce((worst, { x, y }) => Math.max(worst, Math.abs(y - tone(x))), 0)).toBeLessThan(
        1e-9,
      );
    }
  });

  test("LOESS of degree 2 follows a parabola exactly", () => {
    fc.assert(
      fc.property(fc.integer({ min: 4, max: 300 }), (count) => {
        const parabola = (x) => (x / count - 0.3) ** 2;
        const { points } = statFourier(series(count, parabola), { detrend: "loess", nHarmonics: 1 });
        expect(Math.max(...points.map(({ x, y }) => Math.abs(y - parabola(x))))).toBeLessThan(1e-9);
      }),
    );
  });

  test("LOESS is a line below four points", () => {
    const points = zip([1, 2, 3], [1, 5, 2]);
    expect(statFourier(points, { detrend: "loess" })).toEqual(statFourier(points, { detrend: "lm" }));
  });

  test("warns of capped harmonics, uneven x and too few x", () => {
    const capped = statFourier(series(6, Math.cos), { nHarmonics: 4 });
    expect([capped.points, codes(capped.warnings)]).toEqual([
      statFourier(series(6, Math.cos)).points,
      ["harmonics-capped"],
    ]);
    expect(codes(statFourier(zip([1, 2, 3, 20], [1, 2, 3, 4])).warnings)).toEqual(["uneven-x"]);
    const skipped = statFourier(zip([1, 1, 2], [1, 2, 3]));
    expect([skipped.points, codes(skipped.warnings)]).toEqual([[], ["too-few-points"]]);
  });

  test("bad options give the allowed range", () => {
    expect(() => statFourier([], { nHarmonics: 0 })).toThrow("whole number of 1 or more");
    expect(() => statFourier([], { detrend: "gam" })).toThrow('"lm", "loess"');
  });
});

describe("statLexis", () => {
  const spells = (...pairs) => pairs.map(([x, xEnd]) => ({ x, xEnd }));

  test.each(family.lexis)("matches ggpointless: $name", ({ x, xEnd, expected }) => {
    const given = x.map((start, i) => ({ x: start, xEnd: xEnd[i] }));
    expect(statLexis(given)).toEqual({ segments: expected, warnings: [] });
    expect(statLexis(given.toReversed()).segments).toEqual(expected);
  });

  test("touching spells have no gap, and overlapping ones warn", () => {
    expect(statLexis(spells([0, 2], [2, 3])).segments.map(({ type }) => type)).toEqual(["solid", "solid"]);
    const { segments, warnings } = statLexis(spells([0, 10], [2, 3], [5, 6]));
    expect([segments.length, codes(warnings)]).toEqual([3, ["overlapping-spells"]]);
  });

  test("an end before its start is an error that names the row", () => {
    expect(() => statLexis(spells([0, null], [5, 4]))).toThrow(/xEnd is before x in the row at index 1/);
  });
});
