import { execFileSync } from "node:child_process";
import { renderToStaticMarkup } from "react-dom/server";
import { statFourier } from "../dist/core/index.js";
import { lineChart } from "./charts.js";
import { FIELDS, walk, wideWalk } from "./data.js";
import { drawOtherCharts } from "./otherCharts.js";
import { figure, race, table } from "./report.js";
import { WORKLOADS } from "./workloads.js";

const megabytes = (name, size) =>
  Number(execFileSync(process.execPath, ["--expose-gc", `${import.meta.dirname}/memory.js`, name, size]));
const growth = (small, large) => `${figure(small)} → ${figure(large)} (${figure(large / small)}×)`;

function times(size, input, run) {
  const at = (count) => ({ input: (seed) => input(count, seed), run });
  return Object.values(race({ small: at(size), large: at(10 * size) }, 7));
}

drawOtherCharts(renderToStaticMarkup);

const withFields = (y) => ({
  input: (seed) => wideWalk(1e6, seed),
  run: (data) => renderToStaticMarkup(lineChart(data, { mapping: { x: "x", y } })),
});
const { one, five } = race({ one: withFields("y"), five: withFields(FIELDS) }, 31);
table("A million wide rows, median ms", [
  { "one field": one, "five fields": five, ratio: `${figure(five / one)}×` },
]);

table("Ten times the work", [
  ...Object.entries(WORKLOADS).map(([name, { size, input, chart }]) => ({
    growing: name,
    from: size,
    ms: growth(...times(size, input, (data) => renderToStaticMarkup(chart(data)))),
    MB: growth(megabytes(name, size), megabytes(name, 10 * size)),
  })),
  ...[undefined, "loess"].map((detrend) => ({
    growing: `statFourier rows${detrend ? ", LOESS" : ""}`,
    from: 10_000,
    ms: growth(...times(10_000, walk, (data) => statFourier(data, { detrend }))),
  })),
]);
