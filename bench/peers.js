import * as Observable from "@observablehq/plot";
import { defineChart, dot, lineY } from "@tanstack/charts";
import { Chart as TanStackChart } from "@tanstack/charts/react";
import { scaleLinear as compactLinear } from "@tanstack/charts/scales/linear";
import { AxisBottom, AxisLeft } from "@visx/axis";
import { scaleLinear, scaleUtc } from "@visx/scale";
import { LinePath } from "@visx/shape";
import * as d3 from "d3-scale";
import * as echarts from "echarts";
import { parseHTML } from "linkedom";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { VictoryAxis, VictoryChart, VictoryLine, VictoryScatter } from "victory";
import { SIZE } from "./charts.js";
import { extremes } from "./data.js";
import { otherTables } from "./otherCharts.js";

const { document } = parseHTML("<!doctype html><html><body></body></html>");

/** Does for a peer what it does not do itself, and only if the rows need it. */
function prepare(rows, { dates, unsorted }) {
  const parsed = dates ? rows.map(({ x, y }) => ({ x: Date.parse(x), y })) : rows;
  return unsorted ? parsed.toSorted((a, b) => a.x - b.x) : parsed;
}

/** ECharts leaves out ticks beyond its data, unless the axis is widened to them. */
function echartsTicks(ticks) {
  const customValues = ticks.map(Number);
  return {
    min: ({ min }) => Math.min(min, customValues[0]),
    max: ({ max }) => Math.max(max, customValues.at(-1)),
    axisLabel: { customValues },
    axisTick: { customValues },
  };
}

/**
 * Each is given the ticks that our chart has for the same rows, so that all write as many labels.
 * @type {Record<string, (rows: import("./data.js").Row[], kind: { dates?: boolean, unsorted?: boolean }, ticks: import("./ticks.js").Ticks) => string>}
 */
export const PEERS = {
  visx(given, kind, ticks) {
    const rows = prepare(given, kind);
    const marks = extremes(rows);
    const x = (kind.dates ? scaleUtc : scaleLinear)({ domain: [rows[0].x, rows.at(-1).x], range: [50, 620] });
    const y = scaleLinear({ domain: marks.map((row) => row.y), range: [370, 20] });
    return renderToStaticMarkup(
      h(
        "svg",
        SIZE,
        h(AxisBottom, { scale: x, top: 370, tickValues: ticks.x }),
        h(AxisLeft, { scale: y, left: 50, tickValues: ticks.y }),
        h(LinePath, { data: rows, x: (row) => x(row.x), y: (row) => y(row.y), stroke: "black" }),
        ...marks.map((row) => h("circle", { cx: x(row.x), cy: y(row.y), r: 4 })),
      ),
    );
  },

  "Observable Plot"(given, kind, ticks) {
    const rows = prepare(given, kind);
    const xy = { x: "x", y: "y" };
    const marks = [Observable.line(rows, xy), Observable.dot(extremes(rows), xy)];
    const x = { type: kind.dates ? "utc" : "linear", ticks: ticks.x, label: null };
    return Observable.plot({ document, ...SIZE, x, y: { ticks: ticks.y, label: null }, marks }).outerHTML;
  },

  ECharts(given, kind, ticks) {
    const chart = echarts.init(null, null, { renderer: "svg", ssr: true, ...SIZE });
    const data = prepare(given, kind).map(({ x, y }) => [x, y]);
    chart.setOption({
      animation: false,
      xAxis: { type: kind.dates ? "time" : "value", ...echartsTicks(ticks.x) },
      yAxis: { type: "value", ...echartsTicks(ticks.y) },
      series: [
        {
          type: "line",
          data,
          sampling: "minmax",
          showSymbol: false,
          markPoint: { data: [{ type: "min" }, { type: "max" }] },
        },
      ],
    });
    const svg = chart.renderToSVGString();
    chart.dispose();
    return svg;
  },

  TanStack(given, kind, ticks) {
    const rows = prepare(given, kind);
    const xy = { x: kind.dates ? (row) => new Date(row.x) : "x", y: "y" };
    const format = kind.dates ? d3.scaleUtc().tickFormat() : undefined;
    const tickLabels = { thin: false };
    const definition = defineChart({
      // Our chart has no tooltip, so this one need not write a hidden ring for each row.
      focusRing: false,
      marks: [lineY(rows, xy), dot(extremes(rows), xy)],
      scales: {
        x: {
          scale: kind.dates ? d3.scaleUtc : compactLinear,
          axis: { ticks: { values: ticks.x, format }, tickLabels },
        },
        y: { scale: compactLinear, axis: { ticks: { values: ticks.y }, tickLabels } },
      },
    });
    return renderToStaticMarkup(h(TanStackChart, { definition, ...SIZE, ariaLabel: "Chart" }));
  },

  Victory(given, kind, ticks) {
    const rows = prepare(given, kind);
    const scale = { x: kind.dates ? "time" : "linear" };
    return renderToStaticMarkup(
      h(
        VictoryChart,
        { ...SIZE, scale },
        h(VictoryAxis, { tickValues: ticks.x }),
        h(VictoryAxis, { tickValues: ticks.y, dependentAxis: true }),
        h(VictoryLine, { data: rows }),
        h(VictoryScatter, { data: extremes(rows) }),
      ),
    );
  },
};

/** What `drawOtherCharts` is for our library: each peer meets rows of other shapes before it is timed. */
export function drawOtherPeerCharts() {
  const ticks = { x: [0, 1000], y: [0, 1] };
  for (const { rows, x, y } of otherTables()) {
    const [across, up] = [x, y].map((field) => scaleLinear({ domain: [0, rows.at(-1)[field]] }));
    renderToStaticMarkup(h(LinePath, { data: rows, x: (row) => across(row[x]), y: (row) => up(row[y]) }));
    Observable.plot({ document, marks: [Observable.line(rows, { x, y })] });
    const wider = rows.map((row) => ({ ...row, x: row[x], y: row[y] }));
    for (const peer of Object.values(PEERS)) peer(wider, {}, ticks);
  }
}
