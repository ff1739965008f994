import { Resvg } from "@resvg/resvg-js";
import { AreaFade, Lexis, Line, PointGlow } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const data = rows([1, 3], [1, 2], { xEnd: [2, 4] });
const keyOf = (layer) => {
  const chart = draw(data, layer, { mapping: { xEnd: "xEnd", color: () => "a" } });
  return { ...chart, key: chart.all("[data-key]")[0] };
};

/** The opacity of a key, from 0 to 10, at some of its 26 by 18 pixels. */
function opacities(layer, places) {
  const { pixels } = new Resvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="26" height="18">${keyOf(layer).key.innerHTML}</svg>`,
    { font: { loadSystemFonts: false } },
  ).render();
  return places.map(([x, y]) => Math.round(pixels[4 * (26 * y + x) + 3] / 25.5));
}
const DOWN = [5, 9, 13].map((y) => [13, y]);

test.each([
  [{}, DOWN, [7, 4, 1]],
  [{ alpha: 0, alphaFadeTo: 1 }, DOWN, [3, 6, 9]],
  [{ alphaFadeTo: 1 }, [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14].map((y) => [13, y]), Array(11).fill(10)],
  [{ orientation: "y" }, [1, 11, 23].map((x) => [x, 9]), [1, 4, 9]],
])("the key of an area with %j fades as the area does", (props, places, expected) => {
  expect(opacities(<AreaFade {...props} />, places)).toEqual(expected);
});

test("an area's key has its outline", () => {
  expect(
    ["upper", "both", "none"].map(
      (type) => keyOf(<AreaFade outlineType={type} />).all("[data-key] path").length,
    ),
  ).toEqual([1, 2, 0]);
});

test("a lifeline's key has its point and its dashes", () => {
  expect([
    keyOf(<Lexis />).all("[data-key] circle").length,
    keyOf(<Lexis pointShow={false} />).all("[data-key] circle").length,
    keyOf(<Lexis pointColor="red" />).attrs("[data-key] circle", "fill"),
    keyOf(<Lexis lineType={[3, 1]} />).attrs("[data-key] path", "stroke-dasharray"),
  ]).toEqual([1, 0, ["red"], ["3 1"]]);
});

test("a glow's key has its colour, and a line's its arrow and its ends", () => {
  const line = keyOf(<Line arrow lineEnd="round" />);
  expect([
    keyOf(<PointGlow glowColor="red" />).all("[data-key] [fill=red] circle").length,
    line.all("[data-key] [data-arrow]").length,
    line.attrs("[data-key] path", "stroke-linecap")[0],
  ]).toEqual([2, 1, "round"]);
});

test("a layer lends its key", () => {
  expect(keyOf(<Line keyGlyph={Lexis} />).key.innerHTML).toBe(keyOf(<Lexis />).key.innerHTML);
});
