import { Line, Point, Pointless } from "react-pointless";
import { describe, expect, test, vi } from "vitest";
import { draw, posts, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";

const ticksOf = (x, xScale = {}, props = {}) =>
  draw(
    rows(
      x,
      x.map((_, i) => i),
    ),
    <Point />,
    { xScale, ...props },
  ).ticks("x");
const xOf = (chart) => chart.centres().map(([x]) => x);
const isEven = ([a, b, c]) => Math.abs(b - a - (c - b)) < 0.03;

describe("types", () => {
  test("log and sqrt space their values", () => {
    const log = draw(rows([1, 1000, 1e6], [1, 2, 3]), <Point />, { xScale: { type: "log" } });
    expect([isEven(xOf(log)), log.ticks("x")]).toEqual([
      true,
      ["1", "10", "100", "1,000", "10,000", "100,000", "1M"],
    ]);
    expect(isEven(xOf(draw(rows([1, 4, 9], [1, 2, 3]), <Point />, { xScale: { type: "sqrt" } })))).toBe(true);
    expect(ticksOf([3, 8], { type: "log" })).toEqual(["3", "4", "5", "6", "7", "8"]);
  });

  test("0 or less on a log scale is missing, and the warning says so", () => {
    const chart = draw(series(0, -1, 10, 100), <Point />, {
      yScale: { type: "log" },
      warns: ["outside-scale", "removed-rows"],
    });
    expect([chart.centres().length, chart.warnings[0].message]).toEqual([
      2,
      'y ("y") has 2 values of 0 or less, which a log scale cannot show.',
    ]);
  });

  test("time takes epoch milliseconds, and discrete takes numbers", () => {
    expect(ticksOf([0, 2 * 86_400_000], { type: "time" })).toEqual(["Jan 1, 1970", "Jan 2", "Jan 3"]);
    expect(ticksOf([10, 2, 300], { type: "discrete" })).toEqual(["10", "2", "300"]);
  });

  test("months by name make one line, in their order", () => {
    const chart = draw(rows(["Jan", "Feb", "Mar"], [1, 3, 2]), <Line />);
    expect([chart.ticks("x"), chart.all("[data-layer] path").length]).toEqual([["Jan", "Feb", "Mar"], 1]);
    expect(vertices(chart.path("line")).map(([x]) => x)).toEqual(chart.tickPixels("x"));
  });

  test('"900", "1000" and "" are 900, 1000 and missing', () => {
    expect(draw(series("900", "1000", ""), <Point />, { warns: ["removed-rows"] }).dots()).toEqual([
      [1, 900],
      [2, 1000],
    ]);
  });

  test("a column's warning reaches the user with the column's name", () => {
    expect(
      draw(series("$5", "€6"), <Point />, { warns: ["looks-like-numbers"] }).warnings[0].message,
    ).toMatch(/^y \("y"\) is read as categories/);
  });
});

describe("domain", () => {
  test("is a view: marks are clipped, and stats still see every row", () => {
    const chart = draw(series(1, 2, 9), [<Line key="a" />, <Pointless key="b" location="maximum" />], {
      yScale: { domain: [0, 3] },
    });
    expect([chart.ticks("y").at(-1), chart.line().at(-1), chart.dots()]).toEqual(["3", [3, 9], [[3, 9]]]);
    const id = /#(.*)\)/.exec(chart.attrs("[data-layer=line]", "clip-path")[0])[1];
    expect(chart.box().top - +chart.attrs(`[id=${id}] rect`, "y")[0]).toBe(2);
  });

  test('outside "drop" removes rows before the stat, and counts them', () => {
    const chart = draw(series(1, 2, 9), <Pointless location="maximum" />, {
      yScale: { domain: [0, 3], outside: "drop" },
      warns: ["outside-domain"],
    });
    expect([chart.dots(), chart.warnings[0].message]).toEqual([
      [[2, 2]],
      "Removed 1 row outside the scale's domain.",
    ]);
  });

  test("either end may follow the data, and times may be text", () => {
    expect(ticksOf([3, 4], { domain: [0, null] })).toEqual(["0", "1", "2", "3", "4"]);
    expect(ticksOf([3, 4], { domain: [null, 6] })).toEqual(["3", "4", "5", "6"]);
    expect(ticksOf(["2021-06-01"], { domain: ["2018-01-01", new Date("2024-01-01")] }).join()).toBe(
      "2018,2019,2020,2021,2022,2023,2024",
    );
  });

  test("orders categories, and names those it leaves out", () => {
    expect(ticksOf(["a", "b"], { domain: ["c", "b", "a"] })).toEqual(["c", "b", "a"]);
    expect(ticksOf(["a", "b"], { domain: ["a"] }, { warns: ["outside-domain", "removed-rows"] })).toEqual([
      "a",
    ]);
  });

  test.each([undefined, 0])("a point on its edge is whole, with margin %s", (margin) => {
    const chart = draw(series(0, 10), <Point size={8} />, {
      yScale: { domain: [0, 10], expand: 0 },
      xScale: { expand: 0 },
      margin,
    });
    const [x, y, width, height] = ["x", "y", "width", "height"].map(
      (name) => +chart.attrs("clipPath rect", name)[0],
    );
    for (const [cx, cy] of chart.centres()) {
      expect(
        Math.min(
          cx - Math.max(0, x),
          cy - Math.max(0, y),
          Math.min(640, x + width) - cx,
          Math.min(400, y + height) - cy,
        ),
      ).toBeGreaterThan(7.99);
    }
  });

  test("expand pads by a share of the range, or by steps", () => {
    const edges = (xScale) => {
      const chart = draw(rows([0, 100], [1, 2]), <Point />, { xScale });
      return [chart.box().left, chart.box().right].map((pixel) => Math.round(chart.reading("x")(pixel)) || 0);
    };
    expect([edges({}), edges({ expand: 0 }), edges({ expand: [0.1, 0.5] })]).toEqual([
      [-5, 105],
      [0, 100],
      [-10, 150],
    ]);
    const steps = draw(rows(["a", "b"], [1, 2]), <Point />);
    expect((xOf(steps)[0] - steps.box().left) / (xOf(steps)[1] - xOf(steps)[0])).toBeCloseTo(0.6, 3);
  });

  test.for([[5], [5, 5, 5], [0], [0.3, 0.1 + 0.2], [2024], [-1.5e9]])(
    "%j gets a padded domain with readable ticks",
    (y) => {
      const chart = draw(series(...y), <Point />);
      expect(new Set(chart.ticks("y")).size).toBeGreaterThan(2);
      expect(Math.max(...chart.ticks("y").map((label) => label.length))).toBeLessThan(7);
      expect(chart.centres()[0][1]).toBeCloseTo((chart.box().top + chart.box().bottom) / 2, 1);
    },
  );

  test("reverse flips the axis", () => {
    const [low, high] = xOf(draw(series(1, 2), <Point />, { xScale: { reverse: true } }));
    expect(low).toBeGreaterThan(high);
  });
});

describe("axes", () => {
  test("years read as years, at any width", () => {
    for (const width of [640, 1600])
      expect(ticksOf([2019, 2024], {}, { width }).join()).toBe("2019,2020,2021,2022,2023,2024");
  });

  test("ticks takes a count or values", () => {
    expect(ticksOf([0, 100], { ticks: 2 })).toEqual(["0", "50", "100"]);
    expect(ticksOf([0, 100], { ticks: [33, 7, 500] })).toEqual(["7", "33"]);
    expect(ticksOf([0, 100], { ticks: 0 })).toEqual([]);
    expect(ticksOf(["a", "b", "c"], { ticks: ["c"] })).toEqual(["c"]);
  });

  test("format takes a specifier or a function", () => {
    expect(ticksOf([0, 1], { ticks: [0.5], format: ".0%" })).toEqual(["50%"]);
    expect(ticksOf(["2024-01-01", "2024-06-01"], { ticks: ["2024-03-01"], format: "%d %B" })).toEqual([
      "01 March",
    ]);
    expect(ticksOf(["a", "b"], { format: (value) => `<${value}>` })).toEqual(["<a>", "<b>"]);
    expect(ticksOf(["2022-01-01", "2024-01-01"], { format: "%Y" })).toEqual(["2022", "2023", "2024"]);
  });

  test("a format with few digits gets only ticks that it can write", () => {
    expect(ticksOf([1.2, 3.1], { format: "$,.0f" })).toEqual(["$2", "$3"]);
    const chart = draw(rows([1.2, 2, 3.1], [1, 2, 3]), <Point />, { xScale: { format: "d" } });
    expect(chart.tickPixels("x")[0]).toBe(xOf(chart)[1]);
  });

  test("label names the axis, by default after its field", () => {
    const titles = (xScale) => draw(posts, <Point />, { xScale }).texts("[data-axis-title]");
    expect([titles({}), titles({ label: "Time" }), titles({ label: null })]).toEqual([
      ["x", "y"],
      ["Time", "y"],
      ["y"],
    ]);
  });

  test("axis and grid turn off, each for itself", () => {
    const parts = (xScale) =>
      ["axis", "grid"].map((part) => draw(posts, <Point />, { xScale }).all(`[data-${part}=x]`).length);
    expect([parts({ grid: false }), parts({ axis: false, grid: true }), parts({ axis: false })]).toEqual([
      [1, 0],
      [0, 1],
      [0, 0],
    ]);
  });

  test("very many categories are thinned, not piled up", () => {
    const labels = ticksOf(Array.from({ length: 500 }, (_, i) => `week ${i}`));
    expect([labels[0], labels.length > 8 && labels.length < 45]).toEqual(["week 0", true]);
  });
});

describe("time zone and locale", () => {
  test.each(["UTC", "America/Los_Angeles", "Pacific/Kiritimati"])('"2024-03-01" is 1 March in %s', (zone) => {
    vi.stubEnv("TZ", zone);
    for (const timeZone of [undefined, zone]) {
      const chart = draw(rows(["2024-03-01", "2024-03-03"], [1, 2]), <Point />, { timeZone });
      expect([chart.ticks("x")[0], chart.tickPixels("x")[0]]).toEqual(["Mar 1, 2024", xOf(chart)[0]]);
    }
  });

  test("timeZone sets the clock that instants are shown on", () => {
    const instants = ["2024-03-01T00:00:00Z", "2024-03-01T03:00:00Z"];
    expect(ticksOf(instants, { ticks: 3 }, { timeZone: "Asia/Tokyo" })).toEqual([
      "Mar 1, 09:00",
      "10:00",
      "11:00",
      "12:00",
    ]);
    expect(ticksOf(instants, { ticks: 1, format: "%H:%M %Z" }, { timeZone: "America/St_Johns" })).toEqual([
      "21:00 -0330",
    ]);
  });

  test("the hour that summer time skips has no tick", () => {
    expect(
      ticksOf(["2024-03-31 00:00", "2024-03-31 04:00"], { ticks: 4 }, { timeZone: "Europe/Berlin" }).slice(1),
    ).toEqual(["01:00", "03:00", "04:00"]);
  });

  test("a locale that the engine lacks gives a chart and a warning", () => {
    const chart = draw(rows(["01/02/2024", "01/03/2024"], [1, 2]), <Point />, {
      locale: "zz",
      warns: ["unknown-locale"],
    });
    expect(chart.texts("desc")[0]).toContain("first 1 at 1 Feb 2024");
  });

  test("locale writes numbers and months", () => {
    expect(ticksOf([0, 20000], { ticks: [0.5, 12000] }, { locale: "de-DE" })).toEqual(["0,5", "12.000"]);
    expect(
      ticksOf(["2024-01-01", "2024-06-01"], { ticks: ["2024-03-01"], format: "%B" }, { locale: "de-DE" }),
    ).toEqual(["März"]);
  });
});
