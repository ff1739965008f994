// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import {
  Bar,
  Crosshair,
  Cumulative,
  LegendToggle,
  Line,
  Point,
  Pointless,
  Rolling,
  SecondAxis,
  Summarize,
  Top,
  useLine,
  Zoom,
} from "react-pointless";
import { expect, test, vi } from "vitest";
import { series } from "../support/draw";
import { BY_PRODUCT, orders, OVER_TIME } from "../support/orders";
import { mount } from "../support/pointing";

const plot = { data: orders, mapping: OVER_TIME };
const monthly = (inner, control?) => (
  <>
    <Summarize every="month">{inner}</Summarize>
    {control}
  </>
);

test("a card names the period, and a click gets the rows behind the mark", () => {
  const chart = mount(monthly(<Bar />), plot);
  expect(chart.press("Home")).toBe("placed Jan 2024 total amount 30");
  chart.press("Enter");
  const [point] = chart.onPointClick.mock.lastCall;
  expect(point.rows).toEqual([orders[1], orders[3]]);
  expect(point.row).toBe(orders[1]);
  expect(point.index).toBe(1);
});

test("an empty period has a card, and no rows", () => {
  const chart = mount(monthly(<Line />), plot);
  chart.press("Home");
  expect(chart.press("ArrowRight")).toBe("placed Feb 2024 total amount 0");
  chart.press("Enter");
  expect(chart.onPointClick.mock.lastCall[0].rows).toEqual([]);
});

test("a crosshair lists a sum, its rolling mean and a second axis, each in its own format", () => {
  const chart = mount(
    monthly(
      <>
        <Bar name="Sales" />
        <Rolling window={2}>
          <Line name="Mean" />
        </Rolling>
        <SecondAxis format="$,">
          <Cumulative>
            <Line name="So far" />
          </Cumulative>
        </SecondAxis>
      </>,
      <Crosshair />,
    ),
    plot,
  );
  chart.press("End");
  const card = chart.texts("[data-tooltip] > text").join(" ");
  expect(card).toMatch(/^Apr 2024 /);
  for (const entry of ["Sales 42", "Mean 27", "So far $84"]) expect(card).toContain(entry);
});

test("a zoom cuts no period short, and Pointless marks the results in view", () => {
  const chart = mount(
    monthly(
      [<Bar key="bars" />, <Pointless key="marks" location="maximum" label />],
      <Zoom value={["2024-01-01", "2024-03-15"]} />,
    ),
    plot,
  );
  expect(chart.labels()).toEqual(["30"]);
  expect(chart.description()).toContain("last 12 at Mar 2024");
});

test.each([
  [Cumulative, {}, "first 7 at 3; last 15 at 4"],
  [Rolling, { window: 3, reduce: "sum" }, "first 7 at 3; last 14 at 4"],
])("a zoom does not restart $displayName", (Wrapper, props, words) => {
  const chart = mount(
    <>
      <Wrapper {...props}>
        <Line />
      </Wrapper>
      <Zoom value={[3, 4]} />
    </>,
    { data: series(1, 2, 4, 8, 16) },
  );
  expect(chart.description()).toContain(words);
});

test("a toggle hides the rest by its name, and moves no other category into the top", () => {
  const chart = mount(
    <>
      <Top n={2} of="fill" other="Other">
        <Bar />
      </Top>
      <LegendToggle />
    </>,
    {
      data: orders,
      mapping: { x: "shop", y: "amount", fill: "product" },
    },
  );
  for (const name of ["Other", "cake"]) fireEvent.click(chart.all(`[data-entry=${name}]`)[0]);
  expect(chart.legend()).toEqual(["product", "tea", "cake", "Other"]);
  expect(chart.description()).toMatch(/^tea: [^.]*\.$/);
});

test("a sorted axis can be zoomed", () => {
  const chart = mount([<Bar key="bars" />, <Zoom key="zoom" value={["tea", "milk"]} />], {
    data: orders,
    mapping: BY_PRODUCT,
    xScale: { sort: "descending" },
  });
  expect(chart.ticks("x")).toEqual(["tea", "milk"]);
});

test("layers and hooks share a wrapper's work, and a hover, a resize or a zoom runs none again", () => {
  const total = vi.fn((values) => values.reduce((a, b) => a + b));
  const mean = vi.fn(([a, b]) => (a + b) / 2);
  const Hook = () => <g data-count={useLine()[0]?.length} />;
  const layers = (range = null) => (
    <>
      <Summarize every="quarter" reduce={total}>
        <Bar />
        <Hook />
        <Rolling window={2} reduce={mean}>
          <Line />
          <Point />
        </Rolling>
      </Summarize>
      <Zoom value={range} />
    </>
  );
  const chart = mount(layers(), plot);
  expect(chart.attrs("[data-count]", "data-count")).toEqual(["2"]);
  expect(chart.hover([300, 200])).not.toBe("");
  chart.update({ width: 300 }, layers());
  chart.update({}, layers(["2024-01-01", "2024-03-01"]));
  expect(total).toHaveBeenCalledTimes(2);
  expect(mean).toHaveBeenCalledTimes(1);
});
