import { Bar, ErrorBar } from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal, rows } from "../support/draw";
import { vertices } from "../support/geometry";

const data = rows([1, 1, 2, 2], [3, 4, 5, 6], { high: [5, 7, 8, 9], group: [..."abab"] });
const mapping = { yEnd: "high" };
const pathsOf = (chart) => chart.attrs("[data-error-bar]", "d").map(vertices);

test("it runs from y to yEnd, with a cap at each end", () => {
  const chart = draw(data.slice(1, 3), <ErrorBar capWidth={12} />, { mapping });
  const [[from, to, capStart, capEnd]] = pathsOf(chart);
  expect(chart.asData([from, to])).toEqual([
    [1, 4],
    [1, 7],
  ]);
  expect(capEnd[0] - capStart[0]).toBeCloseTo(12, 1);
});

test("it stands on the middle of dodged bars, and does not take their colours", () => {
  const chart = draw(
    data,
    <>
      <Bar position="dodge" gap={4} />
      <ErrorBar />
    </>,
    { mapping: { ...mapping, color: "group" } },
  );
  const middles = chart
    .all("[data-bar]")
    .map((bar) => +bar.getAttribute("x") + bar.getAttribute("width") / 2);
  expect(pathsOf(chart).map(([[x]]) => x)).toEqual(middles.map((x) => expect.closeTo(x, 1)));
  expect(new Set(chart.attrs("[data-error-bar]", "stroke"))).toEqual(new Set(["currentColor"]));
});

test("it needs an end", () => {
  expect(refusal(data, <ErrorBar />).message).toContain("ErrorBar: yEnd is not mapped");
});
