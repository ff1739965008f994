// Prints the megabytes that one render takes beyond its rows. It runs in a process of its own.
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { drawOtherCharts } from "./otherCharts.js";
import { WORKLOADS } from "./workloads.js";

const { input, chart } = WORKLOADS[process.argv[2]];
const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;

// The last child of a plot renders while all that the plot computed is still held.
let peak = 0;
const Gauge = () => void (peak = Math.max(peak, used()));

drawOtherCharts(renderToStaticMarkup);
renderToStaticMarkup(chart(input(10, 1), {}, h(Gauge)));
const rows = input(Number(process.argv[3]), 1);
globalThis.gc();
globalThis.gc();
const before = used();
peak = 0;
renderToStaticMarkup(chart(rows, {}, h(Gauge)));
console.log((Math.max(peak, used()) - before) / 1e6);
