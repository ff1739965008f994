import assert from "node:assert";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import sparklines from "react-sparklines";
import { Sparkline } from "../dist/index.js";
import { renderToSvg } from "../dist/static/index.js";
import { lineChart, staticLineChart } from "./charts.js";
import { isoWalk, shuffledWalk, walk } from "./data.js";
import { drawOtherCharts } from "./otherCharts.js";
import { drawOtherPeerCharts, PEERS } from "./peers.js";
import { figure, race, seedsOf, table } from "./report.js";
import { ticksOf } from "./ticks.js";

const ROUNDS = new Map([
  [100, 601],
  [10_000, 61],
  [100_000, 15],
  [1_000_000, 5],
]);
const KINDS = {
  numbers: { input: walk, sizes: [100, 10_000, 100_000, 1_000_000] },
  "ISO dates": { input: isoWalk, dates: true, sizes: [10_000, 100_000, 1_000_000] },
  unsorted: { input: shuffledWalk, unsorted: true, sizes: [10_000, 100_000, 1_000_000] },
};
const [OURS, STATIC] = ["main entry", "static renderToSvg"];

/** Whether some path has as many segments as a drawn line must. */
const drewLine = (svg, rows) => new RegExp(` d="M(?:[^"L]*L){${Math.min(rows - 1, 400)}}`).test(svg);

/** Some libraries add up to two texts of their own: titles, or the values of the marks. */
function checkChart(who, svg, rows, ticks) {
  assert(drewLine(svg, rows), `${who} drew no line`);
  const [labels, wanted] = [svg.match(/<text/g).length, ticks.x.length + ticks.y.length];
  assert(labels >= wanted && labels <= wanted + 2, `${who} wrote ${labels} texts for ${wanted} ticks`);
}

drawOtherCharts(renderToStaticMarkup);
drawOtherPeerCharts();

const results = [];
for (const [name, kind] of Object.entries(KINDS)) {
  for (const rows of kind.sizes) {
    const renderers = {
      [OURS]: (data) => renderToStaticMarkup(lineChart(data)),
      [STATIC]: (data) => renderToSvg(staticLineChart(data)),
      ...PEERS,
    };
    // Beyond this, the two entries differ by less than the noise.
    if (rows > 10_000) delete renderers[STATIC];
    // It is the slowest at every size, and at these would take most of the run.
    if (rows > 100_000 || name !== "numbers") delete renderers.Victory;
    const ticks = new Map(seedsOf(ROUNDS.get(rows)).map((seed) => [seed, ticksOf(kind.input(rows, seed))]));
    const contenders = Object.entries(renderers).map(([who, render]) => [
      who,
      {
        input: (seed) => ({ data: kind.input(rows, seed), ticks: ticks.get(seed) }),
        run: ({ data, ticks }) => render(data, kind, ticks),
        check: (svg, { ticks }) => checkChart(who, svg, rows, ticks),
      },
    ]);
    const {
      [OURS]: ours,
      [STATIC]: still,
      ...peers
    } = race(Object.fromEntries(contenders), ROUNDS.get(rows));
    results.push({
      x: name,
      rows,
      [OURS]: ours,
      [STATIC]: still,
      ...peers,
      "against the fastest": [ours, still]
        .filter(Boolean)
        .map((ms) => `${figure(Math.min(...Object.values(peers)) / ms)}×`)
        .join(" / "),
    });
  }
}
table("Server render, median ms", results);

const PAGE_ROUNDS = 101;
const rowsOfPage = (seed) => Array.from({ length: 50 }, (_, chart) => walk(100, 50 * seed + chart));
const pageTicks = new Map(seedsOf(PAGE_ROUNDS).map((seed) => [seed, rowsOfPage(seed).map(ticksOf)]));
const onePage = (who, render) => [
  who,
  {
    input: (seed) => rowsOfPage(seed).map((data, i) => ({ data, ticks: pageTicks.get(seed)[i] })),
    run: (charts) => charts.map(render),
    check: (svgs, charts) => svgs.forEach((svg, i) => checkChart(who, svg, 100, charts[i].ticks)),
  },
];
const page = race(
  Object.fromEntries([
    onePage(OURS, ({ data }) => renderToStaticMarkup(lineChart(data))),
    onePage(STATIC, ({ data }) => renderToSvg(staticLineChart(data))),
    onePage("visx", ({ data, ticks }) => PEERS.visx(data, {}, ticks)),
  ]),
  PAGE_ROUNDS,
);
table("50 charts of 100 rows, one after another, median ms", [
  { ...page, "against visx": [OURS, STATIC].map((who) => `${figure(page.visx / page[who])}×`).join(" / ") },
]);

const { Sparklines, SparklinesLine, SparklinesSpots } = sparklines;
const inTable = (draw) => ({
  input: (seed) => Array.from({ length: 200 }, (_, row) => walk(30, 200 * seed + row).map(({ y }) => y)),
  run: (rows) => renderToStaticMarkup(h("div", null, ...rows.map(draw))),
  check: (html) => assert.equal(html.match(/<svg/g).length, 200),
});
const size = { width: 100, height: 24 };
const { ours, peer } = race(
  {
    ours: inTable((data) => h(Sparkline, { data })),
    peer: inTable((data) =>
      h(Sparklines, { data, ...size }, h(SparklinesLine, { style: { fill: "none" } }), h(SparklinesSpots)),
    ),
  },
  201,
);
table("200 sparklines of 30 values, median ms", [
  { Sparkline: ours, "react-sparklines": peer, ratio: `${figure(peer / ours)}×` },
]);
