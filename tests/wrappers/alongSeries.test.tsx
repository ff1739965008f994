import { Bar, Cumulative, Line, Point, Ribbon, Rolling } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows, series } from "../support/draw";

const heights = (chart) => chart.centres().map(([, y]) => Math.round(100 * chart.reading("y")(y)) / 100);
const rolled = (data, props, plot?) =>
  heights(
    draw(
      data,
      <Rolling {...props}>
        <Point />
      </Rolling>,
      plot,
    ),
  );

test("a window that is not full gives no value, and no warning", () => {
  expect(rolled(series(1, 2, 6, 10), { window: 3 })).toEqual([3, 6]);
  expect(
    draw(
      series(1, 2),
      <Rolling window={3}>
        <Line />
      </Rolling>,
    ).description(),
  ).toBe("No data.");
});

test("a centred window stands at its middle", () => {
  const chart = draw(
    series(1, 2, 6, 10),
    <Rolling window={3} align="middle">
      <Point />
    </Rolling>,
  );
  expect(chart.dots()).toEqual([
    [2, 3],
    [3, 6],
  ]);
});

test("a window passes over a missing value, which is counted", () => {
  expect(rolled(series(2, null, 4, 8), { window: 2 }, { warns: ["removed-rows"] })).toEqual([3, 6]);
});

test("a span of time takes the rows in it, however many", () => {
  const days = ["01", "02", "03", "07", "08"].map((day) => `2024-03-${day}`);
  expect(rolled(rows(days, [1, 2, 4, 8, 16]), { window: { days: 3 }, reduce: "sum" })).toEqual([7, 8, 24]);
});

test("days are the calendar's when the clocks change", () => {
  const days = ["29", "30", "31"].map((day) => `2024-03-${day}`).concat("2024-04-01", "2024-04-02");
  const data = rows(days, [1, 2, 4, 8, 16]);
  expect(rolled(data, { window: { days: 2 }, reduce: "sum" }, { timeZone: "Europe/Berlin" })).toEqual([
    3, 6, 12, 24,
  ]);
});

test("range gives a band", () => {
  const chart = draw(
    series(1, 5, 3, 9),
    <Rolling window={2} range={["min", "max"]}>
      <Ribbon />
    </Rolling>,
  );
  expect(chart.description()).toContain("first 1 to 5 at 2; last 3 to 9 at 4");
});

test("a running total goes by x, within each series", () => {
  const data = rows([3, 1, 2, 1, 2], [4, 1, 2, 10, 20], { shop: [..."aaabb"] });
  const chart = draw(
    data,
    <Cumulative>
      <Line />
    </Cumulative>,
    { mapping: { color: "shop" } },
  );
  expect(chart.description()).toContain("a: first 1 at 1; last 7 at 3");
  expect(chart.description()).toContain("b: first 10 at 1; last 30 at 2");
  expect(chart.texts("[data-axis-title=y]")).toEqual(["cumulative y"]);
});

test("bars at one place show the running total once", () => {
  const chart = draw(
    rows([1, 1, 2], [1, 2, 4]),
    <Cumulative>
      <Bar label />
    </Cumulative>,
  );
  expect(chart.labels()).toEqual(["3", "7"]);
});

test("a running total follows a sorted axis", () => {
  const chart = draw(
    rows([..."abc"], [1, 5, 3]),
    <>
      <Bar />
      <Cumulative>
        <Point />
      </Cumulative>
    </>,
    { xScale: { sort: "descending" } },
  );
  expect(heights(chart).sort()).toEqual([5, 8, 9]);
});
