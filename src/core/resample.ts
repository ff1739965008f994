import { ascendingOrder } from "./order.js";

/** A series with strictly rising x. `index` is where each point stood in the input. */
export interface Knots {
  x: number[];
  y: number[];
  index: number[];
}

/** Sorts points by x, and averages the y of those that share an x. A y that is missing makes a gap only if it is alone there. */
export function averageRepeats(x: ArrayLike<number>, y: ArrayLike<number>): Knots {
  const knots: Knots = { x: [], y: [], index: [] };
  let repeats = 0;
  for (const i of ascendingOrder(x)) {
    const last = knots.x.length - 1;
    if (last >= 0 && x[i] === knots.x[last]) {
      if (Number.isNaN(knots.y[last])) [knots.y[last], knots.index[last]] = [y[i], i];
      else if (!Number.isNaN(y[i])) knots.y[last] += (y[i] - knots.y[last]) / ++repeats;
      continue;
    }
    knots.x.push(x[i]);
    knots.y.push(y[i]);
    knots.index.push(i);
    repeats = 1;
  }
  return knots;
}

/**
 * Interpolates at rising positions within the knots: linearly, or in steps that change at `riser` of the way between
 * two knots. `before` is the knot at or before each.
 */
export function interpolate(
  knots: Knots,
  at: ArrayLike<number>,
  riser?: number,
): { y: Float64Array; before: Uint32Array } {
  const y = new Float64Array(at.length);
  const before = new Uint32Array(at.length);
  const last = knots.x.length - 1;
  for (let i = 0, k = 0; i < at.length; i++) {
    while (k < last && knots.x[k + 1] <= at[i]) k++;
    const share = k < last ? (at[i] - knots.x[k]) / (knots.x[k + 1] - knots.x[k]) : 0;
    if (riser !== undefined) y[i] = knots.y[share && share >= riser ? k + 1 : k];
    else y[i] = share ? knots.y[k] + share * (knots.y[k + 1] - knots.y[k]) : knots.y[k];
    before[i] = k;
  }
  return { y, before };
}

/** `count` ≥ 2 even steps that hit both ends exactly. */
export function evenSteps(from: number, to: number, count: number): Float64Array {
  const steps = new Float64Array(count);
  for (let i = 0; i < count - 1; i++) steps[i] = from + (to - from) * (i / (count - 1));
  steps[count - 1] = to;
  return steps;
}
