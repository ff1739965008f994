// @vitest-environment jsdom
import { render as mount } from "@testing-library/react";
import { renderToStaticMarkup } from "react-dom/server";
import { Axis, Bar, Line, Pie, Plot, Point, SecondAxis, Summarize, usePanel, Zoom } from "react-pointless";
import * as still from "react-pointless/static";
import { describe, expect, test } from "vitest";
import { draw, inspect, parse, refusal, rows, series } from "../support/draw";

const line = series(3, 80, 41, 1200);
const days = rows(["2024-01-01", "2024-02-10", "2024-06-30"], [1, 2, 3]);
const fruit = rows(["Apple", "Pear", "Plum"], [3, 1, 2]);
const longNames = rows(
  Array.from({ length: 9 }, (_, i) => `Departments ${"ABCDEFGHI"[(i * 4) % 9]} of the northern office`),
  [1, 2, 3, 4, 5, 6, 7, 8, 9],
);
const xy = { x: "x", y: "y" };
const AXIS = { top: "x", bottom: "x", left: "y", right: "y" };

const numbers = (chart, selector, name) => chart.attrs(selector, name).map(Number);

function ticksOf(data, side, props = {}, layer = <Line />) {
  const seen = [];
  const chart = draw(
    data,
    <>
      {layer}
      <Axis side={side} tick={(tick) => seen.push(tick) && tick.label} />
    </>,
    props,
  );
  return { ...chart, seen };
}

describe.each([
  ["numbers", line, {}],
  ["a log scale", line, { yScale: { type: "log" }, xScale: { type: "sqrt" } }],
  ["reversed scales", line, { xScale: { reverse: true }, yScale: { reverse: true } }],
  ["times", days, { timeZone: "Asia/Tokyo" }],
  ["categories", fruit, {}],
  ["turned names", longNames, { width: 340 }],
  ["listed ticks", line, { xScale: { ticks: [1, 4], format: "$d" } }],
  ["numbers that overflow", series(-1.7e308, 1.7e308), {}],
  ["no rows", [], {}],
])("on %s", (_, data, props) => {
  test.each(["bottom", "left"])("the %s axis has the plot's own labels, in their places", (side) => {
    const own = draw(data, <Line />, props);
    const custom = draw(
      data,
      <>
        <Line />
        <Axis side={side} />
      </>,
      props,
    );
    const labels = (chart) => chart.all(`[data-axis=${AXIS[side]}] text`).map((text) => text.outerHTML);
    expect(labels(custom)).toEqual(labels(own));
    expect(custom.all(`[data-axis=${AXIS[side]}]`)).toHaveLength(1);
    expect(custom.all(`[data-axis=${AXIS[side]}] .visx-axis`)).toHaveLength(1);
    expect(custom.path("line")).toBe(own.path("line"));
  });

  test.each(["top", "right"])("the %s axis takes the place of the plot's own", (side) => {
    const chart = draw(
      data,
      <>
        <Line />
        <Axis side={side} />
      </>,
      props,
    );
    expect(chart.attrs(`[data-axis=${AXIS[side]}]`, "data-side")).toEqual([side]);
    expect(chart.ticks(AXIS[side])).toEqual(draw(data, <Line />, props).ticks(AXIS[side]));
  });
});

test("visx's tick marks stand on the grid lines", () => {
  const chart = draw(
    line,
    <>
      <Line />
      <Axis side="top" />
    </>,
  );
  expect(numbers(chart, ".visx-axis-tick line", "x1")).toEqual(chart.tickPixels("x"));
  expect(chart.attrs(".visx-axis", "transform")).toEqual([`translate(0, ${chart.box().top})`]);
});

test("the room and the title move with the axis", () => {
  const own = draw(line, <Line />);
  const chart = draw(
    line,
    <>
      <Line />
      <Axis side="top" />
      <Axis side="right" />
    </>,
  );
  const { left, right, top, bottom } = chart.box();
  expect(top).toBe(400 - own.box().bottom);
  expect(640 - right).toBe(own.box().left);
  expect(Math.max(left, 400 - bottom)).toBeLessThan(16);
  expect(numbers(chart, "[data-axis-title=x]", "y")[0]).toBeLessThan(
    numbers(chart, "[data-axis=x] text", "y")[0],
  );
  expect(numbers(chart, "[data-axis-title=y]", "x")[0]).toBeGreaterThan(right + 30);
});

test("an axis on both sides has one title", () => {
  const chart = draw(
    line,
    <>
      <Line />
      <Axis side="left" />
      <Axis side="right" />
    </>,
  );
  expect(chart.attrs("[data-axis=y]", "data-side")).toEqual(["left", "right"]);
  expect(numbers(chart, "[data-axis-title=y]", "x")).toEqual([expect.toSatisfy((x) => x < 30)]);
});

test("it is drawn where the scale's own axis is turned off, and brings no grid", () => {
  const chart = draw(
    line,
    <>
      <Line />
      <Axis side="top" />
    </>,
    { xScale: { axis: false } },
  );
  expect(chart.ticks("x")).toEqual(["1", "2", "3", "4"]);
  expect(chart.all("[data-grid=x]")).toEqual([]);
});

describe("tick", () => {
  test("gets the value, its text and its place", () => {
    const { seen, tickPixels, box } = ticksOf(line, "bottom", { xScale: { format: "$d" } });
    expect(seen.map(({ value, text }) => [value, text])).toEqual([1, 2, 3, 4].map((n) => [n, `$${n}`]));
    expect(seen.map(({ x }) => x)).toEqual(tickPixels("x"));
    expect(seen[0].y - box().bottom).toBeCloseTo(19.4);
  });

  test("gets dates, round values of a log scale, and categories as they are in the rows", () => {
    expect(ticksOf(days, "top", { timeZone: "Asia/Tokyo" }).seen[0].value).toEqual(
      new Date("2023-12-31T15:00Z"),
    );
    expect(ticksOf(line, "left", { yScale: { type: "log" } }).seen.map(({ value }) => value)).toContain(1000);
    const [{ value, text }] = ticksOf(fruit, "top", { xScale: { labels: { Apple: "Apfel" } } }).seen;
    expect({ value, text }).toEqual({ value: "Apple", text: "Apfel" });
  });

  test("gets the whole of a name that is wrapped or cut short", () => {
    const { seen, all } = ticksOf(longNames, "bottom", { width: 340, height: 200 });
    expect(all("[data-axis=x] title").length).toBeGreaterThan(0);
    expect(seen.map(({ text }) => text)).toEqual(longNames.map(({ x }) => x));
  });

  test("may be a table, and what that lacks keeps its label", () => {
    const chart = draw(
      fruit,
      <>
        <Bar />
        <Axis side="bottom" tick={{ Pear: <circle r={5} /> }} />
      </>,
    );
    expect(chart.ticks("x")).toEqual(["Apple", "Plum"]);
    const [circle] = chart.all("[data-axis=x] circle");
    expect(circle.parentNode.getAttribute("transform")).toContain(`translate(${chart.tickPixels("x")[1]},`);
  });

  test("a category named like a method of objects is in no table", () => {
    const chart = draw(
      rows(["constructor"], [1]),
      <>
        <Bar />
        <Axis side="bottom" tick={{}} />
      </>,
    );
    expect(chart.ticks("x")).toEqual(["constructor"]);
  });
});

describe("room", () => {
  const withRoom = (side, room, props?, data = line) =>
    draw(
      data,
      <>
        <Point />
        <Axis side={side} room={room} />
      </>,
      props,
    );

  test("is kept beside the panel", () => {
    expect(withRoom("left", 120).box().left - withRoom("left", 70).box().left).toBe(50);
    expect(withRoom("top", 90).box().top - withRoom("top", 30).box().top).toBe(60);
  });

  test("warns if the labels need more", () => {
    const [{ message }] = withRoom("right", 15, { warns: ["does-not-fit"] }).warnings;
    expect(message).toMatch(/^The room of <Axis> cuts off the labels along y. Make it at least \d+/);
  });

  test("names are wrapped to fit it", () => {
    const chart = withRoom("left", 120, { mapping: { x: "y", y: "x" }, height: 600 }, longNames);
    expect(chart.all("[data-axis=y] text:first-of-type tspan").length).toBeGreaterThan(9);
  });
});

describe("in facets", () => {
  const data = [..."abcde"].flatMap((g, i) => series(1, 2 + i).map((row) => ({ ...row, g })));
  const carriers = (side, facet) =>
    draw(
      data,
      <>
        <Line />
        <Axis side={side} />
      </>,
      { facet },
    )
      .all("[data-side]")
      .map((axis) => axis.closest("[data-panel]").getAttribute("data-panel"))
      .join("");

  test.each([
    ["top", "abc"],
    ["bottom", "cde"],
    ["left", "ad"],
    ["right", "ce"],
  ])("the outermost panels carry the %s axis, or all if their scales are free", (side, outermost) => {
    expect(carriers(side, { by: "g", columns: 3 })).toBe(outermost);
    expect(carriers(side, { by: "g", columns: 3, scales: "free" })).toBe("abcde");
  });
});

describe("in a page", () => {
  const Chart = ({ children }) => (
    <Plot data={line} mapping={xy} width={640}>
      {children}
      <Line />
    </Plot>
  );
  const Own = (props) => <Axis {...props} />;
  const sides = (container) =>
    Array.from(container.querySelectorAll("[data-axis=x]"), (axis) => axis.dataset.side);

  test.each([Axis, Own])("it follows its props, and leaves no trace", (Component) => {
    const { container, rerender } = mount(<Chart />);
    const before = container.innerHTML;
    rerender(
      <Chart>
        <Component side="top" tick={({ label }) => label} />
      </Chart>,
    );
    expect(sides(container)).toEqual(["top"]);
    rerender(
      <Chart>
        <Component side="bottom" />
      </Chart>,
    );
    expect(sides(container)).toEqual(["bottom"]);
    rerender(<Chart />);
    expect(container.innerHTML).toBe(before);
  });

  test("inside a component it is found on the server too", () => {
    const chart = inspect(
      parse(
        renderToStaticMarkup(
          <Chart>
            <Own side="top" />
          </Chart>,
        ),
      ),
    );
    expect(chart.attrs("[data-axis=x]", "data-side")).toEqual(["top"]);
  });

  test("a child's panel has the room that it takes", () => {
    const Edge = () => <rect data-edge="" y={usePanel().box.y} />;
    const chart = inspect(
      parse(
        renderToStaticMarkup(
          <Chart>
            <Edge />
            <Axis side="top" room={80} />
          </Chart>,
        ),
      ),
    );
    expect(numbers(chart, "[data-edge]", "y")).toEqual([chart.box().top]);
    expect(chart.box().top).toBeGreaterThan(80);
  });

  test("it follows a zoom", () => {
    const { container } = mount(
      <Chart>
        <Axis side="top" />
        <Zoom value={[2, 3]} />
      </Chart>,
    );
    expect(inspect(container.firstChild).ticks("x")).toEqual(["2", "3"]);
  });

  test("the plot is a group if its ticks may be links, and else stays an image", () => {
    const roleWith = (tick) =>
      mount(
        <Chart>
          <Axis side="top" tick={tick} />
        </Chart>,
      ).container.firstChild.getAttribute("role");
    expect(roleWith(undefined)).toBe("img");
    expect(roleWith(({ label }) => <a href="#a">{label}</a>)).toBe("group");
  });
});

describe("in a static plot", () => {
  const tick = ({ value, label }) => <a href={`#${value}`}>{label}</a>;
  const chart = (entry) => (
    <entry.Plot data={fruit} mapping={xy} facet={{ by: "x" }}>
      <entry.Axis side="top" tick={tick} />
      <entry.Bar />
      <entry.Axis side="right" />
    </entry.Plot>
  );
  const panels = (markup) =>
    inspect(parse(markup.replace(/rp-\w+/g, "id")))
      .all("[data-panel]")
      .map((panel) => panel.innerHTML);

  test("it is drawn alike, also in a file", () => {
    const live = panels(renderToStaticMarkup(chart({ Plot, Axis, Bar })));
    expect(panels(renderToStaticMarkup(chart(still)))).toEqual(live);
    const file = inspect(parse(still.renderToSvg(chart(still))));
    expect(file.attrs("a", "href").slice(0, 3)).toEqual(["#Apple", "#Pear", "#Plum"]);
    expect(file.svg.getAttribute("role")).toBe("group");
  });

  test("that of the main entry is refused with the fix", () => {
    expect(() => still.renderToSvg(chart({ ...still, Axis }))).toThrow(
      'Import it from "react-pointless/static"',
    );
  });
});

test.each([
  [<Axis />, /side is undefined\. Use .*"top"/],
  [<Axis side="x" />, /side is "x"\. Use .*"top"/],
  [<Axis side="top" room={-1} />, /room is -1/],
  [<Axis side="top" tick={<circle />} />, /tick is .* Use a function/],
  [<Axis side="top" ticks={5} />, /ticks is not known/],
  [
    <Summarize>
      <Axis side="top" />
    </Summarize>,
    /Move it out of <Summarize>/,
  ],
  [
    <>
      <SecondAxis>
        <Point />
      </SecondAxis>
      <Axis side="right" />
    </>,
    /<SecondAxis> stands\. Use "left"/,
  ],
])("a wrong use is refused with the fix: %#", (child, message) => {
  expect(
    refusal(
      line,
      <>
        <Line />
        {child}
      </>,
    ).message,
  ).toMatch(message);
});

test("a pie has no axis", () => {
  const children = (
    <>
      <Pie />
      <Axis side="top" />
    </>
  );
  expect(refusal(fruit, children, { mapping: { x: null, fill: "x" } }).message).toContain("has no axes");
});
