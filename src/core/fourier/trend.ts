/** A trend through evenly spaced values, as a function of the (fractional) index. */
export type Trend = (t: number) => number;

/** The least-squares line. */
export function linearTrend(y: Float64Array): Trend {
  const count = y.length;
  const middle = (count - 1) / 2;
  const mean = y.reduce((sum, value) => sum + value, 0) / count;
  const covariance = y.reduce((sum, value, i) => sum + (i - middle) * (value - mean), 0);
  const slope = covariance / ((count * (count * count - 1)) / 12);
  return (t) => mean + slope * (t - middle);
}

const SPAN = 0.75;
const INTERVALS = 64;

/** The value at `t` of a parabola fitted with tricube weights to the nearest three quarters of the points. */
function localParabola(y: Float64Array, t: number): number {
  const last = y.length - 1;
  const neighbours = Math.floor(SPAN * y.length);
  // A parabola needs three points of positive weight, which a radius of 2.5 steps always holds.
  const radius = Math.max(neighbours / 2, neighbours - 1 - Math.min(t, last - t), 2.5);
  let [s0, s1, s2, s3, s4, r0, r1, r2] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = Math.max(0, Math.ceil(t - radius)); i <= Math.min(last, t + radius); i++) {
    const u = (i - t) / radius;
    const root = 1 - Math.abs(u * u * u);
    const weight = root * root * root;
    const square = weight * u * u;
    s0 += weight;
    s1 += weight * u;
    s2 += square;
    s3 += square * u;
    s4 += square * u * u;
    r0 += weight * y[i];
    r1 += weight * u * y[i];
    r2 += square * y[i];
  }
  // Cramer's rule for the constant term of the normal equations.
  const [c0, c1, c2] = [s2 * s4 - s3 * s3, s2 * s3 - s1 * s4, s1 * s3 - s2 * s2];
  return (c0 * r0 + c1 * r1 + c2 * r2) / (c0 * s0 + c1 * s1 + c2 * s2);
}

/**
 * LOESS with span 0.75 and degree 2. So wide a window varies slowly, so it is fitted at a fixed number of
 * places and joined by Catmull-Rom cubics, which keeps the cost linear.
 */
export function loessTrend(y: Float64Array): Trend {
  const step = (y.length - 1) / INTERVALS;
  const fits = Array.from({ length: INTERVALS + 1 }, (_, i) => localParabola(y, i * step));
  const extended = (a: number, b: number, c: number): number => 3 * (fits[a] - fits[b]) + fits[c];
  const padded = [extended(0, 1, 2), ...fits, extended(INTERVALS, INTERVALS - 1, INTERVALS - 2)];
  return (t) => {
    const i = Math.min(INTERVALS - 1, Math.floor(t / step));
    const s = t / step - i;
    const [a, b, c, d] = [padded[i], padded[i + 1], padded[i + 2], padded[i + 3]];
    return b + (s / 2) * (c - a + s * (2 * a - 5 * b + 4 * c - d + s * (3 * (b - c) + d - a)));
  };
}
