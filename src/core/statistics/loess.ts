// LOESS of degree 2 (Cleveland and Devlin, 1988), fitted anew at each x as R does with `surface = "direct"`.
import { ascendingOrder, firstFrom, gather } from "../order.js";

/** Points with distinct, rising x. Each stands for `counts` rows, whose mean y it has. */
interface Pooled {
  x: Float64Array;
  y: Float64Array;
  counts: Float64Array;
}

function pool(sortedX: Float64Array, sortedY: Float64Array): Pooled {
  const [x, y, counts] = [0, 1, 2].map(() => new Float64Array(sortedX.length));
  let last = -1;
  for (let i = 0; i < sortedX.length; i++) {
    if (sortedX[i] !== sortedX[i - 1]) x[++last] = sortedX[i];
    y[last] += (sortedY[i] - y[last]) / ++counts[last];
  }
  return { x: x.subarray(0, last + 1), y, counts };
}

/** The distance from `at` to the farthest of the `count` nearest of some rising values. */
function distanceToNearest(values: Float64Array, count: number, at: number): number {
  let first = 0;
  for (let last = values.length - count; first < last;) {
    const middle = (first + last) >> 1;
    if (at - values[middle] > values[middle + count] - at) first = middle + 1;
    else last = middle;
  }
  return Math.max(at - values[first], values[first + count - 1] - at);
}

/** A term that is smaller than this share of what it is the difference of, is rounding. */
const NOISE = 1e-12;

/** The value at `at` of a parabola that is fitted with tricube weights within a radius. `weights` is room to work in. */
function localParabola({ x, y, counts }: Pooled, at: number, radius: number, weights: Float64Array): number {
  const first = Math.max(0, firstFrom(x, at - radius) - 1);
  const end = Math.min(x.length, firstFrom(x, at + radius) + 1);
  const level = y[Math.min(end - 1, firstFrom(x, at))];
  const unit = 1 / radius;
  let total = 0;
  let centre = 0;
  let mean = 0;
  for (let i = first; i < end; i++) {
    const u = (x[i] - at) * unit;
    const root = 1 - Math.abs(u * u * u);
    const weight = root > 0 ? counts[i] * root * root * root : 0;
    weights[i] = weight;
    total += weight;
    centre += weight * u;
    mean += weight * (y[i] - level);
  }
  centre /= total;
  mean = level + mean / total;

  let m2 = 0;
  let m3 = 0;
  let m4 = 0;
  let r1 = 0;
  let r2 = 0;
  for (let i = first; i < end; i++) {
    const u = (x[i] - at) * unit - centre;
    const once = weights[i] * u;
    const twice = once * u;
    m2 += twice;
    m3 += twice * u;
    m4 += twice * u * u;
    r1 += once * (y[i] - mean);
    r2 += twice * (y[i] - mean);
  }
  if (!(m2 > 0)) return mean;
  // 1, u and u² − skew × u − variance are orthogonal under the weights, so each has a coefficient of its own.
  const skew = m3 / m2;
  const variance = m2 / total;
  const bendNorm = m4 - skew * m3 - variance * m2;
  const bend = bendNorm > NOISE * m4 ? (r2 - skew * r1) / bendNorm : 0;
  return mean - (r1 / m2) * centre + bend * (centre * centre + skew * centre - variance);
}

/** The smooth through points with two or more distinct x. Each value takes time in proportion to `span` of them. */
export function loess(x: ArrayLike<number>, y: ArrayLike<number>, span: number): (at: number) => number {
  const order = ascendingOrder(x);
  const sortedX = gather(x, order);
  const pooled = pool(sortedX, gather(y, order));
  const neighbours = Math.max(1, Math.min(x.length, Math.floor(span * x.length + 1e-5)));
  const weights = new Float64Array(pooled.x.length);
  return (at) => {
    // A parabola needs three places with some weight, however few the rows are and however many share an x.
    const least = 1.01 * distanceToNearest(pooled.x, Math.min(3, pooled.x.length), at);
    return localParabola(pooled, at, Math.max(least, distanceToNearest(sortedX, neighbours, at)), weights);
  };
}
