// V8 compiles code for the shapes that it has met, so a process that has drawn one kind of chart is faster at it
// than a server that draws many. Every benchmark starts with these.
import { createElement as h } from "react";
import * as built from "../dist/index.js";
import { SIZE } from "./charts.js";
import { walk } from "./data.js";

const FIELDS = [
  ["minute", "visits"],
  ["order", "amount"],
  ["step", "loss"],
  ["second", "latency"],
  ["depth", "salinity"],
  ["lap", "speed"],
];

/** @type {() => { rows: object[], x: string, y: string }[]} Tables whose rows all differ in shape. */
export const otherTables = () =>
  FIELDS.map(([x, y], seed) => ({
    x,
    y,
    rows: walk(2000, seed).map((row) => ({
      [x]: row.x,
      [y]: row.y,
      [`${y} high`]: row.y + 1,
      date: new Date(1.7e12 + row.x * 3_600_000).toISOString(),
      region: ["North", "South", "East", "West"][row.x % 4],
    })),
  }));

/** @type {(render: (chart: import("react").ReactElement) => unknown, library?: object) => void} */
export function drawOtherCharts(render, library = built) {
  const { AreaFade, Bar, Histogram, Line, Plot, Point, Pointless, Ribbon } = library;
  for (const { rows, x, y } of otherTables()) {
    const draw = (mapping, props, ...layers) =>
      render(h(Plot, { data: rows, mapping, ...SIZE, onWarning() {}, ...props }, ...layers));
    draw({ x, y }, {}, h(Line), h(Pointless, { label: true }));
    draw({ x: "date", y, color: "region" }, {}, h(Line), h(Pointless, { location: "maximum" }));
    draw({ x, y, yEnd: `${y} high` }, { facet: { by: "region" } }, h(Ribbon), h(Line));
    draw({ x, y, fill: "region" }, {}, h(AreaFade));
    draw({ x: "region", y }, {}, h(Bar));
    draw({ x: y }, {}, h(Histogram));
    draw({ x: y, y: `${y} high` }, {}, h(Point));
  }
}
