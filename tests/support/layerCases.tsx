// The layers that the tests of marks and of directions go through. A new layer joins both by an entry here.
import {
  Area,
  AreaFade,
  Cumulative,
  ErrorBar,
  Relative,
  Rolling,
  Summarize,
  Top,
  Bar,
  Catenary,
  Chaikin,
  defineStat,
  Histogram,
  Line,
  Point,
  Ribbon,
  Text,
  BoxPlot,
  Curve,
  Density,
  Ridgeline,
  Trend,
  UnitBar,
} from "react-pointless";

const sum = (values) => values.reduce((total, value) => total + value, 0);

export const runningTotal = defineStat({
  name: "total",
  compute({ x, y }) {
    let total = 0;
    return { x, y: y.map((value) => (total += value)) };
  },
});

export const mean = defineStat({
  name: "mean",
  compute({ x, y }) {
    const places = [...new Set(x)];
    const at = (place) => y.filter((_, i) => x[i] === place);
    return { x: places, y: places.map((place) => sum(at(place)) / at(place).length) };
  },
});

const ALL = ["identity", "stack", "fill", "dodge"];
const BINS = { binWidth: 1, boundary: 0.5 };
const only = ([value]) => value;
const median = (values) => {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};
const count = ({ length }) => length;

/** The least-squares line through a series' rows. */
function fittedAt(place, series) {
  const [x, y] = ["place", "value"].map((name) => sum(series.map((row) => row[name])) / series.length);
  const slope =
    sum(series.map((row) => (row.place - x) * (row.value - y))) /
    sum(series.map((row) => (row.place - x) ** 2));
  return y + slope * (place - x);
}

const densityAt = (place, series) =>
  sum(series.map((row) => Math.exp(-2 * (row.place - place) ** 2))) /
  (series.length * 0.5 * Math.sqrt(2 * Math.PI));

/**
 * - `valueOf(values, earlier, place, series)` is the number of a mark, from the values of the rows at its place and at
 *   earlier ones, or from all the rows of its series. `ofSeries`: all those rows are behind each mark.
 * - `sampled`: its marks are at places of its own, and not at those of the rows.
 * - `ridges`: each series stands on its category. `boxes`: each mark is told with five numbers.
 * - `repeats`: a place may have several rows. `signed`: values may be negative. `counts`: no value is mapped.
 * - `turns`: how it comes to run along y, by its `"orientation"` or because y holds `"categories"`.
 * - `labels`: it labels its own marks. `band`: it has a second value, which is 5 more.
 * - `within(layers)`: the wrappers that it stands in. `valueName`: what they call its value.
 * - `flatProps`: what else it needs for a mirror image along y.
 * - `passesBy`: it is drawn near its marks, not through them.
 */
export const LAYER_CASES = [
  { name: "Line", Layer: Line, positions: ALL, turns: "orientation", valueOf: only },
  { name: "Point", Layer: Point, positions: ["stack", "fill", "dodge"], turns: "categories", valueOf: only },
  {
    name: "Text",
    Layer: Text,
    props: { label: "a" },
    positions: ["stack", "dodge"],
    turns: "categories",
    passesBy: true,
    valueOf: only,
  },
  {
    name: "AreaFade",
    Layer: AreaFade,
    positions: ["identity", "stack", "fill"],
    turns: "orientation",
    valueOf: only,
  },
  {
    name: "Ribbon",
    Layer: Ribbon,
    positions: ["identity", "dodge"],
    turns: "orientation",
    band: true,
    valueOf: only,
  },
  {
    name: "Area",
    Layer: Area,
    positions: ["identity", "stack", "fill"],
    turns: "orientation",
    valueOf: only,
  },
  {
    name: "ErrorBar",
    Layer: ErrorBar,
    positions: ["identity", "dodge"],
    turns: "orientation",
    band: true,
    valueOf: only,
  },
  {
    name: "a line of medians",
    Layer: Line,
    within: (layers) => <Summarize reduce="median">{layers}</Summarize>,
    valueName: "median value",
    positions: ["identity", "stack"],
    turns: "orientation",
    repeats: true,
    valueOf: (values) => median(values),
  },
  {
    name: "a cumulative area",
    Layer: Area,
    within: (layers) => <Cumulative>{layers}</Cumulative>,
    valueName: "cumulative value",
    positions: ["stack", "fill"],
    turns: "orientation",
    repeats: true,
    valueOf: (values, earlier) => sum([...values, ...earlier]),
  },
  {
    name: "a rolling line",
    Layer: Line,
    within: (layers) => (
      <Rolling window={1} reduce={([value]) => 2 * value}>
        {layers}
      </Rolling>
    ),
    valueName: "rolling value",
    positions: ["identity"],
    turns: "orientation",
    valueOf: ([value]) => 2 * value,
  },
  {
    name: "a relative line",
    Layer: Line,
    within: (layers) => <Relative as="difference">{layers}</Relative>,
    valueName: "difference in value",
    positions: ["identity"],
    turns: "orientation",
    valueOf: ([value], [first = value]) => value - first,
  },
  { name: "Catenary", Layer: Catenary, positions: ["identity"], valueOf: only },
  { name: "Chaikin", Layer: Chaikin, positions: ["identity"], passesBy: true, valueOf: only },
  {
    name: "a running total",
    Layer: Line,
    props: { stat: runningTotal },
    positions: ["identity", "stack"],
    turns: "orientation",
    valueOf: (values, earlier) => sum([...values, ...earlier]),
  },
  {
    name: "a line of counts",
    Layer: Line,
    props: { stat: Histogram, ...BINS },
    positions: ["identity"],
    turns: "orientation",
    repeats: true,
    counts: true,
    valueOf: count,
  },
  {
    name: "Trend",
    Layer: Trend,
    props: { band: true },
    valueName: "trend",
    positions: ["identity"],
    turns: "orientation",
    repeats: true,
    ofSeries: true,
    valueOf: (_values, _earlier, place, series) => fittedAt(place, series),
  },
  {
    name: "BoxPlot",
    Layer: BoxPlot,
    valueName: "median",
    positions: ["identity", "dodge"],
    turns: "orientation",
    repeats: true,
    boxes: true,
    valueOf: median,
  },
  ...[
    { name: "Density", Layer: Density, positions: ["identity", "stack"] },
    { name: "ridges of densities", Layer: Ridgeline, positions: [undefined], ridges: true },
  ].map((curves) => ({
    ...curves,
    props: { bandwidth: 0.5 },
    valueName: "density",
    turns: "orientation",
    repeats: true,
    counts: true,
    sampled: true,
    valueOf: (_values, _earlier, place, series) => densityAt(place, series),
  })),
  {
    name: "ridges of heights",
    Layer: Ridgeline,
    props: { heights: "value" },
    positions: [undefined],
    turns: "orientation",
    ridges: true,
    valueOf: only,
  },
  {
    name: "ridges of counts",
    Layer: Ridgeline,
    props: { stat: Histogram, ...BINS },
    positions: [undefined],
    turns: "orientation",
    repeats: true,
    counts: true,
    ridges: true,
    valueOf: count,
  },
  {
    name: "Curve",
    Layer: Curve,
    flatProps: { curvature: -0.5 },
    positions: ["dodge"],
    turns: "categories",
    band: true,
    valueOf: only,
  },
  ...[
    {
      name: "UnitBar",
      Layer: UnitBar,
      props: { cellSize: 7, cellPadding: 0 },
      positions: ["stack", "fill", "dodge"],
      valueOf: sum,
      signed: true,
    },
    { name: "Bar", Layer: Bar, positions: ["stack", "fill", "dodge"], valueOf: sum, signed: true },
    {
      name: "bars of means",
      Layer: Bar,
      props: { stat: mean },
      positions: ALL,
      valueOf: (values) => sum(values) / values.length,
    },
    {
      name: "summed bars",
      Layer: Bar,
      within: (layers) => (
        <Top n={3}>
          <Summarize>{layers}</Summarize>
        </Top>
      ),
      valueName: "total value",
      positions: ALL,
      valueOf: sum,
    },
    { name: "bars of counts", Layer: Bar, positions: ALL, counts: true, valueOf: count },
    { name: "Histogram", Layer: Histogram, props: BINS, positions: ALL, counts: true, valueOf: count },
  ].map((bars) => ({ ...bars, turns: "orientation", repeats: true, labels: true })),
];

/** Rows from the values of each group at each of the places 1, 2, 3…, in each panel. */
export function rowsOfCase({ repeats, signed, turns }, panels) {
  return panels.flatMap((groups, panel) =>
    groups.flatMap((places, group) =>
      places.flatMap(({ values, isNegative }, place) =>
        values.slice(0, repeats ? undefined : 1).map((size) => ({
          panel: `p${panel}`,
          group: `g${group}`,
          place: turns === "categories" ? `c${place + 1}` : place + 1,
          value: signed && isNegative ? -size : size,
          high: size + 5,
        })),
      ),
    ),
  );
}

/** The mapping, and the layer, for a case that runs `along` an axis. */
export function chartOfCase(each, position, along, more = {}) {
  const { Layer, props, flatProps, turns, counts, band, labels, ridges, boxes } = each;
  const across = along === "x" ? "y" : "x";
  const mapping = {
    [along]: "place",
    [across]: ridges ? "group" : counts ? null : "value",
    [`${across}End`]: band ? "high" : null,
    color: "group",
  };
  const orientation = turns === "orientation" ? along : undefined;
  return {
    /** Pointless needs a position of its own only where it follows no bars and no stack of lines. */
    ofPointless: labels || boxes || (turns === "orientation" && position !== "dodge") ? undefined : position,
    mapping,
    across,
    layer: (
      <Layer
        key="layer"
        {...props}
        {...(along === "y" && flatProps)}
        position={position}
        orientation={orientation}
        {...more}
      />
    ),
  };
}
