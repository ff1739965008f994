import assert from "node:assert/strict";
import * as Observable from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as vega from "vega";
import { statDensity } from "../dist/core/index.js";
import { BoxPlot, Density, Plot, Trend } from "../dist/index.js";
import { SIZE } from "./charts.js";
import { random } from "./data.js";
import { drawOtherCharts, otherTables } from "./otherCharts.js";
import { drawOtherPeerCharts } from "./peers.js";
import { figure, race, table } from "./report.js";

const { document } = parseHTML("<!doctype html><html><body></body></html>");
const GROUPS = ["North", "South", "East", "West", "Central"];

/** Unsorted rows with normal noise around a slope, in five groups. */
function samples(length, seed) {
  const next = random(seed);
  return Array.from({ length }, () => {
    const x = 100 * next();
    const noise = Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
    return { x, y: x / 10 + 10 * noise, g: GROUPS[Math.floor(GROUPS.length * next())] };
  });
}

const ours = (Layer, mapping, props) => (data) =>
  renderToStaticMarkup(h(Plot, { data, mapping, ...SIZE }, h(Layer, props)));
const observable = (mark) => Observable.plot({ document, ...SIZE, marks: [mark] }).outerHTML;

/** Only the transform, at as many points as ours. Vega draws nothing here. */
function vegaDensity(values, field = "y") {
  const distribution = { function: "kde", from: "rows", field };
  const data = [
    { name: "rows", values, transform: [{ type: "extent", field, signal: "range" }] },
    {
      name: "curve",
      transform: [{ type: "density", extent: { signal: "range" }, steps: 512, distribution }],
    },
  ];
  return new vega.View(vega.parse({ data }), { renderer: "none" }).run().data("curve");
}

const countOf = (svg, pattern) => svg.match(pattern)?.length ?? 0;

const CHARTS = {
  BoxPlot: {
    ours: ours(BoxPlot, { x: "g", y: "y" }),
    peerName: "Observable Plot's boxY",
    peer: (data) => observable(Observable.boxY(data, { x: "g", y: "y" })),
    check(svg, other) {
      assert.equal(countOf(svg, /data-box/g), countOf(other, /<rect/g), "the boxes differ");
      assert.equal(countOf(svg, /data-outlier/g), countOf(other, /<circle/g), "the outliers differ");
    },
  },
  "Trend with its band": {
    ours: ours(Trend, { x: "x", y: "y" }, { band: true }),
    peerName: "Observable Plot's linearRegressionY",
    peer: (data) => observable(Observable.linearRegressionY(data, { x: "x", y: "y" })),
    check(svg, other) {
      assert.equal(countOf(svg, /data-(trend|band)/g), 2, "no line and band");
      assert.equal(
        countOf(other.split("linear-regression")[1], /<path/g),
        2,
        "the peer drew no line and band",
      );
    },
  },
  Density: {
    ours: ours(Density, { x: "y" }),
    peerName: "Vega's density transform",
    peer: vegaDensity,
    check(svg, curve, data) {
      assert.equal(countOf(svg, /data-area/g), 1, "no area");
      // Vega's rule for the bandwidth has 1.06 where R's has 0.9.
      const { points } = statDensity(
        data.map(({ y }) => y),
        { adjust: 1.06 / 0.9 },
      );
      const peak = Math.max(...points.map(({ y }) => y));
      for (let i = 0; i < 512; i += 8) {
        const near = curve.reduce((a, b) =>
          Math.abs(b.value - points[i].x) < Math.abs(a.value - points[i].x) ? b : a,
        );
        assert(Math.abs(near.density - points[i].y) < 0.01 * peak, "the densities differ");
      }
    },
  },
  "Trend by LOESS": { ours: ours(Trend, { x: "x", y: "y" }, { method: "loess" }) },
};

drawOtherCharts(renderToStaticMarkup);
drawOtherPeerCharts();
for (const { rows, x, y } of otherTables()) {
  ours(BoxPlot, { x: "region", y })(rows);
  ours(Trend, { x, y, color: "region" })(rows);
  ours(Density, { x: y, fill: "region" })(rows);
  observable(Observable.boxY(rows, { x: "region", y }));
  observable(Observable.linearRegressionY(rows, { x, y, stroke: "region" }));
  vegaDensity(rows, y);
}

const ROWS = 100_000;
const at = (rows, run) => ({ input: (seed) => samples(rows, seed), run });

table(
  "Statistics of 100,000 rows, median ms",
  Object.entries(CHARTS).map(([chart, { ours, peerName, peer, check }]) => {
    if (!peer) return { chart, "react-pointless": race({ ours: at(ROWS, ours) }, 7).ours };
    check(ours(samples(ROWS, 1)), peer(samples(ROWS, 1)), samples(ROWS, 1));
    const times = race({ ours: at(ROWS, ours), peer: at(ROWS, peer) }, peer === vegaDensity ? 7 : 31);
    const ratio = `${figure(times.peer / times.ours)}×`;
    return { chart, "react-pointless": times.ours, peer: peerName, "its time": times.peer, ratio };
  }),
);

table(
  "Ten times the rows, median ms",
  Object.entries(CHARTS).map(([chart, { ours }]) => {
    const { small, large } = race({ small: at(ROWS, ours), large: at(10 * ROWS, ours) }, 7);
    return { chart, "100,000": small, "1,000,000": large, ratio: `${figure(large / small)}×` };
  }),
);
