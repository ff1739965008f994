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
export function reaches(from: number, to: number, range: Extent): boolean {
  return !((from < range[0] && to < range[0]) || (from > range[1] && to > range[1]));
}

/** The places of the points that lie in view along both axes. */
export function placesInView(
  { x, y }: Pick<GroupResult, "x" | "y">,
  inView: Record<Axis, Extent>,
): Uint32Array {
  const places = new Uint32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++)
    if (reaches(x[i], x[i], inView.x) && reaches(y[i], y[i], inView.y)) places[count++] = i;
  return places.subarray(0, count);
}

function extentWhere(values: Float64Array, starts: Float64Array, ends: Float64Array, range: Extent): Extent {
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
  const first = x.findIndex((place) => place >= range[0]);
  if (first < 0 || x[first + 1] <= range[1]) return NO_EXTENT;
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
    const [starts, ends = starts] = [result[across], result[`${across}End`]];
    for (const values of [result[axis], result[`${axis}End`], axis === baseAxis ? result.base : undefined]) {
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
