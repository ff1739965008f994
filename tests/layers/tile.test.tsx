// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import fc from "fast-check";
import { Crosshair, LegendToggle, Pointless, Summarize, Tile, Zoom } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";
import { mount } from "../support/pointing";
import { runsOf } from "../support/runs";

const grid = rows([..."abab"], [..."ppqq"], { heat: [1, 5, 9, 3] });
const mapping = { x: "x", y: "y", fill: "heat" };
const cells = (chart) =>
  chart
    .all("[data-tile]")
    .map((node) => ["x", "y", "width", "height"].map((name) => +node.getAttribute(name)));
const middleOf = ([x, y, width, height]) => [x + width / 2, y + height / 2];

test.each([
  ["categories", [..."abc"]],
  ["numbers", [0.1, 0.2, 0.3]],
  ["months", ["2024-01-01", "2024-02-01", "2024-03-01"]],
])("cells at %s meet with no seam, or have even gaps", (_, x) => {
  const gapsOf = (gap) =>
    cells(draw(rows(x, [1, 1, 1], { heat: [1, 2, 3] }), <Tile gap={gap} />, { mapping }))
      .map(([left], i, all) => i && left - all[i - 1][0] - all[i - 1][2])
      .slice(1);
  expect(gapsOf(0)).toEqual([0, 0]);
  expect(gapsOf(undefined)).toEqual([1, 1]);
});

test("numbers written as text get a gradient, not a colour each", () => {
  const chart = draw(
    grid.map((row) => ({ ...row, heat: String(row.heat) })),
    <Tile />,
    { mapping },
  );
  expect(chart.all("[data-legend] linearGradient")).toHaveLength(1);
});

test("bins count their rows, or go to a summary", () => {
  const data = rows([1, 2, 11, 12], [1, 2, 3, 14], { heat: [10, 20, 30, 40] });
  expect(draw(data, <Tile binWidth={10} label />).labels()).toEqual(["2", "1", "1"]);
  const means = (
    <Summarize reduce="mean">
      <Tile binWidth={10} label />
    </Summarize>
  );
  expect(draw(data, means, { mapping }).labels()).toEqual(["15", "30", "40"]);
});

test("rows that hide each other, and rows with no value, are counted", () => {
  expect(
    draw([...grid, grid[0]], <Tile />, { mapping, warns: ["hidden-shapes"] }).warnings[0].message,
  ).toMatch(/^1 row cannot be seen/);
  expect(
    draw([...grid, { x: "c", y: "p" }], <Tile />, { mapping, warns: ["removed-rows"] }).all("[data-tile]"),
  ).toHaveLength(4);
});

test("the arrow keys go through the grid", () => {
  const chart = mount(<Tile />, { data: grid, mapping });
  const heats = ["Home", "ArrowRight", "ArrowUp", "ArrowLeft"].map((key) =>
    chart.press(key).split(" ").at(-1),
  );
  expect(heats).toEqual(["1", "5", "3", "9"]);
});

test("a zoom leaves Pointless the cells in view, and a toggle hides a category", () => {
  const zoomed = mount(
    <>
      <Tile />
      <Pointless location="maximum" label />
      <Zoom value={["b", "b"]} />
    </>,
    { data: grid, mapping },
  );
  expect(zoomed.labels()).toEqual(["5"]);
  const toggled = mount(
    <>
      <Tile />
      <LegendToggle />
    </>,
    { data: grid, mapping: { ...mapping, fill: "x" } },
  );
  fireEvent.click(toggled.all("[data-entry=a]")[0]);
  expect(toggled.all("[data-tile]")).toHaveLength(2);
});

test("labels, cards, clicks, Crosshair, Pointless and the description agree", () =>
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 8, maxLength: 8 }), (heats) => {
      const data = heats.map((heat, i) => ({ ...grid[i % 4], heat }));
      const sums = grid.map((_, i) => heats[i] + heats[i + 4]);
      const highest = Math.max(...sums);
      const mountWith = (inner, control?) =>
        mount(
          <>
            <Summarize>{inner}</Summarize>
            {control}
          </>,
          { data, mapping },
        );
      for (const chart of [mountWith(<Tile label />), mountWith(<Tile label />, <Crosshair />)]) {
        expect(chart.labels().map(Number)).toEqual(sums);
        expect(chart.description()).toContain(`highest ${highest} at`);
        cells(chart).forEach((cell, i) => {
          expect(chart.hover(middleOf(cell))).toBe(`x ${grid[i].x} y ${grid[i].y} total heat ${sums[i]}`);
          expect(chart.click(middleOf(cell))).toMatchObject({ value: sums[i], rows: [data[i], data[i + 4]] });
        });
      }
      const marked = mountWith(
        <>
          <Tile />
          <Pointless location="maximum" label />
        </>,
      );
      expect(marked.labels()).toEqual([String(highest)]);
      expect(marked.centres()[0]).toEqual(
        middleOf(cells(marked)[sums.indexOf(highest)]).map((at) => expect.closeTo(at, -0.5)),
      );
    }),
    { numRuns: runsOf(8) },
  ));
