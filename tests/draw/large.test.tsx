import { AreaFade, Catenary, Line, Point, PointGlow, Pointless, Segment } from "react-pointless";
import { expect, test } from "vitest";
import { draw, render } from "../support/draw";
import { vertices } from "../support/geometry";
import { walks } from "../support/walks";

const many = (length, y) => Array.from({ length }, (_, x) => ({ x, y: y(x) }));
const noise = (x) => Math.sin(x * 12.9898) * Math.cos(x * 0.0007);

test("a million rows make at most 40 kB", () => {
  const { markup } = render(many(1e6, noise), [
    <Line key="a" />,
    <Pointless key="b" location={["minimum", "maximum"]} />,
  ]);
  expect(markup.length).toBeGreaterThan(10_000);
  expect(markup.length).toBeLessThan(40_000);
});

test.each([
  ["lines", <Line />, 675_000],
  ["stacked areas", <AreaFade />, 1_600_000],
])("50 %s of 2,000 rows are written in tenths of a pixel", (_, layer, bytes) =>
  expect(render(walks(50, 2000), layer, { mapping: { group: "g" } }).markup.length).toBeLessThan(bytes),
);

test("one spike and one gap in 50,000 rows survive thinning", () => {
  const chart = draw(
    many(50_000, (x) => (x === 31_337 ? 100 : x === 777 ? null : noise(x))),
    <Line />,
    { warns: ["removed-rows"] },
  );
  expect(Math.max(...chart.line().map(([, y]) => y))).toBeCloseTo(100, 1);
  expect([chart.path("line").match(/M/g).length, chart.line().length < 2500]).toEqual([2, true]);
});

test("a zoomed line keeps every row in view, and few outside it", () => {
  const line = draw(many(50_000, noise), <Line />, { xScale: { domain: [1000, 1100] } }).line();
  expect([line.filter(([x]) => x >= 1000 && x <= 1100).length, line.length < 160]).toEqual([101, true]);
});

test("200,000 unsorted rows draw as the sorted ones do", () => {
  const sorted = many(200_000, noise);
  expect(
    render(
      sorted.map((_, i) => sorted[(i * 7919) % 200_000]),
      <Line />,
    ),
  ).toEqual(render(sorted, <Line />));
});

test.each([
  ["points", <Point />],
  ["translucent points", <Point alpha={0.1} />],
  ["points of many styles", <Point mapping={{ color: "y", shape: (row) => row.x % 3 }} />],
  ["glowing points", <PointGlow />],
  ["segments", <Segment yEnd={0} />],
  ["stretches of a coloured line", <Line mapping={{ color: "y" }} />],
  ["rows of an area", <AreaFade mapping={{ fill: "x" }} />],
])("100,000 %s take few elements", (_, layer) => {
  const { markup } = render(many(100_000, noise), layer);
  expect(markup.match(/<(?!\/)/g).length).toBeLessThan(2000);
  expect(markup.match(/[ML]\d/g).length).toBeGreaterThan(1000);
});

test("100,000 tied maxima are one path that spans the line", () => {
  const chart = draw(
    many(100_000, () => 1),
    <Pointless location="maximum" />,
  );
  const [d] = chart.attrs("[data-location=maximum]", "d");
  expect(chart.all("[data-layer] *")).toHaveLength(1);
  expect(vertices(d).at(-1)[0] - vertices(d)[0][0]).toBeGreaterThan(500);
});

test("the markup of a long chain is bounded by the picture's width, and keeps its lowest point and its wide spans", () => {
  const posts = Array.from({ length: 100_000 }, (_, x) => ({ x, y: Math.sin(x / 5000) }));
  const sag = posts.map((_, i) => (i === 54_321 ? 5 : 0.1));
  const chart = draw([...posts, { x: 150_000, y: 0 }], <Catenary sag={sag} />);
  const d = chart.path("catenary");
  expect(d.length).toBeLessThan(25_000);
  expect(chart.reading("y")(Math.max(...vertices(d).map(([, y]) => y)))).toBeCloseTo(
    Math.sin(54_322 / 5000) - 5,
    1,
  );
  expect(d).toMatch(/^[^C]{5000,}C/);
});
