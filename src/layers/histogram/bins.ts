// Which bins there are, and which of them a value falls in.
import { invalidProp, PlotError } from "../../core/error.js";
import { summarise } from "../../core/summary.js";
import { checkLengths } from "../bar/stat.js";
import type { Points, StatContext, Value } from "../extend.js";
import {
  binAt,
  checkBinCount,
  DAY,
  dayEdges,
  evenEdges,
  periodEdges,
  roundTimeEdges,
  roundWidth,
  type Period,
} from "../../bins/edges.js";

export interface BinSettings {
  bins: number | undefined;
  binWidth: number | Period | undefined;
  boundary: Value | undefined;
  closed: "left" | "right";
  width: number;
}

const USUAL_BINS = 30;

function allEdges(
  low: number,
  high: number,
  settings: BinSettings,
  groups: readonly Points[],
  context: StatContext,
): number[] {
  const { bins = USUAL_BINS, binWidth, boundary: given } = settings;
  const { x, zone } = context;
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
  const areWhole = !settings.bins && x.type !== "log" && groups.every((group) => group.x.every(isWhole));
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

/** The bins that all groups on a scale share. */
export interface Bins {
  /** In scale units, from the first bin that holds a row to the last. */
  edges: Float64Array;
  /** The bin of a value. It is none of these for a value that is out of view. */
  binOf: (value: number) => number;
}

/** The value at which a bin holds the edge that it would leave out, as its neighbour there would be of no use. */
function closedEdge(low: number, high: number, { closed }: BinSettings, { x, domain }: StatContext): number {
  const end = closed === "left" ? domain[1] : Number.isFinite(domain[0]) && domain[0] > low ? domain[0] : low;
  // A day that starts a period belongs to it, if other days of that period are there too.
  return x.type === "time" && (closed === "left" ? high > end : low < end) ? NaN : end;
}

function extentOfGroups(groups: readonly Points[]): [low: number, high: number] {
  const summaries = groups.map((group) => summarise(group.x));
  return [
    summaries.reduce((least, each) => Math.min(least, each.low), Infinity),
    summaries.reduce((most, each) => Math.max(most, each.high), -Infinity),
  ];
}

function findBins(settings: BinSettings, context: StatContext): Bins {
  const { x, groupsOnScale, inView } = context;
  // Histograms in one plot are there to be compared, and so need the same edges.
  const ofAll = context.groupsOfPeers?.() ?? groupsOnScale;
  const [lowest, highest] = extentOfGroups(ofAll);
  const [ownLow, ownHigh] = extentOfGroups(groupsOnScale);
  // Automatic bins are chosen for the rows in view, if there are any.
  const isNarrowed = !settings.binWidth && inView[0] <= highest && inView[1] >= lowest;
  const low = isNarrowed ? Math.max(lowest, inView[0]) : lowest;
  const high = isNarrowed ? Math.min(highest, inView[1]) : highest;
  const all =
    x.type === "time"
      ? allEdges(x.toValue(low), x.toValue(high), settings, ofAll, context).map(x.toScale)
      : allEdges(low, high, settings, ofAll, context);
  const exception = lowest < highest ? closedEdge(lowest, highest, settings, context) : NaN;
  const isLeft = settings.closed === "left";
  const among = (edges: ArrayLike<number>, value: number): number => {
    const endsHere = isLeft === (value === exception);
    return binAt(edges, value, endsHere ? value : NaN);
  };
  const [first, last] = [ownLow, ownHigh].map((value) => among(all, Math.max(low, Math.min(high, value))));
  const edges = Float64Array.from(all.slice(first, last + 2));
  if (edges.length < 2)
    throw new PlotError(
      "invalid-data",
      "Histogram",
      "Its bins would reach past the earliest or the latest time that a Date can hold. Leave out the far rows.",
    );
  checkBinCount(edges.length - 1);
  return { edges, binOf: (value) => among(edges, value) };
}

const known = new WeakMap<readonly Points[], Bins>();

export function binsOf(settings: BinSettings, context: StatContext): Bins {
  if (context.x.type === "discrete")
    throw new PlotError(
      "invalid-data",
      "Histogram",
      "It bins numbers or times, but its axis shows categories. Use <Bar> to count the rows of each.",
    );
  checkLengths("Histogram", context);
  const bins = known.get(context.groupsOnScale) ?? findBins(settings, context);
  known.set(context.groupsOnScale, bins);
  return bins;
}
