// @vitest-environment jsdom
// A period is a range of time: for a brush, a zoom, the ticks, and other layers' dates.
import { cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import {
  Bar,
  Brush,
  Crosshair,
  Line,
  Pointless,
  Rolling,
  Summarize,
  Trend,
  VLine,
  Zoom,
} from "react-pointless";
import { describe, expect, test, vi } from "vitest";
import { Chart } from "../support/dom";
import { draw, inspect, refusal, rows } from "../support/draw";
import { days, marksOf, valuesOf } from "../support/marks";
import { mount } from "../support/pointing";
import { RUNS } from "../support/runs";

const [HOUR, DAY] = [3_600_000, 86_400_000];
const OPTIONS = { seed: Number(process.env.SEED ?? 20261220), numRuns: RUNS, endOnFailure: true };
const sum = (values) => values.reduce((total, value) => total + value, 0);
const sidesOf = (bar) => [+bar.getAttribute("x"), +bar.getAttribute("x") + +bar.getAttribute("width")];

/** Events over a few periods, which lie around a change of the clocks, with amounts that tell any two sets of them apart. */
const binnings = fc
  .record({
    period: fc.constantFrom(
      ["hour", HOUR],
      ["day", DAY],
      ["week", 7 * DAY],
      ["month", 30 * DAY],
      ["quarter", 91 * DAY],
      ["year", 365 * DAY],
      [10, 10 * DAY],
    ),
    boundary: fc.constantFrom(undefined, undefined, "2024-01-01", "2024-02-15", "2023-05-31T06:30"),
    zone: fc.constantFrom(
      ["UTC", "2024-03-31"],
      ["Europe/Berlin", "2024-10-27"],
      ["America/Sao_Paulo", "2018-11-04"],
      ["Australia/Lord_Howe", "2024-10-05T16:00Z"],
      ["Asia/Kathmandu", "2024-02-29"],
    ),
    span: fc.boolean(),
    offsets: fc.array(fc.integer({ min: -400, max: 400 }), { minLength: 25, maxLength: 40 }),
  })
  .map(({ period: [every, length], boundary, zone: [timeZone, middle], span, offsets }) => ({
    props: { every, boundary, span },
    timeZone,
    // Half of them are at whole hours, and so at the very start of a period more often.
    data: offsets.map((offset, i) => {
      const time = Date.parse(middle) + (offset / 100) * length;
      return { x: new Date(i % 2 ? Math.round(time) : HOUR * Math.round(time / HOUR)), y: 2 ** i };
    }),
  }));

/** The bars with their values, which their labels' function is told. */
function barsOf(chart, told) {
  return chart
    .all("[data-bar]")
    .map((bar, i) => ({ sides: sidesOf(bar), ...told.filter(({ value }) => value)[i] }));
}

function labelledBars() {
  const told = new Map();
  const label = ({ x, value, rows }) => void told.set(+x, { value, rows });
  return {
    layer: <Bar label={label} />,
    told: () => [...told].sort(([a], [b]) => a - b).map(([, mark]) => mark),
    forget: () => told.clear(),
  };
}

test("the rows in a brushed range add up to the bars under the brush, and a zoom shows those bars", () =>
  fc.assert(
    fc.property(
      binnings,
      fc.integer({ min: 60, max: 620 }),
      fc.integer({ min: 60, max: 620 }),
      ({ props, timeZone, data }, from, to) => {
        fc.pre(Math.abs(from - to) > 10);
        cleanup();
        const [overview, detail] = [labelledBars(), labelledBars()];
        const onChange = vi.fn();
        const plot = (bars, control) => (
          <Chart data={data} timeZone={timeZone} margin={{ left: 50, right: 10 }} onWarning={() => undefined}>
            <Summarize {...props}>{bars.layer}</Summarize>
            {control}
          </Chart>
        );
        const { container } = render(
          <>
            {plot(overview, <Brush sync="x" onChange={onChange} />)}
            {plot(detail, <Zoom sync="x" />)}
          </>,
        );
        const chart = inspect(container.firstChild);
        const bars = barsOf(chart, overview.told());
        // A press on a handle would move that end.
        fc.pre(
          chart
            .all("[data-brush-handle] rect")
            .every((handle) => Math.abs(+handle.getAttribute("x") + 4 - from) > 8),
        );
        for (const [type, clientX] of [
          ["pointerDown", from],
          ["pointerMove", to],
          ["pointerUp", to],
        ])
          fireEvent[type](chart.svg, { clientX, clientY: 200, pointerId: 1 });
        const range = onChange.mock.lastCall?.[0];
        fc.pre(!!range);

        const [left, right] = sidesOf(chart.all("[data-brush]")[0]);
        const under = bars.filter(({ sides }) => sides[1] > left + 0.5 && sides[0] < right - 0.5);
        for (const { sides } of under)
          expect([sides[0] > left - 0.5, sides[1] < right + 0.5]).not.toContain(false);
        const inRange = data.filter(({ x }) => x >= range[0] && x <= range[1]);
        expect(sum(inRange.map(({ y }) => y))).toBe(sum(under.map(({ value }) => value)));
        for (const { sides } of bars.filter(
          ({ sides }) => sides[0] > Math.min(from, to) && sides[1] < Math.max(from, to),
        ))
          expect(under.map((bar) => bar.sides)).toContain(sides);
        expect(inspect(container.lastChild).all("[data-bar]")).toHaveLength(under.length);
      },
    ),
    OPTIONS,
  ));

test("under span, an event's rule crosses the bar of its own period", () =>
  fc.assert(
    fc.property(binnings, fc.nat(24), ({ props, timeZone, data }, index) => {
      const { layer, told } = labelledBars();
      const layers = [
        <Summarize key="a" {...props} span>
          {layer}
        </Summarize>,
        <VLine key="b" xIntercept={data[index].x} />,
      ];
      const chart = draw(data, layers, { timeZone });
      const { sides } = barsOf(chart, told()).find(({ rows }) => rows.includes(data[index]));
      const [rule] = chart.attrs("[data-layer=vline] line", "x1").map(Number);
      // A hairline parts neighbouring bars.
      expect(rule).toBeGreaterThan(sides[0] - 0.3);
      expect(rule).toBeLessThan(sides[1] + 0.3);
    }),
    OPTIONS,
  ));

const half = days("2024-01-01", 182, 100);
const monthly = (layers, props?) => (
  <Summarize key="monthly" every="month" {...props}>
    {layers}
  </Summarize>
);
const middleOf = (bar) => sum(sidesOf(bar)) / 2;

describe("on an axis of periods", () => {
  test("a brush over February's and March's bars is from 1 February to the end of March, and its keys keep to months", () => {
    const onChange = vi.fn();
    const { container } = render(
      <Chart data={half}>
        {monthly(<Bar />)}
        <Brush onChange={onChange} />
      </Chart>,
    );
    const chart = inspect(container.firstChild);
    const [, february, march] = chart.all("[data-bar]").map(sidesOf);
    for (const [type, clientX] of [
      ["pointerDown", february[0]],
      ["pointerMove", march[1]],
      ["pointerUp", march[1]],
    ])
      fireEvent[type](chart.svg, { clientX, clientY: 200, pointerId: 1 });
    const range = () => onChange.mock.lastCall[0].map((end) => end.toISOString());
    expect(range()).toEqual(["2024-02-01T00:00:00.000Z", "2024-03-31T23:59:59.999Z"]);
    expect(container.querySelector("[role=status]").textContent).toBe("Showing Feb 1, 2024 to Mar 31, 2024");
    fireEvent.keyDown(chart.all("[data-brush-handle=end]")[0], { key: "ArrowLeft" });
    expect(range()).toEqual(["2024-02-01T00:00:00.000Z", "2024-02-29T23:59:59.999Z"]);
    fireEvent.keyDown(chart.svg, { key: "ArrowRight", shiftKey: true });
    expect(range()).toEqual(["2024-03-01T00:00:00.000Z", "2024-03-31T23:59:59.999Z"]);
  });

  test.each([false, true])("a zoom shows the weeks that overlap its range, with span %s", (span) => {
    const layers = [
      <Summarize key="a" every="week" boundary="2001-01-01" span={span}>
        <Bar />
        <Rolling window={2}>
          <Line />
        </Rolling>
      </Summarize>,
      <Zoom key="b" value={["2001-02-14", "2001-03-10"]} />,
    ];
    const chart = draw(days("2001-01-01", 91, 1), layers);
    expect(chart.all("[data-bar]")).toHaveLength(4);
    expect(chart.description()).toMatch(/first 7 at Feb 12 to Feb 18, 2001; last 7 at Mar 5 to Mar 11, 2001/);
  });

  test("a zoom into part of September shows its whole bar, and marks it", () => {
    const data = rows(["2024-08-05", "2024-09-05", "2024-10-05", "2024-11-05"], [1, 9, 5, 2]);
    const layers = [
      monthly([<Bar key="a" />, <Pointless key="b" location="maximum" label />]),
      <Zoom key="c" value={["2024-09-10", "2024-11-20"]} />,
    ];
    expect(draw(data, layers).labels()).toEqual(["9"]);
  });

  const year = days("2024-02-01", 366, 1);
  test.each([
    [
      "quarters from February",
      year,
      { every: "quarter", boundary: "2024-02-01" },
      ["Feb\n2024", "May", "Aug", "Nov"],
    ],
    [
      "calendar quarters",
      days("2024-01-01", 456, 1),
      { every: "quarter" },
      ["Q1\n2024", "Q2", "Q3", "Q4", "Q1\n2025"],
    ],
    [
      "months that are spanned",
      half,
      { every: "month", span: true },
      ["Jan\n2024", "Feb", "Mar", "Apr", "May", "Jun"],
    ],
    ["two weeks", days("2024-01-07", 14, 1), { every: "week" }, ["Jan 7, 2024", "Jan 14"]],
  ])("each bar of %s stands over its own name", (_, data, props, names) => {
    const chart = draw(
      data,
      <Summarize {...props}>
        <Bar />
      </Summarize>,
    );
    expect(chart.ticks("x")).toEqual(names);
    expect(chart.tickPixels("x")).toEqual(
      chart.all("[data-bar]").map((bar) => expect.closeTo(middleOf(bar), -0.6)),
    );
  });

  test("a line of two months has no ticks between them", () =>
    expect(draw(days("2024-01-01", 60, 1), monthly(<Line />)).ticks("x")).toEqual(["2024", "Feb"]));
});

describe("span", () => {
  test("keeps the period's start for callbacks and for a crosshair", () => {
    const onChange = vi.fn();
    const chart = mount(
      <>
        {monthly(<Bar />, { span: true })}
        <Crosshair onChange={onChange} />
      </>,
      { data: half },
    );
    chart.press("Home");
    expect(chart.press("ArrowRight")).toBe("Feb 2024 total y 2900");
    expect(onChange).toHaveBeenLastCalledWith(new Date("2024-02-01"));
    chart.press("Enter");
    expect(chart.onPointClick.mock.lastCall[0].x).toEqual(new Date("2024-02-01"));
  });

  test("is the default for bins of numbers, whose x is still their start", () => {
    const layers = (
      <Summarize every={10}>
        <Line />
      </Summarize>
    );
    expect(
      draw(rows([12, 25, 95], [1, 2, 3]), layers)
        .line()
        .map(([x]) => x)
        .slice(0, 2),
    ).toEqual([15, 25]);
    expect(
      marksOf({ data: rows([12, 25], [1, 2]), mapping: { x: "x", y: "y" } }, layers).marks.map(({ x }) => x),
    ).toEqual([10, 20]);
  });

  test.each([
    ["a daily line", <Line key="b" />],
    ["an event's rule", <VLine key="b" xIntercept="2024-03-20" />],
  ])("is asked for beside %s", (_, finer) => {
    expect(draw(half, [monthly(<Bar />), finer], { warns: ["finer-times"] }).warnings[0].message).toContain(
      "span",
    );
    draw(half, [monthly(<Bar />, { span: true }), finer]);
  });

  test("is not asked for beside a rule at a period's start", () =>
    void draw(half, [monthly(<Bar />), <VLine key="b" xIntercept="2024-03-01" />]));
});

describe("partial periods", () => {
  const toApril = days("2024-01-01", 95, 100);
  const covers = ["2024-01-01", "2024-04-04"];
  const lastOf = (chart) => /last .*? at (.*?);/.exec(chart.description())[1];

  test.each([
    ["daily rows", toApril, "month", "Apr 1 to Apr 4, 2024"],
    [
      "monthly rows",
      rows(["2024-01", "2024-02", "2024-03", "2024-04"], [1, 1, 1, 1]),
      "quarter",
      "Apr 1 to Apr 30, 2024",
    ],
    ["whole months", half, "month", "Jun 2024"],
    [
      "rows at odd times",
      rows(["2024-03-02", "2024-03-20", "2024-04-01", "2024-04-04"], [1, 1, 1, 1]),
      "month",
      "Apr 2024",
    ],
  ])("with %s and no covers, the card says what is known", (_, data, every, name) => {
    const chart = draw(
      data,
      <Summarize every={every}>
        <Bar />
      </Summarize>,
    );
    expect(lastOf(chart)).toBe(name);
    expect(chart.all("[data-partial]")).toEqual([]);
  });

  test("covers makes a paler bar, which is named so and is no lowest", () => {
    const chart = draw(
      toApril,
      monthly([<Bar key="a" />, <Pointless key="b" location="minimum" label />], { covers }),
    );
    expect(chart.attrs("[data-bar]", "fill-opacity")).toEqual([null, null, null, "0.45"]);
    expect(chart.all("[data-bar][data-partial]")).toHaveLength(1);
    expect(lastOf(chart)).toBe("Apr 1 to Apr 4, 2024 (partial)");
    expect(chart.labels()).toEqual(["2900"]);
    expect(chart.description()).toContain("lowest 2900 at Feb 2024");
  });

  test("a line takes a dashed step to it", () => {
    const chart = draw(toApril, monthly(<Line />, { covers }));
    expect(
      chart
        .all("[data-layer=line] path")
        .map((path) => [path.hasAttribute("data-partial"), path.hasAttribute("stroke-dasharray")]),
    ).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  test("Rolling and Trend pass over it, and a drop leaves it out", () => {
    expect(
      valuesOf(
        toApril,
        monthly(
          <Rolling window={2}>
            <Line />
          </Rolling>,
          { covers },
        ),
      ),
    ).toEqual({ "": [3000, 3000] });
    expect(Math.min(...valuesOf(toApril, monthly(<Trend />, { covers }))[""])).toBeGreaterThan(3000);
    expect(valuesOf(toApril, monthly(<Bar />, { covers, partial: "drop" }))).toEqual({
      "": [3100, 2900, 3100],
    });
  });

  test.each([
    [["2023-11", "2024-05"], [0, 0, 3100, 2900, 3100, 400, 0], 0],
    [[null, "2024-04-30"], [3100, 2900, 3100, 400], 0],
    [[null, "2024-04-30T23:59:59"], [3100, 2900, 3100, 400], 0],
    [[null, new Date("2024-05-01")], [3100, 2900, 3100, 400], 0],
    [["2023-12-15", null], [0, 3100, 2900, 3100, 400], 1],
  ])("periods run out to both ends of %j", (covers, values, partial) => {
    expect(valuesOf(toApril, monthly(<Line />, { covers }))).toEqual({ "": values });
    expect(draw(toApril, monthly(<Line />, { covers })).all("[data-partial]")).toHaveLength(partial);
  });

  test("a date with no time includes its day in the plot's zone, and rows outside are counted", () => {
    const data = rows(["2024-03-01T00:30", "2024-03-31T23:30", "2024-04-01T00:30"], [1, 2, 4]);
    const chart = draw(data, monthly(<Bar label />, { covers: ["2024-03-01", "2024-03-31"] }), {
      timeZone: "Europe/Berlin",
      warns: ["outside-covers"],
    });
    expect(chart.labels()).toEqual(["3"]);
    expect(chart.warnings[0].message).toMatch(/^Left out 1 row outside covers/);
  });

  test("a month of partial days is partial too", () =>
    expect(
      draw(
        toApril,
        <Summarize every="day" covers={covers}>
          {monthly(<Bar />)}
        </Summarize>,
      ).all("[data-partial]"),
    ).toHaveLength(1));

  test.each([
    [{ covers: ["2024-01-01", null] }, rows([..."ab"], [1, 2]), /covers is .* holds categories/],
    [{ covers: ["2024-05-01", "2024-01-01"] }, toApril, /covers is .*lower first/],
    [{ covers: ["soon", null] }, toApril, /covers is .*two times/],
    [{ covers: "2024" }, toApril, /covers is "2024". Use \[from, to\]/],
    [{ partial: "drop" }, toApril, /partial is "drop". Use it together with covers/],
    [{ every: undefined, covers }, toApril, /covers is .* together with every/],
  ])("%j is refused", (props, data, message) =>
    expect(refusal(data, monthly(<Bar />, props)).message).toMatch(message),
  );
});
