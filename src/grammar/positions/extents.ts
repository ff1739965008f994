import { turningY } from "../../core/curve.js";
import type { Axis } from "../aesthetics.js";
import { extentOf } from "../read/column.js";
import type { GroupResult } from "../stats/groupResult.js";

export type Extent = readonly [low: number, high: number];

export const NO_EXTENT: Extent = [Infinity, -Infinity];
export const EVERYWHERE: Extent = [-Infinity, Infinity];

export function unite(a: Extent, b: Extent): Extent {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** Whether a stretch reaches into a range. One with no place along this axis, such as a rule's, is everywhere. */
export function reaches(from: number, to: number, [low, high]: Extent): boolean {
  return !((from < low && to < low) || (from > high && to > high));
}

/** What a scale must cover of some groups. Points beyond `inView` on the other axis do not count. */
export function extentAlong(
  results: readonly GroupResult[],
  axis: Axis,
  baseAxis: Axis,
  inView: Extent,
): Extent {
  const across = axis === "x" ? "y" : "x";
  const isLimited = inView[0] > -Infinity || inView[1] < Infinity;
  let extent = NO_EXTENT;
  for (const result of results) {
    const [starts, ends = starts] = [result[across], result[`${across}End`]];
    for (const values of [result[axis], result[`${axis}End`], axis === baseAxis ? result.base : undefined]) {
      const counted = isLimited ? values?.filter((_, i) => reaches(starts[i], ends[i], inView)) : values;
      if (counted) extent = unite(extent, extentOf(counted));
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
