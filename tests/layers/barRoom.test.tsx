import { Bar } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows, series } from "../support/draw";

const pixels = (chart, name) => chart.attrs("[data-bar]", name).map(Number);
const widths = (chart) => chart.boxes().map(([left, right]) => +(right - left).toFixed(1));

test("a row with no value keeps its room", () =>
  expect(
    widths(
      draw(rows([2020, 2021, 2022, 2023, 2024], [5, null, null, null, 4]), <Bar />, {
        warns: ["removed-rows"],
      }),
    ),
  ).toEqual([0.9, 0.9]));

test("bars in another panel take no room", () =>
  expect(
    widths(draw(rows([1, 2, 1.1, 2.1], [1, 2, 3, 4], { g: [..."aabb"] }), <Bar />, { facet: { by: "g" } })),
  ).toEqual([0.9, 0.9, 0.9, 0.9]));

test("two rows that make all bars thin are named, and uneven rows are no fault", () => {
  const days = ["01", "02", "03", "03T00:00:02", "04", "05"].map((day) => `2024-03-${day}`);
  const { warnings } = draw(rows(days, [1, 2, 3, 4, 5, 6]), <Bar />, { warns: ["thin-bars"] });
  expect(warnings[0].message).toContain("2024-03-03 and 2024-03-03 00:00:02");
  expect(draw(rows([1, 2, 5, 10, 20, 50, 100], [1, 2, 3, 4, 5, 6, 7]), <Bar />).boxes()).toHaveLength(7);
});

test.each([
  ["starts", (month) => Date.UTC(2023, month, 1)],
  ["ends", (month) => Date.UTC(2023, month + 1, 0)],
])("bars at the %s of months have equal gaps, and each has its name", (_, dateOf) => {
  const data = Array.from({ length: 12 }, (_, month) => ({ x: new Date(dateOf(month)), y: month + 1 }));
  const chart = draw(data, <Bar />, { width: 560 });
  const gaps = pixels(chart, "x")
    .slice(1)
    .map((left, i) => left - pixels(chart, "x")[i] - pixels(chart, "width")[i]);
  expect(gaps).toEqual(Array(11).fill(expect.closeTo(gaps[0], 1)));
  expect(chart.ticks("x")).toEqual("Jan\n2023 Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));
});

test("what is not zero is at least a pixel long", () =>
  expect(pixels(draw(series(2_000_000, 40, 0, -40), <Bar />), "height").slice(1)).toEqual([1, 0, 1]));

test("a count beyond a domain that drops is dropped, with a warning", () => {
  const chart = draw(rows([..."abbccc"], []), <Bar />, {
    mapping: { y: null },
    yScale: { domain: [0, 2.5], outside: "drop" },
    warns: ["outside-domain"],
  });
  expect(chart.all("[data-bar]")).toHaveLength(2);
});

test("a shorter bar in front of another hides nothing", () => {
  const layers = [<Bar key="a" />, <Bar key="b" mapping={{ y: "z" }} />];
  expect(draw(rows(["a"], [300], { z: [225] }), layers).all("[data-bar]")).toHaveLength(2);
  expect(
    draw(rows(["a"], [225], { z: [300] }), layers, { warns: ["hidden-shapes"] }).all("[data-bar]"),
  ).toHaveLength(2);
});

test("bars at every fourth year each have a tick", () => {
  expect(draw(rows([2009, 2013, 2017], [1, 2, 3]), <Bar />).ticks("x")).toEqual(["2009", "2013", "2017"]);
});
