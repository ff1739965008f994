// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { renderToStaticMarkup } from "react-dom/server";
import { HLine, Line, Point, Text, VLine } from "react-pointless";
import { describe, expect, test } from "vitest";
import { Chart, picture } from "../support/dom";
import { rows, series } from "../support/draw";

/** Draws `chart`, makes the `change`, and draws it again. It must then look new, and as it would have at first. */
function expectRedrawn(chart, change) {
  const { container, rerender } = render(chart());
  for (let round = 1; round <= 2; round++) {
    const before = picture(container);
    change(round);
    rerender(chart());
    expect(picture(container)).not.toBe(before);
    expect(picture(container)).toBe(picture(renderToStaticMarkup(chart())));
  }
}

const Own = ({ data }) => <Line data={data} />;

describe.each([
  [
    "the plot's rows",
    (data) => (
      <Chart data={data}>
        <Line />
      </Chart>
    ),
  ],
  [
    "a layer's rows",
    (data) => (
      <Chart>
        <Line data={data} />
      </Chart>
    ),
  ],
  [
    "a wrapped layer's rows",
    (data) => (
      <Chart>
        <Own data={data} />
      </Chart>
    ),
  ],
])("%s are drawn again after", (_, chart) => {
  test.each([
    ["a push", (data, n) => data.push({ x: 10 * n, y: 400 })],
    ["a pop", (data) => data.pop()],
    ["a shift and a push", (data, n) => (data.shift(), data.push({ x: 10 * n, y: 400 }))],
    ["a new last row", (data, n) => (data[3] = { x: 4, y: 400 * n })],
    ["a change to the last row", (data, n) => (data[3].y = 400 * n)],
    ["a change to the first row", (data, n) => (data[0].y = 400 * n)],
  ])("%s", (_, change) => {
    const data = series(1, 2, 3, 4);
    expectRedrawn(
      () => chart(data),
      (n) => change(data, n),
    );
  });
});

describe.each([
  ["the same array", (list) => list],
  ["a copy of it", (list) => [...list]],
])("a list that is changed in place is drawn again, given %s", (_, pass) => {
  test.each([
    [
      "y",
      [1, 2, 3, 4],
      (y) => (
        <Chart>
          <Line y={y} />
        </Chart>
      ),
    ],
    [
      "label",
      [1, 2, 3, 4],
      (label) => (
        <Chart>
          <Text label={label} />
        </Chart>
      ),
    ],
    [
      "yIntercept",
      [1, 2],
      (at) => (
        <Chart>
          <HLine yIntercept={at} />
        </Chart>
      ),
    ],
    [
      "lineType",
      [1, 2],
      (dashes) => (
        <Chart>
          <Line lineType={dashes} />
        </Chart>
      ),
    ],
    [
      "a domain",
      [0, 2],
      (domain) => (
        <Chart yScale={{ domain }}>
          <Line />
        </Chart>
      ),
    ],
    [
      "ticks",
      [0, 2],
      (ticks) => (
        <Chart yScale={{ ticks, domain: [0, 99] }}>
          <Line />
        </Chart>
      ),
    ],
    [
      "a style's domain",
      [0, 2],
      (domain) => (
        <Chart colorScale={{ domain }}>
          <Point mapping={{ color: "y" }} />
        </Chart>
      ),
    ],
  ])("%s", (_, start, chart) => {
    const list = [...start];
    expectRedrawn(
      () => chart(pass(list)),
      (n) => (list[1] = 40 * n),
    );
  });
});

test("a date that is changed in place is drawn again", () => {
  const [date, data] = [new Date("2024-02-01"), rows(["2024-01-01", "2024-12-01"], [1, 2])];
  expectRedrawn(
    () => (
      <Chart data={data}>
        <Line />
        <VLine xIntercept={date} />
      </Chart>
    ),
    (n) => date.setUTCMonth(3 * n),
  );
});
