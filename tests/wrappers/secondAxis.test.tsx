import { Bar, HLine, Line, Point, Pointless, SecondAxis } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const data = rows([1, 2, 3], [120, 480, 300], { rate: [0.02, 0.07, 0.05], change: [-3, 8, 1] });
const withSecond = (props, inner, plot?) =>
  draw(
    data,
    <>
      <Bar />
      <SecondAxis {...props}>{inner}</SecondAxis>
    </>,
    plot,
  );
const heightsOf = (chart, axis) => chart.attrs(`[data-axis=${axis}] text`, "y").map(Number);
const numbersOf = (chart, axis) => chart.ticks(axis).map((text) => parseFloat(text.replace("−", "-")));

/** A pixel as a reader would take it from the axis on the right. */
function readingOf(chart, pixel) {
  const [values, labels] = [numbersOf(chart, "y2"), heightsOf(chart, "y2")];
  const [first, last] = [labels[0], labels.at(-1)].map(
    (y) => y - (heightsOf(chart, "y")[0] - chart.tickPixels("y")[0]),
  );
  return values[0] + ((pixel - first) / (last - first)) * (values.at(-1) - values[0]);
}

test("marks stand where the second axis says, and its ticks are on the first one's grid", () => {
  const chart = withSecond({}, <Point mapping={{ y: "rate" }} />);
  expect(chart.centres().map(([, y]) => readingOf(chart, y))).toEqual(
    data.map(({ rate }) => expect.closeTo(rate, 4)),
  );
  expect(heightsOf(chart, "y")).toEqual(expect.arrayContaining(heightsOf(chart, "y2")));
  expect(chart.texts("[data-axis-title]")).toEqual(["rate", "x", "y"]);
});

test("the first axis does not cover the second one's values", () => {
  const far = withSecond({}, <Point mapping={{ y: (row) => 1e6 * row.y }} />);
  expect(far.ticks("y")).toEqual(draw(data, <Bar />).ticks("y"));
});

test("both axes have zero at one height", () => {
  const chart = withSecond({}, <Point mapping={{ y: "change" }} />);
  const zeroOf = (axis) => heightsOf(chart, axis)[numbersOf(chart, axis).indexOf(0)];
  expect(zeroOf("y2")).toBeCloseTo(zeroOf("y"), 1);
  expect(chart.centres().map(([, y]) => readingOf(chart, y))).toEqual(
    data.map(({ change }) => expect.closeTo(change, 1)),
  );
});

test("labels and the description use each layer's own values and format", () => {
  const mapping = { y: "rate" };
  const chart = withSecond(
    { format: ".0%" },
    [
      <Line key="line" mapping={mapping} />,
      <Pointless key="marks" mapping={mapping} location="maximum" label />,
    ],
    { yScale: { format: "$," } },
  );
  expect(chart.labels()).toEqual(["7%"]);
  expect(chart.description()).toContain("y: first $120 at 1");
  expect(chart.description()).toContain("rate: first 2% at 1");
});

test("a rule inside it is on its scale", () => {
  const chart = withSecond({}, [
    <Line key="line" mapping={{ y: "rate" }} />,
    <HLine key="rule" yIntercept={0.1} />,
  ]);
  expect(readingOf(chart, +chart.attrs("[data-layer=hline] line", "y1")[0])).toBeCloseTo(0.1, 4);
});
