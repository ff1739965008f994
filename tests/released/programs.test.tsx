// @vitest-environment jsdom
// The programs were written for earlier releases. They are never changed, and `tsc` checks their types.
import { fireEvent, render } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { inspect } from "../support/draw";
import { Card, Choosing, Labels, Pointing, Ranging, Warning } from "./programs/callbacks";
import { asLayer, asProps } from "./programs/ownLayers";
import { chart as wrapped } from "./programs/wrappers";

const show = (element) => inspect(render(element).container.querySelector("svg"));

/** Mounts a program. `heard` has the last that each callback reported. */
function run(Program, props?) {
  const heard = {};
  const chart = show(<Program report={(callback, fields) => void (heard[callback] = fields)} {...props} />);
  const bars = chart.all("[data-bar]").map((bar) => {
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => +bar.getAttribute(name));
    return { clientX: x + width / 2, clientY: y + height / 2, top: y };
  });
  const [apples, pears] = bars;
  return { ...chart, heard, apples, pears };
}

describe("callbacks", () => {
  test("a tooltip and a click are given every field", () => {
    const { svg, heard, apples, texts } = run(Pointing);
    fireEvent.pointerMove(svg, apples);
    fireEvent.click(svg, apples);
    const mark = { value: 30, text: "30", share: 0.75, rows: ["A"], row: "A", index: 0 };
    const fields = { ...mark, x: "apples", y: 30, series: "north", facet: {}, layer: "Bar" };
    expect(heard).toMatchObject({ tooltip: fields, onPointClick: fields, event: "click" });
    expect(heard.pixel).toEqual({ x: expect.closeTo(apples.clientX, 1), y: expect.closeTo(apples.top, 1) });
    expect(texts("[data-tooltip] text")).toEqual(["A has 30"]);
  });

  test("the labels of Bar and Pointless are given the mark's numbers", () => {
    const { texts } = show(<Labels />);
    expect(texts("[data-label]")).toEqual(
      expect.arrayContaining(["30/30/0.75/1", "8/8/1/1", "maximum/30/30/0.75/1", "maximum/15/15/0.75/1"]),
    );
  });

  test("a crosshair gives its x and its points", () => {
    const { svg, heard, pears, texts } = run(Card);
    fireEvent.pointerMove(svg, pears);
    expect(heard).toEqual({ Crosshair: "pears" });
    expect(texts("[data-tooltip] text").join(" ")).toBe("pears: north 5 red, south 15 blue");
  });

  test("a selection and a legend give categories", () => {
    const { svg, heard, pears, all } = run(Choosing);
    fireEvent.click(svg, pears);
    fireEvent.click(all('[data-entry="south"]')[0]);
    expect(heard).toEqual({ Selection: ["pears"], LegendToggle: ["south"] });
  });

  test.each([false, true])("a drag gives the first and last category (brush: %s)", (brush) => {
    const { svg, heard, apples, pears } = run(Ranging, { brush });
    const drag = { pointerType: "mouse", isPrimary: true, button: 0, buttons: 1 };
    fireEvent.pointerDown(svg, { ...drag, ...apples, clientX: apples.clientX - 5 });
    fireEvent.pointerMove(svg, { ...drag, ...pears, clientX: pears.clientX + 5 });
    fireEvent.pointerUp(svg, { ...drag, ...pears, clientX: pears.clientX + 5 });
    expect(heard).toEqual({ range: ["apples", "pears"] });
  });

  test("a warning has a code, a layer and a message", () => {
    const warning = { code: "removed-rows", layer: "Bar", message: expect.stringContaining("1 row") };
    expect(run(Warning).heard).toEqual({ onWarning: warning });
  });
});

describe("a stat and a geom of one's own", () => {
  const heights = (chart, color) =>
    chart.all(`[data-own][fill="${color}"]`).map((dot) => Math.round(100 - dot.getAttribute("cy")));

  test("work as a layer", () => {
    expect(heights(show(asLayer), "teal")).toEqual([15, 35, 65]);
  });

  test("work as props", () => {
    const chart = show(asProps);
    expect(heights(chart, "teal")).toEqual([10, 30, 60]);
    expect(heights(chart, "red")).toEqual([10, 20, 30]);
  });
});

test("a component typed with PlotProps reads its props and passes them on", () => {
  const { svg, texts, all } = show(wrapped);
  expect(texts("[data-title]").join(" ")).toBe("Sales (2 rows; day and note)");
  expect(svg.getAttribute("viewBox")).toBe("0 0 500 250");
  expect(all('[data-layer="line"] [stroke="teal"]')).toHaveLength(1);
});
