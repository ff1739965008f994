// @vitest-environment jsdom
// Cells as banks, statistical offices and spreadsheets export them.
import { runInNewContext } from "node:vm";
import { Bar, Histogram, Line, Point, Pointless, Text, Zoom } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, render, rows, series } from "../support/draw";
import { mount } from "../support/pointing";

const YEARS = ["2019", "2020", "2021", "2022", "2023"];
const withoutIds = (markup) => markup.replace(/rp-[\w-]+/g, "");
const picture = (data, layer, props?) => withoutIds(render(data, layer, props).markup);
const codesOf = (...chart) => render(...chart).warnings.map(({ code }) => code);

/** The numbers that a column of cells is drawn at. */
function valuesOf(cells, props?) {
  const values = [];
  draw(series(...cells), <Bar label={({ value }) => (values.push(value), "")} />, props);
  return values.slice(0, cells.length);
}

describe("marks for no value", () => {
  const marks = [
    ...["..", "...", "…", ".", ":", "--", "n.a.", "x", "X", "(D)", "[c]", "*", "None", ": c"],
    ...[
      "#DIV/0!",
      "#VALUE!",
      "#REF!",
      "#NAME?",
      "#NUM!",
      "#NULL!",
      "#WERT!",
      "#¡VALOR!",
      "#NV",
      "####",
      "Err:502",
      "#N/A N/A",
      "n/d",
    ],
  ];
  test.each(marks)("%s is a gap, though it fills most of the column", (mark) => {
    const [marked, empty] = [mark, null].map((gap) => rows(YEARS, [gap, gap, "31.2", gap, "29.8"]));
    expect(picture(marked, <Bar />)).toBe(picture(empty, <Bar />));
    expect(codesOf(marked, <Bar />)).toEqual(codesOf(empty, <Bar />));
  });

  test("a column of nothing else draws no bars", () => {
    const [marked, empty] = ["..", null].map((gap) => rows(YEARS, Array(5).fill(gap)));
    expect(picture(marked, <Bar />)).toBe(picture(empty, <Bar />));
  });

  test.each([[["x", "X2", "*"]], [["*", "**", "***"]], [["None", "Low", "#1"]]])("%j are names", (names) => {
    expect(draw(rows(names, [1, 2, 3]), <Point />).ticks("x")).toEqual(names);
  });
});

describe("amounts", () => {
  test.each([
    [
      [" $ 1,200.00 ", " $ -   ", "–$5"],
      [1200, 0, -5],
    ],
    [
      ["$120", "$1,150", "-$3.50", "$-4"],
      [120, 1150, -3.5, -4],
    ],
    [
      ["12%", "7 %", "-0.7%", "110%", "0"],
      [0.12, 0.07, -0.007, 1.1, 0],
    ],
    [
      ["1.234,50 €", "-3,10\u00a0€"],
      [1234.5, -3.1],
    ],
    [
      ["R$ 1.234,50", "R$ 2,00"],
      [1234.5, 2],
    ],
    [
      ["CHF 1'200.50", "CHF 30"],
      [1200.5, 30],
    ],
    [
      ["120.00", "(45.10)", "45.10-", "($45.10)", "$ (1,045.10)"],
      [120, -45.1, -45.1, -45.1, -1045.1],
    ],
    [
      ["(1.234,50)", "45,10-", "(2,00)"],
      [-1234.5, -45.1, -2],
    ],
    [
      ["(3.5%)", "2%"],
      [-0.035, 0.02],
    ],
    [
      ["￥１２００", "￥３００"],
      [1200, 300],
    ],
  ])("%j", (cells, values) => {
    expect(valuesOf(cells)).toEqual(values);
  });

  test.each([["(-5)"], ["(5"], ["-5-"], ["$5%"], ["5-6"]])("%s is not guessed at", (cell) => {
    expect(codesOf(series("1", cell, "3"), <Point />)).toContain("unreadable-values");
  });

  test("ticks, labels, cards and the description keep the unit", () => {
    const data = rows(YEARS.slice(0, 2), ["$120", "$1,150.50"]);
    expect(draw(data, <Bar />).ticks("y")).toEqual(expect.arrayContaining(["$0", "$1,000"]));
    const chart = mount(<Bar label />, { data });
    expect(chart.labels()).toEqual(["$120", "$1,150.50"]);
    expect(chart.press("Home")).toBe("x 2019 y $120");
    expect(chart.description()).toContain("$1,150.50");
    expect(mount(<Bar label />, { data: series("7%", "12.5%") }).labels()).toEqual(["7%", "12.5%"]);
    expect(mount(<Bar label />, { data: series("1.234,50 €"), locale: "de-DE" }).labels()).toEqual([
      "1.234,50 €",
    ]);
  });

  test("a format, or a discrete scale, has the last word", () => {
    const data = series("$5", "$6");
    expect(draw(data, <Point />, { yScale: { format: ".1f" } }).ticks("y")).toContain("6.0");
    expect(
      draw(data, <Point />, { yScale: { type: "discrete" } })
        .ticks("y")
        .sort(),
    ).toEqual(["$5", "$6"]);
  });

  test("shares and counts of amounts have no unit", () => {
    const data = rows([1, 1], ["$5", "$15"], { g: [..."ab"] });
    const shares = draw(data, <Bar position="fill" />, { mapping: { fill: "g" } });
    expect(shares.ticks("y").join()).not.toContain("$");
    const counts = draw(data, <Histogram />, { mapping: { x: "y", y: null } });
    expect([counts.ticks("x")[0][0], counts.ticks("y")[0]]).toEqual(["$", "0"]);
  });

  test("different units are never added up in silence", () => {
    expect(codesOf(series("$5", "€6"), <Point />)).toEqual(["looks-like-numbers"]);
    expect(codesOf(series("$1.2M", "$3K"), <Point />)).toEqual(["looks-like-numbers"]);
    expect(codesOf(series("5%", "6", "7"), <Point />)).toContain("unreadable-values");
    const data = rows([1, 2], ["$5", "$6"], { z: ["€5", "€6"] });
    expect(codesOf(data, <Line mapping={{ y: ["y", "z"] }} />)).toEqual(["mixed-units"]);
  });

  test.each([[["31.2 p", "30.1 e"]], [["120.00 CR", "45.10 DR"]], [["x", "x"]], [["0005", "0012"]]])(
    "bars never add up the years in silence beside %j",
    (cells) => {
      const data = rows(YEARS.slice(0, 2), cells);
      expect(codesOf(data, <Bar />)).toEqual(["looks-like-years"]);
      expect(codesOf(data, <Bar />, { xScale: { type: "linear" } })).toEqual([]);
    },
  );

  test("lengths near 2000 beside names, and padded values beside years, are as they seem", () => {
    expect(codesOf(rows([1990, 2010], ["North", "Q1"]), <Bar />)).toEqual([]);
    expect(picture(rows(YEARS, ["05", "12", "07", "01", "10"]), <Bar />)).toBe(
      picture(rows(YEARS, [5, 12, 7, 1, 10]), <Bar />),
    );
  });

  test("a bar's length that is no number names its field and a cell", () => {
    const data = [{ who: "a", amount: "12 apples" }];
    const { message } = refusal(data, <Bar />, { mapping: { x: "who", y: "amount" } });
    expect(message).toContain('"amount" is on an axis of categories, such as "12 apples"');
  });
});

describe("the axis that bars stand on", () => {
  test.each([
    [["3.1", "3.9", "3.10"]],
    [["02134", "10001", "94105"]],
    [["1", "2", "3", "4", "5+"]],
    [[1, 2, "None"]],
    [["10%", "20%", "50%"]],
    [["12E3", "14", "15"]],
    [["9007199254740992", "9007199254740993"]],
  ])("%j are names", (names) => {
    const lengths = names.map((_, i) => i + 1);
    expect(draw(rows(names, lengths), <Bar />).ticks("x")).toEqual(names.map(String));
    expect(draw(rows(names, lengths), <Bar />, { mapping: { y: null } }).ticks("x")).toEqual(
      names.map(String),
    );
    expect(
      draw(rows(lengths, names), <Bar orientation="y" />)
        .ticks("y")
        .sort(),
    ).toEqual(names.map(String).sort());
  });

  test("postcodes on y turn the bars by themselves", () => {
    expect(
      draw(rows([5, 7], ["02134", "10001"]), <Bar />)
        .ticks("y")
        .sort(),
    ).toEqual(["02134", "10001"]);
  });

  test("layers and a zoom follow the names", () => {
    const data = rows(["3.8", "3.9", "3.10"], [1, 3, 2]);
    const layers = [<Bar key="a" />, <Pointless key="b" />, <Zoom key="c" value={["3.9", "3.10"]} />];
    expect(draw(data, layers).ticks("x")).toEqual(["3.9", "3.10"]);
  });

  test.each([[["2019", "2020", "2022"]], [["0.5", "1.0", "2.0"]], [["1.10", "1.15", "1.25"]]])(
    "%j stay numbers",
    (cells) => {
      const [text, numbers] = [cells, cells.map(Number)].map((x) => rows(x, [1, 2, 3]));
      expect(picture(text, <Bar />)).toBe(picture(numbers, <Bar />));
    },
  );

  test.each([
    ["a line", <Line key="a" />, {}],
    ["a histogram", <Histogram key="a" />, { mapping: { y: null } }],
    ["a linear scale", <Bar key="a" />, { xScale: { type: "linear" } }],
    ["a format", <Bar key="a" />, { xScale: { format: (month) => month.toFixed(1) } }],
    ["another layer's numbers", [<Bar key="a" />, <Line key="b" data={series(1, 2)} />], {}],
  ])("codes stay numbers for %s", (_, layer, props) => {
    const [text, numbers] = [
      ["01", "02", "04"],
      [1, 2, 4],
    ].map((x) => rows(x, [1, 2, 3]));
    expect(picture(text, layer, props)).toBe(picture(numbers, layer, props));
  });
});

describe("times", () => {
  const hours = ["2025030122", "2025030123", "2025030200"];

  test.each([[hours], [hours.map(Number)]])("%j are hours", (cells) => {
    const iso = rows(["2025-03-01T22:00", "2025-03-01T23:00", "2025-03-02T00:00"], [1, 2, 3]);
    expect(codesOf(rows(cells, [1, 2, 3]), <Line />)).toEqual(["looks-like-dates"]);
    const { markup } = draw(rows(cells, [1, 2, 3]), <Line />, { xScale: { type: "time" } });
    expect(withoutIds(markup)).toBe(picture(iso, <Line />));
  });

  test("Unix seconds that could be read as hours of the 1800s are not", () => {
    const data = rows([1801010100, 1801010110], [1, 2]);
    expect(codesOf(data, <Line />, { xScale: { type: "time" } })).toEqual(["looks-like-epoch"]);
  });

  test("an option with no value leaves the plot's zone in force", () => {
    const data = rows(["2024-03-01T09:00", "2024-03-01T15:00"], [1, 2]);
    const [unset, absent] = [{ timeZone: undefined }, {}].map((more) => {
      const format = { hour: "numeric", ...more };
      const layers = [<Line key="a" />, <Text key="b" mapping={{ label: "x" }} format={format} />];
      return picture(data, layers, { timeZone: "Asia/Kathmandu", xScale: { format } });
    });
    expect(unset).toBe(absent);
  });

  test("Dates from another realm are whole, in rows and in props", () => {
    const [foreign, own] = [runInNewContext("Date"), Date].map((Realm) => {
      const times = [100, 350, 900].map((ms) => new Realm(1.7e12 + ms));
      return picture(rows(times, [1, 3, 2]), <Line />, { xScale: { domain: [times[0], times[2]] } });
    });
    expect(foreign).toBe(own);
  });
});

describe("colours", () => {
  test("a legend of prices says how to get a gradient, and that works", () => {
    const data = Array.from({ length: 440 }, (_, i) => ({ x: i, y: i, price: `$${(i / 4).toFixed(2)}` }));
    const layer = <Point mapping={{ fill: "price" }} />;
    const { message } = render(data, layer).warnings.find(({ code }) => code === "legend-shortened");
    expect(message).toContain('fillScale={{ type: "continuous" }}');
    expect(draw(data, layer, { fillScale: { type: "continuous" } }).texts("[data-legend] text")).toContain(
      "$100",
    );
  });

  test.each([[() => "grey"], [({ y }) => (y > 1 ? "#0a0" : "rgb(200, 0, 0)")], ["hex"]])(
    "colours that are mapped as if they would paint: %s",
    (fill) => {
      const data = rows([..."ab"], [1, 2], { hex: ["#ff0000", "#00ff00"] });
      const { warnings } = draw(data, <Bar mapping={{ fill }} />, { warns: ["looks-like-colors"] });
      expect(warnings[0].message).toContain('fillScale={{ type: "identity" }}');
    },
  );

  test("wines, ticket numbers, and colours that a scale lists are names", () => {
    const data = rows([..."ab"], [1, 2], { wine: ["red", "white"], ticket: ["#101", "#1024"] });
    const listed = { fillScale: { domain: ["grey"], range: ["grey"] } };
    expect(codesOf(data, <Bar mapping={{ fill: "wine" }} />)).toEqual([]);
    expect(codesOf(data, <Bar mapping={{ fill: "ticket" }} />)).toEqual([]);
    expect(codesOf(data, <Bar mapping={{ fill: () => "grey" }} />, listed)).toEqual([]);
  });
});
