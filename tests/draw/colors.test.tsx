import { lab, rgb } from "@visx/vendor/d3-color";
import { defaultTheme, Lexis, Line, Point, PointGlow } from "react-pointless";
import { expect, test } from "vitest";
import { draw, posts, rows, series } from "../support/draw";

const toLinear = (byte) =>
  byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
const toByte = (linear) =>
  255 *
  (linear <= 0.0031308 ? 12.92 * Math.max(0, linear) : 1.055 * Math.min(1, linear) ** (1 / 2.4) - 0.055);
const channels = (color) => ["r", "g", "b"].map((name) => toLinear(rgb(color)[name]));
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** As WCAG 2 defines it. */
function contrast(...colors) {
  const [dark, light] = colors
    .map((color) => dot(channels(color), [0.2126, 0.7152, 0.0722]) + 0.05)
    .sort((a, b) => a - b);
  return light / dark;
}

/** Machado, Oliveira and Fernandes (2009), at full severity. */
const VISION = {
  usual: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
};

/** The least distance in Lab between any two. */
function leastApart(colors, matrix) {
  const seen = colors.map((color) => lab(rgb(...matrix.map((row) => toByte(dot(row, channels(color)))))));
  return Math.min(
    ...seen.flatMap((a, i) => seen.slice(0, i).map((b) => Math.hypot(a.l - b.l, a.a - b.a, a.b - b.b))),
  );
}

const colorsOf = (count, asText = true) => {
  const data = series(...Array(count).keys()).map((row) => ({ ...row, g: asText ? `s${row.x}` : row.x }));
  return draw(data, <Point />, { mapping: { color: "g" }, legend: "none" }).attrs("circle", "fill");
};

test("every default colour has a contrast of 3:1 on a white and on a dark page", () => {
  const weak = [...colorsOf(30), ...colorsOf(30, false)].filter(
    (color) => Math.min(contrast(color, "white"), contrast(color, "#121212")) < 3,
  );
  expect(weak).toEqual([]);
});

test.each(Object.entries(VISION))(
  "with %s vision, the palette's and the gradient's colours are apart",
  (_, matrix) => {
    expect(leastApart(defaultTheme.palette, matrix)).toBeGreaterThan(13);
    expect(leastApart(defaultTheme.gradient, matrix)).toBeGreaterThan(13);
  },
);

test("a further series changes no other's colour, and is like none of them", () => {
  for (const count of [8, 9, 16, 20]) expect(colorsOf(count + 1).slice(0, count)).toEqual(colorsOf(count));
  expect(leastApart(colorsOf(16), VISION.usual)).toBeGreaterThan(24);
});

test.each([
  [<Lexis pointColor="flurble" mapping={{ xEnd: (row) => row.x + 1 }} />, {}, "pointColor"],
  [<PointGlow glowColor="#12345" />, {}, "glowColor"],
  [<Line color="y" />, {}, 'mapping={{ color: "y" }}'],
  [<Line />, { theme: { gridColor: "gery" } }, "theme.gridColor"],
  [<Point mapping={{ fill: () => "a" }} />, { fillScale: { range: ["reed"] } }, "fillScale.range"],
])("a colour that is none gives a warning (%#)", (layer, props, text) => {
  expect(draw(posts, layer, { ...props, warns: ["unknown-color"] }).warnings[0].message).toContain(text);
});

test.each([
  "RebeccaPurple",
  "#abcd",
  "currentColor",
  "transparent",
  "none",
  "CanvasText",
  "var(--a)",
  "oklch(60% 0.1 20)",
])("%s is a colour", (color) => expect(draw(posts, <Line color={color} />).warnings).toEqual([]));

test.each([
  [<Line strokeWidth={4} />, "Use lineWidth."],
  [<Line size={4} />, "Use lineWidth."],
  [<Line fill="red" />, "Use color."],
  [<Point lineWidth={4} />, "Use strokeWidth."],
])("a prop of another geom names the one that was meant (%#)", (layer, fix) => {
  expect(draw(rows([1, 2], [1, 2]), layer, { warns: ["ignored-aesthetic"] }).warnings[0].message).toContain(
    fix,
  );
});
