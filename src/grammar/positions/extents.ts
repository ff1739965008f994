import { turningY } from "../../core/curve.js";
import { firstFrom } from "../../core/order.js";
import { END_OF, TURNED, type Axis } from "../aesthetics.js";
import { extentOf } from "../read/column.js";
import type { GroupResult } from "../stats/groupResult.js";
import { EVERYWHERE, NO_EXTENT, reaches, unite, type Extent } from "../units/extent.js";
import { stretchOf, stretchWithin } from "../units/inView.js";
import type { Transform } from "../units/transform.js";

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
function crossings({ x, y }: GroupResult, range: Extent): Extent {
  const first = firstFrom(x, range[0]);
  if (first === x.length || x[first + 1] <= range[1]) return NO_EXTENT;
  const heights = range.map((end) => {
    const i = x[first] >= end ? first : first + 1;
    return y[i - 1] + ((y[i] - y[i - 1]) * (end - x[i - 1])) / (x[i] - x[i - 1]);
  });
  return extentOf(heights);
}

/** The two sides of the room that a point takes along an axis. */
export function sidesAt(
  result: Pick<GroupResult, Axis | "width" | "offset">,
  along: Axis,
  i: number,
): Extent {
  const middle = result[along][i] + (result.offset?.[i] ?? 0);
  const half = (result.width?.[i] ?? 0) / 2;
  return [middle - half, middle + half];
}

/** From the first side of a group's points to the last. */
function extentOfSides({ x, width, offset }: GroupResult): Extent {
  let [low, high] = NO_EXTENT;
  for (let i = 0; width && i < x.length; i++) {
    const middle = x[i] + (offset?.[i] ?? 0);
    low = Math.min(low, middle - width[i] / 2);
    high = Math.max(high, middle + width[i] / 2);
  }
  return [low, high];
}

/** What a scale must cover of a group. Points beyond `inView` on the other axis do not count. */
function extentAlong(result: GroupResult, axis: Axis, inView = EVERYWHERE): Extent {
  const other = TURNED[axis];
  const isLimited = inView[0] > -Infinity || inView[1] < Infinity;
  const starts = result[other];
  const ends = result[END_OF[other]] ?? starts;
  let extent = NO_EXTENT;
  for (const values of [result[axis], result[END_OF[axis]], axis === "y" ? result.base : undefined]) {
    if (values)
      extent = unite(extent, isLimited ? extentWhere(values, starts, ends, inView) : extentOf(values));
  }
  const { curves, x, y } = result;
  if (axis === "x" || typeof curves !== "object") return extent;
  const turns = curves.map((curve, i) =>
    curve && reaches(x[i], x[i + 1], inView) ? turningY(curve, y[i], y[i + 1]) : NaN,
  );
  return unite(extent, extentOf(turns));
}

/** What the scales must cover of a panel's groups, which have x along the layer. `isLine` is whether they are joined along it. */
export function extentsOf(
  groups: readonly GroupResult[],
  along: Transform,
  inView: Record<Axis, Extent> | undefined,
  isLine: boolean,
): Record<Axis, Extent> {
  let x = NO_EXTENT;
  let y = NO_EXTENT;
  for (const group of groups) {
    x = unite(x, extentAlong(group, "x", inView?.y));
    // Categories have room for their widths already.
    if (along.type !== "discrete") x = unite(x, extentOfSides(group));
    // Other points with widths are here only if they are in view.
    y = unite(y, extentAlong(group, "y", group.width && !isLine ? undefined : inView?.x));
    if (inView && isLine) y = unite(y, crossings(group, inView.x));
  }
  return { x, y };
}
