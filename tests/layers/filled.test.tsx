// @vitest-environment jsdom
import { Chaikin, HLine, Line, Polygon, Rect, Ribbon, VLine } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { commands, vertices } from "../support/geometry";
import { mount } from "../support/pointing";

const band = rows([2, 1, 3], [2, 1, 0], { top: [6, 4, 5] });
const toTop = { mapping: { x: "x", y: "y", yEnd: "top" } };

describe("Ribbon", () => {
  const outline = (chart) => chart.asData(vertices(chart.attrs("[data-ribbon]", "d")[0]));

  test("goes out along y and back along yEnd, in the order of x", () => {
    const chart = draw(band, <Ribbon />, toTop);
    expect(outline(chart)).toEqual([
      [1, 1],
      [2, 2],
      [3, 0],
      [3, 5],
      [2, 6],
      [1, 4],
    ]);
    expect(chart.description()).toBe(
      "y to top: first 1 to 4 at 1; last 0 to 5 at 3; lowest 0 to 5 at 3; highest 2 to 6 at 2.",
    );
  });

  test("both edges step at the same x", () =>
    expect(outline(draw(band.slice(0, 2), <Ribbon curve="step" />, toTop))).toEqual([
      [1, 1],
      [2, 1],
      [2, 2],
      [2, 6],
      [2, 4],
      [1, 4],
    ]));

  test("breaks where either edge is missing, and shows a row between two gaps", () => {
    const chart = draw(
      rows([1, 2, 3, 4, 5, 6, 7], [1, 1, null, 1, 1, 1, 1], { top: [2, 2, 2, 2, null, 2, 2] }),
      <Ribbon />,
      { ...toTop, warns: ["removed-rows"] },
    );
    expect(chart.attrs("[data-ribbon]", "d")[0].match(/M/g)).toHaveLength(3);
  });

  test("is one row to the keyboard, with both its values", () => {
    const chart = mount(<Ribbon name="Range" />, { data: band, ...toTop, yScale: { label: "°C" } });
    expect(["Home", "ArrowRight", "ArrowRight", "ArrowLeft"].map(chart.press)).toEqual(
      [1, 0, 2, 0].map((i) => `Range x ${band[i].x} y ${band[i].y} top ${band[i].top}`),
    );
  });

  test("needs yEnd", () => expect(refusal(band, <Ribbon />).message).toContain("yEnd is not mapped"));
});

describe("Rect", () => {
  const sides = (chart) => {
    const [x, y, width, height] = ["x", "y", "width", "height"].map(
      (name) => +chart.attrs("[data-rect]", name)[0],
    );
    return { left: x, top: y, right: expect.closeTo(x + width, 1), bottom: expect.closeTo(y + height, 1) };
  };

  test("draws a rectangle for each row", () => {
    const chart = draw(rows([1, 4], [2, 9], { a: [3, 5], b: [6, 7] }), <Rect />, {
      mapping: { xEnd: "a", yEnd: "b" },
    });
    expect(chart.boxes("[data-rect]")).toEqual([
      [1, 3, 2, 6],
      [4, 5, 7, 9],
    ]);
    expect(chart.description()).toBe("Rectangles: 1 to 3, 2 to 6; 4 to 5, 9 to 7.");
  });

  test("from constants it is drawn once, and spans the panel whatever the plot maps", () => {
    const data = rows(["2020-01", "2020-06"], [1, 2], { top: [3, 4], g: ["a", "a"] });
    const chart = draw(
      data,
      [<Rect key="a" x="2020-02" xEnd="2020-04" label="Recession" />, <Line key="b" />],
      { mapping: { yEnd: "top", color: "g" } },
    );
    expect([chart.all("[data-rect]").length, chart.labels(), chart.legend()]).toEqual([
      1,
      ["Recession"],
      ["g", "a"],
    ]);
    expect(chart.box()).toMatchObject({ top: sides(chart).top, bottom: sides(chart).bottom });
    expect(chart.description()).toMatch(/ Recession: Feb 1, 2020 to Apr 1, 2020\.$/);
  });

  test("rows of its own need none of the plot's fields, and leave its axis titles", () => {
    const periods = <Rect key="a" data={[{ from: 1.5, to: 2 }]} mapping={{ x: "from", xEnd: "to" }} />;
    const chart = draw(rows([1, 3], [1, 2], { g: ["a", "a"] }), [periods, <Line key="b" />], {
      mapping: { color: "g" },
    });
    expect([chart.boxes("[data-rect]")[0].slice(0, 2), chart.texts("[data-axis-title]")]).toEqual([
      [1.5, 2],
      ["x", "y"],
    ]);
  });

  test("a constant with no end reaches the panel's edge", () => {
    const chart = draw(series(1, 2, 3), [<Rect key="a" x={2} />, <Line key="b" />]);
    expect(chart.box()).toMatchObject({ right: sides(chart).right });
  });

  test("categories are covered whole", () => {
    const chart = draw(rows([..."abc"], [1, 2, 3]), [<Rect key="a" x="b" xEnd="b" />, <Line key="b" />]);
    const [a, b] = chart.tickPixels("x");
    expect(+chart.attrs("[data-rect]", "width")[0]).toBeCloseTo(b - a, 1);
  });

  test("a heat map's labels stay in their cells, in a colour that reads; on numbers it warns", () => {
    const data = rows([1, 2], [1, 1], { v: ["x".repeat(90), "b"] });
    const mapping = { xEnd: "x", yEnd: "y", label: "v" };
    const discrete = { type: "discrete" };
    const chart = draw(data, <Rect />, {
      mapping,
      xScale: discrete,
      yScale: discrete,
      warns: ["labels-hidden"],
    });
    expect([
      chart.labels(),
      chart.attrs("[data-label]", "fill"),
      +chart.attrs("[data-label]", "x")[0],
    ]).toEqual([["b"], ["#fff"], expect.closeTo(chart.tickPixels("x")[1], 1)]);
    expect(chart.description()).toMatch(/; b at 2, 1\.$/);
    expect(
      draw(data, <Rect />, { mapping: { xEnd: "x", yEnd: "y" }, warns: ["hidden-shapes"] }).warnings[0]
        .message,
    ).toContain('"discrete"');
  });

  test("the pointer finds the one that it is in, but passes over a shaded period", () => {
    const data = rows([0, 10], [0, 0], { a: [9, 11], b: [10, 10] });
    const chart = mount(<Rect />, { data, mapping: { x: "x", xEnd: "a", y: "y", yEnd: "b" } });
    const [x, width, y] = ["x", "width", "y"].map((name) => +chart.attrs("[data-rect]", name)[0]);
    expect(chart.click([x + width - 2, y + 150]).index).toBe(0);
    const shaded = mount([<Rect key="a" data={data} mapping={{ x: "x", xEnd: "a" }} />, <Line key="b" />]);
    expect(shaded.click(vertices(shaded.path("line"))[1].map((pixel) => pixel + 20)).layer).toBe("Line");
  });

  test("half a mapped pair is refused, and a row that lacks an end is counted", () => {
    expect(refusal(series(1), <Rect />).message).toContain("needs both x and xEnd");
    expect(refusal(series(1), <Rect mapping={{ x: "x", xEnd: "x", y: "y" }} />).message).toContain(
      "needs both y and yEnd",
    );
    expect(
      draw(rows([1, 2], [], { a: [3, null] }), <Rect />, {
        mapping: { y: null, xEnd: "a" },
        warns: ["removed-rows"],
      }).all("[data-rect]"),
    ).toHaveLength(1);
  });

  test("very many share an element", () => {
    const data = Array.from({ length: 20_000 }, (_, x) => ({ x, a: x + 1, y: 0, b: x % 9 }));
    expect(draw(data, <Rect />, { mapping: { xEnd: "a", yEnd: "b" } }).all("[data-rect]")).toHaveLength(1);
  });
});

describe("Polygon", () => {
  const corners = rows([0, 4, 2, null, 0], [0, 0, 3, 1, 4]);

  test("joins rows in order, past a missing one, and closes", () => {
    const chart = draw(corners, <Polygon />, { warns: ["removed-rows"] });
    expect([chart.line("polygon"), commands(chart.path("polygon")).at(-1).letter]).toEqual([
      [
        [0, 0],
        [4, 0],
        [2, 3],
        [0, 4],
      ],
      "Z",
    ]);
  });

  test("Chaikin rounds every corner, the first too", () =>
    expect(draw(corners, <Polygon stat={Chaikin} iterations={1} naRm />).line("polygon")).not.toContainEqual([
      0, 0,
    ]));

  test("the pointer keeps to the shape that it is in", () => {
    const data = rows([0, 10, 10, 0, 11, 12, 12], [0, 0, 10, 10, 5, 4, 6], { g: [..."aaaabbb"] });
    const chart = mount(<Polygon />, { data, mapping: { x: "x", y: "y", fill: "g" } });
    const [x, y] = vertices(chart.attrs("[data-polygon]", "d")[1])[0];
    expect(chart.click([x - 80, y]).series).toBe("a");
  });

  test("its rows answer the keyboard", () =>
    expect(mount(<Polygon naRm />, { data: corners }).press("End")).toBe("x 4 y 0"));
});

describe("a rule's label", () => {
  test("stands at its end, clear of other labels", () => {
    const chart = draw(series(9, 1, 1), [
      <Line key="a" />,
      <HLine key="b" yIntercept={[5, 5.1]} label={["Target", "Limit"]} />,
      <VLine key="c" xIntercept={2} label="Launch" />,
    ]);
    const [xs, ys] = ["x", "y"].map((name) => chart.attrs("[data-label]", name).map(Number));
    expect(chart.labels()).toEqual(["Target", "Limit", "Launch"]);
    expect([
      chart.box().right - xs[0] < 30,
      Math.abs(ys[0] - ys[1]) >= 15,
      ys[2] - chart.box().top < 20,
    ]).toEqual([true, true, true]);
    expect(chart.description()).toMatch(/ Target: 5\. Limit: 5\.1\. Launch: 2\.$/);
  });

  test("takes the other end where lines run through this one", () => {
    const data = Array.from({ length: 200 }, (_, x) => ({ x, y: x < 100 ? 0 : (x % 2) * 10 }));
    const chart = draw(data, [<Line key="a" />, <HLine key="b" yIntercept={5} label="Target" />]);
    expect(chart.attrs("[data-label]", "x")[0] - chart.box().left).toBeLessThan(30);
  });

  test("must be text", () =>
    expect(refusal(series(1), <HLine yIntercept={1} label />).message).toContain("the text to show"));

  test("comes from rows, once for each rule", () =>
    expect(
      draw(
        rows([1, 2], [5, 5], { note: ["Mean", "Mean"] }),
        <HLine mapping={{ y: "y", label: "note" }} />,
      ).labels(),
    ).toEqual(["Mean"]));
});
