import { turningY } from "../../core/curve.js";
import { firstFrom } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { END_OF, type Axis } from "../aesthetics.js";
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

/** Where the values within a range start and end, if they are sorted and so lie together. */
function stretchWithin(values: Float64Array, [low, high]: Extent): [start: number, end: number] | undefined {
  const { ascending, complete } = summarise(values);
  if (!ascending || !complete) return undefined;
  let end = firstFrom(values, high);
  while (values[end] === high) end++;
  return [Math.min(end, firstFrom(values, low)), end];
}

/** The points that lie in view along both axes. */
export interface PointsInView {
  /** A column's values at those points. */
  take<Values extends Float64Array | Uint32Array>(values: Values): Values;
  /** The place among all points of one of them. */
  placeOf(i: number): number;
}

export function pointsInView(
  { x, y }: Pick<GroupResult, "x" | "y">,
  inView: Record<Axis, Extent>,
): PointsInView {
  const stretch = inView.y[0] === -Infinity && inView.y[1] === Infinity && stretchWithin(x, inView.x);
  // A part or a copy of a typed array is of that array's type.
  if (stretch)
    return {
      take: (values) => stretchOf(values, ...stretch) as typeof values,
      placeOf: (i) => stretch[0] + i,
    };
  const places = new Uint32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++)
    if (reaches(x[i], x[i], inView.x) && reaches(y[i], y[i], inView.y)) places[count++] = i;
  return {
    take(values) {
      const taken = values.slice(0, count) as typeof values;
      for (let i = 0; i < count; i++) taken[i] = values[places[i]];
      return taken;
    },
    placeOf: (i) => places[i],
  };
}

const stretches = new WeakMap<object, Float64Array | Uint32Array>();

/** The last stretch of each column is kept, so that all who ask for it share one summary of it. */
function stretchOf(
  values: Float64Array | Uint32Array,
  start: number,
  end: number,
): Float64Array | Uint32Array {
  const [known, part] = [stretches.get(values), values.subarray(start, end)];
  if (known?.byteOffset === part.byteOffset && known.length === part.length) return known;
  stretches.set(values, part);
  return part;
}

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
