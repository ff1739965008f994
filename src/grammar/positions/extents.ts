import { turningY } from "../../core/curve.js";
import { firstFrom } from "../../core/order.js";
import { END_OF, type Axis } from "../aesthetics.js";
import { extentOf } from "../read/column.js";
import type { GroupResult } from "../stats/groupResult.js";
import { EVERYWHERE, NO_EXTENT, reaches, unite, type Extent } from "../units/extent.js";
import { stretchOf, stretchWithin } from "../units/inView.js";

function extentWhere(values: Float64Array, starts: Float64Array, ends: Float64Array, range: Extent): Extent {
  const stretch = starts === ends && stretchWithin(starts, range);
  if (stretch) return extentOf(stretchOf(values, ...stretch));
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (!reaches(starts[i], ends[i], range)) continue;
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

/** Where a line that is sorted by x crosses the ends of a range, if it has too few rows within to show its course. */
export function crossings({ x, y }: GroupResult, range: Extent): Extent {
  const first = firstFrom(x, range[0]);
  if (first === x.length || x[first + 1] <= range[1]) return NO_EXTENT;
  const heights = range.map((end) => {
    const i = x[first] >= end ? first : first + 1;
    return y[i - 1] + ((y[i] - y[i - 1]) * (end - x[i - 1])) / (x[i] - x[i - 1]);
  });
  return extentOf(heights);
}

/** From the first side of some bars to the last. */
export function sidesOf(centres: Float64Array, widths: Float64Array): Extent {
  let [low, high] = NO_EXTENT;
  for (let i = 0; i < centres.length; i++) {
    low = Math.min(low, centres[i] - widths[i] / 2);
    high = Math.max(high, centres[i] + widths[i] / 2);
  }
  return [low, high];
}

/** What a scale must cover of some groups. Points beyond `inView` on the other axis do not count. */
export function extentAlong(
  results: readonly GroupResult[],
  axis: Axis,
  baseAxis: Axis,
  inView = EVERYWHERE,
): Extent {
  const across = axis === "x" ? "y" : "x";
  const isLimited = inView[0] > -Infinity || inView[1] < Infinity;
  let extent = NO_EXTENT;
  for (const result of results) {
    const starts = result[across];
    const ends = result[END_OF[across]] ?? starts;
    for (const values of [result[axis], result[END_OF[axis]], axis === baseAxis ? result.base : undefined]) {
      if (values)
        extent = unite(extent, isLimited ? extentWhere(values, starts, ends, inView) : extentOf(values));
    }
    const { curves, x, y } = result;
    if (axis === "y" && typeof curves === "object") {
      const turns = curves.map((curve, i) =>
        curve && reaches(x[i], x[i + 1], inView) ? turningY(curve, y[i], y[i + 1]) : NaN,
      );
      extent = unite(extent, extentOf(turns));
    }
  }
  return extent;
}
