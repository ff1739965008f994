// @vitest-environment jsdom
import { Line, Rect, Zoom } from "react-pointless";
import { expect, test, vi } from "vitest";
import { rows } from "../support/draw";
import { mount } from "../support/pointing";

const from = (start) =>
  rows(
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map((x) => start + x),
    [1, 2, 3, 4, 5, 6, 7, 8, 9],
  );

function zoomedIn(props?, layer = <Line key="a" />) {
  const onChange = vi.fn();
  const chart = mount([layer, <Zoom key="b" onChange={onChange} {...props} />], { data: from(0) });
  chart.press("+");
  const isZoomed = () => chart.all("[data-zoom-reset]").length > 0;
  expect(isZoomed()).toBe(true);
  return { ...chart, onChange, isZoomed };
}

test("a plot's own zoom is cleared by data that has no row in it, and stays so", () => {
  const chart = zoomedIn();
  chart.update({ data: from(100) });
  expect([chart.isZoomed(), chart.onChange.mock.lastCall, chart.ticks("x")[0]]).toEqual([
    false,
    [null],
    "100",
  ]);
  chart.update({ data: from(0) });
  expect(chart.isZoomed()).toBe(false);
});

test("it outlasts an empty list while rows load, and data that still reaches it", () => {
  const chart = zoomedIn();
  chart.update({ data: [] });
  chart.update({ data: from(3) });
  expect(chart.isZoomed()).toBe(true);
  chart.update({ data: [] });
  chart.update({ data: from(100) });
  expect(chart.isZoomed()).toBe(false);
});

test("a span that crosses the range is a row in it", () => {
  const chart = zoomedIn(
    {},
    <Rect key="a" mapping={{ xEnd: ({ x, end }) => end ?? x + 1, yEnd: () => 0 }} />,
  );
  chart.update({ data: [{ x: -50, end: 50, y: 1 }] });
  expect(chart.isZoomed()).toBe(true);
});

test("a zoom that the app controls is left to the app", () => {
  const chart = zoomedIn({ value: [2, 6] });
  chart.onChange.mockClear();
  chart.update({ data: from(100) });
  expect([chart.isZoomed(), chart.onChange.mock.calls]).toEqual([true, []]);
});
