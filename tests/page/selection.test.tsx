// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import {
  Area,
  AreaFade,
  Bar,
  Crosshair,
  Line,
  Pie,
  Point,
  Ribbon,
  Selection,
  Summarize,
  Tile,
  Top,
} from "react-pointless";
import { expect, test, vi } from "vitest";
import { draw, refusal, rows } from "../support/draw";
import { mount } from "../support/pointing";

const data = rows(["a", "b", "c", "a", "b", "c"], [1, 2, 3, 4, 5, 6], {
  g: [..."pppqqq"],
  n: [1, 2, 3, 1, 2, 3],
  z: [9, 8, 7, 9, 8, 7],
});
const lit = (chart, selector = "[data-bar]") =>
  chart
    .all(selector)
    .map((node) => Number(!node.hasAttribute("data-dimmed")))
    .join("");

function selectable(layer, props?, own?) {
  const onChange = vi.fn();
  const chart = mount(
    <>
      {layer}
      <Selection onChange={onChange} {...own} />
    </>,
    { data, tooltip: false, onPointClick: undefined, ...props },
  );
  const clickOn = (node, more?) => {
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => +node.getAttribute(name));
    fireEvent.click(chart.svg, { clientX: x + width / 2, clientY: y + height / 2, ...more });
  };
  return {
    ...chart,
    onChange,
    clickBar: (i, more?) => clickOn(chart.all("[data-bar]")[i], more),
    said: () => chart.texts("[role=status]").at(-1),
  };
}

const stacked = { mapping: { x: "x", y: "y", fill: "g" } };

test("a click selects a place, Shift adds and removes one, and a second click clears", () => {
  const chart = selectable(<Bar />, { ...stacked, xScale: { labels: { a: "Alpha" } } });
  expect(chart.said()).toBe("");
  chart.clickBar(0);
  expect(lit(chart)).toBe("100100");
  expect(chart.said()).toBe("Selected Alpha");
  chart.clickBar(5, { shiftKey: true });
  expect(lit(chart)).toBe("101101");
  chart.clickBar(0, { shiftKey: true });
  chart.clickBar(2);
  expect(lit(chart)).toBe("111111");
  expect(chart.said()).toBe("Nothing selected");
  expect(chart.onChange.mock.calls).toEqual([[["a"]], [["a", "c"]], [["c"]], [[]]]);
});

test.each([
  [<Bar />],
  [
    <>
      <Bar />
      <Crosshair />
    </>,
  ],
])("Enter selects, and Escape clears", (layers) => {
  const chart = selectable(layers, stacked);
  for (const key of ["Home", "ArrowRight", "Enter"]) chart.press(key);
  expect(lit(chart)).toBe("010010");
  chart.press("Escape");
  expect(chart.onChange.mock.calls).toEqual([[["b"]], [[]]]);
});

test("a controlled one shows only its value, and onPointClick is still called", () => {
  const onPointClick = vi.fn();
  const chart = selectable(<Bar />, { ...stacked, onPointClick }, { value: ["q"] });
  chart.clickBar(0);
  expect(lit(chart)).toBe("000111");
  expect(chart.onChange).toHaveBeenCalledExactlyOnceWith(["a"]);
  expect(onPointClick).toHaveBeenCalledOnce();
});

test.each([
  ["Line", <Line />, { x: "n", y: "y", color: "g" }, "[data-layer] path", "p"],
  ["wide rows", <Line />, { x: "n", y: ["y", "z"] }, "[data-layer] path", "y"],
  ["Area", <Area />, { x: "n", y: "y", fill: "g" }, "[data-area]", "p"],
  ["AreaFade", <AreaFade />, { x: "n", y: "y", fill: "g" }, "[data-area]", "p"],
  ["Ribbon", <Ribbon />, { x: "n", y: "y", yEnd: "z", fill: "g" }, "[data-ribbon]", "p"],
  ["Pie", <Pie />, { y: "y", fill: "g" }, "[data-slice]", "p"],
  [
    "summed bars",
    <Summarize>
      <Bar />
    </Summarize>,
    { x: "g", y: "y" },
    "[data-bar]",
    "p",
  ],
  [
    "Top",
    <Top n={1} other="Rest">
      <Summarize>
        <Bar />
      </Summarize>
    </Top>,
    { x: "g", y: "y" },
    "[data-bar]",
    "q",
  ],
])(
  "on %s, Enter selects the first category by its name in the data",
  (name, layer, mapping, marks, category) => {
    const chart = selectable(layer, { mapping, colorScale: { labels: { p: "P", y: "Y" } } });
    for (const key of ["ArrowRight", "Enter"]) chart.press(key);
    expect(chart.onChange).toHaveBeenCalledExactlyOnceWith([category]);
    expect(lit(chart, marks)).toBe("10");
  },
);

test("on a server, a value dims points and tiles, and labels on dimmed bars take the text's colour", () => {
  const drawn = (layer, mapping, value) =>
    draw(
      data,
      <>
        {layer}
        <Selection value={value} />
      </>,
      { mapping },
    );
  expect(
    drawn(<Point alpha={0.4} />, { x: "n", color: "g" }, ["q"])
      .attrs("[data-layer] circle", "opacity")
      .join(),
  ).toBe("0.1,0.1,0.1,0.4,0.4,0.4");
  expect(lit(drawn(<Tile />, { y: "g", fill: "y" }, ["b"]), "[data-tile]")).toBe("010010");
  expect(
    drawn(<Bar label />, { fill: "g" }, ["a"])
      .attrs("[data-label]", "fill")
      .slice(0, 3),
  ).toEqual(["#fff", null, null]);
});

test("a selected place leaves lines whole and gets a band; a category that the plot lacks dims nothing", () => {
  const drawn = (layer, value) =>
    draw(
      data,
      <>
        {layer}
        <Selection value={value} />
      </>,
      { mapping: { color: "g" } },
    );
  expect(drawn(<Line />, ["b"]).all("[data-dimmed]")).toEqual([]);
  expect(drawn(<Line />, ["b"]).all("[data-selected]")).toHaveLength(1);
  expect(drawn(<Bar />, ["elsewhere"]).all("[data-dimmed]")).toEqual([]);
});

test("a mark with no category selects nothing", () => {
  const chart = selectable(<Point />, { mapping: { x: "n", y: "y" } });
  for (const key of ["Home", "Enter"]) chart.press(key);
  expect(chart.onChange).not.toHaveBeenCalled();
});

test.each([["a"], [[1]]])("value=%j is refused", (value) => {
  expect(
    refusal(
      data,
      <>
        <Bar />
        <Selection value={value} />
      </>,
    ).message,
  ).toMatch(/^Selection: value is .* a list of categories/);
});

test("the rows of one bar are dimmed as one shape, which has no stripes", () => {
  const orders = rows([..."ababab"], [1, 2, 3, 4, -5, 6]);
  const chart = draw(
    orders,
    <>
      <Bar />
      <Selection value={["b"]} />
    </>,
  );
  expect(chart.attrs("[data-layer] > *", "data-dimmed")).toEqual(["", null, ""]);
  const heights = chart.boxes().map(([, , bottom, top]) => [bottom, top]);
  expect(heights).toEqual([
    [0, 4],
    [0, 12],
    [-5, 0],
  ]);
});
