import { Bar, Line, Summarize, Top } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";
import { BY_PRODUCT, orders } from "../support/orders";

const top = (props, plot = {}, inner = <Bar label />) =>
  draw(orders, <Top {...props}>{inner}</Top>, { mapping: BY_PRODUCT, ...plot });

test("it keeps the highest totals, and leaves out the rest without a warning", () => {
  const chart = top({ n: 2 });
  expect(chart.ticks("x")).toEqual(["tea", "cake"]);
  expect(chart.labels()).toEqual(["17", "60"]);
});

test.each(["descending", "ascending", "name"])("other stays last when sorted by %s", (sort) => {
  expect(top({ n: 2, other: "All else" }, { xScale: { sort } }).ticks("x").at(-1)).toBe("All else");
});

test("other is merged before a summary inside, so its mean is that of its rows", () => {
  const mean = (
    <Summarize reduce="mean">
      <Bar label />
    </Summarize>
  );
  expect(top({ n: 1, other: "Other" }, {}, mean).labels()).toEqual(["30", "6"]);
});

test("the totals are those of all panels", () => {
  const chart = top({ n: 1 }, { facet: { by: "shop", scales: "free" } });
  expect(chart.ticks("x")).toEqual(["cake", "cake"]);
});

test("of names another aesthetic", () => {
  const chart = top(
    { n: 1, of: "fill", other: "Elsewhere" },
    { mapping: { ...BY_PRODUCT, fill: "shop" } },
    <Bar />,
  );
  expect(chart.legend()).toEqual(["shop", "north", "Elsewhere"]);
});

test("a category that has the name of the rest joins it", () => {
  const data = rows(["Other", "a", "b"], [50, 5, 1]);
  expect(
    draw(
      data,
      <Top n={1} other="Other">
        <Bar label />
      </Top>,
    ).labels(),
  ).toEqual(["5", "51"]);
});

test("a list of fields has its series ranked", () => {
  const data = rows([1, 2], [1, 2], { big: [10, 20], small: [0.5, 0.5] });
  const chart = draw(
    data,
    <Top n={1} other="rest">
      <Line />
    </Top>,
    { mapping: { y: ["y", "big", "small"] } },
  );
  expect(chart.legend()).toEqual(["big", "rest"]);
  expect(chart.description()).toContain("rest: first 1.5 at 1; last 2.5 at 2");
});
