import { countingUp } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { widthOption } from "../bar/stat.js";
import { choiceOption, defineStat, numberOption, type Stat } from "../extend.js";
import { binsOf, type BinSettings } from "./bins.js";
import { boundaryOption, everyOption } from "./edges.js";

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
  size: (_, settings, context) => binsOf(settings, context).edges.length + 1,
  compute({ x }, settings, context) {
    const { edges, binOf } = binsOf(settings, context);
    const last = edges.length - 1;
    const counts = new Float64Array(last);
    const firstRows = new Uint32Array(last);
    for (let i = 0; i < x.length; i++) {
      const bin = binOf(x[i]);
      if (bin >= 0 && bin < last && !counts[bin]++) firstRows[bin] = i;
    }
    // A line comes down to zero in a further bin at each end, unless rows that are out of view lie there.
    const { low, high } = summarise(x);
    const before = context.isJoined && binOf(low) >= 0 ? [-1] : [];
    const after = context.isJoined && binOf(high) < last ? [last] : [];
    // A log scale has no place for an empty bin.
    const bins = [...before, ...counts.keys(), ...after].filter(
      (bin) => counts[bin] || context.y.type !== "log",
    );
    const each = (value: (bin: number) => number): Float64Array => Float64Array.from(bins, value);
    const start = each((bin) => edges[bin] ?? 2 * edges[0] - edges[1]);
    const end = each((bin) => edges[bin + 1] ?? 2 * edges[last] - edges[last - 1]);
    const count = each((bin) => counts[bin] ?? 0);
    return {
      x: start.map((edge, k) => edge / 2 + end[k] / 2),
      y: count.map(context.y.toScale),
      width: start.map((edge, k) => settings.width * (end[k] - edge)),
      index: each((bin) => firstRows[bin] ?? 0),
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
