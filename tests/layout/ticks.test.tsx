import { Catenary, Line, Point, Pointless, VLine } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, posts, refusal, rows, series } from "../support/draw";

const along = (x, props = {}) =>
  draw(
    rows(
      x,
      x.map((_, i) => i),
    ),
    <Point />,
    props,
  );
const ticksOf = (x, xScale = {}, props = {}) => along(x, { xScale, ...props }).ticks("x");
const steps = (from, count, step) =>
  Array.from({ length: count }, (_, i) => new Date(Date.parse(from) + i * step).toISOString());
const [MINUTE, DAY] = [60_000, 86_400_000];

describe("a label stands where it is true", () => {
  test.each([
    [[0.004, 0.026], ".0%", ["1%", "2%"]],
    [[0.992, 0.9985], ".0%", ["99.2%", "99.3%", "99.4%", "99.5%", "99.6%", "99.7%", "99.8%"]],
    [[0, 2600], ".1s", ["0", "1k", "2k"]],
    [[0.2, 0.75], "d", ["0.2", "0.3", "0.4", "0.5", "0.6", "0.7"]],
    [[0.004, 0.026], { style: "percent" }, ["1%", "2%"]],
    [[1.2e7, 1.25e7], { notation: "compact" }, ["12M", "12.1M", "12.2M", "12.3M", "12.4M", "12.5M"]],
    [[0.004, 0.026], (value) => `${Math.round(100 * value)} %`, ["1 %", "2 %"]],
    [[0, 100], (celsius) => `${32 + 1.8 * celsius}°F`, ["32°F", "68°F", "104°F", "140°F", "176°F", "212°F"]],
  ])("on %j with the format %j", (x, format, expected) => expect(ticksOf(x, { format })).toEqual(expected));

  test("on ticks that are listed", () => {
    expect(ticksOf([0, 0.02], { format: ".0%", ticks: [0.005, 0.01] })).toEqual(["0.5%", "1.0%"]);
    expect(ticksOf([1, 1.0000002], { ticks: [1, 1.0000001] })).toEqual(["1", "1.0000001"]);
  });

  test("on a colour bar", () => {
    const chart = draw(series(0.992, 0.9985), <Point mapping={{ color: "y" }} />, {
      colorScale: { format: ".0%" },
    });
    expect(chart.legend()).toEqual(["y", "99.2%", "99.4%", "99.6%", "99.8%"]);
  });

  test.each([
    ["%b %Y"],
    [{ month: "short", year: "numeric" }],
    [(date) => date.toLocaleDateString("en-US", { month: "short", year: "numeric", timeZone: "UTC" })],
  ])("a month, by the format %j, at its first day", (format) => {
    const chart = along(["2024-03-20", "2024-04-01", "2024-05-01", "2024-05-05"], { xScale: { format } });
    expect(chart.ticks("x")).toEqual(["Apr 2024", "May 2024"]);
    expect(chart.tickPixels("x")).toEqual(
      chart
        .centres()
        .slice(1, 3)
        .map(([x]) => x),
    );
  });

  test.each([
    [["2024-03-20", "2024-04-20"], "%b %Y", "Mar 24, 2024"],
    [[0.992, 0.9985], (value) => `${Math.round(100 * value)}%`, "0.992"],
  ])(
    "if %j has no two ticks for the format %j, the default labels come with a warning",
    (x, format, first) => {
      const chart = along(x, { xScale: { format }, warns: ["coarse-format"] });
      expect([chart.ticks("x")[0], chart.warnings[0].message]).toEqual([
        first,
        expect.stringContaining("xScale.format"),
      ]);
    },
  );

  test("a year at its last row, where the rows end quarters", () => {
    const chart = along(
      Array.from({ length: 12 }, (_, i) => new Date(Date.UTC(2021, 3 * i + 3, 0))),
      { xScale: { format: "%Y" } },
    );
    expect([chart.ticks("x").at(-1), chart.tickPixels("x").at(-1)]).toEqual(["2023", chart.centres()[11][0]]);
  });

  test("a year at its last working day", () => {
    const chart = along(["2020-12-31", "2021-12-31", "2022-12-30", "2023-12-29"]);
    expect([chart.ticks("x"), chart.tickPixels("x")]).toEqual([
      ["2020", "2021", "2022", "2023"],
      chart.centres().map(([x]) => expect.closeTo(x, -0.4)),
    ]);
  });

  test("a lone date under its own label, and a month not year after year", () => {
    expect(ticksOf(["2024-04-01"], { format: "%b %Y" })).toEqual(["Apr 2024"]);
    expect(
      new Set(ticksOf(["2020-01-01", "2023-11-05"], { format: "%b" }, { width: 375 })).size,
    ).toBeGreaterThan(1);
  });

  test("a week's number at its Monday", () => {
    const chart = along(["2024-01-01", "2024-01-09", "2024-02-05"], { xScale: { format: "W%V" } });
    expect([chart.ticks("x")[0], chart.tickPixels("x")[0]]).toEqual(["W01", chart.centres()[0][0]]);
  });
});

describe("when the clocks go back", () => {
  const newYork = { timeZone: "America/New_York" };

  test("ticks run through the repeated hour, and say which it is", () => {
    expect(ticksOf(steps("2024-11-03T06:10Z", 7, 5 * MINUTE), {}, newYork).slice(0, 3)).toEqual([
      "Nov 3, 01:10\nUTC-5",
      "01:15",
      "01:20",
    ]);
    expect(ticksOf(steps("2024-11-03T05:30Z", 5, 15 * MINUTE), { ticks: 4 }, newYork)).toEqual([
      "Nov 3, 01:30\nUTC-4",
      "01:45",
      "01:00\nUTC-5",
      "01:15",
      "01:30",
    ]);
  });

  test("the two 01:30s are written differently", () => {
    const [description] = along(["2024-11-03T05:30Z", "2024-11-03T06:30Z"], newYork).texts("desc");
    expect(description).toContain("first 0 at Nov 3, 2024, 01:30 UTC-4; last 1 at Nov 3, 2024, 01:30 UTC-5");
  });
});

test("times 100 µs apart take the whole width", () => {
  const chart = along([0, 1, 2, 3, 4, 5].map((i) => `2024-03-01T12:00:00.000${i}00Z`));
  const x = chart.centres().map(([at]) => at);
  expect([x[5] - x[0] > 450, chart.ticks("x").at(-1)]).toEqual([
    true,
    expect.stringMatching(/^12:00:00\.000[45]$/),
  ]);
});

test.each([
  [
    "year ends",
    [2019, 2020, 2021, 2022, 2023].map((year) => `${year}-12-31`),
    {},
    ["2019", "2020", "2021", "2022", "2023"],
  ],
  [
    "year ends at the last second",
    [2021, 2022, 2023].map((year) => `${year}-12-31T23:59:59`),
    {},
    ["2021", "2022", "2023"],
  ],
  [
    "year ends with a format",
    [2021, 2022, 2023].map((year) => `${year}-12-31`),
    { format: "'%y" },
    ["'21", "'22", "'23"],
  ],
  [
    "fiscal year ends",
    [2021, 2022, 2023].map((year) => `${year}-06-30`),
    {},
    ["Jun 2021", "Jun 2022", "Jun 2023"],
  ],
  [
    "month ends",
    ["2023-11-30", "2023-12-31", "2024-01-31", "2024-02-29"],
    {},
    ["Nov 2023", "Dec", "Jan 2024", "Feb"],
  ],
  ["quarter ends", ["2024-03-31", "2024-06-30", "2024-09-30"], {}, ["Mar 2024", "Jun", "Sep"]],
  ["Mondays", steps("2024-01-08", 5, 7 * DAY), {}, ["Jan 8, 2024", "Jan 15", "Jan 22", "Jan 29", "Feb 5"]],
])("%s have their ticks at the rows", (_, x, xScale, labels) => {
  const chart = draw(
    rows(
      x,
      x.map((_, i) => i),
    ),
    [<Point key="rows" />, <VLine key="rule" xIntercept={Date.parse(x[0]) + 2 * DAY} />],
    { xScale },
  );
  expect([chart.ticks("x"), chart.tickPixels("x")]).toEqual([labels, chart.centres().map(([at]) => at)]);
});

test("daily rows are not taken for weekly ones, however many there are", () => {
  for (const count of [3500, 6979]) {
    const days = steps("2000-01-03", count, DAY);
    const chart = draw(rows(days, days), <Line />, {
      xScale: { domain: ["2001-01-01", "2001-01-06"], expand: 0 },
    });
    expect(chart.ticks("x")).toHaveLength(6);
  }
});

describe("ticks cover what is drawn", () => {
  test.each([400, 150, 120])("below the posts of a chain, %d px high", (height) => {
    expect(draw(posts, <Catenary sag={1} />, { height }).ticks("y")[0]).toBe("−1");
    expect(draw(series(1, 2), <Catenary sag={0.8} />, { height }).ticks("y")[0]).toBe("0.5");
  });

  test("twice in each small free panel", () => {
    const spans = [
      [507, 12_194],
      [198_712, 320_402],
      [2.2, 17.3],
      [4, 25.2],
      [2685, 15_352],
      [11, 19],
    ];
    const data = spans.flatMap((ys, g) => ys.map((y, x) => ({ x, y, g })));
    const chart = draw(data, <Line />, { width: 375, height: 260, facet: { by: "g", scales: "free-y" } });
    expect(chart.all("[data-axis=y]").map((axis) => axis.querySelectorAll("text").length > 1)).toEqual(
      Array(6).fill(true),
    );
  });
});

describe("as Intl writes them", () => {
  test("numbers in India", () => {
    expect(ticksOf([0, 2e7], { ticks: 2 }, { locale: "en-IN" })).toEqual(["0", "1,00,00,000", "2,00,00,000"]);
  });

  test.each(["ru", "pl", "en-GB"])("a month beside its day in %s, and alone", (locale) => {
    const written = (format) =>
      ticksOf(["2024-01-01", "2024-06-01"], { ticks: ["2024-03-05"], format }, { locale });
    const intl = (options) => [
      new Date("2024-03-05").toLocaleDateString(locale, { timeZone: "UTC", month: "long", ...options }),
    ];
    expect([written("%-d %B"), written("%B")]).toEqual([intl({ day: "numeric" }), intl({})]);
  });

  test("with options for a format, in the plot's locale and zone", () => {
    const euros = { style: "currency", currency: "EUR", notation: "compact" };
    expect(ticksOf([0, 2e6], { format: euros, ticks: 2 }, { locale: "de-DE" })).toEqual([
      "0 €",
      "1 Mio. €",
      "2 Mio. €",
    ]);
    const hours = { format: { hour: "numeric" }, ticks: 2 };
    expect(ticksOf(["2024-03-01T00:00Z", "2024-03-01T02:00Z"], hours, { timeZone: "Asia/Tokyo" })).toEqual([
      "9 AM",
      "10 AM",
      "11 AM",
    ]);
    expect(draw(series(5, 1500), <Pointless label format={euros} />).texts("[data-label]")).toEqual([
      "€1.5K",
    ]);
  });

  test.each([
    [{ style: "currency" }, /Intl.NumberFormat \(.*currency/i],
    [{ maximumFractonDigits: 1 }, /maximumFractonDigits is not one/],
    [{ month: "short" }, /Intl.NumberFormat \(month is not one/],
  ])("but the options %j are refused", (format, message) => {
    expect(refusal(posts, <Point />, { yScale: { format } }).message).toMatch(message);
  });
});

test.each([
  ["months", ["2004-09-01T07:00Z", "2004-12-01T08:00Z", "2005-03-01T08:00Z"], "%b %Y", "Sep 2004"],
  ["months under a format of years", ["2004-09-01", "2005-12-01", "2007-03-01"], "%Y", "Sep 2004"],
  ["years", ["2004-01-01", "2005-01-01"], "%Y", "2004"],
  ["days", ["2004-09-01T07:00Z", "2004-09-02T07:00Z", "2004-11-07T08:00Z"], "%b %Y", "Sep 1, 2004"],
  ["hours", ["2004-09-01T07:00Z", "2004-09-01T08:00Z", "2004-11-07T08:00Z"], "%b %Y", "Sep 1, 2004, 07:00"],
])("outside the axis, %s are written no finer than they are", (_, x, format, expected) => {
  expect(along(x, { xScale: { format } }).texts("desc")[0]).toContain(`first 0 at ${expected};`);
});
