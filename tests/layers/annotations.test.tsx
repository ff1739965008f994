import {
  ABLine,
  Bar,
  Curve,
  Gridline,
  HLine,
  Line,
  Point,
  SecondAxis,
  Summarize,
  useABLine,
  VLine,
} from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { flatten, lengthOf, vertices } from "../support/geometry";

const SQUARE = { xScale: { domain: [0, 10], expand: 0 }, yScale: { domain: [0, 10], expand: 0 } };
const corners = rows([0, 10], [0, 10]);
const endsOf = (node) => [1, 2].map((end) => ["x", "y"].map((axis) => Number(node.getAttribute(axis + end))));
const opacitiesOf = (chart) => chart.attrs("linearGradient stop", "stop-opacity").map(Number);
const withPoints = (layer) => [<Point key="rows" />, <layer.type key="layer" {...layer.props} />];

describe("ABLine", () => {
  const linesOf = (props) => {
    const chart = draw(corners, withPoints(<ABLine {...props} />), SQUARE);
    return chart.all("[data-layer=abline] line").map((line) => chart.asData(endsOf(line)));
  };

  test.each([
    [
      {},
      [
        [
          [0, 0],
          [10, 10],
        ],
      ],
    ],
    [
      { intercept: 14, slope: -2 },
      [
        [
          [2, 10],
          [7, 0],
        ],
      ],
    ],
    [
      { intercept: [3, 11], slope: 0 },
      [
        [
          [0, 3],
          [10, 3],
        ],
      ],
    ],
    [
      { intercept: -5e17, slope: 1e17 },
      [
        [
          [5, 0],
          [5, 10],
        ],
      ],
    ],
    [{ intercept: 20 }, []],
    [{ slope: [] }, []],
  ])("%j goes from edge to edge", (props, expected) => expect(linesOf(props)).toEqual(expected));

  test("the inverse line is its mirror image", () =>
    expect(linesOf({ intercept: -2, slope: 2 })[0].map((end) => end.toReversed())).toEqual(
      linesOf({ intercept: 1, slope: 0.5 })[0],
    ));

  test("widens no domain, and is drawn in each panel and inside wrappers", () => {
    const data = rows([1, 2], [1, 2], { g: ["a", "b"] });
    const plot = { facet: { by: "g" }, mapping: { color: "g" } };
    const chart = draw(data, <Summarize>{withPoints(<ABLine intercept={0.5} />)}</Summarize>, plot);
    expect(chart.ticks("y")).toEqual(draw(data, <Point />, plot).ticks("y"));
    expect(chart.all("[data-layer=abline] line")).toHaveLength(2);
    draw([], <ABLine label="alone" />);
  });

  test.each([
    [9, 0.1],
    [10.4, 0],
    [-1, 30],
    [10, -30],
    [0, 1],
  ])("the label of y = %d + %d x moves no mark", (intercept, slope) => {
    const chart = draw(
      corners,
      withPoints(<ABLine intercept={intercept} slope={slope} label="A long name" />),
    );
    expect(chart.labels()).toEqual(["A long name"]);
    expect(chart.centres()).toEqual(draw(corners, <Point />).centres());
  });

  test("fades over the part that is in view", () => {
    const chart = draw(
      corners,
      withPoints(<ABLine intercept={14} slope={-2} fade="start" alphaFadeTo={0.2} />),
      SQUARE,
    );
    expect(chart.asData(endsOf(chart.all("linearGradient")[0]))).toEqual([
      [2, 10],
      [7, 0],
    ]);
    expect(opacitiesOf(chart)).toEqual([0.2, 0.6, 1]);
  });

  test.each([
    [
      "log",
      rows([1, 10, 100], [6, 15, 105]),
      { intercept: 5 },
      { xScale: { type: "log" }, yScale: { type: "log" } },
    ],
    [
      "square root",
      rows([0, 4, 9], [9, 5, 0]),
      { intercept: 9, slope: -1 },
      { yScale: { type: "sqrt", reverse: true } },
    ],
    ["time", rows(["1970-01-02", "1970-01-05"], [3, 9]), { intercept: 1, slope: 2 }, {}],
    ["discrete", rows(["a", "b", "c"], [2, 4, 6]), { slope: 2 }, {}],
  ])("passes through its points on a %s scale", (_, data, props, plot) => {
    const chart = draw(data, withPoints(<ABLine {...props} />), plot);
    const [node] = chart.all("[data-layer=abline] > *");
    const line = node.tagName === "line" ? endsOf(node) : vertices(node.getAttribute("d"));
    for (const [x, y] of chart.centres()) {
      const i = Math.max(
        1,
        line.findIndex(([at]) => at >= x - 0.01),
      );
      const [[x0, y0], [x1, y1]] = [line[i - 1], line[i]];
      const distance = Math.abs((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / Math.hypot(x1 - x0, y1 - y0);
      expect(distance).toBeLessThan(0.2);
    }
  });

  test("is labelled, described, named in a legend, and given by its hook", () => {
    let ends;
    function Spy() {
      const [{ x, y, xEnd, yEnd }] = useABLine({ intercept: 5 });
      ends = [
        [x(0), y(0)],
        [xEnd(0), yEnd(0)],
      ];
      return null;
    }
    const chart = draw(
      corners,
      [
        <ABLine key="a" intercept={[1, 9]} slope={[0.5, -0.5]} label={["up", "down"]} name="Plans" />,
        <Spy key="b" />,
      ],
      SQUARE,
    );
    expect(chart.labels()).toEqual(["up", "down"]);
    expect(chart.description()).toContain("up: y = 1 + 0.5 × x. down: y = 9 − 0.5 × x.");
    expect(chart.legend()).toContain("Plans");
    expect(chart.asData(ends)).toEqual([
      [0, 5],
      [5, 10],
    ]);
  });

  test.each([{ slope: "1" }, { intercept: Infinity }, { slope: [1, 2], intercept: [1, 2, 3] }])(
    "refuses %j",
    (props) => expect(refusal(corners, <ABLine {...props} />).message).toContain(Object.keys(props)[0]),
  );
});

test.each([
  [
    <HLine yIntercept={4} fade="end" />,
    [
      [0, 4],
      [10, 4],
    ],
    [1, 0.5, 0],
  ],
  [
    <VLine xIntercept={4} fade="both" alpha={0.8} />,
    [
      [4, 0],
      [4, 10],
    ],
    [0, 0.8, 0],
  ],
])("a rule fades from the left or the bottom: %#", (layer, ends, opacities) => {
  const chart = draw(corners, layer, SQUARE);
  expect(chart.asData(endsOf(chart.all("linearGradient")[0]))).toEqual(ends);
  expect(opacitiesOf(chart)).toEqual(opacities);
});

describe("Curve", () => {
  const chartOf = (props) => draw(corners, <Curve x={3} y={5} xEnd={7} yEnd={5} {...props} />, SQUARE);
  const lineOf = (props) => flatten(chartOf(props).attrs("[data-curve]", "d")[0]);

  test.each([0, 0.5, -0.5, 1])(
    "with a curvature of %d, it is an arc that bows by that share of half its chord",
    (curvature) => {
      const line = lineOf({ curvature });
      const [[left, level], [right]] = [line[0], line.at(-1)];
      const half = (right - left) / 2;
      expect(line[150]).toEqual(
        [left + half, level + curvature * half].map((value) => expect.closeTo(value, 1)),
      );
      const angle = 2 * Math.atan(curvature);
      expect(lengthOf(line) / (2 * half)).toBeCloseTo(curvature ? angle / Math.sin(angle) : 1, 3);
    },
  );

  test("its arrow and its fade follow the bow", () => {
    const chart = chartOf({ curvature: 1, arrow: true, fade: "start" });
    const [one, tip, other] = vertices(chart.attrs("[data-arrow]", "d")[0]);
    expect(chart.asData([tip])).toEqual([[7, 5]]);
    expect(Math.min(one[1], other[1])).toBeGreaterThan(tip[1] + 7);
    expect(chart.attrs("stop", "offset")[2]).toBe("14.64%");
    expect(opacitiesOf(chart)[2]).toBe(0.25);
  });

  test("the scales make room for the bow", () => {
    const chart = draw(series(0, 1), [<Line key="a" />, <Curve key="b" x={1} y={0} xEnd={2} yEnd={0} />]);
    expect(Math.max(...flatten(chart.attrs("[data-curve]", "d")[0]).map(([, y]) => y))).toBeLessThan(
      chart.box().bottom,
    );
  });

  test("no length and missing ends leave a sound picture, and thousands share their elements", () => {
    chartOf({ xEnd: 3, arrow: true, fade: "both" });
    const mapping = { yEnd: "to" };
    expect(
      draw(rows([1, 2], [1, 2], { to: [2, null] }), <Curve />, { mapping, warns: ["removed-rows"] }).all(
        "[data-curve]",
      ),
    ).toHaveLength(1);
    const many = Array.from({ length: 5001 }, (_, x) => ({ x, y: 0, to: 1 }));
    expect(draw(many, <Curve />, { mapping }).all("[data-curve]")).toHaveLength(1);
    expect(draw(many, <Curve fade="end" />, { mapping }).all("[data-curve]")).toHaveLength(8);
    expect(refusal(corners, <Curve yEnd={1} curvature={2} />).message).toContain("curvature");
  });
});

describe("Gridline", () => {
  const bars = (layer, plot?) =>
    draw(series(1, 5, 3), [<Bar key="a" />, <layer.type key="b" {...layer.props} />], plot);

  test.each([
    [undefined, ["y"]],
    ["x", ["x"]],
    ["both", ["x", "y"]],
  ])("axis=%s draws the grid's own lines after the bars", (axis, axes) => {
    const chart = bars(<Gridline axis={axis} />);
    expect(chart.attrs("[data-layer]", "data-layer")).toEqual(["bar", "gridline"]);
    for (const name of ["d", "stroke", "stroke-opacity"])
      expect(chart.attrs("[data-gridline]", name)).toEqual(
        axes.flatMap((each) => chart.attrs(`[data-grid=${each}]`, name)),
      );
  });

  test("it needs no grid behind, takes a colour, and adds nothing to the description", () => {
    const chart = bars(<Gridline color="white" />, { yScale: { grid: false } });
    expect(chart.attrs("[data-gridline]", "d")).toEqual(bars(<Gridline />).attrs("[data-grid=y]", "d"));
    expect(chart.attrs("[data-gridline]", "stroke-opacity")).toEqual([null]);
    expect(chart.description()).toBe(draw(series(1, 5, 3), <Bar />).description());
    expect(draw([], <Gridline />).all("[data-gridline]")).toEqual([]);
  });

  test("each free panel has its own lines, and a second axis shares them", () => {
    const data = rows([1, 2, 1, 2], [1, 2, 10, 70], { g: ["a", "a", "b", "b"] });
    const panels = draw(data, withPoints(<Gridline />), { facet: { by: "g", scales: "free-y" } });
    expect(panels.attrs("[data-gridline]", "d")).toEqual(panels.attrs("[data-grid=y]", "d"));
    const second = draw(data, [
      <Point key="a" mapping={{ y: "x" }} />,
      <SecondAxis key="b">{withPoints(<Gridline />)}</SecondAxis>,
    ]);
    expect(second.attrs("[data-gridline]", "d")).toEqual(second.attrs("[data-grid=y]", "d"));
  });
});
