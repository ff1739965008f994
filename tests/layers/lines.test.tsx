import { Resvg } from "@resvg/resvg-js";
import fc from "fast-check";
import {
  Arch,
  AreaFade,
  Bar,
  Catenary,
  Line,
  Path,
  Plot,
  Pointless,
  Rect,
  Ribbon,
  Segment,
} from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { describe, expect, test } from "vitest";
import { draw, inspect, parse, refusal, rows, series } from "../support/draw";
import { commands, flatten, lengthOf, vertices } from "../support/geometry";
import { runsOf } from "../support/runs";

describe("curve", () => {
  test("a monotone line passes through every row, and never beyond its neighbours", () => {
    const point = fc.record({ x: fc.integer({ min: 0, max: 60 }), y: fc.integer({ min: -9, max: 9 }) });
    fc.assert(
      fc.property(
        fc.array(point, { minLength: 3, maxLength: 15 }),
        fc.constantFrom("x", "y"),
        (data, orientation) => {
          const [straight, smooth] = ["linear", "monotone"].map((curve) =>
            draw(data, <Line curve={curve} orientation={orientation} />).path("line"),
          );
          const corners = vertices(straight).filter((corner, i, all) => `${corner}` !== `${all[i - 1]}`);
          expect(vertices(smooth)).toEqual(corners);
          // A cubic stays within its control points.
          commands(smooth)
            .slice(1)
            .forEach(({ points }, k) => {
              for (const axis of [0, 1]) {
                const ends = [corners[k][axis], corners[k + 1][axis]];
                for (const control of points)
                  expect(Math.abs(2 * control[axis] - ends[0] - ends[1])).toBeLessThan(
                    Math.abs(ends[0] - ends[1]) + 0.03,
                  );
              }
            });
        },
      ),
      { numRuns: runsOf(60) },
    );
    expect(draw(series(1, 3, 2), <Line curve="monotone" />).path("line")).toMatch(/^M[^L]*C[^L]*C[^L]*$/);
  });

  test.each([
    [
      "step",
      [
        [1, 1],
        [2, 1],
        [2, 3],
      ],
    ],
    [
      "step-before",
      [
        [1, 1],
        [1, 3],
        [2, 3],
      ],
    ],
    [
      "step-middle",
      [
        [1, 1],
        [1.5, 1],
        [1.5, 3],
        [2, 3],
      ],
    ],
  ])("%s, also along y and with a varying colour", (curve, corners) => {
    expect(draw(series(1, 3), <Line curve={curve} />).line()).toEqual(corners);
    expect(draw(series(1, 3), <Line curve={curve} mapping={{ color: "y" }} />).line()).toEqual(corners);
    expect(
      draw(series(1, 3), <Line curve={curve} orientation="y" />, { mapping: { x: "y", y: "x" } }).line(),
    ).toEqual(corners.map((corner) => corner.toReversed()));
  });

  test("an arrow follows the last step", () => {
    const [one, tip, other] = vertices(
      draw(series(1, 3), <Line curve="step" arrow />).attrs("[data-arrow]", "d")[0],
    );
    expect([one[1], (one[0] + other[0]) / 2]).toEqual([other[1], expect.closeTo(tip[0], 1)]);
  });

  test.each(["monotone", "step", "step-middle"])(
    "a long %s line, area or band is thinned, and keeps its peak",
    (curve) => {
      const data = Array.from({ length: 50_000 }, (_, x) => ({
        x,
        y: x === 31_337 ? 9 : Math.sin(x),
        top: 2 + Math.cos(x),
      }));
      for (const Layer of [Line, AreaFade, Ribbon]) {
        const chart = draw(data, <Layer curve={curve} />, { mapping: { yEnd: "top" } });
        const corners = vertices(chart.attrs("[data-layer] path", "d")[0]);
        expect(corners.length).toBeLessThan(14_000);
        expect(chart.reading("y")(Math.min(...corners.map(([, y]) => y)))).toBeCloseTo(9, 1);
      }
    },
  );

  test("stacked steps with different x hold their values, and marks stay on them", () => {
    const data = rows([0, 2, 4, 0, 4], [1, 5, 1, 2, 10], { g: [..."aaabb"] });
    const chart = draw(
      data,
      [<AreaFade key="a" curve="step" />, <Pointless key="b" location="maximum" position="stack" />],
      { mapping: { fill: "g" } },
    );
    const top = chart.asData(vertices(chart.attrs("[data-layer=areafade] path[fill=none]", "d")[0]));
    expect([[...new Set(top.map(([, y]) => y))], chart.dots()[0]]).toEqual([
      [3, 7, 11],
      [2, 7],
    ]);
  });

  test("the key steps too", () =>
    expect(
      vertices(draw(series(1, 2), <Line name="a" curve="step" />).attrs("[data-key] path", "d")[0]),
    ).toHaveLength(4));

  test("an unknown one is refused with the choices", () =>
    expect(refusal(series(1), <Line curve="smooth" />).message).toContain('"monotone"'));
});

test.each([Line, Path])("connectGaps joins across missing values, which are still counted", (Layer) =>
  expect(
    draw(series(1, null, 3), <Layer connectGaps />, { warns: ["removed-rows"] }).line(
      Layer.displayName.toLowerCase(),
    ),
  ).toEqual([
    [1, 1],
    [3, 3],
  ]),
);

test('orientation="y" sorts by y, and Pointless takes the extremes of x', () => {
  const chart = draw(rows([5, 9, 2], [2, 3, 1]), [
    <Line key="a" orientation="y" />,
    <Pointless key="b" orientation="y" location={["first", "maximum"]} label />,
  ]);
  expect([chart.line(), chart.dots(), chart.labels()]).toEqual([
    [
      [2, 1],
      [5, 2],
      [9, 3],
    ],
    [
      [9, 3],
      [2, 1],
    ],
    ["9", "2"],
  ]);
  expect(chart.description()).toBe("x: first 2 at 1; last 9 at 3; lowest 2 at 1; highest 9 at 3.");
});

test("Pointless follows a line's orientation and a stack of areas, unless it is told otherwise", () => {
  const dots = (data, layer, props?, plot?) =>
    draw(data, [layer, <Pointless key="b" location="maximum" {...props} />], plot).dots();
  const upright = [rows([9, 5, 2], [1, 2, 3]), <Line key="a" orientation="y" />];
  expect([dots(...upright), dots(...upright, { orientation: "x" })]).toEqual([[[9, 1]], [[2, 3]]]);
  const stacked = [rows([1, 2], [1, 5], { z: [9, 10] }), <AreaFade key="a" />];
  const wide = { mapping: { y: ["y", "z"] } };
  expect([dots(...stacked, {}, wide)[0], dots(...stacked, { position: "identity" }, wide)[0]]).toEqual([
    [2, 15],
    [2, 5],
  ]);
});

describe("a fade, in a file that is rasterised", () => {
  /** The chart, and the opacity of its picture at a pixel. */
  function rasterise(data, layer, props?) {
    const bare = { axis: false };
    const svg = renderToSvg(
      <Plot
        data={data}
        mapping={{ x: "x", y: "y" }}
        width={400}
        height={300}
        xScale={bare}
        yScale={bare}
        theme={{ color: "black" }}
        {...props}
      >
        {layer}
      </Plot>,
    );
    const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
    return {
      ...inspect(parse(svg)),
      alphaAt: ([x, y]) => pixels[4 * (Math.floor(y) * width + Math.floor(x)) + 3] / 255,
    };
  }
  const zigzag = series(0, 9, 0, 1, 0.5, 3);
  const SHAPES = {
    start: (share) => share,
    end: (share) => 1 - share,
    both: (share) => 1 - Math.abs(2 * share - 1),
  };

  test.each([
    ["Line", "start", Line, {}],
    ["Line", "both", Line, { curve: "monotone" }],
    ["Line", "end", Line, { curve: "step" }],
    ["Path", "end", Path, { lineEnd: "round" }],
    ["Catenary", "start", Catenary, { sag: 1 }],
    ["Arch", "both", Arch, { archHeight: 1 }],
  ])("%s fades to its %s along its drawn length, with no dark joints", (_, fade, Layer, props) => {
    const chart = rasterise(
      zigzag,
      <Layer fade={fade} alpha={0.8} alphaFadeTo={0.1} lineWidth={5} {...props} />,
    );
    const line = flatten(chart.attrs("[data-layer] g[mask] path", "d")[0], 20);
    const errors = line.slice(1, -1).map((point, i) => {
      const share = lengthOf(line.slice(0, i + 2)) / lengthOf(line);
      return Math.abs(chart.alphaAt(point) - (0.1 + 0.7 * SHAPES[fade](share)));
    });
    expect(errors.length).toBeGreaterThan(3);
    expect(Math.max(...errors)).toBeLessThan(0.06);
  });

  test("a level line fades too, and may grow stronger", () => {
    const chart = rasterise(series(1, 1), <Line fade="end" alpha={0.2} alphaFadeTo={1} lineWidth={5} />);
    const [[left, y], [right]] = vertices(chart.attrs("g[mask] path", "d")[0]);
    expect([0.25, 0.75].map((share) => chart.alphaAt([left + share * (right - left), y]))).toEqual([
      expect.closeTo(0.4, 1),
      expect.closeTo(0.8, 1),
    ]);
  });

  test("each segment fades by itself", () => {
    const chart = rasterise(series(4, 8), <Segment yEnd={0} fade="end" lineWidth={5} />);
    const halfway = chart
      .all("line")
      .map((line) => [
        +line.getAttribute("x1"),
        0.75 * line.getAttribute("y1") + 0.25 * line.getAttribute("y2"),
      ]);
    expect(halfway.map(chart.alphaAt)).toEqual(Array(2).fill(expect.closeTo(0.75, 1)));
  });

  test.each([
    ["a bar", <Bar alphaFadeTo={0} />, [0.75, 0.25]],
    [
      "a rectangle",
      <Rect mapping={{ xEnd: (row) => row.x + 0.5, y: "y", yEnd: () => 0 }} alphaFadeTo={0} />,
      [0.75, 0.75],
    ],
  ])("%s fades to its foot", (_, layer, alphas) => {
    const chart = rasterise(series(4, -2), layer);
    const quarters = chart.all("[data-layer] rect").map((rect) => {
      const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => +rect.getAttribute(name));
      return chart.alphaAt([x + width / 2, y + height / 4]);
    });
    expect(quarters).toEqual(alphas.map((alpha) => expect.closeTo(alpha, 1)));
  });

  test('AreaFade\'s "layer" scope is one scale of opacity for all panels', () => {
    const data = rows([1, 2, 1, 2], [2, 2, 8, 8], { g: [..."aabb"] });
    const underTop = (alphaScope) => {
      const chart = rasterise(data, <AreaFade alphaScope={alphaScope} outlineType="none" />, {
        facet: { by: "g", scales: "free-y" },
      });
      const [[x, y]] = vertices(chart.attrs("[data-area]", "d")[0]);
      return chart.alphaAt([x + 20, y + 2]);
    };
    expect(["global", "layer"].map(underTop)).toEqual([expect.closeTo(1, 1), expect.closeTo(0.25, 1)]);
  });

  test("the key fades too", () => {
    const alphas = draw(series(1, 2), <Line name="a" fade="start" />)
      .attrs("[data-key] path", "stroke-opacity")
      .map(Number);
    expect([alphas[0], alphas.at(-1)]).toEqual([0.06, 0.94]);
  });
});
