// @vitest-environment jsdom
import { afterStat, Density, Line, Pointless, Top, useDensity, Zoom } from "react-pointless";
import { expect, test } from "vitest";
import statistics from "../fixtures/statistics.json";
import { draw, refusal } from "../support/draw";
import { vertices } from "../support/geometry";
import { mount } from "../support/pointing";
import { rowsOfFile } from "../support/reference";

const values = (x, more = {}) => x.map((value) => ({ x: value, ...more }));
const ONLY_X = { mapping: { x: "x", y: null } };
const bell = values([-1, 0, 1]);

/** Each group's points as data values. */
function curvesOf(data, props?, plot?, others?) {
  let curves;
  function Spy() {
    curves = useDensity(props).map(({ name, length, value }) => ({
      name,
      points: Array.from({ length }, (_, i) => [+value("x", i), value("y", i)]),
    }));
    return null;
  }
  draw(data, [<Spy key="spy" />, others], { ...ONLY_X, ...plot });
  return curves;
}

test.each(statistics.distributions)(
  "the curves of $file are R's, over the range of all groups",
  ({ file, group, value, groups, densityAt }) => {
    const curves = curvesOf(rowsOfFile(file), { naRm: true }, { mapping: { x: value, y: null, group } });
    expect(curves).toHaveLength(Object.keys(groups).length);
    for (const { name, points } of curves) {
      expect(points).toHaveLength(512);
      expect([points[0][0], points[511][0]]).toEqual([densityAt[0], densityAt[10]]);
      const peak = Math.max(...points.map(([, y]) => y));
      groups[name].density.forEach((expected, k) => {
        const [i, share] = [
          Math.min(510, Math.floor(51.1 * k)),
          51.1 * k - Math.min(510, Math.floor(51.1 * k)),
        ];
        const drawn = points[i][1] + share * (points[i + 1][1] - points[i][1]);
        expect(Math.abs(drawn - expected) / peak).toBeLessThan(1e-3);
      });
    }
  },
);

test("Pointless marks the peak, where the curve is drawn", () => {
  const chart = draw(
    bell,
    [
      <Density key="a" bandwidth={1} />,
      <Pointless key="b" location="maximum" ties="first" label format=".3f" />,
    ],
    ONLY_X,
  );
  expect(chart.labels()).toEqual(["0.294"]);
  const [[x, y]] = chart.centres("[data-location]");
  expect(chart.reading("x")(x)).toBeCloseTo(0, 2);
  expect(Math.min(...vertices(chart.attrs("[data-area]", "d")[0]).map(([, top]) => top))).toBeCloseTo(y, 1);
});

test("Pointless marks each curve, also if only the layer maps the groups", () => {
  const data = [...values([1, 2], { g: "a" }), ...values([3, 5], { g: "b" })];
  const layers = [
    <Density key="a" mapping={{ fill: "g" }} />,
    <Pointless key="b" location="maximum" label="series" />,
  ];
  expect(draw(data, layers, ONLY_X).labels()).toEqual(["a", "b"]);
});

test("its axis and its card say density, and a click has the group's rows", () => {
  const chart = mount(<Density bandwidth={1} />, { data: bell, ...ONLY_X });
  expect(chart.press("Home")).toBe("x −1 density 0.231635");
  chart.press("Enter");
  expect(chart.onPointClick.mock.lastCall[0].rows).toEqual(bell);
  expect(chart.texts("text")).toContain("density");
});

test("bounds are data values, on any scale", () => {
  const start = (data, props, plot?) => curvesOf(data, props, plot)[0].points[0][1];
  const days = values(["2024-01-01", "2024-01-02", "2024-01-05"]);
  expect(start(days, { bandwidth: 1, bounds: ["2024-01-01", null] })).toBeCloseTo(
    2 * start(days, { bandwidth: 1 }),
    9,
  );
  const log = { xScale: { type: "log" } };
  expect(start(values([1, 10]), { bounds: [0, null] }, log)).toBe(start(values([1, 10]), {}, log));
  expect(refusal(bell, <Density bounds={["soon", null]} />, ONLY_X).message).toMatch(/bounds/);
});

test("a zoom spreads the points over what is in view, and leaves the estimate as it is", () => {
  const [{ points }] = curvesOf(
    values([0, 1, 100]),
    { bandwidth: 1 },
    {},
    <Zoom key="zoom" value={[0, 2]} />,
  );
  expect(points[511][0]).toBeCloseTo(2.2, 9);
  expect(points[0][1]).toBeCloseTo((1 + Math.exp(-0.5)) / 3 / Math.sqrt(2 * Math.PI), 9);
});

test("afterStat gives counts and scaled curves, and the stat can be lent", () => {
  const peakOf = (name) =>
    Math.max(...curvesOf(bell, { mapping: { y: afterStat(name) } })[0].points.map(([, y]) => y));
  expect(peakOf("scaled")).toBe(1);
  expect(peakOf("count")).toBeCloseTo(3 * peakOf("density"), 9);
  expect(draw(bell, <Line stat={Density} adjust={2} />, ONLY_X).description()).toMatch(/^density: first/);
});

test.each([
  ["no rows", [], {}, [], 0],
  ["one row", values([3]), {}, ["too-few-points"], 0],
  ["equal values", values([3, 3, 3]), {}, ["no-spread"], 0],
  ["equal values with a bandwidth", values([3, 3, 3]), { bandwidth: 1 }, [], 1],
  ["an IQR of zero", values([3, 3, 3, 3, 9]), {}, [], 1],
  ["missing values", values([1, null, 5]), {}, ["removed-rows"], 1],
  ["values past a bound", values([1, 2, 5]), { bounds: [null, 4] }, ["outside-bounds"], 1],
  [
    "a group of one row beside another",
    [...values([1, 2], { g: "a" }), ...values([9], { g: "b" })],
    { mapping: { fill: "g" }, position: "stack" },
    ["too-few-points"],
    1,
  ],
])("%s", (_, data, props, warns, count) => {
  const layers = [
    <Density key="a" {...props} />,
    <Pointless key="b" location="maximum" mapping={props.mapping} />,
  ];
  expect(draw(data, layers, { ...ONLY_X, warns }).all("[data-area]")).toHaveLength(count);
});

test("categories are an error, and a y that nothing shows is a warning", () => {
  expect(refusal(values(["a", "b"]), <Density />, ONLY_X).message).toMatch(
    /^Density: It needs numbers or times/,
  );
  const { warnings } = draw(values([1, 2], { y: "a" }), <Density />, { warns: ["ignored-aesthetic"] });
  expect(warnings[0].message).toContain("<Ridgeline>");
});

test("inside Top, it draws the groups with the most rows", () => {
  const data = [...values([1, 2], { g: "a" }), ...values([1, 2, 4], { g: "b" })];
  const chart = draw(
    data,
    <Top n={1}>
      <Density />
    </Top>,
    { mapping: { y: null, fill: "g" } },
  );
  expect(chart.description()).toMatch(/^b: [^:]*$/);
});

test("it writes only the points that its shape needs", () =>
  expect(vertices(draw(bell, <Density />, ONLY_X).attrs("[data-area]", "d")[0]).length).toBeLessThan(256));
