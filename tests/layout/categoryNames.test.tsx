import { Bar, Line } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const ones = (names) => names.map(() => 1);
const lettered = (count) =>
  Array.from({ length: count }, (_, i) => `Team ${String.fromCharCode(65 + (i % 26)).repeat(1 + i / 26)}`);
const isLevel = (chart) => chart.attrs("[data-axis=x] text", "transform").every((turn) => turn === null);
/** Without the whole text, which a label that is cut holds as its title. */
const shown = (chart, selector) =>
  chart.all(selector).map((text) => text.textContent.slice(0, -text.lastChild.textContent.length));

test("flat bars are all named while the font fits, and then there is a warning", () => {
  expect(draw(rows(ones(lettered(24)), lettered(24)), <Bar />).ticks("y")).toEqual(lettered(24));
  const { warnings } = draw(rows(ones(lettered(40)), lettered(40)), <Bar />, { warns: ["labels-hidden"] });
  expect(warnings[0].message).toContain("20 names along y");
});

test.each([
  ["an axis", (urls) => rows(ones(urls), urls), {}, "[data-axis=y] text"],
  [
    "a legend",
    (urls) => rows([1, 2, 3, 4], ones(urls), { g: urls }),
    { mapping: { fill: "g" } },
    "[data-entry] > text",
  ],
  [
    "facets",
    (urls) => rows([1, 2, 3, 4], ones(urls), { g: urls }),
    { facet: { by: "g" } },
    "[data-strip] text",
  ],
])("names with one long start keep the part that differs, in %s", (_, dataOf, props, selector) => {
  const ends = ["pricing", "billing", "install", "upgrade"];
  const urls = ends.map(
    (end) => `https://www.example.com/documentation/getting-started/for-new-teams/${end}`,
  );
  const chart = draw(dataOf(urls), <Bar />, { width: 343, ...props });
  expect(shown(chart, selector)).toEqual(ends.map((end) => `…${end}`));
});

test("listed ticks have the room of the categories between them", () => {
  const hours = Array.from({ length: 24 }, (_, hour) => hour);
  const chart = draw(rows(hours, ones(hours)), <Bar />, {
    width: 500,
    xScale: { type: "discrete", ticks: [0, 6, 12, 18] },
  });
  expect(chart.ticks("x")).toEqual(["0", "6", "12", "18"]);
  expect(isLevel(chart)).toBe(true);
});

const named = (count, options, days, locale = "en-US") =>
  Array.from({ length: count }, (_, i) =>
    new Date(Date.UTC(2024, 0, 1 + i * days)).toLocaleDateString(locale, { ...options, timeZone: "UTC" }),
  );

test.each([
  ["months", named(12, { month: "long" }, 31)],
  ["short months", named(12, { month: "short" }, 31)],
  ["weekdays", named(7, { weekday: "long" }, 1)],
  ["German months", named(12, { month: "long" }, 31, "de-DE"), "de-DE"],
  ["weeks", Array.from({ length: 12 }, (_, i) => `Week ${i + 1}`)],
  ["ages", [...Array.from({ length: 11 }, (_, i) => `${5 * i}-${5 * i + 4}`), "55+"]],
])("%s are thinned before they are turned", (_, names, locale?) => {
  const chart = draw(rows(names, ones(names)), <Bar />, { width: 343, locale });
  expect(isLevel(chart)).toBe(true);
  expect(chart.ticks("x")[0]).toBe(names[0]);
  expect(chart.ticks("x").length).toBeGreaterThan(2);
});

test("names with no order are turned, and none is left out", () => {
  const chart = draw(rows(lettered(12), ones(lettered(12))), <Bar />, { width: 343 });
  expect(isLevel(chart)).toBe(false);
  expect(chart.ticks("x")).toHaveLength(12);
});

test.each([280, 301, 330])("a narrow margin leaves at least two labels at %i px", (width) => {
  const data = rows(["2024-03-01T08:00", "2024-03-01T12:00"], [1, 2]);
  const chart = draw(data, <Line />, { width, margin: { left: 56, right: 12 }, xScale: { expand: 0 } });
  expect(chart.ticks("x").length).toBeGreaterThan(1);
});

test("a tick whose label a narrow margin would cut is left out with it", () => {
  const data = rows(["2006-01", "2015-12"], [1, 2]);
  const xScale = { expand: 0.01, format: "%b %Y" };
  const chart = draw(data, <Line />, { width: 740, margin: { left: 56, right: 12 }, xScale });
  expect(chart.ticks("x").at(-1)).not.toBe("Jan 2016");
  expect(chart.tickPixels("x")).toHaveLength(chart.ticks("x").length);
});
