import { Line, Point, Segment, Text, VLine } from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";

test.each([
  ["decimal commas", series("1.234", "2.500,5"), {}],
  ["grouped thousands", series("1,234", "2,345.5"), {}],
  ["day-first dates", rows(["01/02/2024", "25/02/2024"], [1, 2]), {}],
  ["day-first dates, whatever the locale", rows(["01/02/2024", "25/02/2024"], [1, 2]), { locale: "en-US" }],
  ["categories that start with numbers", rows(["7", "other", "none"], [1, 2, 3]), {}],
])("some of the plot's rows are read as all of them are: %s", (_, data, props) => {
  const chart = draw(data, [<Line key="a" />, <Point key="b" data={(all) => all.slice(0, 1)} />], props);
  expect(chart.centres()).toEqual([vertices(chart.path("line"))[0]]);
});

test("starts and ends follow one convention", () => {
  const segment = (x, end, props?) =>
    draw([{ x, end, y: 1 }], <Segment mapping={{ xEnd: "end" }} />, props).all("[data-layer] line")[0]
      .outerHTML;
  expect(segment("01/03/2024", "25/03/2024")).toBe(segment("2024-03-01", "2024-03-25"));
  expect(segment("03/01/2024", "25/02/2024", { locale: "en-US" })).toBe(segment("2024-01-03", "2024-02-25"));
});

test("a formatted label is the value that its whole column gives", () => {
  const labels = (format) =>
    draw(series("1.234", "2.345,5"), <Text mapping={{ label: "y" }} format={format} />).texts(
      "[data-layer] text",
    );
  expect([labels(".1f"), labels((value) => value.toFixed(1))]).toEqual(Array(2).fill(["1234.0", "2345.5"]));
});

test("a few dates as text name series, and many make a colour bar", () => {
  const lines = (g) => draw(rows([1, 2, 1, 2], [1, 2, 3, 4], { g }), <Line mapping={{ color: "g" }} />);
  expect(lines(["Jan 2024", "Jan 2024", "Feb 2024", "Feb 2024"]).legend()).toEqual([
    "g",
    "Jan 2024",
    "Feb 2024",
  ]);
  expect(lines(["2024-01", "2024-02", "2024-03", "2024-04"]).all("linearGradient")).toHaveLength(1);
});

test("a year as a number is not taken silently for milliseconds", () => {
  const data = rows(["2018-01-01", "2022-01-01"], [1, 2]);
  expect(refusal(data, <Line />, { xScale: { domain: [2018, 2022] } }).message).toContain('"2024"');
  draw(data, [<Line key="a" />, <VLine key="b" xIntercept={2020} />], { warns: ["looks-like-years"] });
});

test("numbers among categories count in steps, unless they lie far outside them", () => {
  const layers = (x) => [<Point key="a" />, <Point key="b" data={[{ x, y: 1 }]} />];
  const [[a], [b], [between]] = draw(rows(["a", "b"], [1, 2]), layers(1.5)).centres();
  expect(between).toBeCloseTo((a + b) / 2, 1);
  expect(refusal(rows(["a", "b"], [1, 2]), layers(2019)).code).toBe("mixed-types");
});

test("naRm also silences what a log scale cannot show", () => {
  expect(draw(series(0, 2, 3), <Point naRm />, { yScale: { type: "log" } }).centres()).toHaveLength(2);
});
