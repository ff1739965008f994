import { invalidProp, PlotError } from "../../core/error.js";
import { isFiniteNumber } from "../../core/options.js";
import { countingUp, firstFrom } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { checkLengths, widthOption } from "../bar/stat.js";
import {
  choiceOption,
  defineStat,
  numberOption,
  type Points,
  type Stat,
  type StatContext,
  type Value,
} from "../extend.js";
import {
  checkBinCount,
  DAY,
  dayEdges,
  evenEdges,
  periodEdges,
  PERIODS,
  roundTimeEdges,
  roundWidth,
  type Period,
} from "./edges.js";

interface BinSettings {
  bins: number | undefined;
  binWidth: number | Period | undefined;
  boundary: Value | undefined;
  closed: "left" | "right";
  width: number;
}

const USUAL_BINS = 30;

function allEdges(low: number, high: number, settings: BinSettings, context: StatContext): number[] {
  const { bins = USUAL_BINS, binWidth, boundary: given } = settings;
  const { x, zone, groupsOnScale } = context;
  const isTime = x.type === "time";
  // Zero is the default, which needs no place on a log scale and is no date.
  const place = given === undefined || given === 0 ? undefined : context.place(given);
  if (Number.isNaN(place))
    throw invalidProp(
      "Histogram",
      "boundary",
      given,
      isTime ? 'a time such as "2024-01-01"' : `a number that a ${x.type} scale can show`,
    );
  const boundary = place !== undefined && isTime ? x.toValue(place) : place;
  if (typeof binWidth === "string") {
    if (!isTime)
      throw invalidProp(
        "Histogram",
        "binWidth",
        binWidth,
        `a number, as the rows hold numbers; or set the scale's type to "time"`,
      );
    return periodEdges(low, high, binWidth, zone, boundary);
  }
  checkBinCount(binWidth ? 0 : bins);
  if (isTime && binWidth) return dayEdges(low, high, binWidth, zone, boundary);
  // Bins finer than the rows would alternate between full and empty.
  const isWhole = (value: number): boolean =>
    Number.isInteger(isTime ? zone.toWall(x.toValue(value)) / DAY : value);
  const areWhole =
    !settings.bins && x.type !== "log" && groupsOnScale.every((group) => group.x.every(isWhole));
  if (isTime)
    return areWhole && high - low < bins * DAY
      ? periodEdges(low, high, "day", zone, boundary)
      : roundTimeEdges(low, high, bins, zone, boundary);
  return evenEdges(
    low,
    high,
    binWidth ?? Math.max(roundWidth(low, high, bins, boundary), Number(areWhole)),
    boundary ?? 0,
  );
}

/** The bin that a value falls in. */
function binOf(edges: ArrayLike<number>, value: number, closed: BinSettings["closed"]): number {
  const next = firstFrom(edges, value);
  return closed === "left" && edges[next] === value ? next : next - 1;
}

const known = new WeakMap<readonly Points[], Float64Array>();

/** The edges that all groups on a scale share, in scale units, from the first bin that holds a row to the last. */
function edgesOf(settings: BinSettings, context: StatContext): Float64Array {
  const { x, groupsOnScale: groups } = context;
  let edges = known.get(groups);
  if (edges) return edges;
  if (x.type === "discrete")
    throw new PlotError(
      "invalid-data",
      "Histogram",
      "It bins numbers or times, but its axis shows categories. Use <Bar> to count the rows of each.",
    );
  checkLengths("Histogram", context);
  const summaries = groups.map((group) => summarise(group.x));
  const low = summaries.reduce((least, each) => Math.min(least, each.low), Infinity);
  const high = summaries.reduce((most, each) => Math.max(most, each.high), -Infinity);
  const all =
    x.type === "time"
      ? allEdges(x.toValue(low), x.toValue(high), settings, context).map(x.toScale)
      : allEdges(low, high, settings, context);
  edges = Float64Array.from(
    all.slice(binOf(all, low, settings.closed), binOf(all, high, settings.closed) + 2),
  );
  checkBinCount(edges.length - 1);
  known.set(groups, edges);
  return edges;
}

export const binStat: Stat<BinSettings> = defineStat<BinSettings>({
  name: "bin",
  options: {
    bins: numberOption(undefined, { min: 1, integer: true }),
    binWidth: (value, reject) =>
      isFiniteNumber(value) && value > 0
        ? value
        : choiceOption(PERIODS, undefined)(value, (periods) => reject(`a number above 0, or ${periods}`)),
    boundary: (value, reject) =>
      value === undefined || isFiniteNumber(value) || typeof value === "string" || value instanceof Date
        ? value
        : reject("a number or a time at which a bin starts"),
    closed: choiceOption(["left", "right"], "left"),
    width: widthOption(1),
  },
  requires: ["x"],
  variables: ["count", "density", "binStart", "binEnd"],
  valueName: "count",
  size: (_, settings, context) => edgesOf(settings, context).length - 1,
  compute({ x }, settings, context) {
    const edges = edgesOf(settings, context);
    const counts = new Float64Array(edges.length - 1);
    const firstRows = new Uint32Array(counts.length);
    for (let i = 0; i < x.length; i++) {
      const bin = binOf(edges, x[i], settings.closed);
      if (!counts[bin]++) firstRows[bin] = i;
    }
    // A log scale has no place for an empty bin.
    const bins = Array.from(counts.keys()).filter((bin) => counts[bin] || context.y.type !== "log");
    const each = (value: (bin: number) => number): Float64Array => Float64Array.from(bins, value);
    const count = each((bin) => counts[bin]);
    return {
      x: each((bin) => edges[bin] / 2 + edges[bin + 1] / 2),
      y: count.map(context.y.toScale),
      width: each((bin) => settings.width * (edges[bin + 1] - edges[bin])),
      index: each((bin) => firstRows[bin]),
      isRow: count,
      inputsOf: (k) => countingUp(x.length).filter((i) => binOf(edges, x[i], settings.closed) === bins[k]),
      variables: {
        count,
        density: each((bin) => counts[bin] / x.length / (edges[bin + 1] - edges[bin])),
        binStart: each((bin) => context.x.toValue(edges[bin])),
        binEnd: each((bin) => context.x.toValue(edges[bin + 1])),
      },
    };
  },
});
