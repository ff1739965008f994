// @vitest-environment jsdom
// A bar of several rows is one mark, but a pointer is on one row's piece of it.
import { Bar, Crosshair } from "react-pointless";
import { describe, expect, test } from "vitest";
import { rows } from "../support/draw";
import { mount } from "../support/pointing";

const data = rows(["p", "p", "p", "p", "q"], [10, 20, 0, 30, 5], { id: [..."ABZCD"] });

/** The middle of each piece that can be seen, in the order of the rows. */
function middles(chart) {
  const boxes = chart
    .all("[data-bar]")
    .map((bar) => ["x", "y", "width", "height"].map((name) => +bar.getAttribute(name)));
  return boxes
    .filter(([, , width, height]) => width && height)
    .map(([x, y, width, height]) => [x + width / 2, y + height / 2]);
}

describe.each([
  ["upright", <Bar />, {}],
  ["flat", <Bar />, { mapping: { x: "y", y: "x" } }],
  ["dodged", <Bar position="dodge" />, {}],
  ["as shares", <Bar position="fill" />, {}],
  ["reversed", <Bar />, { yScale: { reverse: true } }],
  ["below zero", <Bar />, { mapping: { x: "x", y: (row) => -row.y } }],
  ["on a log scale", <Bar naRm />, { yScale: { type: "log" } }],
  [
    "under a crosshair",
    <>
      <Bar />
      <Crosshair />
    </>,
    {},
  ],
])("%s", (_, layers, props) => {
  test("a click gives the row of its piece", () => {
    const chart = mount(layers, { data, ...props });
    const clicked = middles(chart).map((place) => chart.click(place));
    expect(clicked.map(({ row, index }) => row.id + index)).toEqual(["A0", "B1", "C3", "D4"]);
  });
});

test("the value, y and rows are those of the whole bar", () => {
  const chart = mount(<Bar />, { data });
  expect(chart.click(middles(chart)[2])).toMatchObject({
    row: data[3],
    value: 60,
    y: 60,
    rows: data.slice(0, 4),
  });
});

test("a tooltip function follows the pointer from piece to piece, and through new rows", () => {
  const chart = mount(<Bar />, { data, tooltip: ({ row }) => row.id });
  expect(middles(chart).slice(0, 3).map(chart.hover)).toEqual(["A", "B", "C"]);
  chart.update({ data: data.map((row) => ({ ...row, id: row.id.toLowerCase() })), height: 401 });
  expect(chart.tooltip()).toBe("c");
});

test("above a bar the pointer is nearest to its top piece", () => {
  const chart = mount(<Bar />, { data });
  expect(chart.click([middles(chart)[0][0], chart.box().top + 1]).row.id).toBe("C");
});
