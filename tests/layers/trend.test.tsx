// @vitest-environment jsdom
import {
  afterStat,
  Bar,
  Crosshair,
  Line,
  Point,
  Pointless,
  Rolling,
  SecondAxis,
  Summarize,
  Trend,
  useTrend,
} from "react-pointless";
import { describe, expect, test } from "vitest";
import statistics from "../fixtures/statistics.json";
import { draw, refusal, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";
import { mount } from "../support/pointing";
import { relativelyNear, rowsOfFile } from "../support/reference";

const zigzag = series(1, 4, 2, 5, 3);
const lineOf = (chart, k = 0) => chart.asData(vertices(chart.attrs("[data-trend]", "d")[k]));
const heightAt = (line, x) => {
  const i = Math.max(
    1,
    line.findIndex(([place]) => place >= x),
  );
  const [[x0, y0], [x1, y1]] = [line[i - 1], line[i]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
};

function variablesOf(data, props?, plot?) {
  let found;
  function Spy() {
    const [group] = useTrend(props);
    found = Object.fromEntries(
      ["slope", "intercept", "r2", "count"].map((name) => [name, group.value(name, 0)]),
    );
    return null;
  }
  draw(data, <Spy />, plot);
  return found;
}

describe.each(statistics.trends)("$file", ({ file, x, y, at, ...expected }) => {
  const data = rowsOfFile(file).filter((row) => row[x] !== null && row[y] !== null);
  const plot = { mapping: { x, y } };
  const within = (values) => {
    const pixel = (Math.max(...expected.high) - Math.min(...expected.low)) / 300;
    return values
      .slice(1, -1)
      .map((value) => expect.toSatisfy((drawn) => Math.abs(drawn - value) < pixel / 2));
  };
  const drawnAt = (line) => at.slice(1, -1).map((place) => heightAt(line, place));

  test("the line, its band and LOESS are drawn where R has them", () => {
    const chart = draw(data, [<Trend key="a" band />, <Trend key="b" method="loess" />], plot);
    expect(drawnAt(lineOf(chart))).toEqual(within(expected.linear));
    expect(drawnAt(lineOf(chart, 1))).toEqual(within(expected.loess));
    const band = chart.asData(vertices(chart.attrs("[data-band]", "d")[0]));
    const turn = band.findIndex(([place], i) => place === band[i + 1][0]) + 1;
    expect(drawnAt(band.slice(0, turn))).toEqual(within(expected.high));
    expect(drawnAt(band.slice(turn).reverse())).toEqual(within(expected.low));
  });

  test("its variables are R's", () => {
    const { slope, intercept, r2 } = variablesOf(data, {}, plot);
    expect([slope, intercept, r2]).toEqual(
      [expected.slope, expected.intercept, expected.r2].map(relativelyNear),
    );
  });
});

test("a fit on timestamps a millisecond apart is exact, and its slope is for a day", () => {
  const times = zigzag.map(({ x, y }) => ({ x: new Date(1.7e12 + x), y }));
  const { slope, r2 } = variablesOf(times);
  expect(slope / 86_400_000).toBeCloseTo(0.5, 13);
  expect(r2).toBeCloseTo(0.25, 13);
});

test("a straight trend is two points, however many rows it has", () => {
  const many = Array.from({ length: 5000 }, (_, x) => ({ x, y: 2 * x + (x % 2 ? 1 : -1) }));
  expect(vertices(draw(many, <Trend />).attrs("[data-trend]", "d")[0])).toHaveLength(2);
  expect(draw(many, <Trend band method="linear" />).markup.length).toBeLessThan(8000);
});

test("the scale covers the band", () => {
  const chart = draw(zigzag, <Trend band />);
  const pixels = vertices(chart.attrs("[data-band]", "d")[0]).map(([, y]) => y);
  expect(Math.min(...pixels)).toBeGreaterThan(chart.box().top);
  expect(Math.max(...pixels)).toBeLessThan(chart.box().bottom);
});

test.each([
  ["no rows", [], {}, [], 0],
  ["one row", series(1), {}, ["too-few-points"], 0],
  ["one x", rows([2, 2, 2], [1, 2, 3]), { method: "loess" }, ["too-few-points"], 0],
  ["equal values", series(7, 7, 7), { band: true }, [], 1],
  ["two rows with a band", series(1, 2), { band: true }, ["no-band"], 1],
  ["LOESS of two rows", series(1, 2), { method: "loess" }, ["too-few-points"], 1],
  ["LOESS with a band", zigzag, { method: "loess", band: true }, ["no-band"], 1],
  ["missing values", series(1, null, 3, 4), { band: true }, ["removed-rows"], 1],
])("%s", (_, data, props, warns, count) => {
  const chart = draw(data, <Trend {...props} />, { warns });
  expect(chart.all("[data-trend]")).toHaveLength(count);
  if (!count) expect(chart.description()).toBe("No data.");
});

test("categories may come back along x, but cannot be the values", () => {
  const data = rows(["a", "b", "a", "b"], [1, 2, 3, 4]);
  expect(draw(data, <Trend />).description()).toContain("first 2 at a; last 3 at b");
  expect(draw(data, <Trend />, { mapping: { x: "y", y: "x" } }).description()).toContain(
    "first 2 at a; last 3 at b",
  );
  expect(refusal(data, <Trend orientation="y" />).message).toMatch(
    /"x" is on an axis of categories, such as "a"/,
  );
});

test("on a log scale it fits the logs, and tells no slope", () =>
  expect(draw(series(1, 100, 100, 10_000), <Trend />, { yScale: { type: "log" } }).description()).toMatch(
    /^y: trend; count 4; r2 0.9; first 1.58489 at 1/,
  ));

test("a colour that differs within a group is not taken from one of its rows", () => {
  const stroke = (chart) => chart.attrs("[data-trend]", "stroke");
  const plain = stroke(draw(zigzag, <Trend />));
  expect(stroke(draw(zigzag, <Trend />, { mapping: { color: "y" } }))).toEqual(plain);
  expect(stroke(draw(zigzag, <Trend mapping={{ color: "y" }} />, { warns: ["ignored-aesthetic"] }))).toEqual(
    plain,
  );
});

test("each group can be coloured by its slope", () => {
  const data = rows([1, 2, 1, 2], [1, 2, 2, 1], { g: ["a", "a", "b", "b"] });
  const chart = draw(data, <Trend mapping={{ group: "g", color: afterStat("slope") }} />);
  expect(new Set(chart.attrs("[data-trend]", "stroke")).size).toBe(2);
});

describe("Pointless", () => {
  const labelsWith = (other, props) =>
    draw(zigzag, [other, <Trend key="trend" />, <Pointless key="marks" label {...props} />]).labels();
  const ends = { location: ["first", "last"] };

  test("marks its ends, also among scattered points", () => {
    expect(labelsWith(null, ends).sort()).toEqual(["2", "4"]);
    expect(labelsWith(<Point key="rows" />, ends).sort()).toEqual(["2", "4"]);
  });

  test("marks each trend, also if only the layer maps the groups", () => {
    const data = rows([1, 2, 3, 1, 2], [1, 4, 1, 7, 9], { g: ["a", "a", "a", "b", "b"] });
    const layers = [
      <Point key="a" />,
      <Trend key="b" mapping={{ color: "g" }} />,
      <Pointless key="c" label />,
    ];
    expect(draw(data, layers).labels()).toEqual(["2", "9"]);
  });

  test("marks the rows where those are what is meant", () => {
    expect(labelsWith(<Point key="rows" />, { location: "maximum" })).toEqual(["5"]);
    expect(labelsWith(<Point key="rows" />, { position: "identity" })).toEqual(["3"]);
    expect(labelsWith(<Line key="rows" />, {})).toEqual(["3"]);
    expect(labelsWith(<Bar key="rows" />, {})).toEqual(["3"]);
  });
});

test("the card and the description tell the fit", () => {
  const chart = mount(<Trend band />, { data: zigzag });
  expect(chart.press("End")).toBe("x 5 trend 4 95% band 0.102315 to 7.89768");
  expect(chart.description()).toBe(
    "y: trend; count 5; slope 0.5; r2 0.25; first 2 at 1; last 4 at 5; lowest 2 at 1; highest 4 at 5.",
  );
  const [, top] = vertices(chart.attrs("[data-band]", "d")[0])[0];
  expect(chart.click([vertices(chart.attrs("[data-trend]", "d")[0])[0][0], top]).value).toBe(2);
});

test("a crosshair tells the trend from the line", () =>
  expect(
    mount([<Line key="a" />, <Trend key="b" />, <Crosshair key="c" />], { data: zigzag }).press("End"),
  ).toBe("5 y 4 (trend) y 3"));

test("inside wrappers it fits what they give", () => {
  const data = rows([1, 1, 2, 3, 3], [1, 1, 4, 3, 3]);
  expect(
    lineOf(
      draw(
        data,
        <Summarize>
          <Trend />
        </Summarize>,
      ),
    ),
  ).toEqual([
    [1, 2],
    [3, 6],
  ]);
  expect(
    lineOf(
      draw(
        series(1, 3, 5, 7),
        <Rolling window={2}>
          <Trend />
        </Rolling>,
      ),
    ),
  ).toEqual([
    [2, 2],
    [4, 6],
  ]);
  const second = draw(zigzag, [
    <Line key="a" mapping={{ y: "x" }} />,
    <SecondAxis key="b">
      <Trend band />
    </SecondAxis>,
  ]);
  expect(second.description()).toContain("slope 0.5");
});
