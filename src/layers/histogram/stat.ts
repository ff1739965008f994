import { countingUp } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { widthOption } from "../bar/stat.js";
import { choiceOption, defineStat, numberOption, type Stat, type StatContext } from "../extend.js";
import { binsOf, type Bins, type BinSettings } from "./bins.js";
import { boundaryOption, everyOption } from "../../bins/edges.js";

/** Up to this many bins, over all the groups on a scale, cost little even if they are empty. */
const MOST_EMPTY_BINS = 20_000;

/** Whether to leave out each group's empty bins. A line must run through them, but a bar there shows nothing. */
function isSparse(edges: Float64Array, { isJoined, groupsOnScale }: StatContext): boolean {
  return !isJoined && groupsOnScale.length > 1 && groupsOnScale.length * edges.length > MOST_EMPTY_BINS;
}

/** For each of `binCount` bins that has rows, their number and the first. */
function countRows(
  x: Float64Array,
  binOf: Bins["binOf"],
  binCount: number,
): Map<number, { count: number; first: number }> {
  const filled = new Map<number, { count: number; first: number }>();
  for (let i = 0; i < x.length; i++) {
    const bin = binOf(x[i]);
    const known = filled.get(bin);
    if (known) known.count++;
    else if (bin >= 0 && bin < binCount) filled.set(bin, { count: 1, first: i });
  }
  return filled;
}

export const binStat: Stat<BinSettings> = defineStat<BinSettings>({
  name: "bin",
  options: {
    bins: numberOption(undefined, { min: 1, integer: true }),
    binWidth: everyOption,
    boundary: boundaryOption,
    closed: choiceOption(["left", "right"], "left"),
    width: widthOption(1),
  },
  requires: ["x"],
  variables: ["count", "density", "binStart", "binEnd"],
  valueName: "count",
  usesDomain: true,
  size(points, settings, context) {
    const { edges } = binsOf(settings, context);
    return isSparse(edges, context) ? Math.min(points.x.length, edges.length) : edges.length + 1;
  },
  compute({ x }, settings, context) {
    const { edges, binOf } = binsOf(settings, context);
    const last = edges.length - 1;
    const filled = countRows(x, binOf, last);
    // A line comes down to zero in a further bin at each end, unless rows that are out of view lie there.
    const { low, high } = summarise(x);
    const before = context.isJoined && binOf(low) >= 0 ? [-1] : [];
    const after = context.isJoined && binOf(high) < last ? [last] : [];
    // A log scale has no place for an empty bin.
    const bins =
      context.y.type === "log" || isSparse(edges, context)
        ? [...filled.keys()].sort((a, b) => a - b)
        : [...before, ...countingUp(last), ...after];
    const each = (value: (bin: number) => number): Float64Array => Float64Array.from(bins, value);
    const start = each((bin) => edges[bin] ?? 2 * edges[0] - edges[1]);
    const end = each((bin) => edges[bin + 1] ?? 2 * edges[last] - edges[last - 1]);
    const count = each((bin) => filled.get(bin)?.count ?? 0);
    return {
      x: start.map((edge, k) => edge / 2 + end[k] / 2),
      y: count.map(context.y.toScale),
      width: start.map((edge, k) => settings.width * (end[k] - edge)),
      index: each((bin) => filled.get(bin)?.first ?? 0),
      isRow: count,
      inputsOf: (k) => countingUp(x.length).filter((i) => binOf(x[i]) === bins[k]),
      variables: {
        count,
        density: count.map((rows, k) => rows / x.length / (end[k] - start[k])),
        binStart: start.map(context.x.toValue),
        binEnd: end.map(context.x.toValue),
      },
    };
  },
});
