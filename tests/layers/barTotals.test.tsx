import { Bar } from "react-pointless";
import { expect, test } from "vitest";
import { draw, rows } from "../support/draw";

const data = rows([..."aabb"], [3, 4, 5, -2], { part: [..."pqpq"] });
const mapping = { fill: "part" };

test("each stack has one total on each side of zero", () => {
  expect(
    draw(data, <Bar label="total" />, { mapping })
      .labels()
      .sort(),
  ).toEqual(["5", "7", "−2"]);
});

test("a stack of shares is labelled with the total of its values", () => {
  expect(draw(data.slice(0, 2), <Bar label="total" position="fill" />, { mapping }).labels()).toEqual(["7"]);
});

test("gap is the pixels between dodged bars", () => {
  const [first, , second] = draw(data, <Bar position="dodge" gap={6} />, { mapping }).all("[data-bar]");
  expect(second.getAttribute("x") - first.getAttribute("x") - first.getAttribute("width")).toBeCloseTo(6, 1);
});
