import { Line, Point, Pointless, Text, VLine } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows } from "../support/draw";
import { withScales } from "../support/scales";

const lineAndMarks = [<Line key="line" />, <Pointless key="marks" location="maximum" />];
const chartOf = (x, props = {}) =>
  draw(
    rows(
      x,
      x.map((_, i) => i),
    ),
    lineAndMarks,
    props,
  );
/** The first and last x, as the description writes them. */
const endsOf = (x, props?) =>
  /first 0 at (.*?); last \d+ at (.*?);/.exec(chartOf(x, props).texts("desc")[0]).slice(1);
const asTime = { xScale: { type: "time" } };

describe("a dot between digits", () => {
  const rates = ["1.085", "1.094"];
  class Decimal {
    constructor(readonly text) {}
    toString = () => this.text;
  }

  test("is read by a locale that groups with dots, with one warning that names readLocale", () => {
    const props = { locale: "de-DE", warns: ["assumed-locale"] };
    expect([endsOf(rates, props), chartOf(rates, props).warnings[0].message]).toEqual([
      ["1085", "1094"],
      expect.stringContaining("readLocale"),
    ]);
  });

  test.each([
    [rates, { locale: "de-DE", readLocale: "de-DE" }, ["1085", "1094"]],
    [rates, { locale: "de-DE", readLocale: "en-US" }, ["1,085", "1,094"]],
    [rates, { readLocale: "de-DE" }, ["1085", "1094"]],
    [rates, { locale: "fr-FR" }, ["1,085", "1,094"]],
    [rates, { locale: "sv-SE" }, ["1,085", "1,094"]],
    [rates.map((text) => new Decimal(text)), { locale: "de-DE" }, ["1,085", "1,094"]],
    [["1.085", "1.094,5"], { locale: "de-DE" }, ["1085", "1094,5"]],
    [["01/02/2024", "01/03/2024"], { readLocale: "en-GB" }, ["Feb 1, 2024", "Mar 1, 2024"]],
  ])("%j under %j is %j, silently", (x, props, expected) => expect(endsOf(x, props)).toEqual(expected));
});

describe("numbers on a time scale", () => {
  test.each([
    [[1717200000, 1717286400], "seconds", ["Jun 1, 2024", "Jun 2, 2024"]],
    [["1717200000", "1717286400.5"], "seconds", ["Jun 1, 2024", "Jun 2, 2024, 00:00:00.500"]],
    [[-373_593_600, 0, 1717286400], "seconds", ["Mar 1, 1958", "Jun 2, 2024"]],
    [[0, 45306, 45307, 45308], "excel", ["Dec 31, 1899", "Jan 17, 2024"]],
    [[45306, 45307.75], "excel", ["Jan 15, 2024", "Jan 16, 2024, 18:00"]],
    [["45306", "45307,75"], "excel", ["Jan 15, 2024", "Jan 16, 2024, 18:00"]],
  ])("%j warn once, until the epoch is %s", (x, epoch, expected) => {
    expect(chartOf(x, { ...asTime, warns: ["looks-like-epoch"] }).warnings[0].message).toContain(
      `epoch to "${epoch}"`,
    );
    expect(endsOf(x, { xScale: { epoch } })).toEqual(expected);
    expect(endsOf(x, { xScale: { epoch: "milliseconds" } })[1]).toContain("1970");
  });

  test("a spreadsheet's days are on the plot's clock, also in 1900", () => {
    expect(endsOf([1, "4500"], { xScale: { epoch: "excel" }, timeZone: "Asia/Tokyo" })).toEqual([
      "Jan 1, 1900",
      "Apr 26, 1912",
    ]);
  });

  test("the epoch also counts for the domain, the ticks, a rule and the panel's scale", () => {
    const [start, middle, end] = [0, 1, 2].map((day) => 1717200000 + day * 86_400);
    const xScale = { epoch: "seconds", domain: [start, end], ticks: [middle] };
    const { chart, panel } = withScales(
      rows([start, end], [1, 2]),
      <>
        <Line />
        <VLine xIntercept={middle} />
      </>,
      { xScale },
    );
    const [pixel] = chart.tickPixels("x");
    expect([chart.ticks("x"), +chart.attrs("line", "x1"), panel.xScale(middle)]).toEqual([
      ["Jun 2, 2024"],
      pixel,
      expect.closeTo(pixel, 1),
    ]);
  });

  test("elapsed milliseconds and real ones are silent, and microseconds are not", () => {
    for (const x of [
      [0, 45_000],
      [0, 15_000, 30_000, 45_000],
      [1717200000000, 1717286400000],
    ])
      chartOf(x, asTime);
    chartOf([1717200000000000, 1717286400000000], { ...asTime, warns: ["looks-like-epoch"] });
  });

  test("numbers such as 20240130 are dates in a domain and ticks too, and a bad one among them is counted", () => {
    const xScale = { type: "time", domain: [20240101, 20240401], ticks: [20240201] };
    const chart = draw(rows([20240130, 20240131, 20240201, 0], [1, 2, 3, 4]), <Point />, {
      xScale,
      warns: ["unreadable-values", "removed-rows"],
    });
    expect([chart.ticks("x"), chart.tickPixels("x")]).toEqual([["Feb 2024"], [chart.centres()[2][0]]]);
  });

  test("an epoch needs a time scale", () => {
    expect(refusal([], null, { xScale: { type: "log", epoch: "seconds" } }).message).toContain(
      '"time" together with epoch',
    );
  });

  test.each([
    [
      ["20240130", "20240202"],
      ["Jan 30, 2024", "Feb 2, 2024"],
    ],
    [
      [20240130, 20240202],
      ["Jan 30, 2024", "Feb 2, 2024"],
    ],
    [
      ["202312", "202401"],
      ["Dec 1, 2023", "Jan 1, 2024"],
    ],
    [
      ["202401301230", "20240131143005"],
      ["Jan 30, 2024, 12:30", "Jan 31, 2024, 14:30:05"],
    ],
  ])("%j are dates there, and with no type they warn", (x, expected) => {
    expect(endsOf(x, asTime)).toEqual(expected);
    chartOf(x, { warns: ["looks-like-dates"] });
    chartOf(x, { xScale: { type: "linear" } });
  });
});

test.each([
  [2003, 16],
  [2007, 5],
  [1998, 4],
])("seasons from %d are %d categories", (first, count) => {
  const seasons = Array.from({ length: count }, (_, i) => `${first + i}-${String(first + i + 1).slice(2)}`);
  expect(chartOf(seasons, { width: 1200 }).ticks("x")).toEqual(seasons);
});

test("seasons stay seasons beside a total", () => {
  expect(chartOf(["2007-08", "2008-09", "2009-10", "Career"]).ticks("x")).toEqual([
    "2007-08",
    "2008-09",
    "2009-10",
    "Career",
  ]);
});

test("months that could be seasons are months beside one that could not", () => {
  expect(endsOf(["2011-12", "2012-01"])).toEqual(["Dec 1, 2011", "Jan 1, 2012"]);
});

test.each([
  ["2024-03-01T12:30:00+01:00[Europe/Berlin]", "11:30"],
  ["2024-03-01T12:30:00+01:00[Europe/Berlin][u-ca=gregory]", "11:30"],
  ["2024-03-01T12:30[Asia/Tokyo]", "03:30"],
  [{ toString: () => "2024-03-01T12:30:00.000000000+01:00[Europe/Berlin]" }, "11:30"],
  ["20240301T123000Z", "12:30"],
  ["20240301T1230+0100", "11:30"],
  ["2024-03-01T12", "12:00"],
  ["Fri Mar 01 2024 12:30:00 GMT+0100 (Central European Standard Time)", "11:30"],
  ["Fri Mar 01 2024 12:30:00 GMT+0100 (Mitteleuropäische Normalzeit)", "11:30"],
  ["２０２４／０３／０１ １２：３０", "12:30"],
])("%s is a time", (cell, clock) => expect(endsOf([cell, "2025-01-01"])[0]).toBe(`Mar 1, 2024, ${clock}`));

test("times in a form that cannot be read are not categories in silence", () => {
  chartOf(["Fri Mar  1 12:30:00 CET 2024", "Sat Mar  2 12:30:00 CET 2024"], {
    warns: ["looks-like-dates", "looks-like-dates"],
  });
});

test.each([
  [
    ["2024-W01", "2026-W53"],
    ["Jan 1, 2024", "Dec 28, 2026"],
  ],
  [
    ["2021-W01-3", "2025W01"],
    ["Jan 6, 2021", "Dec 30, 2024"],
  ],
  [
    ["2024-Q1", "Q4 2024"],
    ["Jan 1, 2024", "Oct 1, 2024"],
  ],
])("%j are categories, and times if asked", (x, expected) => {
  expect([endsOf(x), endsOf(x, asTime)]).toEqual([x, expected]);
});

test.each(["NaT", "<NA>", "\\N"])("%s is missing, not unreadable", (cell) => {
  draw(rows([1, 2, 3], ["1", cell, "3"]), <Line />, { warns: ["removed-rows"] });
  draw(rows(["2024-01-01", cell, "2024-01-03"], [1, 2, 3]), <Line />, { warns: ["removed-rows"] });
});

test.each([
  ["full-width digits", ["－１．５", "１，２３４．５"]],
  ["Arabic digits", ["\u061c-١٫٥", "١٬٢٣٤٫٥"]],
  ["Persian and Devanagari digits", ["-۱٫۵", "१२३४.५"]],
  ["marks of direction", ["\u200e-1.5", "\u202b1234.5\u202c"]],
])("%s are numbers", (_, x) => expect(endsOf(x)).toEqual(["−1.5", "1234.5"]));

describe("dates made in another zone", () => {
  const inBerlin = ["2024-03-29T23:00Z", "2024-03-30T23:00Z", "2024-03-31T22:00Z"].map(
    (text) => new Date(text),
  );

  test("are shown in UTC, with one warning that names timeZone", () => {
    const { warnings, texts } = chartOf(inBerlin, { warns: ["assumed-time-zone"] });
    expect([warnings[0].message, texts("desc")[0]]).toEqual([
      expect.stringContaining("timeZone"),
      expect.stringContaining("Mar 29, 2024, 23:00"),
    ]);
  });

  test.each([
    ["a zone", inBerlin, { timeZone: "Europe/Berlin" }],
    ["UTC as the chosen zone", inBerlin, { timeZone: "UTC" }],
    ["midnights", [new Date("2024-01-01"), new Date("2024-01-02")], {}],
    ["hours", [new Date("2024-01-01T22:00Z"), new Date("2024-01-01T23:00Z")], {}],
  ])("are not suspected with %s", (_, x, props) => expect(chartOf(x, props).warnings).toEqual([]));
});

describe("a field's name", () => {
  test.each(["date ", " date", "DATE", "\ufeffdate", '\ufeff"date"', "ï»¿date"])(
    "finds the header %j",
    (header) => {
      const data = (name) => [1, 2].map((y) => ({ [name]: `2024-01-0${y}`, y }));
      const markup = (name) =>
        draw(data(name), <Line />, { mapping: { x: "date" }, facet: { by: "date" } }).markup;
      expect(markup(header)).toBe(markup("date"));
    },
  );

  test("prefers the very name, and does not choose between two others", () => {
    expect(
      draw(
        [
          { x: 1, Y: 9, y: 1 },
          { x: 2, Y: 8, y: 2 },
        ],
        <Point />,
      ).dots(),
    ).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(refusal([{ x: 1, Y: 9, "y ": 1 }], <Point />).message).toContain('The fields are "x", "Y", "y "');
  });

  test("that is meant as the name of a series gets a fix that works", () => {
    expect(refusal(rows([1], [1]), <Line mapping={{ color: "Low" }} />).message).toContain(
      'mapping={{ color: () => "Low" }}',
    );
    expect(draw(rows([1, 2], [1, 2]), <Line mapping={{ color: () => "Low" }} />).legend()).toEqual(["Low"]);
  });
});

describe.each([
  ["a colour", { mapping: { color: "g" } }],
  ["a group", { mapping: { group: "g" } }],
  ["a facet", { facet: { by: "g" } }],
])("as %s", (_, props) => {
  const chart = (a, b, warns) =>
    draw(rows([1, 2, 1, 2], [1, 2, 3, 4], { g: [a, a, b, b] }), lineAndMarks, { ...props, warns });

  test.each([
    ["K\ufffdln", "Bonn", "garbled-text"],
    ["KÃ¶ln", "Bonn", "garbled-text"],
    ["North", "NORTH", "similar-categories"],
    ["New York", "New  York", "similar-categories"],
  ])("%s and %s give one warning", (a, b, code) =>
    expect(chart(a, b, [code]).warnings[0].message).toContain(a),
  );

  test("ordinary names give none", () => expect(chart("SÃO PAULO", "Köln", []).warnings).toEqual([]));
});

test("names that differ in case are meant so if a domain lists them, or they are labels", () => {
  const data = rows([1, 2], [1, 2], { g: ["a", "A"] });
  expect(
    draw(data, <Point />, { mapping: { color: "g" }, colorScale: { domain: ["a", "A"] } }).legend(),
  ).toEqual(["g", "a", "A"]);
  expect(draw(data, <Text />, { mapping: { label: "g" } }).texts("[data-layer] text")).toEqual(["a", "A"]);
});

describe("a numeric year on a line's colour", () => {
  const years = (shift) =>
    [2022, 2023, 2024].flatMap((year, k) =>
      Array.from({ length: 12 }, (_, i) => ({ year, x: i + shift * k, y: i + k })),
    );

  test.each([0, 0.1])("warns of the zigzag, with x shifted by %d", (shift) => {
    const { warnings } = draw(years(shift), <Line />, {
      mapping: { color: "year" },
      warns: ["ungrouped-line"],
    });
    expect(warnings[0].message).toMatch(/group.*type: "discrete"/);
  });

  test.each([
    [years(0), { mapping: { color: "year", group: "year" } }],
    [years(0), { mapping: { color: "year" }, colorScale: { type: "discrete" } }],
    [years(12), { mapping: { color: "year" } }],
    [years(12).reverse(), { mapping: { color: "y" } }],
  ])("is silent where it makes none (%#)", (data, props) =>
    expect(draw(data, <Line />, props).warnings).toEqual([]),
  );
});
