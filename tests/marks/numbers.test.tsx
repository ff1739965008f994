// @vitest-environment jsdom
import {
  AreaFade,
  Bar,
  Crosshair,
  defineStat,
  Histogram,
  LegendToggle,
  Line,
  Point,
  Pointless,
  Zoom,
} from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, rows, series } from "../support/draw";
import { mean, runningTotal } from "../support/layerCases";
import { mount } from "../support/pointing";

/** The card of a crosshair that stands at `value`. */
const crosshairAt = (value, data, layers, props?) =>
  draw(
    data,
    <>
      {layers}
      <Crosshair value={value} />
    </>,
    props,
  ).texts("[data-tooltip] > text");

describe("one mark, one number", () => {
  const pile = rows([..."aaa"], [30, 45, 25], { note: [..."uuv"], kind: [..."www"] });

  test("a bar of a user's means", () => {
    const data = rows([..."aaabb"], [10, 20, 30, 5, 7]);
    const chart = mount(<Bar stat={mean} label />, { data });
    expect(chart.labels()).toEqual(["20", "6"]);
    expect(chart.description()).toContain("first 20 at a; last 6 at b");
    expect(["Home", "End"].map(chart.press)).toEqual(["x a y 20", "x b y 6"]);
    chart.press("Enter");
    expect(chart.onPointClick.mock.lastCall[0]).toMatchObject({
      y: 6,
      value: 6,
      index: 3,
      rows: data.slice(3),
    });
  });

  test("a running total, which Pointless follows unless another layer shows the rows", () => {
    const data = series(10, 10.9, 24.9, 0);
    const layers = [<Line key="a" stat={runningTotal} />, <Pointless key="b" label />];
    const chart = mount(layers, { data });
    expect(chart.press("End")).toBe("x 4 y 45.8");
    expect(chart.description()).toContain("last 45.8 at 4");
    expect(chart.labels()).toEqual(["45.8"]);
    expect(draw(data, [...layers, <Point key="c" />]).labels()).toEqual(["0"]);
  });

  test("a stat that sorts its rows still has a point for each", () => {
    const sorted = defineStat({
      name: "rank",
      compute: ({ x }) => ({ x: x.toSorted(), y: x.map((_, i) => i + 1) }),
    });
    const chart = mount(<Line stat={sorted} />, { data: rows([30, 10, 20], [7, 8, 9]) });
    expect(chart.press("End")).toBe("x 30 y 3");
    chart.press("Enter");
    expect(chart.onPointClick.mock.lastCall[0].index).toBe(0);
  });

  test("an area that averages two rows, and the mark on it", () => {
    const chart = draw(
      rows([1, 2, 2], [1, 4, 8]),
      [<AreaFade key="a" />, <Pointless key="b" location="maximum" label />],
      { warns: ["repeated-x"] },
    );
    expect(chart.description()).toContain("highest 6 at 2");
    expect(chart.labels()).toEqual(["6"]);
  });

  test("rows that make one bar", () => {
    const chart = mount(<Bar label />, { data: pile });
    expect(chart.labels()).toEqual(["100"]);
    expect(chart.press("Home")).toBe("x a y 100");
    expect(crosshairAt("a", pile, <Bar />)).toEqual(["a", "y", "100"]);
  });

  test("rows with other labels stay apart", () =>
    expect(
      draw(pile, <Bar label={({ value, rows }) => `${value}/${rows.length}`} />, {
        mapping: { label: "note" },
      }).labels(),
    ).toEqual(["75/2", "25/1"]));

  test("a listed field is shown only if it is true of all the bar's rows", () =>
    expect(mount(<Bar />, { data: pile, tooltip: ["y", "note", "kind"] }).press("Home")).toBe(
      "y 100 kind w",
    ));

  test("a crosshair counts all the lines that it leaves out", () => {
    const many = rows(
      Array(100).fill(1),
      Array.from({ length: 100 }, (_, i) => i + 1),
    );
    expect(crosshairAt(1, many, <Bar />)).toEqual(["1", "y", "5050"]);
    for (const height of [400, 2000]) {
      const card = crosshairAt(1, many, <Point />, { height });
      expect(card.filter((text) => text === "y").length + parseInt(card.at(-1))).toBe(100);
    }
  });

  test("a line through counts", () => {
    const chart = mount(<Line stat={Histogram} binWidth={1} />, {
      data: rows([1, 2, 2, 3], []),
      mapping: { x: "x" },
    });
    expect(chart.description()).toContain("highest 2 at 2 to 3");
    expect(chart.press("End")).toBe("x 3 to 4 count 1");
    expect(chart.texts("[data-axis-title]")).toEqual(["x", "count"]);
  });

  test("shares do not depend on what is in view", () => {
    const chart = mount(<Bar position="fill" label="share" />, {
      data: rows([..."aaaa"], [1, 1, 1, 1], { g: [..."stuv"] }),
      mapping: { x: "x", y: "y", fill: "g" },
      yScale: { domain: [0, 0.4] },
    });
    expect(chart.labels()).toEqual(["25%", "25%"]);
    expect(chart.press("Home")).toContain("share 25%");
  });

  test("a label's format serves the card and the description", () => {
    const chart = mount(<Bar position="fill" label format="$,.0f" />, { data: rows(["a"], [3000]) });
    expect(chart.labels()).toEqual(["$3,000"]);
    expect(chart.press("Home")).toBe("x a y $3,000 share 100%");
    expect(chart.description()).toContain("first $3,000");
  });

  test("fill warns of mixed signs, and signs its shares", () => {
    const data = rows([..."aaa"], [60, 40, -1], { g: [..."uvw"] });
    const chart = draw(data, <Bar position="fill" label="share" />, {
      mapping: { fill: "g" },
      warns: ["mixed-signs"],
    });
    expect(chart.labels()).toEqual(["60%", "40%", "−100%"]);
  });
});

describe("layers beside each other", () => {
  test("a stat's name means nothing", () => {
    const data = rows([1, 3, 1, 2, 3], [5, 5, 1, 9, 1], { g: [..."aabbb"] });
    const position = { type: "stack", reverse: true };
    const marked = (name) =>
      draw(
        data,
        [
          <Line key="a" stat={defineStat({ name, compute: ({ x, y }) => ({ x, y }) })} position={position} />,
          <Pointless key="b" location="maximum" position={position} />,
        ],
        { mapping: { color: "g" } },
      ).dots();
    expect(marked("align")).toEqual(marked("other"));
    expect(marked("align").at(-1)).toEqual([2, 9]);
  });

  test("named dodged bars close up when one is hidden", () => {
    const data = rows([1, 2], [5, 1], { z: [2, 3] });
    const bars = ["y", "z"].map((y) => <Bar key={y} name={y} mapping={{ y }} position="dodge" />);
    expect(draw(data, [bars, <LegendToggle key="a" value={["y"]} />]).boxes()).toEqual([
      [0.55, 1.45, 0, 2],
      [1.55, 2.45, 0, 3],
    ]);
  });

  test("two fields with the same values are marked once each", () =>
    expect(
      draw(
        rows([1, 2], [5, 7], { z: [5, 7] }),
        [
          <Bar key="a" />,
          <Pointless key="b" location="maximum" label={({ series, value }) => `${series} ${value}`} />,
        ],
        { mapping: { y: ["y", "z"] } },
      ).labels(),
    ).toEqual(["y 7", "z 7"]));

  test("a row that fails in several series is counted once", () => {
    const { warnings } = draw(rows([1, null, 3], [1, 2, 3], { v: [4, 5, 6] }), <Line />, {
      mapping: { y: ["y", "v"] },
      warns: ["removed-rows"],
    });
    expect(warnings[0].message).toBe("Removed 1 row with missing values.");
  });
});

describe("a crosshair over series that keep different times", () => {
  const START = Date.UTC(2024, 0, 1, 12);
  const apart = (lag, values = [1, 2, 3]) =>
    [..."abc"].flatMap((g, k) =>
      values.map((y, minute) => ({ x: new Date(START + minute * 60_000 + k * lag), y: y && y + 10 * k, g })),
    );
  const byGroup = { mapping: { color: "g" }, timeZone: "UTC" };

  test.each([40, 7000])("lists all of them, %i ms apart", (lag) =>
    expect(crosshairAt(new Date(START + 60_000 + lag), apart(lag), <Line />, byGroup).slice(1)).toEqual([
      "c",
      "22",
      "b",
      "12",
      "a",
      "2",
    ]),
  );

  test("steps from one minute to the next", () => {
    const chart = mount([<Line key="a" />, <Crosshair key="b" />], {
      data: apart(40),
      mapping: { x: "x", y: "y", color: "g" },
    });
    expect(["Home", "ArrowRight", "ArrowRight"].map((key) => chart.press(key).split(" ").at(-1))).toEqual([
      "1",
      "2",
      "3",
    ]);
  });

  test("does not reach across a gap", () => {
    const data = apart(7000).map((row) => (row.y === 12 ? { ...row, y: null } : row));
    expect(crosshairAt(new Date(START + 60_000), data, <Line naRm />, byGroup).slice(1)).toEqual([
      "c",
      "22",
      "a",
      "2",
    ]);
  });

  const monthly = rows(["2024-01-01", "2024-02-01", "2024-03-01", "2024-04-01"], [10, 20, 30, 40]);

  test.each([
    ["the starts of months", monthly, "2024-01-26", "10"],
    ["their ends", rows(["2024-01-31", "2024-02-29", "2024-03-31"], [10, 20, 30]), "2024-02-03", "20"],
    ["quarters", rows(["2024-01-01", "2024-04-01", "2024-07-01"], [10, 20, 30]), "2024-03-20", "10"],
    ["days", rows(["2024-01-01", "2024-01-02", "2024-01-03"], [10, 20, 30]), "2024-01-02T21:00", "20"],
    ["the last month, past its bar", monthly, "2024-04-29", "40"],
  ])("a row stands for its period: %s", (_, data, value, shown) => {
    for (const layer of [<Bar />, <Line />]) expect(crosshairAt(value, data, layer).at(-1)).toBe(shown);
  });

  test("a daily line beside monthly bars is read with its month's bar", () => {
    const daily = rows(["2024-01-25", "2024-01-26", "2024-01-27"], [1, 2, 3]);
    const layers = [<Bar key="a" name="Month" />, <Line key="b" name="Day" data={daily} />];
    expect(crosshairAt("2024-01-26", monthly, layers)).toEqual([
      "Jan 26, 2024",
      "Month (Jan 1, 2024)",
      "10",
      "Day",
      "2",
    ]);
  });

  test.each([
    [["2024-02-04", "2024-02-26"], ["20"]],
    [["2024-02-20", "2024-02-22"], ["20"]],
    [
      ["2024-01-25", "2024-03-28"],
      ["20", "30"],
    ],
  ])("a zoom to %j shows the bars of those months", (range, labels) => {
    const chart = draw(monthly, [<Bar key="a" label />, <Zoom key="b" value={range} />]);
    expect(chart.labels()).toEqual(labels);
    expect(chart.all("[data-bar]")).toHaveLength(labels.length);
    expect(chart.description()).toContain("first 20 at Feb 1, 2024");
  });
});

test("under a zoom, Pointless marks a bar of which only a side is in view", () => {
  const layers = [
    <Bar key="a" />,
    <Pointless key="b" location="maximum" label />,
    <Zoom key="c" value={[1.3, 3.7]} />,
  ];
  const chart = draw(series(90, 2, 3, 80), layers);
  expect(chart.labels()).toEqual(["90"]);
  expect(chart.dots()).toEqual([[1.3, 90]]);
});
