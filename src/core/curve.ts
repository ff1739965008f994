/**
 * How the way between two points departs from the straight line, as `t` runs evenly in x from 0 to 1. It must
 * bend to one side only. Being relative, it follows its ends when a position moves them.
 */
export interface Curve {
  /** Distance from the straight line along y; 0 at both ends. */
  offset: (t: number) => number;
  /** The derivative of `offset`. */
  slope: (t: number) => number;
  /** The `t` at which it turns back unless its ends have moved, which spares the search for it. */
  turn?: number;
}

/** The same curve with y multiplied by `factor`. */
export function scaleCurve(curve: Curve, factor: number): Curve {
  return { offset: (t) => curve.offset(t) * factor, slope: (t) => curve.slope(t) * factor, turn: curve.turn };
}

/** The `t` at which a curve whose ends differ by `rise` turns back, or `undefined` if it never does. */
export function turningPoint(curve: Curve, rise: number): number | undefined {
  const { turn = 0 } = curve;
  if (turn > 0 && turn < 1 && rise + curve.slope(turn - 1e-8) < 0 !== rise + curve.slope(turn + 1e-8) < 0)
    return turn;
  const falling = rise + curve.slope(0) < 0;
  if (falling === rise + curve.slope(1) < 0) return undefined;
  let t = 0.5;
  // y is flat at the turn, so 24 bits of t give about 48 bits of y.
  for (let step = 0.25; step > 2 ** -25; step /= 2) t += rise + curve.slope(t) < 0 === falling ? step : -step;
  return t;
}

/** The y at which a curve from `y0` to `y1` turns back, or else `y0`. */
export function turningY(curve: Curve, y0: number, y1: number): number {
  const t = turningPoint(curve, y1 - y0);
  return t === undefined ? y0 : y0 + (y1 - y0) * t + curve.offset(t);
}
