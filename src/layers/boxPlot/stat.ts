import { PlotError } from "../../core/error.js";
import { ascendingOrder, gather } from "../../core/order.js";
import { boxOf } from "../../core/statistics/box.js";
import { summarise } from "../../core/summary.js";
import { booleanOption } from "../../core/options.js";
import { membersOf } from "../../grammar/columns/keys.js";
import type { Stat } from "../../grammar/definitions/stat.js";
import type { Transform } from "../../grammar/units/transform.js";
import { barWidths } from "../bar/room.js";
import { widthOption } from "../bar/stat.js";
import { checkQuantities } from "../summaries/checks.js";

const NUMBERS = ["low", "q1", "median", "q3", "high", "count"] as const;
const VARIABLES = [...NUMBERS, "outlier"];

/** Categories stand at small whole numbers, which can be sorted by counting. */
function orderOfPlaces(x: Float64Array, { type, levels }: Transform): Uint32Array {
  const { low, high, ascending } = summarise(x);
  const areSteps = type === "discrete" && low >= 0 && high <= levels.length && x.every(Number.isInteger);
  return areSteps && !ascending
    ? membersOf({ ids: new Int32Array(x), count: high + 1 }).rows
    : ascendingOrder(x);
}

/** For each distinct x, rising, the points that stand there. */
function pointsByPlace(x: Float64Array, scale: Transform): Uint32Array[] {
  const order = orderOfPlaces(x, scale);
  const runs: Uint32Array[] = [];
  for (let start = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && x[order[end]] === x[order[start]]) continue;
    runs.push(order.subarray(start, end));
    start = end;
  }
  return runs;
}

/**
 * A mark at the median of each x, with the whiskers' ends as its `base` and `yEnd`. After it comes a point for each
 * outlier, which is no mark. All numbers are worked out from the data's values, and so do not depend on the scale.
 */
export const boxStat: Stat<{ width: number; outliers: boolean }> = {
  name: "box",
  options: { width: widthOption(0.75), outliers: booleanOption(true) },
  takesNames: true,
  variables: VARIABLES,
  compute(points, { width, outliers }, context) {
    checkQuantities("BoxPlot", "y", context, "Map a field of numbers, or set orientation.");
    const { type, toScale, toValue } = context.y;
    const found = pointsByPlace(points.x, context.x).flatMap((inputs) => {
      const values = type === "linear" ? gather(points.y, inputs) : gather(points.y, inputs).map(toValue);
      const box = boxOf(values);
      const own = [{ box, inputs, outlier: 0 }];
      for (let k = 0; outliers && own.length <= box.outliers.length; k++)
        if (values[k] < box.low || values[k] > box.high)
          own.push({ box, inputs: inputs.subarray(k, k + 1), outlier: 1 });
      return own;
    });
    const index = found.map(({ inputs }) => inputs[0]);
    const placesOf = (name: "low" | "median" | "high"): number[] =>
      found.map(({ box, outlier }, i) => (outlier ? points.y[index[i]] : toScale(box[name])));
    const x = gather(points.x, index);
    return {
      x,
      y: placesOf("median"),
      base: placesOf("low"),
      yEnd: placesOf("high"),
      ...barWidths(x, width, context),
      index,
      isRow: found.map(({ outlier }) => 1 - outlier),
      inputsOf: (i) => found[i].inputs,
      variables: {
        ...Object.fromEntries(NUMBERS.map((name) => [name, found.map(({ box }) => box[name])])),
        outlier: found.map(({ outlier }) => outlier),
      },
    };
  },
};

/** The stat, if it computes all that a box is drawn from. */
export function checkedForBoxes(stat: Stat): Stat {
  const lacking = VARIABLES.filter((name) => !stat.variables?.includes(name));
  if (!lacking.length) return stat;
  const message = `The ${stat.name} stat does not compute ${lacking.join(", ")}, which boxes need. Use stat={BoxPlot}, with a row for each value.`;
  throw new PlotError("invalid-prop", "BoxPlot", message);
}
