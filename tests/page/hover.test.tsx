// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import { Bar, Crosshair, Line, Pie, shadcnTheme, Summarize, Tile } from "react-pointless";
import { describe, expect, test } from "vitest";
import { refusal, rows } from "../support/draw";
import { mount } from "../support/pointing";

const data = rows(["a", "a", "b", "b"], [1, 2, 3, 4], {
  g: ["p", "q", "p", "q"],
  cost: ["1.234,5", "7,25", "9", ""],
  when: ["2024-03-01", "2024-03-02", "2024-03-03", "2024-03-04"],
});
const boxOf = (node) => ["x", "y", "width", "height"].map((name) => +node.getAttribute(name));
const near = (numbers, pixels) =>
  numbers.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= pixels));

test.each([
  ["bar", <Bar position="dodge" />, { x: "x", y: "y", fill: "g" }],
  ["tile", <Tile />, { x: "x", y: "g", fill: "y" }],
])("a %s lights up as a shape", (name, layer, mapping) => {
  const chart = mount(layer, { data, mapping });
  const box = boxOf(chart.all(`[data-${name}]`)[2]);
  chart.hover([box[0] + box[2] / 2, box[1] + box[3] / 2]);
  expect(boxOf(chart.all("rect[data-focus]")[0])).toEqual(near(box, 2));
});

test("a slice lights up as its own outline", () => {
  const chart = mount(<Pie innerRadius={0.5} />, { data, mapping: { fill: "g", y: "y" } });
  chart.press("End");
  expect(chart.attrs("[data-focus]", "d")).toEqual(chart.attrs("[data-slice]", "d").slice(1));
});

test("a crosshair is a band around the bars at its place, and a rule on a line", () => {
  const chart = mount([<Bar key="a" position="dodge" />, <Crosshair key="b" value="a" />], {
    data,
    mapping: { x: "x", y: "y", fill: "g" },
  });
  const [[left], , [start, , width]] = chart.all("[data-bar]").map(boxOf);
  const [x, , wide] = boxOf(chart.all("rect[data-crosshair]")[0]);
  expect([x, x + wide]).toEqual(near([left - 4, start + width + 4], 0.1));
  chart.update({}, [<Line key="a" />, <Crosshair key="b" value="a" />]);
  expect(chart.all("line[data-crosshair]")).toHaveLength(1);
});

test("the cursor is a hand where a click does something", () => {
  const chart = mount(<Line />);
  const cursorAt = ([clientX, clientY]) => (
    fireEvent.pointerMove(chart.svg, { clientX, clientY }),
    chart.svg.getAttribute("cursor")
  );
  expect(cursorAt([300, 200])).toBe("pointer");
  expect(cursorAt([2, 398])).toBe(null);
  cursorAt([300, 200]);
  chart.update({ onPointClick: undefined });
  expect(cursorAt([300, 200])).toBe(null);
});

test("a card has the theme's colours", () => {
  const chart = mount(<Line />, { theme: shadcnTheme });
  chart.press("Home");
  expect(chart.attrs("[data-tooltip]", "fill")).toEqual([shadcnTheme.cardColor]);
  expect(chart.attrs("[data-tooltip] > rect", "fill")).toEqual([shadcnTheme.cardBackground]);
});

describe("a tooltip's list", () => {
  const cardOf = (tooltip, layer = <Bar />, key = "Home") =>
    mount(layer, { data, tooltip, mapping: { x: "when", y: "y" } }).press(key);

  test("names and formats mapped fields, and text that spells numbers", () => {
    const list = [
      { field: "when", label: "Day", format: "%d %b" },
      { field: "y", format: "$.2f" },
      { field: "cost", label: "Cost", format: ",.0f" },
      "g",
    ];
    expect(cardOf(list)).toBe("Day 01 Mar y $1.00 Cost 1,235 g p");
  });

  test("formats what a wrapper has computed, and leaves a blank cell blank", () => {
    expect(
      cardOf(
        [{ field: "y", label: "Sum", format: ".1f" }],
        <Summarize every="month">
          <Bar />
        </Summarize>,
      ),
    ).toBe("Sum 10.0");
    expect(cardOf([{ field: "cost", format: (value) => value.toFixed(1) }], <Bar />, "End")).toBe("cost");
  });

  test.each([
    [{ field: "nope" }, "unknown-field"],
    [{ field: "y", lable: "Y" }, "unknown-prop"],
    [{ label: "Y" }, "invalid-prop"],
    [{ field: "y", format: 2 }, "invalid-prop"],
    [3, "invalid-prop"],
  ])("refuses %j", (line, code) => expect(refusal(data, <Bar />, { tooltip: [line] }).code).toBe(code));
});

test("a crosshair's card that has no room beside its rule keeps off the dots", () => {
  const high = rows([1, 2, 3], [0, 9, 10]);
  const chart = mount(
    [<Line key="a" name="The mean of the last three months" />, <Crosshair key="b" value={2} />],
    { data: high, width: 330 },
  );
  const top = Number(/,([\d.]+)/.exec(chart.attrs("[data-tooltip]", "transform")[0])[1]);
  const [[, dot]] = chart.centres("[data-dot]");
  expect(dot).toBeLessThan(200);
  expect(top).toBeGreaterThan(180);
});

test("a long value leaves its name's words whole", () => {
  const chart = mount([<Line key="a" name="Immigration" />, <Crosshair key="b" value={2} />], {
    width: 200,
    yScale: { axis: false, format: (value) => `${value} or so, as far as anyone can tell` },
  });
  expect(chart.all("[data-tooltip] > text")[1].innerHTML).toBe("Immigration");
});
