// Bars on text such as "08", in company.
import { Bar, Brush, Cumulative, Histogram, Line, Rect, Summarize, Top, VLine, Zoom } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const barsOn = (names) =>
  rows(
    names,
    names.map((_, i) => i + 1),
  );
const hours = barsOn(["14", "09", "23", "08"]);
const wholeDay = barsOn(Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, "0")));
const picture = (data, children, props?) => draw(data, children, props).markup.replace(/rp-\w+/g, "");
const asNumbers = (data) => data.map((row) => ({ ...row, x: Number(row.x) }));

describe("their order", () => {
  test.each([
    ["14 09 23 08", "08 09 14 23"],
    ["01 03 02", "01 02 03"],
    ["12 11 09", "09 11 12"],
    ["14 9 23 08", "08 9 14 23"],
    ["14 NA 09 23", "09 14 23 NA"],
    ["11 12 01", "11 12 01"],
    ["22 23 00 01", "22 23 00 01"],
    ["94105 02134 10001", "94105 02134 10001"],
    ["5+ 04 03 02", "5+ 04 03 02"],
  ])("%s stand as %s", (given, shown) => {
    expect(
      draw(barsOn(given.split(" ")), <Bar />)
        .ticks("x")
        .join(" "),
    ).toBe(shown);
  });

  test("counted, summed, ranked and flat bars are sorted too", () => {
    const sorted = ["08", "09", "14", "23"];
    expect(draw(hours, <Bar />, { mapping: { y: null } }).ticks("x")).toEqual(sorted);
    expect(
      draw(
        hours,
        <Summarize>
          <Bar />
        </Summarize>,
      ).ticks("x"),
    ).toEqual(sorted);
    expect(
      draw(
        hours,
        <Top n={3} other="Other">
          <Bar />
        </Top>,
      ).ticks("x"),
    ).toEqual(["08", "09", "23", "Other"]);
    expect(draw(hours, <Bar orientation="y" />, { mapping: { x: "y", y: "x" } }).ticks("y")).toEqual(sorted);
  });

  test("a running total follows the axis", () => {
    expect(
      draw(
        hours,
        <Cumulative>
          <Bar label />
        </Cumulative>,
      )
        .labels()
        .map(Number)
        .sort((a, b) => a - b),
    ).toEqual([4, 6, 7, 10]);
  });

  test("a scale that is said to be discrete keeps the order of the rows", () => {
    expect(draw(hours, <Bar />, { xScale: { type: "discrete" } }).ticks("x")).toEqual([
      "14",
      "09",
      "23",
      "08",
    ]);
  });
});

test.each([
  ["a rule", <VLine x={12} />],
  ["a rule on a bar", <VLine x={14} />],
  ["a region", <Rect x={2} xEnd={17} />],
  ["a zoom", <Zoom value={[8, 15]} />],
  ["a brush", <Brush value={[8, 15]} />],
  ["a histogram", <Histogram alpha={0.3} mapping={{ y: null }} />],
  [
    "bins",
    <Summarize every={6}>
      <Line />
    </Summarize>,
  ],
])("beside %s they are numbers", (_, other) => {
  const children = (
    <>
      <Bar />
      {other}
    </>
  );
  expect(picture(hours, children)).toBe(picture(asNumbers(hours), children));
});

describe("they stay categories", () => {
  const ticksWith = (other, data = hours) =>
    draw(
      data,
      <>
        <Bar />
        {other}
      </>,
    ).ticks("x");

  test.each([0.5, 2, 4.5, "14"])("beside a rule at %j", (x) => {
    expect(ticksWith(<VLine x={x} />)).toEqual(["08", "09", "14", "23"]);
  });

  test("beside a rule at one of their codes", () => {
    expect(ticksWith(<VLine x={10001} />, barsOn(["02134", "10001"]))).toEqual(["02134", "10001"]);
  });

  test("under a zoom to text, or to numbers that name them", () => {
    expect(ticksWith(<Zoom value={["09", "14"]} />)).toEqual(["09", "14"]);
    expect(ticksWith(<Zoom value={[8, 11]} />, wholeDay)).toEqual(["08", "09", "10", "11"]);
  });
});
