// Points that stand on each other, as one point.
import { groupBy } from "../../core/lists.js";
import { gather, isStrictlyRising } from "../../core/order.js";
import { axesOf } from "../aesthetics.js";
import { pickPoints, rowsAt, type GroupResult } from "../stats/groupResult.js";
import type { Transform } from "../units/transform.js";

export interface Merged {
  points: GroupResult;
  /** The first of the pieces that each point was made of. */
  firsts: ArrayLike<number>;
  /** The row of the piece of a point that is nearest to a place along its length. */
  rowAt: (point: number, place: number) => number;
}

/** The point that each piece goes into, and the first piece of each point. */
function findPiles(
  places: Float64Array,
  totals: Float64Array,
  areAlike: (a: number, b: number) => boolean,
): { owners: Uint32Array; firsts: number[] } {
  const above = new Map<number, number>();
  const below = new Map<number, number>();
  const firsts: number[] = [];
  const owners = new Uint32Array(places.length);
  for (let i = 0; i < places.length; i++) {
    const tops = totals[i] < 0 ? below : above;
    let top = tops.get(places[i]);
    if (top === undefined || !areAlike(firsts[top], i)) {
      top = firsts.push(i) - 1;
      tops.set(places[i], top);
    }
    owners[i] = top;
  }
  return { owners, firsts };
}

/**
 * Joins the pieces of each stack that follow each other and `areAlike`. The new point has the sum of their values, and
 * reaches from the base that is nearest to zero to the end that is farthest. `undefined` if no two can be joined.
 */
export function mergePiles(
  pieces: GroupResult,
  flipped: boolean,
  { toScale, toValue }: Transform,
  areAlike: (a: number, b: number) => boolean,
): Merged | undefined {
  const [along, across] = axesOf({ flipped });
  const { total, unmoved, base: bases } = pieces;
  if (!total || !unmoved || !bases || isStrictlyRising(pieces[along])) return undefined;
  const { owners, firsts } = findPiles(pieces[along], total, areAlike);
  if (firsts.length === owners.length) return undefined;

  const sums = new Float64Array(firsts.length);
  const end = gather(pieces[across], firsts);
  const base = gather(bases, firsts);
  owners.forEach((point, i) => {
    const value = toValue(unmoved[across][i]);
    if (!value) return;
    const farther = value < 0 ? Math.min : Math.max;
    const nearer = value < 0 ? Math.max : Math.min;
    // A first piece of no length may lie on the other side of zero.
    end[point] = sums[point] ? farther(end[point], pieces[across][i]) : pieces[across][i];
    base[point] = sums[point] ? nearer(base[point], bases[i]) : bases[i];
    sums[point] += value;
  });
  let members: Map<number, number[]> | undefined;
  const piecesOf = (point: number): number[] =>
    (members ??= groupBy(owners.keys(), (i) => owners[i])).get(point) ?? [];
  const rowsOf = (point: number): number[] =>
    piecesOf(point)
      .flatMap((i) => Array.from(rowsAt(pieces, i)))
      .sort((a, b) => a - b);
  const rowAt = (point: number, place: number): number => {
    const distanceTo = (i: number): number => {
      // Zero has no place on a log scale, and the first piece then starts below all others.
      const [from, to] = [Number.isNaN(bases[i]) ? -Infinity : bases[i], pieces[across][i]];
      // A piece of no length cannot be seen, and so is not meant.
      return from === to ? Infinity : Math.max(Math.min(from, to) - place, place - Math.max(from, to));
    };
    return pieces.rows[piecesOf(point).reduce((best, i) => (distanceTo(i) < distanceTo(best) ? i : best))];
  };
  const points = pickPoints(pieces, firsts);
  const own = { ...(points.unmoved ?? points), [across]: sums.map(toScale) };
  return {
    firsts,
    rowAt,
    points: { ...points, [across]: end, base, unmoved: own, isComputed: true, rowsOf },
  };
}
