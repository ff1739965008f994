// @vitest-environment jsdom
import { cleanup, fireEvent } from "@testing-library/react";
import fc from "fast-check";
import {
  Bar,
  BoxPlot,
  Density,
  Trend,
  Crosshair,
  Histogram,
  Line,
  Path,
  Pie,
  Plot,
  Point,
  Polygon,
  Rect,
  Segment,
  Summarize,
  SecondAxis,
  Tile,
  Lexis,
  PointGlow,
  Fourier,
  Arch,
  Pointless,
  shadcnTheme,
} from "react-pointless";
import { Hover } from "react-pointless/hover";
import { describe, expect, test, vi } from "vitest";
import { mountPlot, toStatic } from "../support/hover";
import { chartOfCase, LAYER_CASES, rowsOfCase } from "../support/layerCases";
import { runsOf } from "../support/runs";

const KEYS = "Right Right Down Down Right Up Left Down Down Down Right Up Up Up Up Left"
  .split(" ")
  .map((way) => `Arrow${way}`);
const WALK = [
  "Home",
  ...KEYS,
  "End",
  "ArrowRight",
  "ArrowDown",
  "ArrowLeft",
  "Escape",
  "End",
  "Home",
  "Escape",
];
const PLACES = Array.from({ length: runsOf(30) }, (_, i) => [(i * 0.618034) % 1, (i * 0.754878) % 1]);

/** Mounts a chart from both entries, and expects the same to be drawn and said after each move and key. */
function expectAlike(props, layers, { tooltip, shows }) {
  // jsdom lays nothing out, and takes long to say so.
  vi.stubGlobal("getComputedStyle", () => ({ getPropertyValue: () => "" }));
  const still = mountPlot(
    toStatic(
      <Plot width={640} height={400} onWarning={() => {}} {...props}>
        {layers}
        <Hover tooltip={tooltip} />
      </Plot>,
    ),
  );
  still.press("Home");
  const isCrosshair = !still.all("[data-focus]").length || still.all("[data-crosshair]").length > 0;
  expect(still.card()).not.toEqual([]);
  if (shows) expect(isCrosshair ? "crosshair" : "tooltip").toBe(shows);
  still.press("Escape");
  const live = mountPlot(
    <Plot
      width={640}
      height={400}
      onWarning={() => {}}
      {...props}
      tooltip={!isCrosshair && (tooltip ?? true)}
    >
      {layers}
      {isCrosshair && <Crosshair />}
    </Plot>,
  );
  for (const [i, key] of WALK.entries()) {
    for (const plot of [live, still]) fireEvent.keyDown(plot.svg, { key });
    expect(still.shown(), WALK.slice(0, i + 1).join()).toEqual(live.shown());
  }
  for (const share of PLACES) {
    const [x, y] = [share[0] * (props.width ?? 640), share[1] * (props.height ?? 400)];
    for (const plot of [live, still]) fireEvent.pointerMove(plot.svg, { clientX: x, clientY: y });
    // Pixels are sent in hundredths, so right between two marks either may win.
    for (const nudge of [0.01, -0.01])
      if (still.shown() !== live.shown())
        fireEvent.pointerMove(live.svg, { clientX: x + nudge, clientY: y + nudge });
    expect(still.shown(), `at ${x}, ${y}`).toEqual(live.shown());
  }
  cleanup();
}

const cell = fc.record({
  values: fc.array(fc.integer({ min: 20, max: 60 }), { minLength: 2, maxLength: 3 }),
  isNegative: fc.boolean(),
});
const groupsOf = (count) =>
  fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { minLength: count, maxLength: count });

describe.each(LAYER_CASES)("$name", (each) => {
  const cases = each.positions.flatMap((position) =>
    (each.turns ? ["x", "y"] : ["x"]).map((along) => [position, along]),
  );
  test.each(cases)("%s along %s shows what the live plot shows", (position, along) => {
    const place = cases.findIndex((other) => `${other}` === `${position},${along}`);
    const [panels] = fc.sample(
      fc.array(groupsOf(2), { minLength: 1 + (place % 3 === 0), maxLength: 1 + (place % 3 === 0) }),
      1,
    );
    const { mapping, layer } = chartOfCase(each, position, along);
    const props = {
      data: rowsOfCase(each, panels),
      mapping,
      facet: panels.length > 1 ? { by: "panel" } : undefined,
    };
    // A density has 512 marks, which need as many pixel columns.
    const isDensity = /densit/i.test(each.name);
    if (isDensity) Object.assign(props, { width: 1400, height: 700 });
    const layers = each.within?.(layer) ?? layer;
    expectAlike(props, layers, {});
    if (place < 2 && !isDensity) expectAlike(props, layers, { tooltip: true });
  });
});

const wave = (i) => Math.round(50 + 40 * Math.sin(i * 1.7));
const rows = Array.from({ length: 24 }, (_, i) => ({
  x: i,
  y: wave(i),
  to: wave(i) + 9,
  next: i + 0.8,
  day: new Date(Date.UTC(2024, 0, 1 + 4 * i)),
  kind: "abc"[i % 3],
  row: `r${i % 4}`,
  column: `c${i >> 2}`,
  name: `No. ${i}`,
}));
const shapes = [0, 1].flatMap((side) =>
  [
    [0, 0],
    [9, 1],
    [8, 7],
    [1, 9],
  ].map(([x, y]) => ({ x: x + 10 * side, y, kind: `k${side}` })),
);
const XY = { x: "x", y: "y" };
const many = (count) =>
  Array.from({ length: count * 3 }, (_, i) => ({
    x: i % 3,
    y: wave(i) + i / 1000,
    kind: `s${Math.floor(i / 3)}`,
  }));

test.each([
  ["points", "tooltip", { mapping: { ...XY, color: "kind", size: "to" } }, <Point />],
  ["glowing points", "tooltip", { mapping: XY }, <PointGlow />],
  ["a path that turns back", "tooltip", { mapping: { x: "y", y: "x" } }, <Path />],
  ["segments", "tooltip", { mapping: { ...XY, xEnd: "next", yEnd: "to" } }, <Segment />],
  ["rectangles", "tooltip", { mapping: { ...XY, xEnd: "next", yEnd: "to" } }, <Rect />],
  ["polygons", "tooltip", { data: shapes, mapping: { ...XY, fill: "kind" } }, <Polygon />],
  [
    "points on polygons",
    "tooltip",
    { data: shapes, mapping: { ...XY, fill: "kind" } },
    <>
      <Polygon />
      <Point
        data={[
          { x: 4, y: 4, kind: "k0" },
          { x: 15, y: 2, kind: "k1" },
        ]}
      />
    </>,
  ],
  ["lifelines", "tooltip", { mapping: { x: "x", xEnd: "to" } }, <Lexis />],
  ["tiles", "tooltip", { mapping: { x: "column", y: "row", fill: "y" } }, <Tile />],
  [
    "tiles with holes, in facets",
    "tooltip",
    { mapping: { x: "column", y: "row", fill: "y" }, facet: { by: "kind" } },
    <Tile />,
  ],
  ["a pie", "tooltip", { mapping: { y: "x", fill: "column" } }, <Pie />],
  [
    "donuts",
    "tooltip",
    { mapping: { y: "y", fill: "row" }, facet: { by: "kind" } },
    <Pie innerRadius={0.6} />,
  ],
  [
    "points with a trend",
    "tooltip",
    { mapping: XY },
    <>
      <Point />
      <Trend band />
    </>,
  ],
  ["densities", "crosshair", { mapping: { x: "y", color: "kind" }, width: 900 }, <Density />],
  ["arches", "crosshair", { mapping: XY }, <Arch />],
  ["a Fourier curve", "crosshair", { mapping: XY }, <Fourier />],
  ["a histogram of times", "crosshair", { mapping: { x: "day" } }, <Histogram binWidth="month" />],
  [
    "marks on a line",
    "crosshair",
    { mapping: XY },
    <>
      <Line />
      <Point />
      <Pointless location="all" />
    </>,
  ],
  [
    "series with no x in common",
    "crosshair",
    { mapping: { ...XY, color: "kind", lineType: "kind" } },
    <Line />,
  ],
  [
    "a reversed log scale",
    "crosshair",
    { mapping: { x: "next", y: "y" }, xScale: { type: "log", reverse: true } },
    <Line />,
  ],
  ["part of a line", "crosshair", { mapping: XY, xScale: { domain: [4, 15] } }, <Line />],
  [
    "free facets",
    "crosshair",
    { mapping: { x: "name", y: "y" }, facet: { by: "row", scales: "free" } },
    <Bar />,
  ],
  [
    "months under days",
    "crosshair",
    { mapping: { x: "day", y: "y" } },
    <>
      <Summarize every="month">
        <Bar />
      </Summarize>
      <SecondAxis>
        <Line />
      </SecondAxis>
    </>,
  ],
  [
    "more series than a card holds",
    "crosshair",
    { data: many(40), mapping: { ...XY, group: "kind" } },
    <Line />,
  ],
  [
    "long names from right to left",
    "crosshair",
    { mapping: { ...XY, color: (row) => `${row.kind} ${"שלום ".repeat(30)}` }, legend: "none" },
    <Line />,
  ],
  [
    "dodged bars in facets",
    "crosshair",
    { mapping: { x: "column", y: "y", fill: "kind" }, facet: { by: "row" } },
    <Bar position="dodge" />,
  ],
  [
    "a product's theme",
    "crosshair",
    { mapping: { x: "column", y: "y", fill: "kind" }, theme: shadcnTheme },
    <Bar />,
  ],
  [
    "other words",
    "crosshair",
    { data: many(40), mapping: { ...XY, group: "kind" }, words: { more: "{count} weitere" } },
    <Line />,
  ],
  [
    "a German line",
    "crosshair",
    { mapping: { x: "day", y: (row) => row.y * 1000.5 }, locale: "de", timeZone: "Europe/Berlin" },
    <Line />,
  ],
])("%s: it shows what the live %s shows", (_, shows, props, layers) =>
  expectAlike({ data: rows, ...props }, layers, { shows }),
);

test("a list of fields is shown as the live tooltip shows it", () =>
  expectAlike({ data: rows, mapping: XY }, <Line />, {
    tooltip: ["name", { field: "y", label: "Height", format: ".1f" }],
    shows: "tooltip",
  }));

test("a box plot's outliers answer the pointer, as the live ones do", () => {
  const data = [...rows, { kind: "a", y: 400 }, { kind: "a", y: 330 }, { kind: "c", y: -250 }];
  const props = { data, mapping: { x: "kind", y: "y" } };
  expectAlike(props, <BoxPlot />, { shows: "tooltip" });
  const plot = mountPlot(
    toStatic(
      <Plot {...props}>
        <BoxPlot />
        <Hover />
      </Plot>,
    ),
  );
  const cards = plot
    .all("[data-outlier]")
    .map((dot) => plot.hover(+dot.getAttribute("cx"), +dot.getAttribute("cy")));
  expect(cards.map((card) => card.at(-1)).sort()).toEqual(["330", "400", "−250"]);
});
