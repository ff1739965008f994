import { Bar, Point, Summarize } from "react-pointless";
import { expect, test } from "vitest";
import { draw, refusal, rows } from "../support/draw";
import { BY_PRODUCT, orders } from "../support/orders";

test.each([
  ["descending", ["cake", "tea", "milk", "jam"]],
  ["ascending", ["jam", "milk", "tea", "cake"]],
  ["name", ["cake", "jam", "milk", "tea"]],
])("%s reads from the left, from the top, and down a legend", (sort, order) => {
  expect(draw(orders, <Bar />, { mapping: BY_PRODUCT, xScale: { sort } }).ticks("x")).toEqual(order);
  const flat = draw(orders, <Bar />, { mapping: { y: "product", x: "amount" }, yScale: { sort } });
  const fromTop = flat.all("[data-axis=y] text").sort((a, b) => a.getAttribute("y") - b.getAttribute("y"));
  expect(fromTop.map((text) => text.textContent)).toEqual(order);
  const filled = draw(orders, <Bar />, {
    mapping: { x: "shop", y: "amount", fill: "product" },
    fillScale: { sort },
  });
  expect(filled.legend().slice(1)).toEqual(order);
});

test("names with numbers are in the numbers' order", () => {
  const data = rows(["gate 10", "gate 2", "gate 1"], [1, 2, 3]);
  expect(draw(data, <Point />, { xScale: { sort: "name" } }).ticks("x")).toEqual([
    "gate 1",
    "gate 2",
    "gate 10",
  ]);
  expect(draw(rows([10, -1, 2], [1, 2, 3]), <Bar />, { xScale: { sort: "name" } }).ticks("x")).toEqual([
    "-1",
    "2",
    "10",
  ]);
});

test("totals are those of the marks, not of the rows", () => {
  const data = rows([..."aaab"], [4, 4, 4, 5]);
  const means = (
    <Summarize reduce="mean">
      <Bar />
    </Summarize>
  );
  expect(draw(data, means, { xScale: { sort: "descending" } }).ticks("x")).toEqual(["b", "a"]);
});

test("a scale of another type cannot be sorted", () => {
  expect(
    refusal(orders, <Bar />, { mapping: BY_PRODUCT, yScale: { type: "log", sort: "name" } }).message,
  ).toContain('"discrete" together with sort');
});
