import type { Curve } from "../curve.js";

/*
 * Take y = a·cosh((x − h)/a) + v over a span of width w whose ends differ in height by d ≥ 0, and let t run
 * from 0 at the lower end to 1 at the higher. With k = w/a, chain length L and slack B = (L − d)/2, expanding
 * the cosh gives the height above the lower end as
 *
 *   d·climb(t) − B·dip(t),   climb = e^(−k(1−t))·g(t)/g(1),   dip = g(t)·g(1−t)/g(1),   g(t) = 1 − e^(−kt).
 *
 * No exponent is positive, so nothing overflows; g comes from expm1, so a taut chain loses no digits; and k is
 * a pure number, so no unit of length appears anywhere.
 */

/** A solved chain. Its `offset` is negative: it hangs below the straight line. */
export interface Chain extends Curve {
  length: number;
  /** How far the lowest point lies below the lower end. */
  sag: number;
  /** Height above the lower end, with `t` running from the first end to the second. */
  height: (t: number) => number;
}

function chain(k: number, slack: number, rise: number, knownSag?: number): Chain | null {
  const d = Math.abs(rise);
  const length = 2 * slack + d;
  // Only proportions beyond the range of a float fail here.
  if (!(k > 0 && k < Infinity && length < Infinity)) return null;
  const g = (t: number): number => -Math.expm1(-k * t);
  const whole = g(1);
  const fromLower = (t: number): number => (rise < 0 ? 1 - t : t);
  const above = (t: number): number => (g(t) / whole) * (d * Math.exp(-k * (1 - t)) - slack * g(1 - t));
  // The vertex is where the slope below is zero.
  const vertex = 0.5 - Math.log1p(d / slack) / (2 * k);
  return {
    length,
    sag: knownSag ?? (vertex > 0 ? Math.max(0, -above(vertex)) : 0),
    turn: fromLower(vertex),
    height: (t) => above(fromLower(t)),
    offset: (t) => above(fromLower(t)) - d * fromLower(t),
    slope(along) {
      const t = fromLower(along);
      const up = Math.expm1(-k * (1 - t));
      const slope = (k / whole) * (d * (1 + up) + slack * (up + g(t))) - d;
      return rise < 0 ? -slope : slope;
    },
  };
}

/** Newton's method on a rising convex function, from above the root, where every step must go down. */
function descend(start: number, step: (value: number) => number): number {
  let value = start;
  for (let i = 0; i < 60; i++) {
    const next = value - step(value);
    if (!(next < value)) break;
    value = next;
  }
  return value;
}

/** log(sinh(u)/u). */
function logSinhRatio(u: number): number {
  if (u > 1) return u + Math.log(-Math.expm1(-2 * u) / (2 * u));
  let series = 0;
  for (let n = 18; n > 0; n -= 2) series = ((1 + series) * u * u) / (n * (n + 1));
  return Math.log1p(series);
}

/** The chain of a given length, which must exceed the distance between its ends. */
export function chainOfLength(width: number, rise: number, length: number): Chain | null {
  // With u = k/2: sinh(u)/u = √(L² − d²)/w = √(1 + (excess/w)²).
  const distance = Math.hypot(width, rise);
  const excess = Math.sqrt(length - distance) * Math.sqrt(length + distance);
  const q = excess / width;
  const target = q < 1e8 ? Math.log1p(q * q) / 2 : Math.log(excess) - Math.log(width);
  const u = descend(
    Math.sqrt(6 * target) + 2 * target,
    (u) => (logSinhRatio(u) - target) / (u < 1e-3 ? u / 3 : 1 / Math.tanh(u) - 1 / u),
  );
  return chain(2 * u, (length - Math.abs(rise)) / 2, rise);
}

/** The chain whose lowest point lies `sag` > 0 below its lower end. */
export function chainOfSag(width: number, rise: number, sag: number): Chain | null {
  // An end at height s above the vertex is 2a·asinh(√(s/2a)) from it along x, and the two add up to w.
  // With z = √(k/2), that reads z² = asinh(pz) + asinh(qz).
  const p = Math.sqrt(sag) / Math.sqrt(width);
  const q = Math.sqrt(sag + Math.abs(rise)) / Math.sqrt(width);
  // asinh(x) ≤ x bounds z by p + q, and asinh of the largest float bounds it by 40.
  const z = descend(
    Math.min(p + q, 40),
    (z) =>
      (z * z - Math.asinh(p * z) - Math.asinh(q * z)) /
      (2 * z - p / Math.hypot(1, p * z) - q / Math.hypot(1, q * z)),
  );
  const k = 2 * z * z;
  const a = width / k;
  const lengthToVertex = Math.sqrt(sag) * Math.sqrt(sag + 2 * a);
  return chain(k, ((a + sag + lengthToVertex) * -Math.expm1(-k)) / 2, rise, sag);
}
