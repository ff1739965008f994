import { meanOf } from "./moments.js";
import { student95 } from "./student.js";

/** A curve that is fitted to some points. What it does not have is NaN. */
export interface Fit {
  slope: number;
  /** The line's y at an x of zero. */
  intercept: number;
  /** The share of the variance of y that the line explains. */
  r2: number;
  yAt: (x: number) => number;
  /** How far the 95% confidence band reaches to either side of the line. It needs three points. */
  marginAt: (x: number) => number;
}

/** The sums of products of distances from a centre, in units that keep their squares finite. */
function sumsAround(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  [xFrom, xUnit]: Measure,
  [yFrom, yUnit]: Measure,
): { xMean: number; yMean: number; xx: number; xy: number; yy: number } {
  let xSum = 0;
  let ySum = 0;
  let xx = 0;
  let xy = 0;
  let yy = 0;
  for (let i = 0; i < x.length; i++) {
    const dx = (x[i] - xFrom) / xUnit;
    const dy = (y[i] - yFrom) / yUnit;
    xSum += dx;
    ySum += dy;
    xx += dx * dx;
    xy += dx * dy;
    yy += dy * dy;
  }
  // The mean of values near 1e12 is rounded to 1e-4, and what is left of it is taken out here.
  const xMean = xSum / x.length;
  const yMean = ySum / x.length;
  return { xMean, yMean, xx: xx - xSum * xMean, xy: xy - xSum * yMean, yy: yy - ySum * yMean };
}

type Measure = readonly [from: number, unit: number];

/** The unit is a power of two, so dividing by it is exact. */
function measureOf(values: ArrayLike<number>): Measure {
  const mean = meanOf(values);
  let farthest = 0;
  for (let i = 0; i < values.length; i++) farthest = Math.max(farthest, Math.abs(values[i] - mean));
  return [mean, 2 ** Math.floor(Math.log2(farthest || 1))];
}

/** The least-squares line through points with two or more distinct x. It works from their centre, so far x lose no digits. */
export function linearFit(x: ArrayLike<number>, y: ArrayLike<number>): Fit {
  const count = x.length;
  const [xFrom, xUnit] = measureOf(x);
  const [yFrom, yUnit] = measureOf(y);
  const { xMean, yMean, xx, xy, yy } = sumsAround(x, y, [xFrom, xUnit], [yFrom, yUnit]);
  const rise = xy / xx;
  // `yy − rise × xy` would cancel to noise on a close fit.
  let residuals = 0;
  for (let i = 0; i < count; i++)
    residuals += ((y[i] - yFrom) / yUnit - yMean - rise * ((x[i] - xFrom) / xUnit - xMean)) ** 2;
  const spread = student95(count - 2) * Math.sqrt(residuals / (count - 2)) * yUnit;

  const fromCentre = (at: number): number => (at - xFrom) / xUnit - xMean;
  const yAt = (at: number): number => yFrom + (yMean + rise * fromCentre(at)) * yUnit;
  return {
    slope: (rise * yUnit) / xUnit,
    intercept: yAt(0),
    r2: Math.min(1, (rise * xy) / yy),
    yAt,
    marginAt: (at) => spread * Math.sqrt(1 / count + fromCentre(at) ** 2 / xx),
  };
}
