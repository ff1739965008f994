import fc from "fast-check";
import { catenaryPath, PlotError, statArch, statCatenary } from "react-pointless/core";
import { describe, expect, test } from "vitest";
import reference from "../fixtures/catenary.json";
import exact from "../fixtures/exact.json";
import { codes, flatten, hausdorff, lengthOf, sampleSpan, vertices, zip } from "../support/geometry";

const posts = zip([1, 2, 3, 4], [1, 1, 0, 2]);

test.each(reference)("matches ggpointless: $name", ({ layer, x, y, options, spans: expected }) => {
  const { spans } = (layer === "arch" ? statArch : statCatenary)(zip(x, y), options);
  const heights = expected.flatMap((span) => span.y);
  const tolerance = 1e-6 * (Math.max(...heights) - Math.min(...heights));
  expect(spans).toHaveLength(expected.length);
  expected.forEach((want, i) => {
    expect(spans[i].from).toEqual({ x: want.x[0], y: expect.closeTo(want.y[0], 9) });
    expect(spans[i].to).toEqual({ x: want.x[10], y: expect.closeTo(want.y[10], 9) });
    if (want.x[0] === want.x[10]) expect(spans[i].length).toBe(Math.abs(want.y[10] - want.y[0]));
    else want.x.forEach((at, k) => expect(Math.abs(spans[i].yAt(at) - want.y[k])).toBeLessThan(tolerance));
  });
});

test.each(exact)(
  "matches 80-digit arithmetic: $name",
  ({ x, y, options, length, lowest, height, samples }) => {
    const [span] = statCatenary(zip(x, y), options).spans;
    expect(Math.abs(span.length / length - 1)).toBeLessThan(1e-12);
    expect(Math.abs(span.yMin - lowest)).toBeLessThan(1e-9 * height);
    samples.x.forEach((at, k) => expect(Math.abs(span.yAt(at) - samples.y[k])).toBeLessThan(1e-9 * height));
  },
);

describe("spans from 1e-9 to 1e11", () => {
  const power = (low, high) => fc.integer({ min: low * 1000, max: high * 1000 }).map((n) => 10 ** (n / 1000));
  const size = power(-9, 11);
  const ends = fc
    .tuple(size, size, fc.constantFrom(-1, 0, 1))
    .map(([w, h, sign]) => zip([0, w], [0, sign * h || 0]));
  const solve = (points, options) => statCatenary(points, options).spans[0];
  const distance = ([, to]) => Math.hypot(to.x, to.y);
  const heightOf = (span) => span.yMax - span.yMin;

  test("the ends are hit, and approached", () => {
    fc.assert(
      fc.property(ends, fc.option(size), (points, sag) => {
        const span = solve(points, { sag });
        expect([span.yAt(0), span.yAt(points[1].x)]).toEqual([0, points[1].y]);
        expect(Math.abs(span.yAt(points[1].x * 1e-13))).toBeLessThan(1e-9 * heightOf(span));
        expect(Math.abs(span.yAt(points[1].x * (1 - 1e-13)) - points[1].y)).toBeLessThan(
          1e-9 * heightOf(span),
        );
      }),
    );
  });

  test("the curve measures the length asked for", () => {
    fc.assert(
      fc.property(ends, power(-4, 6), (points, extra) => {
        const chainLength = distance(points) * (1 + extra);
        const span = solve(points, { chainLength });
        expect(span.length / chainLength).toBeCloseTo(1, 12);
        expect(lengthOf(sampleSpan(span)) / chainLength).toBeCloseTo(1, 5);
      }),
    );
  });

  test("the curve reaches the sag asked for, and has the length it reports", () => {
    fc.assert(
      fc.property(ends, size, (points, sag) => {
        const span = solve(points, { sag });
        let [left, right] = [0, points[1].x];
        for (let i = 0; i < 150; i++) {
          const [a, b] = [left + (right - left) / 3, right - (right - left) / 3];
          [left, right] = span.yAt(a) < span.yAt(b) ? [left, b] : [a, right];
        }
        const lowest = span.yAt(left);
        expect(span.yMin).toBe(Math.min(0, points[1].y) - sag);
        expect(Math.abs(lowest - span.yMin)).toBeLessThanOrEqual(1e-6 * sag + 1e-12 * heightOf(span));
        expect(lengthOf(sampleSpan(span)) / span.length).toBeCloseTo(1, 5);
      }),
    );
  });

  test("an arch mirrors a chain", () => {
    fc.assert(
      fc.property(ends, fc.option(size), (points, sag) => {
        const chain = solve(points, { sag });
        const [arch] = statArch(
          points.map(({ x, y }) => ({ x, y: -y })),
          { archHeight: sag },
        ).spans;
        expect(arch.yMax + chain.yMin).toBe(0);
        expect(arch.yAt(0.3 * points[1].x) + chain.yAt(0.3 * points[1].x)).toBe(0);
      }),
    );
  });

  test("scaling the input scales the output", () => {
    fc.assert(
      fc.property(ends, fc.option(size), power(-100, 100), (points, sag, factor) => {
        const span = solve(points, { sag });
        const scaled = solve(
          points.map(({ x, y }) => ({ x: x * factor, y: y * factor })),
          { sag: sag && sag * factor },
        );
        for (const x of [0.1, 0.5, 0.95].map((t) => t * points[1].x)) {
          expect(Math.abs(scaled.yAt(x * factor) / factor - span.yAt(x))).toBeLessThan(
            1e-11 * heightOf(span),
          );
        }
      }),
    );
  });
});

describe("rules", () => {
  test("sag wins over length, with one notice that counts the spans", () => {
    expect(statCatenary(posts, { sag: [2, 1, null], chainLength: 10 }).warnings).toEqual([
      { code: "sag-wins", layer: "Catenary", message: expect.stringContaining("2 spans") },
    ]);
  });

  test("a chain that is too short is straight, and the least length is given", () => {
    const { spans, warnings } = statCatenary(posts, { chainLength: 1.2 });
    expect(spans[2].yAt(3.5)).toBe(1);
    expect(warnings).toEqual([
      { code: "too-short", layer: "Catenary", message: expect.stringMatching(/2 spans.*2\.236/) },
    ]);
  });

  test("a length equal to the distance is straight and silent, however it was worked out", () => {
    for (const [x, y] of [
      [3, 4],
      [1, 1],
      [0.1, 0.7],
      [1e-9, 3e-9],
    ]) {
      const { spans, warnings } = statCatenary(zip([0, x], [0, y]), {
        chainLength: Math.sqrt(x * x + y * y),
      });
      expect([spans[0].yAt(x / 2), warnings]).toEqual([y / 2, []]);
    }
  });

  test("a misspelt option is refused", () => {
    expect(() => statCatenary(posts, { chain_length: 5 })).toThrow(
      "chain_length is not known. Use chainLength, sag.",
    );
  });

  test("surplus values warn", () => {
    expect(codes(statCatenary(posts, { sag: [1, 1, 1, 1] }).warnings)).toEqual(["surplus-sags"]);
    expect(codes(statArch(posts, { archLength: [9, 9, 9, 9] }).warnings)).toEqual(["surplus-lengths"]);
  });

  test.for([-1, Infinity, NaN, "2", [1, -2], {}])("%o is an error", (value) => {
    expect(() => statCatenary(posts, { sag: value })).toThrow(/^Catenary: sag is .* Use a finite number/);
    expect(() => statArch([], { archLength: value })).toThrow(PlotError);
  });

  test("missing rows are removed and repeats merged, both counted", () => {
    const { spans, warnings } = statCatenary(zip([0, 1, null, 2, 0, 3], [0, NaN, 1, 1, 0, Infinity]));
    expect(spans.map(({ from, to }) => [from.x, to.x])).toEqual([[0, 2]]);
    expect(warnings.map(({ message }) => message)).toEqual([
      "Removed 3 rows with missing values.",
      "Merged 1 repeated point.",
    ]);
  });

  test("fewer than two points give no span", () => {
    expect(statCatenary([]).spans).toEqual([]);
    expect(statCatenary([{ x: 1, y: 1 }], { sag: 1 })).toEqual({ spans: [], warnings: [] });
  });

  test("text is not taken for a number or for missing", () => {
    expect(() => statCatenary([{ x: "1", y: 1 }])).toThrow('x at index 0 is "1". Use a number or null.');
  });
});

describe("catenaryPath", () => {
  const pixel = fc.integer({ min: 0, max: 1200 });
  const point = fc.record({ x: pixel, y: pixel });

  test("stays within 0.1 px of the true curve, in either direction", () => {
    const options = fc.oneof(
      fc.constant({}),
      fc.record({ sag: fc.integer({ min: 1, max: 9000 }).map((n) => n / 10) }),
    );
    fc.assert(
      fc.property(point, point, options, (from, to, options) => {
        fc.pre(from.x !== to.x);
        const path = catenaryPath(from, to, options);
        // Down the screen is up the y axis, so the true curve is an arch.
        const [span] = statArch([from, to], { archHeight: options.sag }).spans;
        expect(hausdorff(flatten(path, 100), sampleSpan(span, 900))).toBeLessThan(0.1);
        expect([vertices(path)[0], vertices(path).at(-1)]).toEqual([
          [from.x, from.y],
          [to.x, to.y],
        ]);
      }),
    );
  });

  test("is straight when vertical, taut or too short, and tells of the last", () => {
    const warnings = [];
    expect(catenaryPath({ x: 5, y: 0 }, { x: 5, y: 9 })).toBe("M5,0L5,9");
    expect(catenaryPath({ x: 0, y: 0 }, { x: 3, y: 4 }, { sag: 0 })).toBe("M0,0L3,4");
    expect(
      catenaryPath({ x: 0, y: 0 }, { x: 3, y: 4 }, { chainLength: 2, onWarning: (w) => warnings.push(w) }),
    ).toBe("M0,0L3,4");
    expect(codes(warnings)).toEqual(["too-short"]);
  });

  test("refuses bad ends and options", () => {
    expect(() => catenaryPath({ x: NaN, y: 0 }, { x: 1, y: 1 })).toThrow(/from is \{x: NaN/);
    expect(() => catenaryPath({ x: 0, y: 0 }, { x: 1, y: 1 }, { sag: -1 })).toThrow(/0 or more/);
  });
});
