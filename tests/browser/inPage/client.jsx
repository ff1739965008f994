// Charts in a page with its own colours. `/name` is the page of that name.
import { renderToStaticMarkup } from "react-dom/server";
import { createRoot } from "react-dom/client";
import {
  Axis,
  Bar,
  Brush,
  Crosshair,
  exportChart,
  Line,
  Pie,
  Plot,
  Point,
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

/** The colour that a scale gives to the middle of a range. */
window.middleOf = (range) => {
  const plot = (
    <Plot data={{ x: [0, 1, 2] }} mapping={{ x: "x", y: "x", color: "x" }} colorScale={{ range }}>
      <Point />
    </Plot>
  );
  return renderToStaticMarkup(plot)
    .match(/<circle[^>]* fill="([^"]+)"/g)[1]
    .split('fill="')[1]
    .slice(0, -1);
};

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
/** Dark colours that are pale on a white page, by an opacity that only the browser knows. */
const TRANSLUCENT = [
  "color-mix(in oklab, var(--chart-1) 20%, transparent)",
  "rgba(var(--rgb), 0.2)",
  "rgb(var(--spaced) / var(--faint))",
  "var(--veil)",
  "oklch(from navy l c h / calc(1 / 4))",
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
  "/translucent": (
    <div className="paper">
      <Plot
        {...painted}
        data={TRANSLUCENT.flatMap((fill, x) =>
          [true, false].map((lower) => ({ x: `${x}`, y: 8, fill, lower })),
        )}
        mapping={{ x: "x", y: "y", fill: "fill", group: "lower" }}
      >
        <Bar label />
      </Plot>
    </div>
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
  "/night": (
    <div className="paper">
      <svg width="0" height="0">
        <linearGradient id="stops">
          <stop stopColor="var(--light)" />
        </linearGradient>
        <linearGradient id="paint" href="#stops" />
        <pattern id="tiles" width="10" height="10" patternUnits="userSpaceOnUse">
          <rect width="10" height="10" fill="rgb(255 0 255)" />
        </pattern>
        <rect id="logo" width="40" height="40" />
      </svg>
      {["gradient", "photo"].map((backdrop) => (
        <div key={backdrop} className={backdrop}>
          <Plot
            data={sales}
            mapping={{ x: "x", y: "y", fill: "x" }}
            width={400}
            height={200}
            legend="none"
            fillScale={{ range: ["url(#paint)", "url(#tiles)", "gray"] }}
          >
            <Bar />
            <use href="#logo" x={340} fill="rgb(0 255 0)" />
          </Plot>
        </div>
      ))}
    </div>
  ),
  "/links": (
    <Plot data={sales} mapping={{ x: "x", y: "y" }} width={400} height={300} tooltip>
      <Bar />
      <Axis side="top" tick={({ value, label }) => <a href={`#${value}`}>{label}</a>} />
      <Zoom />
      <Selection />
    </Plot>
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
