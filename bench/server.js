import assert from "node:assert";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import sparklines from "react-sparklines";
import { Sparkline } from "../dist/index.js";
import { renderToSvg } from "../dist/static/index.js";
import { lineChart, staticLineChart } from "./charts.js";
import { isoWalk, shuffledWalk, walk } from "./data.js";
import { PEERS } from "./peers.js";
import { figure, race, table } from "./report.js";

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
    const contenders = Object.entries(renderers).map(([who, render]) => [
      who,
      {
        input: (seed) => kind.input(rows, seed),
        run: (data) => render(data, kind),
        check: (svg) => assert(drewLine(svg, rows), `${who} drew no line`),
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

const onePage = (render) => ({
  input: (seed) => Array.from({ length: 50 }, (_, chart) => walk(100, 50 * seed + chart)),
  run: (charts) => charts.map(render),
  check: (svgs) => assert(svgs.every((svg) => drewLine(svg, 100))),
});
const page = race(
  {
    [OURS]: onePage((data) => renderToStaticMarkup(lineChart(data))),
    [STATIC]: onePage((data) => renderToSvg(staticLineChart(data))),
    visx: onePage((data) => PEERS.visx(data, {})),
  },
  101,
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
