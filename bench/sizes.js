import { renderToStaticMarkup } from "react-dom/server";
import { statCatenary } from "../dist/core/index.js";
import * as library from "../dist/index.js";
import { bundle, bundleExports } from "../tests/support/bundle.js";
import { LINE_WITH_TOOLTIP, SUMMED_BARS } from "../tests/support/weighedCharts.js";
import { chainChart, lineChart } from "./charts.js";
import { walk } from "./data.js";
import { table } from "./report.js";

/** `imports` lists the names to take from each module. */
function peer(imports) {
  const lines = Object.entries(imports).map(([from, names]) => `export { ${names} } from "${from}";\n`);
  return bundle(lines.join(""), { root: import.meta.dirname, external: [/^react(-dom)?(\/|$)/] });
}

const RECHARTS_FRAME = "ResponsiveContainer, XAxis, YAxis, CartesianGrid, Legend, Tooltip";
const TANSTACK_FRAME = {
  "@tanstack/charts/react": "Chart",
  "@tanstack/charts/tooltip": "tooltip",
  "@tanstack/charts/scales/linear": "scaleLinear",
  "d3-scale": "scaleUtc",
};

const bundles = {
  "a line with a tooltip": bundleExports(LINE_WITH_TOOLTIP),
  "the same in Recharts": peer({ recharts: `${RECHARTS_FRAME}, LineChart, Line, ReferenceDot` }),
  "the same in TanStack Charts": peer({
    ...TANSTACK_FRAME,
    "@tanstack/charts": "defineChart, colorLegend, lineY, dot, text",
  }),
  "summed bars with a crosshair": bundleExports(SUMMED_BARS),
  "those bars in Recharts, which does not sum": peer({ recharts: `${RECHARTS_FRAME}, BarChart, Bar` }),
  "those bars in TanStack Charts": peer({
    ...TANSTACK_FRAME,
    "@tanstack/charts": "defineChart, colorLegend, barY, crosshair, binTimeX",
    "@tanstack/charts/scales/band": "scaleBand",
    "d3-time": "utcMonth",
  }),
  everything: bundleExports(Object.keys(library)),
  "the line with Axis": bundleExports([...LINE_WITH_TOOLTIP, "Axis"]),
  "the line with toVisxScale": bundleExports([...LINE_WITH_TOOLTIP, "toVisxScale"]),
  Sparkline: bundleExports(["Sparkline"]),
  statCatenary: bundleExports(["statCatenary"], "react-pointless/core"),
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
