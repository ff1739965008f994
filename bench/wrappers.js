import assert from "node:assert/strict";
import * as Observable from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Bar, Line, Plot, Rolling, Summarize } from "../dist/index.js";
import { SIZE } from "./charts.js";
import { orders, visits, walk } from "./data.js";
import { drawOtherCharts } from "./otherCharts.js";
import { drawOtherPeerCharts } from "./peers.js";
import { figure, race, table } from "./report.js";

const { document } = parseHTML("<!doctype html><html><body></body></html>");

/** Observable Plot knows no named zones, so it is handed the starts of the months, off the clock. */
const MONTHS_IN_NEW_YORK = Array.from({ length: 61 }, (_, month) => {
  const hour = new Intl.DateTimeFormat("en", {
    timeZone: "America/New_York",
    hour: "numeric",
    hourCycle: "h23",
  });
  return [4, 5]
    .map((hours) => new Date(Date.UTC(2020, month, 1, hours)))
    .find((time) => +hour.format(time) === 0);
});

/** Each bar's height as a share of the tallest, to three digits. */
function heightsOf(svg) {
  const heights = Array.from(svg.matchAll(/<rect [^>]*>/g), ([tag]) => tag)
    .filter((tag) => !svg.includes("data-bar") || tag.includes("data-bar"))
    .map((tag) => Number(/ height="([\d.]+)"/.exec(tag)[1]));
  return heights.map((height) => height / Math.max(...heights)).sort((a, b) => a - b);
}

function compare(name, rows, rounds, ours, peer, rowsOf = orders) {
  const input = (seed) => rowsOf(rows, seed);
  const [drawn, expected] = [ours, peer].map((draw) => heightsOf(draw(input(1))));
  assert.equal(drawn.length, expected.length, `${name}: the two drew different numbers of bars`);
  drawn.forEach((height, i) => assert(Math.abs(height - expected[i]) < 1e-4, `${name}: the sums differ`));
  const times = race({ ours: { input, run: ours }, peer: { input, run: peer } }, rounds);
  return {
    chart: name,
    rows,
    "react-pointless": times.ours,
    "Observable Plot": times.peer,
    ratio: `${figure(times.peer / times.ours)}×`,
  };
}

const summed =
  (x, options, timeZone, y = "amount") =>
  (data) =>
    renderToStaticMarkup(
      h(Plot, { data, mapping: { x, y }, timeZone, ...SIZE }, h(Summarize, options, h(Bar))),
    );

const plotted = (mark) => Observable.plot({ document, ...SIZE, marks: [mark] }).outerHTML;

const binned = (options) => (data) =>
  plotted(Observable.rectY(data, Observable.binX({ y: "sum" }, { x: "placed", y: "amount", ...options })));

drawOtherCharts(renderToStaticMarkup);
drawOtherPeerCharts();

const byMonth = { every: "month" };
table("Sums of unsorted rows, median ms", [
  compare("by month, UTC", 1e6, 7, summed("placed", byMonth, "UTC"), binned({ interval: "month" })),
  compare(
    "by month, New York",
    1e6,
    7,
    summed("placed", byMonth, "America/New_York"),
    binned({ thresholds: MONTHS_IN_NEW_YORK }),
  ),
  compare("by category", 20_000, 41, summed("region", {}), (data) =>
    plotted(Observable.barY(data, Observable.groupX({ y: "sum" }, { x: "region", y: "amount" }))),
  ),
  compare(
    "distinct ids by month",
    1e6,
    5,
    summed("placed", { ...byMonth, reduce: "distinct" }, "UTC", "user"),
    (data) =>
      plotted(
        Observable.rectY(
          data,
          Observable.binX({ y: "distinct" }, { x: "placed", y: "user", interval: "month" }),
        ),
      ),
    visits,
  ),
]);

const rolling = (window) => ({
  input: (seed) => walk(1e6, seed),
  run: (data) =>
    renderToStaticMarkup(
      h(Plot, { data, mapping: { x: "x", y: "y" }, ...SIZE }, h(Rolling, { window }, h(Line))),
    ),
});
table("A rolling mean of a million rows, median ms", [
  race(
    Object.fromEntries([10, 1000, 100_000].map((window) => [`window of ${figure(window)}`, rolling(window)])),
    7,
  ),
]);
