// Colours, curves and symbols are our own, as d3's are heavier. These hold them to d3's results.
import { color, hcl } from "@visx/vendor/d3-color";
import { interpolateLab, piecewise } from "@visx/vendor/d3-interpolate";
import * as d3 from "@visx/vendor/d3-shape";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseColor } from "../../src/core/color/parse";
import { piecesOf } from "../../src/draw/geoms/curves";
import { shapePath } from "../../src/draw/geoms/shapes";
import { blendColors, furtherColor } from "../../src/grammar/scales/blend";
import { vertices } from "../support/geometry";
import { runsOf } from "../support/runs";

const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const channels = (text) => (({ r, g, b, opacity }) => [r, g, b, opacity])(color(text).rgb());
const byte = fc.integer({ min: 0, max: 255 });
const percent = fc.integer({ min: 1, max: 100 });
const written = fc.oneof(
  fc.stringMatching(/^#([0-9a-fA-F]{3}|[0-9a-f]{3}[1-9a-f]|[0-9a-f]{6}|[0-9a-f]{7}[1-9a-f])$/),
  fc.tuple(byte, byte, byte, percent).map(([r, g, b, a]) => `rgba(${r}, ${g},${b}, ${a / 100})`),
  fc.tuple(percent, percent, percent).map(([r, g, b]) => ` RGB(${r}%, ${g}%, ${b}%)`),
  fc
    .tuple(fc.integer({ min: -400, max: 400 }), percent, percent)
    .map(([h, s, l]) => `hsl(${h}, ${s}%, ${l}%)`),
);

test("every name of CSS, and any written colour", () => {
  const source = readFileSync("node_modules/d3-color/src/color.js", "utf8");
  const names = Array.from(source.matchAll(/^ {2}([a-z]+): 0x/gm), ([, name]) => name);
  expect(names).toHaveLength(148);
  for (const name of names) expect(parseColor(name), name).toEqual(channels(name));
  fc.assert(fc.property(written, (text) => void expect(parseColor(text)).toEqual(near(channels(text)))));
  for (const text of ["", "#12", "#12345", "redd", "rgb(1, 2)", "rgb(1, 2, e)", "var(--a)"])
    expect(parseColor(text), text).toBeUndefined();
});

test("gradients, and colours past the palette", () => {
  // d3 does not weigh stops by their opacity, as CSS does. The browser tests check translucent ones.
  const opaque = written.filter((text) => color(text).opacity === 1);
  const stops = fc
    .array(opaque, { minLength: 2, maxLength: 4 })
    .chain((some) => fc.constantFrom(some, ["transparent", ...some]));
  const numbersIn = (text) => text.match(/[\d.]+(e-\d+)?/g).map(Number);
  fc.assert(
    fc.property(stops, byte, (some, step) => {
      const ours = blendColors(some)(step / 255);
      const theirs = numbersIn(piecewise(interpolateLab, some)(step / 255));
      numbersIn(ours).forEach((value, i) =>
        expect(Math.abs(value - (theirs[i] ?? 1))).toBeLessThan(i < 3 ? 1.01 : 1e-9),
      );
    }),
  );
  for (let i = 16; i < 200; i++)
    expect(furtherColor(i)).toBe(hcl(137.5 * i, 45, i % 2 ? 58 : 46).formatHex());
});

test("monotone curves, through repeats and upright spans too", () => {
  const small = fc.integer({ min: 0, max: 6 });
  fc.assert(
    fc.property(fc.array(fc.tuple(small, small), { minLength: 2, maxLength: 9 }), (points) => {
      const theirs = [];
      const add = (...piece) => theirs.push(near(piece));
      d3
        .line()
        .curve(d3.curveMonotoneX)
        .context({ moveTo() {}, closePath() {}, lineTo: add, bezierCurveTo: add })(points);
      const line = { length: points.length, x: (i) => points[i][0], y: (i) => points[i][1] };
      expect(piecesOf(line, [...points.keys()], { curve: "monotone" }).flat()).toEqual(theirs);
    }),
    { numRuns: runsOf(500) },
  );
});

test.each([
  ["triangle", d3.symbolTriangle],
  ["diamond", d3.symbolDiamond],
  ["plus", d3.symbolCross],
  ["star", d3.symbolStar],
])("the %s", (shape, symbol) => {
  const theirs = vertices(d3.symbol(symbol, Math.PI * 1e4)());
  expect(vertices(shapePath({ shape, size: 100 }, 0, 0))).toEqual(theirs.map((corner) => near(corner, 1.7)));
});
