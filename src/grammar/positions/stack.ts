import { riserOf, type CurveName } from "../../core/curveNames.js";
import { concatenated, isStrictlyRising } from "../../core/order.js";
import { averageRepeats, interpolate } from "../../core/resample.js";
import type { Warn } from "../../core/warnings.js";
import type { Placed, PositionGroup } from "../definitions/position.js";
import type { Transform } from "../units/transform.js";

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

interface Piling {
  /** Whether each stack is scaled to a length of 1. */
  shares?: boolean;
  /** If set, a group also counts between its rows, along this curve. */
  between?: CurveName | undefined;
  warn?: Warn;
}

/** Puts each group on those before it, the signs apart. Sums are of data values, so a log scale shows true totals. */
export function pileUp(
  groups: readonly PositionGroup[],
  { type, toScale, toValue }: Transform,
  { shares, between, warn }: Piling = {},
): Placed[] {
  const valuesOf = ({ y }: PositionGroup): Float64Array => (type === "linear" ? y : y.map(toValue));
  const [first] = groups;
  // Long series mostly come alone and in order, and need no look-ups.
  if (groups.length === 1 && !shares && isStrictlyRising(first.x)) {
    const base = new Float64Array(first.x.length).fill(toScale(0));
    return [{ x: first.x, y: first.y, base, total: valuesOf(first) }];
  }

  const everyX = between && Float64Array.from(new Set(concatenated(groups.map(({ x }) => x)))).sort();
  const above = new Map<number, number>();
  const below = new Map<number, number>();
  const piled = groups.map((group) => {
    const { x, y } = group;
    const values = valuesOf(group);
    // A zero stays on the side that its group was on, so that an area's edge does not jump.
    let side = values.find(Boolean) ?? 0;
    const starts = values.map((value, i) => {
      side = value || side;
      const totals = side < 0 ? below : above;
      const start = totals.get(x[i]) ?? 0;
      if (value) totals.set(x[i], start + value);
      return start;
    });
    for (const [at, units] of everyX ? valuesBetween(group, everyX, between) : []) {
      const totals = toValue(units) < 0 ? below : above;
      totals.set(at, (totals.get(at) ?? 0) + toValue(units));
    }
    return { x, y, values, starts };
  });
  warn?.(
    "mixed-signs",
    Number(!!shares && [...below.keys()].some((at) => above.has(at))),
    () =>
      'position="fill" scales the positive and the negative values of a stack each to a length of 1, so the two cannot be compared. Use "stack" to keep their sizes.',
  );
  return piled.map(({ x, y, values, starts }) => {
    const total = starts.map((start, i) => (start + values[i] < 0 ? below : above).get(x[i]) ?? 0);
    const whole = (i: number): number => (shares && Math.abs(total[i])) || 1;
    return {
      x,
      y: starts.map((start, i) => (start || shares ? toScale((start + values[i]) / whole(i)) : y[i])),
      base: starts.map((start, i) => toScale(start / whole(i))),
      total,
    };
  });
}

/** Piles the groups up with the first on top, as in the legend; or with `reverse`, at the bottom. */
export function stack(
  groups: readonly PositionGroup[],
  reverse: boolean,
  scale: Transform,
  piling: Piling,
): readonly Placed[] {
  if (scale.type === "discrete" || scale.type === "time") {
    const places = concatenated(groups.map(({ x }) => x));
    const message = (): string =>
      `Its values are ${scale.type === "time" ? "times" : "categories"}, which cannot be added up, so they are not stacked. Map a field of numbers, or set orientation.`;
    piling.warn?.("not-stacked", Number(new Set(places).size < places.length), message);
    return groups;
  }
  return reverse ? pileUp(groups, scale, piling) : pileUp([...groups].reverse(), scale, piling).reverse();
}
