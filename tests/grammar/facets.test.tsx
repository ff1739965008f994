import { HLine, Point, Pointless, usePanel } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const data = rows([1, 2, 100, 200, 1, 2], [1, 2, 10, 20, 1000, 2000], { a: [..."qqppqq"], b: [..."uuuuvv"] });
const perPanel = (chart, selector) =>
  chart
    .all("[data-panel]")
    .map((panel) => [...panel.querySelectorAll(selector)].map((node) => node.textContent));
const counts = (chart, selector) => perPanel(chart, selector).map((found) => found.length);
const corners = (chart, name) => new Set(chart.attrs("clipPath rect", name)).size;

test("by wraps in order of first appearance, and names each panel", () => {
  const chart = draw(data, <Point />, { facet: { by: "a" } });
  expect([chart.panels(), chart.texts("[data-strip]"), counts(chart, "circle")]).toEqual([
    ["q", "p"],
    ["q", "p"],
    [4, 2],
  ]);
  expect([
    corners(chart, "x"),
    corners(draw(data, <Point />, { facet: { by: "a", columns: 1 } }), "x"),
  ]).toEqual([2, 1]);
});

test("row and column make a full grid, with axes on its outer edges", () => {
  const chart = draw(data, <Point />, { facet: { row: "a", column: "b" } });
  expect([chart.panels(), counts(chart, "circle")]).toEqual([
    ["q, u", "q, v", "p, u", "p, v"],
    [2, 2, 2, 0],
  ]);
  expect([counts(chart, "[data-axis=x]"), counts(chart, "[data-axis=y]")]).toEqual([
    [0, 0, 1, 1],
    [1, 0, 1, 0],
  ]);
  expect(perPanel(chart, "[data-strip]")).toEqual([["u"], ["v", "q"], [], ["p"]]);
});

test.each([
  ["fixed", 1, 1],
  ["free-x", 2, 1],
  ["free-y", 1, 2],
  ["free", 2, 2],
])("scales %s gives %i x and %i y scales", (scales, x, y) => {
  const chart = draw(data, <Point />, { facet: { by: "a", scales } });
  const distinct = (axis) =>
    new Set(perPanel(chart, `[data-axis=${axis}] text`).map(String).filter(Boolean)).size;
  expect([distinct("x"), distinct("y")]).toEqual([x, y]);
});

test("a free discrete scale shows only its panel's categories", () => {
  const chart = draw(rows([..."abbc"], [1, 2, 3, 4], { g: [..."ppqq"] }), <Point />, {
    facet: { by: "g", scales: "free-x" },
  });
  expect(perPanel(chart, "[data-axis=x] text")).toEqual([
    ["a", "b"],
    ["b", "c"],
  ]);
  expect(chart.centres().map(([x]) => String(x))).toEqual(chart.attrs("[data-axis=x] text", "x"));
});

test("stats run in each panel", () => {
  expect(counts(draw(data, <Pointless location="maximum" />, { facet: { by: "b" } }), "circle")).toEqual([
    1, 1,
  ]);
});

test("a layer without the facet's field is in every panel, and warns once", () => {
  const layers = [<Point key="a" data={rows([1, 2], [5, null])} />, <HLine key="b" yIntercept={3} />];
  const chart = draw(data, layers, { facet: { by: "a" }, warns: ["removed-rows"] });
  expect([counts(chart, "circle"), counts(chart, "line"), chart.warnings[0].message]).toEqual([
    [1, 1],
    [1, 1],
    "Removed 1 row with missing values.",
  ]);
  expect(
    counts(
      draw(data, <Point data={[{ x: 1, y: 1, b: "v" }]} />, { facet: { row: "a", column: "b" } }),
      "circle",
    ),
  ).toEqual([0, 1, 0, 1]);
});

test("rows without a category get a panel of their own, last", () => {
  expect(draw(rows([1, 2], [1, 2], { g: [null, "a"] }), <Point />, { facet: { by: "g" } }).panels()).toEqual([
    "a",
    "(missing)",
  ]);
});

test("a layer that only a later panel holds is drawn there, and gives its warnings", () => {
  const OnlyInP = () => usePanel().facet.by === "p" && <Point data={rows([1, 2], [5, null])} />;
  expect(counts(draw(data, <OnlyInP />, { facet: { by: "a" }, warns: ["removed-rows"] }), "circle")).toEqual([
    0, 1,
  ]);
});

test("more panels than fit stay inside the picture, with a warning", () => {
  const many = Array.from({ length: 40 }, (_, x) => ({ x, y: x }));
  const chart = draw(many, <Point />, { facet: { by: "x", columns: 1 }, warns: ["panels-crowded"] });
  expect(Math.max(...chart.centres().map(([, y]) => y))).toBeLessThan(400);
});

test("a facet function is not applied to rows that lack its fields", () => {
  const layers = [
    <HLine key="a" yIntercept={3} />,
    <Point key="b" data={[{ x: 1, y: 3 }]} />,
    <Point key="c" data={data.slice(0, 1)} />,
  ];
  for (const by of [(row) => row.a.toUpperCase(), (row) => `in ${row.a}`, (row) => row.a === "q"]) {
    const chart = draw(data, layers, { facet: { by } });
    expect([counts(chart, "line"), counts(chart, "circle")]).toEqual([
      [1, 1],
      [2, 1],
    ]);
  }
});

test("own rows whose category is missing stay in that panel", () => {
  const chart = draw(rows([1, 2], [1, 2], { g: ["a", null] }), <Point data={(all) => all.slice(1)} />, {
    facet: { by: "g" },
  });
  expect(counts(chart, "circle")).toEqual([0, 1]);
});

test("a layer that differs between panels warns where the scales miss it", () => {
  const Target = () => <HLine yIntercept={usePanel().facet.by === "p" ? 1e6 : 5} />;
  draw(data, [<Point key="a" />, <Target key="b" />], { facet: { by: "a" }, warns: ["layer-not-covered"] });
});

test("so does one whose values are of another kind", () => {
  const Words = () => usePanel().facet.by === "p" && <Point data={rows(["word"], [5])} />;
  draw(data, [<Point key="a" />, <Words key="b" />], { facet: { by: "a" }, warns: ["layer-not-covered"] });
});
