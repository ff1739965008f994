// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import {
  Bar,
  Compare,
  Crosshair,
  Cumulative,
  ErrorBar,
  LegendToggle,
  Line,
  Pie,
  Pointless,
  Summarize,
  Tile,
  Zoom,
} from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { days, marksOf, valuesOf } from "../support/marks";
import { mount } from "../support/pointing";

const compared = (shift, layers, props?) => (
  <Compare key="compared" shift={shift} {...props}>
    {layers}
  </Compare>
);
const monthly = (layers, props?) => (
  <Summarize every="month" {...props}>
    {layers}
  </Summarize>
);
const YEAR = { years: 1 };
const four = days("2024-03-01", 4, (i) => [80, 50, 100, 40][i]);
/** A row at the start of each month of two years, whose y is its number. */
const months = Array.from({ length: 24 }, (_, i) => ({ x: new Date(Date.UTC(2023, i)), y: i + 1 }));
const datesOf = (data, layers, props?) =>
  marksOf({ data, mapping: { x: "x", y: "y" }, ...props }, layers).marks.flatMap(({ series, x, y }) =>
    series ? `${x.toISOString().slice(0, 16)} ${y}` : [],
  );

test("an earlier line keeps its series' colour, paler and dashed, and has a legend entry", () => {
  const data = [..."ab"].flatMap((g) => four.map((row) => ({ ...row, g })));
  const chart = draw(data, compared({ days: 2 }, <Line />, { name: "Before" }), { mapping: { color: "g" } });
  expect(chart.attrs("[data-layer] path[data-earlier]", "stroke")).toEqual(
    chart.attrs("[data-layer] path:not([data-earlier])", "stroke"),
  );
  expect(chart.attrs("[data-layer] path[data-earlier][stroke-dasharray]", "stroke-opacity")).toEqual([
    "0.45",
    "0.45",
  ]);
  expect(chart.legend()).toEqual(["g", "a", "b", "Before"]);
});

test.each(["stack", "dodge", "identity", "fill"])(
  "under position %s, earlier bars stand beside the present ones",
  (position) => {
    const data = [..."ab"].flatMap((g) => four.map((row) => ({ ...row, g })));
    const chart = draw(data, compared({ days: 2 }, <Bar position={position} />), { mapping: { fill: "g" } });
    const sidesOf = (selector) =>
      chart
        .all(selector)
        .map((bar) => [+bar.getAttribute("x"), +bar.getAttribute("x") + +bar.getAttribute("width")]);
    const [earlier, present] = [
      sidesOf("[data-bar][data-earlier]"),
      sidesOf("[data-bar]:not([data-earlier])"),
    ];
    expect([earlier.length, present.length]).toEqual([4, 4]);
    expect(
      earlier.filter(([from, to]) =>
        present.some(([left, right]) => from < right - 0.02 && to > left + 0.02),
      ),
    ).toEqual([]);
  },
);

test("each of the two stacks has its own total", () => {
  const data = [..."ab"].flatMap((g) => four.map((row) => ({ ...row, g })));
  expect(
    draw(data, compared({ days: 2 }, <Bar label="total" />), { mapping: { fill: "g" } })
      .labels()
      .sort(),
  ).toEqual(["100", "160", "200", "80"]);
});

describe("a card gives both values, the earlier date and the change", () => {
  test("of a crosshair", () =>
    expect(
      mount(
        <>
          {compared({ days: 2 }, <Line />)}
          <Crosshair />
        </>,
        { data: four },
      ).press("Home"),
    ).toBe("Mar 3, 2024 y 100 (+25%) Earlier (Mar 1, 2024) 80"));

  test.each([
    ["around", compared(YEAR, monthly(<Bar />), { name: "2023" })],
    ["inside", monthly(compared(YEAR, <Bar />, { name: "2023" }))],
  ])("%s a Summarize", (_, layers) =>
    expect(
      mount(
        <>
          {layers}
          <Crosshair />
        </>,
        { data: months },
      ).press("End"),
    ).toBe("Dec 2024 2023 (Dec 2023) 12 total y 24 (+100%)"),
  );

  test("of a tooltip, whose click gets the true row", () => {
    const chart = mount(compared({ days: 2 }, <Line />), { data: four });
    expect(chart.press("Home")).toBe("x Mar 3, 2024 y 100 Earlier (Mar 1, 2024) 80 change +25%");
    expect(chart.press("ArrowDown")).toBe("Earlier x Mar 1, 2024 y 80 Present (Mar 3, 2024) 100 change +25%");
    chart.press("Enter");
    expect(chart.onPointClick.mock.lastCall[0]).toMatchObject({
      row: four[0],
      index: 0,
      rows: [four[0]],
      x: new Date("2024-03-03"),
    });
  });

  test("but no change from zero", () =>
    expect(
      mount(
        <>
          {compared({ days: 1 }, <Line />)}
          <Crosshair />
        </>,
        { data: days("2024-03-01", 2, (i) => i) },
      ).press("Home"),
    ).not.toMatch(/%/));
});

test("Pointless marks both lines, and the description tells of true dates", () => {
  const chart = draw(four, compared({ days: 2 }, [<Line key="a" />, <Pointless key="b" label />]));
  expect(chart.labels()).toEqual(["40", "50"]);
  expect(chart.description()).toContain("Earlier: first 80 at Mar 1, 2024");
});

test("its legend entry hides the earlier marks, and a zoom changes no figure", () => {
  const layers = compared(
    YEAR,
    <Cumulative>
      <Line />
    </Cumulative>,
  );
  const { svg } = mount(
    <>
      {layers}
      <LegendToggle />
    </>,
    { data: months },
  );
  fireEvent.click(svg.querySelector("[data-entry][role=button], [data-entry] [role=button]"));
  expect(svg.querySelectorAll("[data-layer] path")).toHaveLength(1);
  expect(
    draw(months, [layers, <Zoom key="z" value={["2024-11-01", "2024-12-01"]} />]).description(),
  ).toContain("last 78 at Dec");
});

test("error bars stand on their own bars", () => {
  const data = [...four, ...four.map((row) => ({ ...row, y: row.y + 4 }))];
  const chart = draw(
    data,
    compared(
      { days: 2 },
      <Summarize range="sd">
        <Bar />
        <ErrorBar />
      </Summarize>,
    ),
  );
  const middles = chart
    .all("[data-bar]")
    .map((bar) => +bar.getAttribute("x") + bar.getAttribute("width") / 2);
  const stems = chart.attrs("[data-error-bar]", "d").map((d) => parseFloat(d.slice(1)));
  expect(stems.sort()).toEqual(middles.sort().map((x) => expect.closeTo(x, 1)));
});

describe("the calendar", () => {
  const years = days("2023-01-01", 731, 1);

  test("a year back is the same date, also after a leap day", () =>
    expect(
      datesOf(
        days("2023-02-27", 369, (i) => i),
        compared(YEAR, <Line />),
        { xScale: { domain: ["2024-02-28", "2024-03-01"] } },
      ),
    ).toEqual(["2024-02-28T00:00 1", "2024-03-01T00:00 2"]));

  test("a leap day has no place in the next year, and is counted; a month's sum keeps it", () => {
    const [data, xScale] = [days("2024-02-01", 394, 1), { domain: ["2025-02-01", "2025-02-28"] }];
    const { warnings } = draw(data, compared(YEAR, <Line />), { xScale, warns: ["no-such-date"] });
    expect(warnings[0].message).toMatch(/^Left out 1 earlier row/);
    expect(valuesOf(data, compared(YEAR, monthly(<Bar />)), { xScale })).toEqual({ "": [28], Earlier: [29] });
  });

  test.each([
    ["April", ["2024-04-01", "2024-04-30"], [30], [31]],
    ["March", ["2024-03-01", "2024-03-31"], [31], [29]],
  ])("%s is compared with the whole month before it", (_, domain, present, earlier) =>
    expect(valuesOf(years, compared({ months: 1 }, monthly(<Bar />)), { xScale: { domain } })).toEqual({
      "": present,
      Earlier: earlier,
    }),
  );

  test("a week back is the same time on the clock, across a change of it", () =>
    expect(
      datesOf(rows(["2024-03-26T09:00", "2024-04-02T09:00"], [1, 2]), compared({ weeks: 1 }, <Line />), {
        timeZone: "Europe/Berlin",
      }),
    ).toEqual(["2024-04-02T07:00 1"]));

  test("last year's weeks fall on this year's", () => {
    const { marks } = marksOf(
      { data: years, mapping: { x: "x", y: "y" } },
      <Summarize every="week">{compared(YEAR, <Bar />)}</Summarize>,
    );
    expect(new Set(marks.map(({ x }) => x.getUTCDay()))).toEqual(new Set([0]));
  });

  test("a month so far is compared with as many days, and both say so", () => {
    const layers = (
      <>
        {compared(YEAR, monthly(<Bar />))}
        <Crosshair />
      </>
    );
    expect(mount(layers, { data: days("2022-01-01", 825, 1) }).press("End")).toBe(
      "Apr 1 to Apr 4, 2024 (partial) Earlier (Apr 1 to Apr 4, 2023) 4 total y 4 (0%)",
    );
  });

  test("a year so far stands against the whole year before, with no zeros for what is to come", () =>
    expect(
      valuesOf(
        months.slice(0, 15),
        compared(
          YEAR,
          monthly(
            <Cumulative>
              <Line />
            </Cumulative>,
          ),
        ),
        { xScale: { domain: ["2024-01-01", "2024-12-31"] } },
      ),
    ).toEqual({
      "": [13, 27, 42],
      Earlier: [1, 3, 6, 10, 15, 21, 28, 36, 45, 55, 66, 78],
    }));

  test("the time before the first row is no run of zeros", () =>
    expect(
      valuesOf(
        days("2024-03-01", 5, 1),
        compared(
          { days: 4 },
          <Summarize every="day">
            <Line />
          </Summarize>,
        ),
      ),
    ).toEqual({ "": [1, 1, 1, 1], Earlier: [1] }));
});

test("rows that are still loading draw an empty frame", () =>
  expect(draw([], compared(YEAR, <Line />)).description()).toBe("No data."));

test.each([
  [compared({ days: 0 }, <Line />), four, /^Compare: shift is \{days: 0\}. Use one whole number above 0/],
  [compared({ days: 1, weeks: 1 }, <Line />), four, /^Compare: shift is/],
  [compared(undefined, <Line />), four, /^Compare: shift is undefined/],
  [
    compared(YEAR, <Bar />),
    rows([..."ab"], [1, 2]),
    /^Compare: shift moves times, but x \("x"\) holds categories/,
  ],
  [compared(YEAR, <Line />), series(1, 2), /holds numbers. Set the scale's type to "time"/],
  [compared(YEAR, <Pie mapping={{ x: null, fill: "x" }} />), four, /holds <Pie>/],
  [compared(YEAR, <Tile />), four, /holds <Tile>/],
  [compared(YEAR, compared(YEAR, <Line />)), four, /another <Compare>/],
  [monthly(compared({ days: 3 }, <Line />)), months, /as long as a period/],
])("bad input %# is refused", (layers, data, message) =>
  expect(refusal(data, layers).message).toMatch(message),
);
