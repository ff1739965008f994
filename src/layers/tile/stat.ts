import { firstFrom, leastGap } from "../../core/order.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Points, Stat, StatContext } from "../../grammar/definitions/stat.js";
import type { Extent } from "../../grammar/units/extent.js";
import { warnOfClosePair } from "../bar/room.js";

/** Months and days differ in length, but by less than this many times. */
const NEIGHBOURLY = 1.5;

type Sides = (place: number) => Extent;

/** A cell reaches halfway to each neighbour. Where that one is missing, it reaches half of the least gap. */
function sidesAlong(axis: Axis, context: StatContext, areBins: boolean): Sides {
  const { groupsOnScale } = context;
  if (context[axis].type === "discrete") return (place) => [place - 0.5, place + 0.5];
  const distinct = new Set<number>();
  for (const group of groupsOnScale) for (const place of group[axis]) distinct.add(place);
  const places = Float64Array.from(distinct).sort();
  const least = leastGap([places]);
  if (!areBins) warnOfClosePair([places], least, { ...context, x: context[axis] }, "cell");
  const reach = (gap: number): number => (gap < NEIGHBOURLY * least && gap >= least ? gap : least) / 2;
  return (place) => {
    const i = firstFrom(places, place);
    return [place - reach(place - places[i - 1]), place + reach(places[i + 1] - place)];
  };
}

const known = new WeakMap<readonly Points[], Record<Axis, Sides>>();

/** A cell for each row. Its `width` and `offset` give its sides, its `base` its bottom, and `yEnd` its top. */
export const cellStat: Stat = {
  name: "cell",
  takesNames: true,
  compute({ x, y, xEnd, yEnd }, _, context) {
    const sides = known.get(context.groupsOnScale) ?? {
      x: sidesAlong("x", context, !!xEnd),
      y: sidesAlong("y", context, !!yEnd),
    };
    known.set(context.groupsOnScale, sides);
    const [width, offset, base, top] = [0, 1, 2, 3].map(() => new Float64Array(x.length));
    for (let i = 0; i < x.length; i++) {
      // A bin's row is at its middle, and knows its end.
      const [left, right] = xEnd ? [2 * x[i] - xEnd[i], xEnd[i]] : sides.x(x[i]);
      [base[i], top[i]] = yEnd ? [2 * y[i] - yEnd[i], yEnd[i]] : sides.y(y[i]);
      width[i] = right - left;
      offset[i] = left / 2 + right / 2 - x[i];
    }
    return { x, y, width, offset, base, yEnd: top, isRow: true };
  },
};
