// Charts in a page with its own colours. `/name` is the page of that name.
import { createRoot } from "react-dom/client";
import {
  Bar,
  Brush,
  Crosshair,
  exportChart,
  Line,
  Pie,
  Plot,
  Selection,
  shadcnTheme,
  Sparkline,
  Tile,
  Zoom,
} from "react-pointless";

window.faults = [];
console.error = (...parts) => window.faults.push(parts.join(" ").slice(0, 300));
addEventListener("error", ({ message }) => window.faults.push(message));
window.exportChart = exportChart;

/** Dark, light, and on both sides of where black and white are equal; one is outside sRGB. */
const FILLS = [
  "#0b1f5e",
  "#0078ff",
  "oklch(0.3 0.1 260)",
  "oklch(0.56 0 0)",
  "oklch(0.57 0 0)",
  "oklch(0.58 0.35 20)",
  "var(--chart-1)",
  "var(--light)",
  "var(--unset, navy)",
  "currentColor",
];
const cells = FILLS.map((fill, x) => ({ x: `${x}`, y: 8, fill, shade: x }));
const large = {
  data: cells,
  width: 740,
  legend: "none",
  theme: { fontSize: 24 },
  xScale: { axis: false },
  yScale: { axis: false },
};
const painted = { ...large, fillScale: { type: "identity" } };

const sales = ["a", "b", "c"].map((x, i) => ({ x, y: 3 - i }));
const walk = Array.from({ length: 101 }, (_, x) => ({ x, y: x }));
const overview = {
  data: walk,
  mapping: { x: "x", y: "y" },
  width: 640,
  height: 150,
  margin: { left: 100, right: 40 },
  xScale: { expand: 0 },
};

const PAGES = {
  "/bars": (
    <Plot
      {...painted}
      data={[...cells, ...cells.map((cell) => ({ ...cell, lower: true }))]}
      mapping={{ x: "x", y: "y", fill: "fill", group: (row) => !!row.lower }}
    >
      <Bar label />
    </Plot>
  ),
  "/tiles": (
    <Plot
      {...large}
      mapping={{ x: "x", y: "y", fill: "shade" }}
      fillScale={{ range: ["var(--chart-1)", "oklch(0.95 0.1 100)"] }}
    >
      <Tile label={() => "8"} />
    </Plot>
  ),
  "/slices": (
    <Plot {...painted} mapping={{ y: "y", fill: "fill" }}>
      <Pie label />
    </Plot>
  ),
  "/export": (
    <div className="card">
      <Plot
        data={sales}
        mapping={{ x: "x", y: "y", fill: "x" }}
        theme={shadcnTheme}
        title="Sales <&>"
        width={400}
        height={300}
        fillScale={{ range: ["var(--chart-1)", "var(--light)", "gray"] }}
      >
        <Bar />
        <Line mapping={{ fill: null }} className="styled" lineWidth={10} />
        <Crosshair value="b" />
        <Zoom value={["a", "c"]} />
      </Plot>
    </div>
  ),
  "/selection": (
    <Plot data={sales} mapping={{ x: "x", y: "y" }} width={400} height={300}>
      <Bar />
      <Selection />
    </Plot>
  ),
  "/brush": (
    <>
      <Plot {...overview}>
        <Line />
        <Brush sync="x" />
      </Plot>
      <Plot {...overview}>
        <Line />
        <Zoom sync="x" />
      </Plot>
    </>
  ),
  "/sparkline": (
    <div className="wide">
      <Sparkline data={[1, 5, 3]} width="100%" height="100%" />
    </div>
  ),
};

createRoot(document.getElementById("root")).render(PAGES[location.pathname]);
