import fc from "fast-check";
import {
  Bar,
  greyTheme,
  HLine,
  Line,
  Point,
  Pointless,
  SecondAxis,
  shadcnTheme,
  Sparkline,
  Tile,
} from "react-pointless";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { draw, inspect, parse, refusal, rows, series } from "../support/draw";

const theme = shadcnTheme;
const named = rows(["a", "b", "c"], [186, 305, 73], { g: ["p", "q", "p"] });
const FIRST = "var(--chart-1, #0072b2)";

describe("shadcnTheme", () => {
  test("has level grid lines, no titles from fields, and rounded bars in the page's first colour", () => {
    const chart = draw(named, <Bar />, { theme });
    expect(chart.attrs("[data-grid]", "data-grid")).toEqual(["y"]);
    expect(chart.all("[data-axis-title]")).toEqual([]);
    expect(chart.attrs("path[data-bar]", "fill")).toEqual([FIRST, FIRST, FIRST]);
    expect(chart.svg.getAttribute("font-family")).toBe("inherit");
    expect(chart.attrs("[data-axis=y] text", "fill")[0]).toMatch(/^var\(--muted-foreground,/);
  });

  test.each([6, 6000])("a bar of %i rows is rounded too", (count) => {
    const orders = rows(
      Array.from({ length: count }, (_, i) => "ab"[i % 2]),
      Array(count).fill(1),
    );
    expect(
      draw(orders, <Bar />, { theme })
        .attrs("[data-layer] > *", "d")
        .map((d) => /A4,4/.test(d)),
    ).toEqual([true, true]);
  });

  test("props beat it", () => {
    const props = {
      theme,
      xScale: { grid: true, label: "Name" },
      yScale: { nice: false },
      legend: "none",
      mapping: { fill: "g" },
    };
    const chart = draw(named, <Bar radius={0} />, props);
    expect(chart.attrs("[data-grid]", "data-grid")).toEqual(["x", "y"]);
    expect(chart.texts("[data-axis-title]")).toEqual(["Name"]);
    expect(chart.all("rect[data-bar]")).toHaveLength(3);
    expect(chart.ticks("y").at(-1)).toBe("300");
    expect(chart.legend()).toEqual([]);
  });

  test("flat bars have their grid and their round ends along x", () => {
    const chart = draw(named, <Bar />, { theme, mapping: { x: "y", y: "x" } });
    expect(chart.attrs("[data-grid]", "data-grid")).toEqual(["x"]);
    expect(chart.ticks("x").at(-1)).toBe("350");
  });

  test.each(["stack", "dodge"])("no bar is cut at the panel's ends: %s", (position) => {
    const data = rows(["a", "a", "b", "b"], [1, 2, 3, 4], { g: ["p", "q", "p", "q"] });
    const chart = draw(data, <Bar position={position} radius={0} />, {
      theme,
      mapping: { fill: "g" },
      xScale: { grid: true },
    });
    const { left, right } = chart.box();
    for (const bar of chart.all("[data-bar]")) {
      expect(+bar.getAttribute("x")).toBeGreaterThan(left);
      expect(+bar.getAttribute("x") + +bar.getAttribute("width")).toBeLessThan(right);
    }
  });

  test("colours lines, but not rules, nor what lies on bars", () => {
    const alone = draw(named, [<Line key="a" />, <HLine key="b" yIntercept={100} />], { theme });
    expect(alone.attrs("[data-layer] > *", "stroke")).toEqual([FIRST, "currentColor"]);
    const onBars = draw(named, [<Bar key="a" />, <Line key="b" />, <Pointless key="c" />], { theme });
    expect(onBars.attrs("[data-layer=line] path", "stroke")).toEqual(["currentColor"]);
    expect(onBars.attrs("[data-location]", "fill")).toEqual(["currentColor"]);
    const own = draw(named, <Line />, { theme: { ...theme, color: "teal" } });
    expect(own.attrs("[data-layer] path", "stroke")).toEqual(["teal"]);
  });

  test("leaves a heat map's cells filling the panel", () => {
    const chart = draw(rows([1, 2], [13, 14]), <Tile />, { theme });
    expect(chart.ticks("y")).toEqual(draw(rows([1, 2], [13, 14]), <Tile />).ticks("y"));
  });

  test.each([[{ grid: "x" }], [{ barRadius: "4" }], [{ nice: 1 }], [{ cardColor: 3 }]])(
    "%j is refused",
    (keys) => {
      expect(refusal(named, <Line />, { theme: keys }).message).toContain(`theme.${Object.keys(keys)}`);
    },
  );
});

describe("nice", () => {
  test("an axis starts and ends on a labelled tick, and covers the rows", () => {
    const value = fc.integer({ min: -99_999, max: 99_999 });
    fc.assert(
      fc.property(
        value,
        value,
        fc.constantFrom(1, 1e-3, 7e-2, 1e3),
        fc.integer({ min: 130, max: 900 }),
        (a, b, unit, height) => {
          const chart = draw(series(a * unit, b * unit), <Point />, { height, yScale: { nice: true } });
          const { top, bottom } = chart.box();
          expect(chart.tickPixels("y")[0]).toBeCloseTo(bottom, 1);
          expect(chart.tickPixels("y").at(-1)).toBeCloseTo(top, 1);
          for (const [, y] of chart.centres())
            expect(Math.abs(y - (top + bottom) / 2)).toBeLessThan((bottom - top) / 2 + 0.02);
        },
      ),
    );
  });

  test("keeps a given end, and takes a log scale to powers of ten", () => {
    const ends = (yScale) => draw(series(13, 87), <Line />, { yScale: { nice: true, ...yScale } }).ticks("y");
    expect(ends({ domain: [null, 88] }).at(-1)).toBe("80");
    expect(ends({ domain: [null, 88] })[0]).toBe("10");
    expect(ends({ type: "log" })).toEqual(["10", "20", "50", "100"]);
  });

  test.each([[named], [rows(["2024-01-01"], [1])]])("is refused on categories and times", (data) => {
    expect(refusal(data, <Line />, { xScale: { nice: true } }).message).toMatch(
      /xScale.nice .* numbers only/,
    );
  });

  test("is no prop of SecondAxis, whose ends follow the first axis", () => {
    expect(
      refusal(
        named,
        <SecondAxis nice>
          <Line />
        </SecondAxis>,
      ).code,
    ).toBe("unknown-prop");
  });
});

describe("empty", () => {
  test.each([[[]], [undefined]])("with data=%j it stands in the middle, and is the description", (data) => {
    const chart = draw(data, [<Line key="a" />, <HLine key="b" yIntercept={1} />], { empty: "No <orders>" });

    expect(chart.texts("[data-empty]")).toEqual(["No <orders>"]);
    expect(Math.abs(+chart.attrs("[data-empty]", "x")[0] - 320)).toBeLessThan(30);
    expect(chart.description()).toBe("No <orders>");
  });

  test("it lies over the panel's background", () => {
    const { markup } = draw([], <Line />, { empty: "None", theme: greyTheme });
    expect(markup.indexOf("data-empty")).toBeGreaterThan(markup.indexOf("data-panel"));
  });

  test("it shows if no row can be drawn, and not if one can", () => {
    const shown = (...values) =>
      draw(series(...values), <Line naRm />, { empty: "None" }).texts("[data-empty]");
    expect(shown(null, null)).toEqual(["None"]);
    expect(shown(null, 0)).toEqual([]);
  });
});

test("a layer's className goes to its group", () => {
  expect(draw(named, <Bar className="fill-red-500" />).attrs("[data-layer]", "class")).toEqual([
    "fill-red-500",
  ]);
});

test('width="100%" is the default of a plot', () => {
  expect(draw(named, <Line />, { width: "100%" }).markup).toBe(draw(named, <Line />).markup);
});

test("a sparkline that fills its box stretches its line, but neither its stroke nor its marks", () => {
  const chart = inspect(parse(renderToStaticMarkup(<Sparkline data={[1, 5, 3]} width="100%" />)));
  expect(chart.svg.getAttribute("width")).toBe("100%");
  expect(chart.svg.hasAttribute("viewBox")).toBe(false);
  expect(chart.attrs("svg[preserveAspectRatio=none] > path", "vector-effect")).toEqual([
    "non-scaling-stroke",
  ]);
  expect(chart.attrs(":scope > circle", "cx")).toEqual(["0.83%", "50%", "99.17%"]);
});
