import { afterStat, AreaFade, Chaikin, Fourier, Lexis, PointGlow, Pointless } from "react-pointless";
import { statChaikin, statFourier } from "react-pointless/core";
import { describe, expect, test } from "vitest";
import { draw, posts, refusal, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";

const near = (points) => points.map(({ x, y }) => [expect.closeTo(x, 1), expect.closeTo(y, 1)]);

test("Chaikin draws the core's vertices, in row order", () => {
  const data = rows([3, 1, 2, 4], [1, 4, 0, 2]);
  const options = { iterations: 2, ratio: 0.1, mode: "closed" };
  expect(draw(data, <Chaikin {...options} />).line("chaikin")).toEqual(
    near(statChaikin(data, options).points),
  );
  draw(data, <Chaikin ratio={0.9} />, { warns: ["ratio-flipped"] });
});

test("Fourier draws the core's samples", () => {
  const data = series(1, 4, 2, 8, 5, 9);
  const options = { nHarmonics: 1, detrend: "lm" };
  expect(draw(data, <Fourier {...options} />).line("fourier")).toEqual(
    near(statFourier(data, options).points),
  );
});

describe("Lexis", () => {
  const spells = [
    { x: 1, to: 4 },
    { x: 6, to: 10 },
  ];
  const lexis = (props?, data = spells) =>
    draw(data, <Lexis {...props} />, { mapping: { xEnd: "to", y: null } });

  test("rises in spells, is dotted across gaps, and ends in a point", () => {
    const chart = lexis();
    expect(chart.attrs("[data-layer] line", "data-type")).toEqual(["solid", "dotted", "solid"]);
    expect(chart.attrs("[data-layer] line", "stroke-dasharray")).toEqual([null, "1.5 4.5", null]);
    expect([chart.dots(), chart.texts("desc")]).toEqual([[[10, 7]], ["Series: from 1 to 10."]]);
  });

  test("takes gapFiller, pointShow and pointColor", () => {
    expect(lexis({ gapFiller: false }).all("[data-layer] line")).toHaveLength(2);
    expect(lexis({ pointShow: false }).centres()).toEqual([]);
    expect(lexis({ pointColor: "red" }).attrs("[data-layer] circle", "fill")).toEqual(["red"]);
  });

  test("maps its type after the stat", () => {
    expect(lexis({ mapping: { color: afterStat("type") } }).legend()).toEqual(["type", "solid", "dotted"]);
    expect(
      lexis({ mapping: { lineType: afterStat("type") } }).attrs("[data-layer] line", "stroke-dasharray"),
    ).toEqual([null, "1.5 4.5", null]);
  });

  test("counts days on dates", () => {
    const chart = lexis({}, [{ x: "2024-01-01", to: "2024-01-31" }]);
    expect(chart.reading("y")(chart.centres()[0][1])).toBeCloseTo(30, 2);
  });

  test("counts data units on a log scale", () => {
    const chart = draw(
      [
        { x: 10, to: 100 },
        { x: 200, to: 1000 },
      ],
      <Lexis />,
      { mapping: { xEnd: "to" }, xScale: { type: "log" } },
    );
    expect(chart.reading("y")(chart.centres()[0][1])).toBeCloseTo(890, 1);
  });

  test("refuses an end before its start", () => {
    expect(refusal([...spells, { x: 20, to: 19 }], <Lexis />, { mapping: { xEnd: "to" } })).toMatchObject({
      code: "invalid-data",
      message: expect.stringContaining("index 2"),
    });
  });
});

describe("AreaFade", () => {
  const areas = (chart) => chart.attrs("[data-area]", "d").map((d) => chart.asData(vertices(d)));
  /** Where the first gradient starts, is faintest and ends, in data. */
  const fades = (chart) =>
    chart
      .all("[data-layer] linearGradient")
      .map((gradient) =>
        ["y1", "y2"].map((end) => Math.round(chart.reading("y")(+gradient.getAttribute(end)))),
      );
  const two = rows([1, 3, 1, 3], [1, 1, 4, 4], { g: [..."aabb"] });

  test("reaches down to zero, and fades to it from both sides", () => {
    const chart = draw(series(4, -2), <AreaFade fill="red" alpha={0.8} alphaFadeTo={0.1} />);
    expect([areas(chart), fades(chart)]).toEqual([
      [
        [
          [1, 4],
          [2, -2],
          [2, 0],
          [1, 0],
          [1, 4],
        ],
      ],
      [[4, -4]],
    ]);
    expect([chart.attrs("stop", "stop-opacity"), chart.attrs("stop", "stop-color")[0]]).toEqual([
      ["0.8", "0.1", "0.8"],
      "red",
    ]);
    expect(draw(series(4, 5), <AreaFade />).ticks("y")[0]).toBe("0");
  });

  test("alphaScope says whose extreme is opaque", () => {
    const scoped = (alphaScope) =>
      fades(draw(two, <AreaFade position="identity" alphaScope={alphaScope} mapping={{ fill: "g" }} />)).map(
        ([top]) => top,
      );
    expect([scoped(undefined), scoped("group")]).toEqual([
      [4, 4],
      [1, 4],
    ]);
  });

  test("outlineType chooses the edges", () => {
    const outlines = (outlineType) => {
      const chart = draw(series(1, 2), <AreaFade outlineType={outlineType} />);
      return chart.attrs("[data-layer] path[stroke]", "d").map((d) =>
        chart
          .asData(vertices(d))
          .map(([, y]) => y)
          .join(),
      );
    };
    expect([undefined, "lower", "both", "full", "none"].map(outlines)).toEqual([
      ["1,2"],
      ["0,0"],
      ["1,2", "0,0"],
      ["1,2,0,0,1"],
      [],
    ]);
  });

  test("stacks groups with different x, stepping where one starts and ends", () => {
    const data = rows([0, 4, 1, 3], [2, 6, 1, 1], { g: [..."aabb"] });
    const [upper] = areas(draw(data, <AreaFade mapping={{ fill: "g" }} />));
    expect(upper.slice(0, 6)).toEqual([
      [0, 2],
      [1, 3],
      [1, 4],
      [3, 6],
      [3, 5],
      [4, 6],
    ]);
  });

  test("a group that crosses zero changes stack there", () => {
    const [upper] = areas(
      draw(rows([0, 2, 0, 2], [1, -1, 3, 3], { g: [..."aabb"] }), <AreaFade mapping={{ fill: "g" }} />),
    );
    expect(upper.slice(0, 4)).toEqual([
      [0, 4],
      [1, 3],
      [1, 0],
      [2, -1],
    ]);
  });

  test("without its stat it still reaches zero, and a missing value breaks it either way up", () => {
    expect(draw(series(10, 13), <AreaFade stat="identity" position="identity" />).ticks("y")[0]).toBe("0");
    const [along, across] = [
      [1, 2, 3, 4, 5],
      [3, 4, null, 1, 2],
    ];
    for (const [orientation, data] of [
      ["x", rows(along, across)],
      ["y", rows(across, along)],
    ]) {
      const chart = draw(data, <AreaFade stat="identity" orientation={orientation} />, {
        warns: ["removed-rows"],
      });
      expect(chart.attrs("[data-area]", "d")[0].match(/Z/g)).toHaveLength(2);
    }
  });

  test("no outline crosses the stack where a group changes sign", () => {
    const chart = draw(
      rows([0, 2, 0, 2], [1, -1, 3, 3], { g: [..."aabb"] }),
      <AreaFade mapping={{ fill: "g" }} />,
    );
    expect(
      chart
        .attrs("[data-layer] path[stroke]", "d")
        .slice(0, 2)
        .map((d) => chart.asData(vertices(d))),
    ).toEqual([
      [
        [0, 4],
        [1, 3],
      ],
      [
        [1, 0],
        [2, -1],
      ],
    ]);
  });

  test("with zero out of view it fades to the panel's edge", () => {
    expect(
      fades(draw(series(1001, 1020), <AreaFade />, { yScale: { domain: [1000, null], expand: 0 } })),
    ).toEqual([[1020, 980]]);
  });

  test("overlapping groups keep their own x", () => {
    const data = rows([0, 4, 1, 3], [2, 6, 1, 1], { g: [..."aabb"] });
    expect(
      areas(draw(data, <AreaFade position="identity" mapping={{ fill: "g" }} />))[0].slice(0, 2),
    ).toEqual([
      [0, 2],
      [4, 6],
    ]);
  });

  test("orientation y runs up the panel", () => {
    expect(areas(draw(rows([5, 3], [2, 1]), <AreaFade orientation="y" />))[0].slice(0, 4)).toEqual([
      [3, 1],
      [5, 2],
      [0, 2],
      [0, 1],
    ]);
  });

  test("a continuous fill varies along x, under a mask that fades", () => {
    const chart = draw(posts, <AreaFade mapping={{ fill: "x" }} />);
    expect(new Set(chart.attrs("[id$=colors] stop", "stop-color")).size).toBe(4);
    expect(chart.attrs("[data-area]", "mask")).toEqual([`url(#${chart.attrs("mask", "id")})`]);
  });

  test("rises from the panel's edge on a log scale, and averages repeated x", () => {
    const log = draw(series(10, 1000), <AreaFade />, { yScale: { type: "log" } });
    expect(vertices(log.attrs("[data-area]", "d")[0])[2][1]).toBe(log.box().bottom);
    expect(areas(draw(rows([1, 1, 2], [1, 3, 5]), <AreaFade />, { warns: ["repeated-x"] }))[0][0]).toEqual([
      1, 2,
    ]);
  });
});

describe("PointGlow", () => {
  const glow = (chart) => [
    chart.attrs("[data-glow]", "r")[0],
    ...["stop-color", "stop-opacity"].map((name) => chart.attrs("stop", name)[0]),
  ];

  test("glows in the point's colour, at half opacity and three times its radius", () => {
    const chart = draw(posts, <PointGlow color="red" size={4} />);
    expect([glow(chart), chart.all("radialGradient").length, chart.centres().length]).toEqual([
      ["12", "red", "0.5"],
      1,
      8,
    ]);
  });

  test("takes glowSize, glowColor and glowAlpha", () => {
    expect(glow(draw(posts, <PointGlow glowSize={20} glowColor="gold" glowAlpha={0.9} />))).toEqual([
      "20",
      "gold",
      "0.9",
    ]);
  });

  test("lends its geom to Pointless", () => {
    const chart = draw(
      posts,
      <Pointless
        geom={PointGlow}
        location="all"
        glowSize={15}
        mapping={{ color: afterStat("location") }}
        label
      />,
    );
    expect(
      ["[data-location]", "[data-glow]", "radialGradient", "[data-label]"].map(
        (selector) => chart.all(selector).length,
      ),
    ).toEqual([4, 4, 4, 3]);
  });
});
