import { renderToStaticMarkup } from "react-dom/server";
import { statCatenary } from "../dist/core/index.js";
import * as library from "../dist/index.js";
import { bundle, bundleExports } from "../tests/support/bundle.js";
import { chainChart, lineChart } from "./charts.js";
import { walk } from "./data.js";
import { table } from "./report.js";

const peer = (names, from) =>
  bundle(`export { ${names} } from "${from}";\n`, {
    root: import.meta.dirname,
    external: [/^react(-dom)?(\/|$)/],
  });
const basic = ["Plot", "Line", "Pointless"];
const bundles = {
  "Plot, Line, Pointless": bundleExports(basic),
  "Plot, Line, Pointless and the three controls": bundleExports([
    ...basic,
    "Crosshair",
    "Zoom",
    "LegendToggle",
  ]),
  "Plot, Line, Pointless and Bar": bundleExports([...basic, "Bar"]),
  everything: bundleExports(Object.keys(library)),
  Sparkline: bundleExports(["Sparkline"]),
  statCatenary: bundleExports(["statCatenary"], "react-pointless/core"),
  "Victory, the same chart": peer("VictoryChart, VictoryLine, VictoryScatter", "victory"),
  "Recharts, the same chart": peer("LineChart, Line, XAxis, YAxis, ReferenceDot", "recharts"),
};
const rows = [];
for (const [what, built] of Object.entries(bundles))
  rows.push({ what: `bundle of ${what}, gzipped`, bytes: (await built).gzipped });
rows.push({ what: "markup at a million rows", bytes: renderToStaticMarkup(lineChart(walk(1e6, 1))).length });
rows.push({
  what: "markup of a chain of 100,000 spans",
  bytes: renderToStaticMarkup(chainChart(walk(100_001, 1))).length,
});

const posts = [1, 1, 0, 2].map((y, x) => ({ x, y }));
const polyline = statCatenary(posts).spans.flatMap(({ from, yAt }) =>
  // About the chart's own scales, at its own precision.
  Array.from(
    { length: 100 },
    (_, i) =>
      `L${+(75 + 176 * (from.x + i / 99)).toFixed(2)},${+(226 - 100 * yAt(from.x + i / 99)).toFixed(2)}`,
  ),
);
rows.push({
  what: "path of a three-span chain",
  bytes: /data-layer="catenary".*? d="(.*?)"/.exec(renderToStaticMarkup(chainChart(posts)))[1].length,
});
rows.push({ what: "the same as 100 vertices a span", bytes: polyline.join("").length });
table("Sizes", rows);
