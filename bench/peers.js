import * as Observable from "@observablehq/plot";
import { AxisBottom, AxisLeft } from "@visx/axis";
import { scaleLinear, scaleUtc } from "@visx/scale";
import { LinePath } from "@visx/shape";
import * as echarts from "echarts";
import { parseHTML } from "linkedom";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { VictoryChart, VictoryLine, VictoryScatter } from "victory";
import { SIZE } from "./charts.js";
import { extremes } from "./data.js";

const { document } = parseHTML("<!doctype html><html><body></body></html>");

/** Does for a peer what it does not do itself, and only if the rows need it. */
function prepare(rows, { dates, unsorted }) {
  const parsed = dates ? rows.map(({ x, y }) => ({ x: Date.parse(x), y })) : rows;
  return unsorted ? parsed.toSorted((a, b) => a.x - b.x) : parsed;
}

/** @type {Record<string, (rows: import("./data.js").Row[], kind: { dates?: boolean, unsorted?: boolean }) => string>} */
export const PEERS = {
  visx(given, kind) {
    const rows = prepare(given, kind);
    const marks = extremes(rows);
    const x = (kind.dates ? scaleUtc : scaleLinear)({ domain: [rows[0].x, rows.at(-1).x], range: [50, 620] });
    const y = scaleLinear({ domain: marks.map((row) => row.y), range: [370, 20] });
    return renderToStaticMarkup(
      h(
        "svg",
        SIZE,
        h(AxisBottom, { scale: x, top: 370 }),
        h(AxisLeft, { scale: y, left: 50 }),
        h(LinePath, { data: rows, x: (row) => x(row.x), y: (row) => y(row.y), stroke: "black" }),
        ...marks.map((row) => h("circle", { cx: x(row.x), cy: y(row.y), r: 4 })),
      ),
    );
  },

  "Observable Plot"(given, kind) {
    const rows = prepare(given, kind);
    const xy = { x: "x", y: "y" };
    const marks = [Observable.line(rows, xy), Observable.dot(extremes(rows), xy)];
    return Observable.plot({ document, ...SIZE, x: { type: kind.dates ? "utc" : "linear" }, marks })
      .outerHTML;
  },

  ECharts(given, kind) {
    const chart = echarts.init(null, null, { renderer: "svg", ssr: true, ...SIZE });
    const data = prepare(given, kind).map(({ x, y }) => [x, y]);
    chart.setOption({
      animation: false,
      xAxis: { type: kind.dates ? "time" : "value", max: "dataMax" },
      yAxis: { type: "value", scale: true },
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

  Victory(given, kind) {
    const rows = prepare(given, kind);
    const scale = { x: kind.dates ? "time" : "linear" };
    return renderToStaticMarkup(
      h(
        VictoryChart,
        { ...SIZE, scale },
        h(VictoryLine, { data: rows }),
        h(VictoryScatter, { data: extremes(rows) }),
      ),
    );
  },
};
