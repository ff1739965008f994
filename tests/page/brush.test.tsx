// @vitest-environment jsdom
import { fireEvent, render } from "@testing-library/react";
import { Bar, Brush, Line, Pie, Zoom } from "react-pointless";
import { expect, test, vi } from "vitest";
import { Chart } from "../support/dom";
import { draw, inspect, refusal, rows } from "../support/draw";

const data = rows([...Array(101).keys()], [...Array(101).keys()]);
const near = (...ends) => ends.map((end) => expect.closeTo(end, 0));

/** An overview whose x of 0 to 100 lies at the pixels 100 to 600, above a detail. */
function brushed(own?, props?, layer = <Line />) {
  const onChange = vi.fn();
  const { container } = render(
    <>
      <Chart data={data} margin={{ left: 100, right: 40 }} xScale={{ expand: 0 }} {...props}>
        {layer}
        <Brush sync="x" onChange={onChange} {...own} />
      </Chart>
      <Chart data={data} {...props}>
        {layer}
        <Zoom sync="x" />
      </Chart>
    </>,
  );
  const [overview, detail] = [...container.children].map(inspect);
  const send = (type, x) =>
    fireEvent[type](overview.svg, { clientX: 100 + 5 * x, clientY: 200, pointerId: 1 });
  return {
    overview,
    detail,
    send,
    value: () => onChange.mock.lastCall?.[0],
    shown: () =>
      overview
        .all("[data-brush]")
        .flatMap((node) =>
          [0, +node.getAttribute("width")].map((width) => (+node.getAttribute("x") + width - 100) / 5),
        ),
    drag(from, to) {
      send("pointerDown", from);
      for (const share of [0.3, 0.6, 1]) send("pointerMove", from + share * (to - from));
      send("pointerUp", to);
    },
    press: (key, selector?) =>
      fireEvent.keyDown(selector ? overview.all(selector)[0] : overview.svg, { key }),
  };
}

test("a drag draws a range, which zooms the synced plot and not its own", () => {
  const { overview, detail, drag, value, shown } = brushed();
  const ticks = overview.ticks("x");
  drag(60, 20);
  expect(value()).toEqual([20, 60]);
  expect(shown()).toEqual([20, 60]);
  expect(overview.ticks("x")).toEqual(ticks);
  expect(detail.description()).toMatch(/first 20 at 20; last 60 at 60/);
  expect(overview.texts("[role=status]")).toEqual(["Showing 20 to 60"]);
  fireEvent.click(detail.all("[data-zoom-reset]")[0]);
  expect(shown()).toEqual([]);
});

test.each([
  ["inside moves it", [40, 50], [30, 70]],
  ["past the rows stops at their end", [40, 99], [60, 100]],
  ["at an end resizes it", [61, 81], [20, 80]],
  ["of one end past the other turns it round", [20, 90], [60, 90]],
  ["outside draws a new one", [70, 90], [70, 90]],
])("a drag %s", (_, [from, to], expected) => {
  const { drag, value } = brushed();
  drag(20, 60);
  drag(from, to);
  expect(value()).toEqual(near(...expected));
});

test("it follows the pointer, and Escape during a drag puts it back", () => {
  const { drag, send, press, shown } = brushed();
  drag(20, 60);
  send("pointerDown", 40);
  send("pointerMove", 50);
  expect(shown()).toEqual(near(30, 70));
  press("Escape");
  expect(shown()).toEqual(near(20, 60));
  press("Escape");
  expect(shown()).toEqual([]);
});

test("the keyboard makes a range, moves it, and moves each end as a slider", () => {
  const { overview, press, value } = brushed();
  press("+");
  expect(value()).toEqual([25, 75]);
  fireEvent.keyDown(overview.svg, { key: "ArrowRight", shiftKey: true });
  expect(value()).toEqual([37.5, 87.5]);
  press("ArrowLeft", "[data-brush-handle=end]");
  press("Home", "[data-brush-handle=start]");
  expect(value()).toEqual([0, 85.5]);
  expect(overview.attrs("[role=slider]", "aria-valuetext")).toEqual(["0", "85.5"]);
  press("End", "[data-brush-handle=start]");
  expect(value()).toEqual([83.5, 85.5]);
});

test("a controlled one stays where it is told", () => {
  const { drag, value, shown } = brushed({ value: [10, 30] });
  drag(20, 50);
  expect(value()).toEqual([40, 60]);
  expect(shown()).toEqual([10, 30]);
});

test("on categories it covers whole ones, and keeps their number when it is moved", () => {
  const named = rows([..."abcdefghij"], Array(10).fill(1));
  const { drag, value, shown } = brushed({}, { data: named, xScale: { expand: 0.5 } }, <Bar />);
  drag(12, 38);
  expect(value()).toEqual(["b", "d"]);
  expect(shown()).toEqual([10, 40]);
  drag(25, 98);
  expect(value()).toEqual(["h", "j"]);
});

test("a server draws its value, and no handles", () => {
  const chart = draw(
    data,
    <>
      <Line />
      <Brush value={[10, 30]} />
    </>,
  );
  expect(chart.all("[data-brush]")).toHaveLength(1);
  expect(chart.all("[data-brush-handle]")).toEqual([]);
});

test.each([
  [
    <>
      <Line />
      <Brush value={[30, 10]} />
    </>,
    /^Brush: value is \[30, 10\]/,
  ],
  [
    <>
      <Line />
      <Brush />
      <Zoom />
    </>,
    /^Brush: Its plot has a <Zoom> too/,
  ],
  [
    <>
      <Pie mapping={{ fill: () => "a" }} />
      <Brush />
    </>,
    /^Brush: A plot with a pie/,
  ],
])("is refused where it cannot work", (children, message) => {
  expect(refusal(data, children).message).toMatch(message);
});

test("a range of days is announced as its first and last day", () => {
  const days = rows(
    [...Array(11).keys()].map((day) => new Date(Date.UTC(2024, 0, 1 + day))),
    Array(11).fill(1),
  );
  const { overview, drag } = brushed({}, { data: days });
  drag(15, 68);
  expect(overview.texts("[role=status]")).toEqual(["Showing Jan 3, 2024 to Jan 7, 2024"]);
  expect(overview.attrs("[role=slider]", "aria-valuetext")).toEqual(["Jan 3, 2024", "Jan 7, 2024"]);
});
