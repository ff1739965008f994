// Any stat that gives heights along x, run for the ridge of each category of y.
import { gather, gatherRows, countingUp } from "../../core/order.js";
import { warnRemoved } from "../../core/warnings.js";
import { identityStat, type Points, type Stat, type StatContext } from "../../grammar/definitions/stat.js";
import type { Column } from "../../grammar/read/column.js";
import { makeTransform, type Transform } from "../../grammar/units/transform.js";
import { unalignedStat } from "../areaFade/stat.js";

/** Heights are plain numbers, though their axis shows categories. */
export const HEIGHT_UNIT: Transform = makeTransform("linear", false, []);

const ridgeStats = new WeakMap<Stat, Stat>();

/** The stat, made to read the category of y too. Its points get that as their `base`. */
export function onRidges(stat: Stat): Stat {
  let known = ridgeStats.get(stat);
  if (!known) ridgeStats.set(stat, (known = ridgeStatOf(stat === identityStat ? unalignedStat : stat)));
  return known;
}

function ridgeStatOf(stat: Stat): Stat {
  const seen = (context: StatContext): StatContext => ({ ...context, y: HEIGHT_UNIT });
  return {
    ...stat,
    requires: ["x", "y"],
    size: (points, options, context) => stat.size?.(points, options, seen(context)) ?? 0,
    compute(points, options, context) {
      const output = stat.compute(points, options, seen(context));
      return { ...output, base: new Float64Array(output.x.length).fill(points.y[0]) };
    },
  };
}

/** A stat from `onRidges`, given a column of heights as its y. Rows without one are gaps, or else are removed and counted. */
export function withHeights(stat: Stat, { values }: Column, keepsGaps: boolean, isQuiet: boolean): Stat {
  return {
    ...stat,
    size: undefined,
    compute({ x, y, rows }, options, context) {
      const kept = countingUp(rows.length).filter((i) => keepsGaps || !Number.isNaN(values[rows[i]]));
      if (!isQuiet) warnRemoved(context.warn, rows.length - kept.length);
      const keptRows = gatherRows(rows, kept);
      const points: Points = { x: gather(x, kept), y: gather(values, keptRows), rows: keptRows };
      const output = stat.compute(points, options, context);
      const { index = countingUp(output.x.length), inputsOf } = output;
      return {
        ...output,
        base: new Float64Array(output.x.length).fill(y.find(Number.isFinite) ?? NaN),
        index: gather(kept, index),
        inputsOf: inputsOf && ((i) => gather(kept, inputsOf(i))),
      };
    },
  };
}
