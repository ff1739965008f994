import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { PlotError, Sparkline } from "react-pointless";
import { renderToSvg } from "react-pointless/static";
import { expect, test } from "vitest";
import { inspect, parse } from "../support/draw";
import { vertices } from "../support/geometry";

const draw = (data, props?) => inspect(parse(renderToStaticMarkup(<Sparkline data={data} {...props} />)));
const marks = (chart) =>
  Object.fromEntries(
    chart.attrs("circle", "data-location").map((name, i) => [name, chart.centres("circle")[i]]),
  );

test("it is 100 by 24, with gaps, a mark for each location and a name", () => {
  const chart = draw([3, 5, null, 4, 5]);
  expect(["width", "height", "role", "aria-label"].map((name) => chart.svg.getAttribute(name))).toEqual([
    "100",
    "24",
    "img",
    "Sparkline: first 3, last 5, lowest 3, highest 5",
  ]);
  expect(chart.attrs("path", "d")).toEqual(["M2.5,21.5L26.25,2.5M73.75,12L97.5,2.5"]);
  expect(marks(chart)).toEqual({ minimum: [2.5, 21.5], maximum: [26.25, 2.5], last: [97.5, 2.5] });
});

test("a domain puts several on one scale", () =>
  expect([5, 10].map((last) => marks(draw([0, last], { domain: [0, 10] })).last[1])).toEqual([12, 2.5]));

test("it takes location, color, area and SVG props", () => {
  const chart = draw(Float64Array.of(-1, 1), {
    location: "first",
    color: "red",
    area: true,
    width: 50,
    "aria-label": "<Load>",
    className: "cell",
  });
  expect([
    Object.keys(marks(chart)),
    chart.attrs("path[stroke]", "stroke"),
    chart.attrs("[data-area]", "d"),
  ]).toEqual([["first"], ["red"], ["M2.5,21.5L47.5,2.5V12H2.5Z"]]);
  expect(["aria-label", "class"].map((name) => chart.svg.getAttribute(name))).toEqual(["<Load>", "cell"]);
  expect(draw([1, 2], { location: [] }).all("circle")).toEqual([]);
});

test("no values, one value and equal values all draw", () => {
  expect([[], [null], undefined].map((data) => draw(data).svg.getAttribute("aria-label"))).toEqual(
    Array(3).fill("Sparkline: no data"),
  );
  expect([marks(draw([7])).last, marks(draw([7, 7])).last]).toEqual([
    [50, 12],
    [97.5, 12],
  ]);
});

test("a long one is thinned, and keeps its peak", () => {
  const corners = vertices(
    draw(Array.from({ length: 100_000 }, (_, i) => (i === 4321 ? 9 : i % 2))).attrs("path", "d")[0],
  );
  expect([corners.length <= 400, Math.min(...corners.map(([, y]) => y))]).toEqual([true, 2.5]);
});

test("any numbers stay inside the picture, in a file too", () =>
  fc.assert(
    fc.property(fc.array(fc.option(fc.double())), (data) => {
      const svg = renderToSvg(<Sparkline data={data} area />);
      expect(svg).not.toMatch(/NaN|Infinity/);
      for (const [x, y] of inspect(parse(svg)).centres("circle"))
        expect([x >= 2 && x <= 98, y >= 2 && y <= 22]).toEqual([true, true]);
    }),
  ));

test.each([
  [{ data: ["3"] }, "data[0]"],
  [{ data: "345" }, "an array of numbers"],
  [{ domain: [5, 1] }, "the lower first"],
  [{ location: "max" }, '"maximum"'],
  [{ width: "50%" }, "a finite number"],
])("%j is refused", (props, words) => {
  expect(() => draw([1], props)).toThrow(PlotError);
  expect(() => draw([1], props)).toThrow(words);
});

test("zeros have no area", () => {
  const markup = renderToStaticMarkup(<Sparkline data={[0, 0]} area />);
  expect(markup).toContain('d="M2.5,12L97.5,12V12H2.5Z"');
});
