import { riserOf, type CurveName } from "../../core/curveNames.js";
import { booleanOption } from "../../core/options.js";
import { averageRepeats, interpolate } from "../../core/resample.js";
import type { Moved, PositionGroup } from "../definitions/position.js";
import type { Transform } from "../units/transform.js";
import type { Adjustment } from "./adjustment.js";

/** A group's line at those of some rising `places` that lie between its rows. */
function valuesBetween(
  { x, y }: PositionGroup,
  places: Float64Array,
  curve?: CurveName,
): [x: number, y: number][] {
  const isThere = (_: number, i: number): boolean => !Number.isNaN(x[i] + y[i]);
  const knots = averageRepeats(x.filter(isThere), y.filter(isThere));
  const own = new Set(knots.x);
  const at = places.filter(
    (place) => place > knots.x[0] && place < knots.x[knots.x.length - 1] && !own.has(place),
  );
  return Array.from(interpolate(knots, at, riserOf(curve)).y, (value, i) => [at[i], value]);
}

/**
 * Puts each group on those before it, the signs apart. Sums are of data values, so a log scale shows true totals.
 * With `shares`, each stack is scaled to a length of 1.
 */
export function pileUp(
  groups: readonly PositionGroup[],
  { toScale, toValue }: Transform,
  shares = false,
  areas?: CurveName,
): Moved[] {
  const [first] = groups;
  // Long series mostly come alone and in order, and need no look-ups.
  if (groups.length === 1 && !shares && first.x.every((value, i) => !i || value > first.x[i - 1]))
    return [{ x: first.x, y: first.y, base: new Float64Array(first.x.length).fill(toScale(0)) }];

  const everyX = areas && Float64Array.from(new Set(groups.flatMap(({ x }) => [...x]))).sort();
  const [above, below] = [new Map<number, number>(), new Map<number, number>()];
  const piled = groups.map((group) => {
    const { x, y } = group;
    const values = y.map(toValue);
    // A zero stays on the side that its group was on, so that an area's edge does not jump.
    let side = values.find(Boolean) ?? 0;
    const starts = values.map((value, i) => {
      const totals = (side = value || side) < 0 ? below : above;
      const start = totals.get(x[i]) ?? 0;
      if (value) totals.set(x[i], start + value);
      return start;
    });
    for (const [at, between] of everyX ? valuesBetween(group, everyX, areas) : []) {
      const totals = toValue(between) < 0 ? below : above;
      totals.set(at, (totals.get(at) ?? 0) + toValue(between));
    }
    return { x, y, values, starts };
  });
  return piled.map(({ x, y, values, starts }) => {
    const whole = (i: number): number =>
      (shares && Math.abs((starts[i] + values[i] < 0 ? below : above).get(x[i]) ?? 0)) || 1;
    return {
      x,
      y: starts.map((start, i) => (start || shares ? toScale((start + values[i]) / whole(i)) : y[i])),
      base: starts.map((start, i) => toScale(start / whole(i))),
    };
  });
}

function stacking(shares: boolean): Adjustment<{ reverse: boolean }> {
  return {
    options: { reverse: booleanOption(false) },
    // The first group goes on top, as in the legend.
    move: (groups, { reverse }, { y }, { areas }) =>
      reverse ? pileUp(groups, y, shares, areas) : pileUp([...groups].reverse(), y, shares, areas).reverse(),
  };
}

export const stack = stacking(false);
export const fill = stacking(true);
