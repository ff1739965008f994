import fc from "fast-check";
import { Bar, Point } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";

test("a gradient through colours that only a browser knows is left for it to blend", () => {
  const range = ["var(--a)", "oklch(0.7 0.1 40)", "currentColor"];
  const chart = draw(series(0, 1, 4), <Point />, { mapping: { color: "y" }, colorScale: { range } });
  expect(chart.attrs("[data-layer] circle", "fill")).toEqual([
    "var(--a)",
    "color-mix(in lab,var(--a),oklch(0.7 0.1 40) 50.2%)",
    "currentColor",
  ]);
  expect(chart.attrs("[data-legend] stop", "stop-color")[0]).toBe("var(--a)");
});

const labelOn = (fill) =>
  draw(rows(["a", "a"], [1, 1], { g: ["p", "q"] }), <Bar label fill={fill} />, {
    mapping: { group: "g" },
  }).attrs("[data-label]", "fill")[0];

test("a label has a contrast of 4.5:1 on any colour", () => {
  const light = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const byte = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(byte, byte, byte, (red, green, blue) => {
      const luminance = 0.2126 * light(red) + 0.7152 * light(green) + 0.0722 * light(blue);
      const contrast =
        labelOn(`rgb(${red},${green},${blue})`) === "#fff"
          ? 1.05 / (luminance + 0.05)
          : (luminance + 0.05) / 0.05;
      expect(contrast).toBeGreaterThan(4.5);
    }),
    // By its lightness in Lab, this blue would get white.
    { examples: [[0, 120, 255]] },
  );
});

test("where the page shows through a fill, a label keeps the text's colour", () => {
  expect(["oklch(0.2 0 0 / 30%)", "oklch(0.2 0 0 / 0.3)", "#0003"].map(labelOn)).toEqual([null, null, null]);
});

describe('type: "identity"', () => {
  const identity = { type: "identity" };
  const data = rows([1, 2, 3], [1, 2, 3], {
    paint: ["red", "var(--b)", null],
    radius: ["2", "12.5", "7"],
    form: ["star", "circle", "circle"],
  });

  test("uses the values as they are, with no legend", () => {
    const chart = draw(data, <Point />, {
      mapping: { color: "paint", size: "radius" },
      colorScale: identity,
      sizeScale: identity,
    });
    expect(chart.attrs("[data-layer] circle", "fill")).toEqual(["red", "var(--b)", "#8a8a8a"]);
    expect(chart.attrs("[data-layer] circle", "r")).toEqual(["2", "12.5", "7"]);
    expect(chart.legend()).toEqual([]);
  });

  test("warns of text that is no colour, and draws it as missing", () => {
    const chart = draw(data, <Point />, {
      mapping: { color: "form" },
      colorScale: identity,
      warns: ["unknown-color"],
    });
    expect(new Set(chart.attrs("[data-layer] circle", "fill"))).toEqual(new Set(["#8a8a8a"]));
  });

  test.each([
    [{ mapping: { shape: "paint" }, shapeScale: identity }, /shape \("paint"\) is "red"/],
    [{ mapping: { alpha: "radius" }, alphaScale: identity }, /alpha \("radius"\) is 2.* 0 to 1/],
    [
      { mapping: { color: "paint" }, colorScale: { ...identity, range: ["red"] } },
      /without a domain or a range/,
    ],
  ])("refuses %j", (props, message) => expect(refusal(data, <Point />, props).message).toMatch(message));

  test("a column with no values is no error", () => {
    const blank = rows([1], [1], { radius: [null] });
    expect(
      draw(blank, <Point naRm />, { mapping: { size: "radius" }, sizeScale: identity }).centres(),
    ).toEqual([]);
  });
});
