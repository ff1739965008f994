import { Bar, Histogram, Pointless, Summarize, UnitBar } from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";

const cellsOf = (data, props?, plot?) =>
  draw(data, <UnitBar cellPadding={0} {...props} />, plot)
    .boxes("[data-cell]")
    .map(([, , bottom, top]) => [bottom, top]);

test("3.7 is three cells and a short one, from the end nearer zero", () => {
  expect(cellsOf(series(3.7))).toEqual([
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 3.7],
  ]);
  expect(cellsOf(series(-1.5, 0))).toEqual([
    [-1, 0],
    [-1.5, -1],
  ]);
  expect(cellsOf(series(0.1 + 0.2), { cellSize: 0.1 })).toHaveLength(3);
});

test("each piece of a stack starts its own cells, and shares keep their number", () => {
  const data = rows([1, 1], [2.5, 1.5], { g: ["a", "b"] });
  const plot = { mapping: { fill: "g" } };
  expect(cellsOf(data, {}, plot)).toEqual([
    [1.5, 2.5],
    [2.5, 3.5],
    [3.5, 4],
    [0, 1],
    [1, 1.5],
  ]);
  const shares = cellsOf(data, { position: "fill" }, { ...plot, yScale: { format: ".2f" } });
  expect(shares.slice(3)).toEqual([
    [0, 0.25],
    [0.25, expect.closeTo(0.375, 1)],
  ]);
});

test("on a log scale, cells are cut at the same values", () => {
  const chart = draw(series(30, 2), <UnitBar cellSize={10} cellPadding={0} />, { yScale: { type: "log" } });
  const [, second, third] = chart.attrs("[data-cell]", "height");
  expect(second / third).toBeCloseTo(Math.log(2) / Math.log(1.5), 2);
});

test("padding is a share of a whole cell, on each side", () => {
  expect(cellsOf(series(1.5), { cellPadding: 0.1 })).toEqual([
    [0.1, 0.9],
    [1.1, 1.4],
  ]);
  expect(cellsOf(series(1.04), { cellPadding: undefined })).toEqual([
    [0.05, 0.95],
    [1.01, 1.03],
  ]);
});

test("it counts rows or bins them, and has Bar's labels and words", () => {
  const data = [1, 1, 2, 7].map((x) => ({ x }));
  const plot = { mapping: { y: null } };
  expect(cellsOf(data, {}, plot)).toHaveLength(4);
  expect(cellsOf(data, { stat: Histogram, binWidth: 5 }, plot).map(([, top]) => top)).toEqual([1, 2, 3, 1]);
  const [cells, bars] = [UnitBar, Bar].map((Layer) =>
    draw(data, [<Layer key="a" label />, <Pointless key="b" location="maximum" />], plot),
  );
  expect(cells.labels()).toEqual(bars.labels());
  expect(cells.description()).toBe(bars.description());
  expect(cells.centres()).toEqual(bars.centres());
});

test("Summarize makes one piece of many rows", () =>
  expect(
    draw(
      rows([1, 1, 1], [0.5, 0.5, 0.5]),
      <Summarize>
        <UnitBar />
      </Summarize>,
    ).all("[data-cell]"),
  ).toHaveLength(2));

test("in a fade, each cell has the opacity of its middle", () => {
  const opacities = (alphaScope) =>
    draw(series(2, 1), <UnitBar alphaFadeTo={0} alphaScope={alphaScope} />).attrs(
      "[data-cell]",
      "fill-opacity",
    );
  expect(opacities("bar")).toEqual(["0.25", "0.75", "0.5"]);
  expect(opacities("global")).toEqual(["0.25", "0.75", "0.25"]);
});

test("past 10,000 cells in a panel, it warns and draws solid bars", () => {
  expect(draw(series(9999, 1), <UnitBar />).markup.match(/data-cell/g)).toHaveLength(10_000);
  const chart = draw(series(9999, 1.5), <UnitBar />, { warns: ["too-many-cells"] });
  expect(chart.warnings[0].message).toContain("10,001 cells");
  expect(chart.all("[data-bar]")).toHaveLength(2);
  draw(series(1e300), <UnitBar cellSize={1e-300} />, { warns: ["too-many-cells"] });
});

test.each([
  ["no rows", [], []],
  ["zeros", series(0, 0), []],
  ["missing values", series(null), ["removed-rows"]],
])("%s", (_, data, warns) => expect(draw(data, <UnitBar />, { warns }).all("[data-cell]")).toEqual([]));

test.each([{ cellSize: 0 }, { cellPadding: 0.5 }])("refuses %j", (props) =>
  expect(refusal(series(1), <UnitBar {...props} />).message).toContain(Object.keys(props)[0]),
);
