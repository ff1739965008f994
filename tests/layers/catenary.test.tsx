import fc from "fast-check";
import { Arch, Catenary } from "react-pointless";
import { statCatenary } from "react-pointless/core";
import { describe, expect, test } from "vitest";
import { draw, posts, rows, series } from "../support/draw";
import { commands, flatten, hausdorff, lengthOf, sampleSpan } from "../support/geometry";
import { runsOf } from "../support/runs";
import { withScales } from "../support/scales";

const lowestPixel = (line) => Math.max(...line.map(([, y]) => y));

function stray(data, options, props?) {
  const { chart, panel } = withScales(data, <Catenary {...options} />, props);
  const truth = statCatenary(data, options).spans.flatMap((span) => sampleSpan(span, 800));
  return hausdorff(
    flatten(chart.path("catenary"), 250),
    truth.map(([x, y]) => [panel.xScale(x), panel.yScale(y)]),
  );
}

describe("the drawn path is within 0.1 px of the true curve", () => {
  test.each([
    ["by default", posts, {}],
    ["very deep", series(0, 5), { sag: 1e8 }],
    ["very long", series(0, 0), { chainLength: 1e9 }],
    ["nearly taut", series(0, 0), { chainLength: 1 + 1e-12 }],
    ["nearly taut and sloped", rows([0, 3], [0, 4]), { chainLength: 5.000001 }],
    ["nearly vertical, beside a wide span", rows([0, 1e-7, 1], [0, 1, 1]), {}],
    ["over epoch milliseconds", rows([1.7e12, 1.702592e12], [3.1, 3.4]), { sag: 0.2 }],
  ])("%s", (_, data, options) => {
    expect(stray(data, options)).toBeLessThan(0.1);
    expect(stray(data, options, { width: 2400, height: 1500 })).toBeLessThan(0.1);
  });

  test("for any span", () => {
    const power = fc.integer({ min: -60, max: 80 }).map((n) => 10 ** (n / 10));
    fc.assert(
      fc.property(power, power, power, (w, h, sag) => stray(rows([0, w], [h, 0]), { sag }) < 0.1),
      { numRuns: runsOf(60) },
    );
  });
});

test("it is made of cubics, in a fifth of the bytes of 100 vertices a span", () => {
  const chart = draw(posts, <Catenary />);
  const d = chart.path("catenary");
  const vertexBytes = flatten(d).map(([x, y]) => `L${+x.toFixed(2)},${+y.toFixed(2)}`.length);
  expect(
    commands(d)
      .map(({ letter }) => letter)
      .join(""),
  ).toMatch(/^MC+$/);
  expect(d.length).toBeLessThan((3 * 100 * (vertexBytes.reduce((a, b) => a + b) / vertexBytes.length)) / 5);
});

test("the domain ends exactly at the true lowest point, or an arch's highest", () => {
  const chain = draw(posts, <Catenary />, { yScale: { expand: 0 } });
  expect(lowestPixel(flatten(chain.path("catenary")))).toBeCloseTo(chain.box().bottom, 1);
  const arch = draw(posts, <Arch archLength={9} />, { yScale: { expand: 0 } });
  expect(Math.min(...flatten(arch.path("arch")).map(([, y]) => y))).toBeCloseTo(arch.box().top, 1);
});

test("time counts in days, and categories in steps", () => {
  const shape = (x, chainLength) =>
    draw(rows(x, [0, 0]), <Catenary chainLength={chainLength} />, { margin: 40, xScale: { expand: 0 } }).path(
      "catenary",
    );
  expect(shape(["2024-01-01", "2024-01-11"], 15)).toBe(shape([0, 10], 15));
  expect(shape(["a", "b"], 3)).toBe(shape([1, 2], 3));
});

test("on a reversed y scale a chain still hangs, by its sag below the end that is lower on screen", () => {
  const chart = draw(series(1, 2), <Catenary sag={3} />, { yScale: { reverse: true } });
  expect(chart.reading("y")(lowestPixel(flatten(chart.path("catenary"))))).toBeCloseTo(5, 2);
});

test("missing rows are bridged, one point draws nothing, and notices add up over groups", () => {
  expect(
    draw(series(1, null, 1), <Catenary sag={0} />, { warns: ["removed-rows"] }).line("catenary"),
  ).toEqual([
    [1, 1],
    [3, 1],
  ]);
  expect(draw(series(1), <Catenary />).all("[data-layer] *")).toEqual([]);
  const grouped = draw(posts, <Catenary sag={1} chainLength={5} mapping={{ group: (row) => row.x > 2 }} />, {
    warns: ["sag-wins"],
  });
  expect(grouped.warnings[0].message).toContain("2 spans");
});

describe('space="screen"', () => {
  const revenue = rows(["2024-01-01", "2024-07-01"], [4e6, 9e6]);
  const scales = [{}, { yScale: { type: "log" } }, { yScale: { reverse: true }, xScale: { reverse: true } }];

  test.each(scales)("sag and length are pixels, and the curve is in the panel: %j", (props) => {
    const sagged = draw(revenue, <Catenary space="screen" sag={120} />, props);
    const line = flatten(sagged.path("catenary"));
    expect(lowestPixel(line) - Math.max(line[0][1], line.at(-1)[1])).toBeCloseTo(120, 1);
    expect(sagged.box().bottom - lowestPixel(line)).toBeGreaterThan(0);
    expect(sagged.box().bottom - lowestPixel(line)).toBeLessThan(25);

    const arch = draw(revenue, <Arch space="screen" archLength={720} />, props);
    const over = flatten(arch.path("arch"));
    expect(Math.abs(lengthOf(over) - 720)).toBeLessThan(0.3);
    expect(Math.min(...over.map(([, y]) => y))).toBeGreaterThan(arch.box().top);
  });

  test("a curve that cannot fit, or is too short, warns", () => {
    draw(revenue, <Catenary space="screen" sag={500} />, { warns: ["does-not-fit"] });
    draw(revenue, <Catenary space="screen" sag={90} />, {
      yScale: { domain: [4e6, 9e6] },
      warns: ["does-not-fit"],
    });
    draw(revenue, <Catenary space="screen" chainLength={10} />, { warns: ["too-short"] });
  });
});
