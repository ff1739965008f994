import { checkPointLimit } from "../limits.js";
import { choiceOption, numberOption, readExactOptions, type Options } from "../options.js";
import { completePairs, type Position, type XY } from "../points.js";
import { averageRepeats, evenSteps, interpolate } from "../resample.js";
import { plural, tally, type PlotWarning, type Warn } from "../warnings.js";
import { chirpTransform } from "./chirp.js";
import { linearTrend, loessTrend, type Trend } from "./trend.js";

export interface FourierOptions {
  /** How many harmonics to keep, from 1 to half the number of distinct x. Default: all of them. */
  nHarmonics?: number | null | undefined;
  /** A trend to remove before the series is fitted and to add back after: a line, or a LOESS curve. */
  detrend?: "lm" | "loess" | null | undefined;
}

export interface FourierResult {
  points: Position[];
  warnings: PlotWarning[];
}

export interface FourierSettings {
  nHarmonics: number | undefined;
  detrend: "lm" | "loess" | undefined;
}

export const fourierOptions: Options<FourierSettings> = {
  nHarmonics: numberOption(undefined, { min: 1, integer: true }),
  detrend: choiceOption(["lm", "loess"], undefined),
};

function sampleCount(distinct: number): number {
  return distinct < 3 ? 0 : Math.max(500, 2 * distinct);
}

/** How many samples come from complete points with these x. */
export function fourierSize(x: ArrayLike<number>): number {
  const sorted = Float64Array.from(x).sort();
  return sampleCount(sorted.reduce((count, value, i) => (value === sorted[i - 1] ? count : count + 1), 0));
}

/** The coefficient of variation of the steps between sorted x. */
function unevenness(x: readonly number[]): number {
  const steps = x.length - 1;
  const mean = (x[steps] - x[0]) / steps;
  let squares = 0;
  for (let i = 0; i < steps; i++) squares += ((x[i + 1] - x[i]) / mean - 1) ** 2;
  return Math.sqrt(squares / (steps - 1));
}

/** The first `harmonics` terms of the series through `values`, at `samples` even steps from first to last. */
function truncatedSeries(values: Float64Array, harmonics: number, samples: number): Float64Array {
  const count = values.length;
  const terms = chirpTransform(
    { real: values, imaginary: new Float64Array(count) },
    harmonics + 1,
    -1,
    count,
  );
  for (let k = 0; k <= harmonics; k++) {
    // Each term stands in for its conjugate too, except the mean and the Nyquist term, which have none.
    const weight = (k === 0 || 2 * k === count ? 1 : 2) / count;
    terms.real[k] *= weight;
    terms.imaginary[k] *= weight;
  }
  // The period is `count` steps, and the samples divide `count − 1` of them.
  return chirpTransform(terms, samples, count - 1, count * (samples - 1)).real;
}

/** Fits complete points. `index` is the input point at or before each sample. */
export function fitFourier(
  allX: ArrayLike<number>,
  allY: ArrayLike<number>,
  { nHarmonics, detrend }: FourierSettings,
  warn: Warn,
): { x: ArrayLike<number>; y: ArrayLike<number>; index: ArrayLike<number> } {
  const knots = averageRepeats(allX, allY);
  const count = knots.x.length;
  const samples = sampleCount(count);
  if (!samples) {
    warn(
      "too-few-points",
      count ? 1 : 0,
      (n) => `Skipped ${plural(n, "group")} with fewer than 3 distinct x.`,
    );
    return { x: [], y: [], index: [] };
  }
  const most = Math.floor(count / 2);
  if (nHarmonics !== undefined && nHarmonics > most) {
    const message = (): string =>
      `nHarmonics is ${nHarmonics}, but ${count} distinct x hold only ${most}; capped.`;
    warn("harmonics-capped", 1, message);
  }
  const variation = unevenness(knots.x);
  if (variation > 0.5) {
    const message = (n: number): string =>
      `The x steps are uneven in ${plural(n, "group")} (coefficient of variation ${variation.toFixed(2)}), so the fit leans on interpolated values.`;
    warn("uneven-x", 1, message, variation);
  }

  const [from, to] = [knots.x[0], knots.x[count - 1]];
  const even = interpolate(knots, evenSteps(from, to, count)).y;
  const trend: Trend = !detrend
    ? () => 0
    : detrend === "loess" && count >= 4
      ? loessTrend(even)
      : linearTrend(even);
  const residuals = even.map((value, i) => value - trend(i));
  const series = truncatedSeries(residuals, Math.min(nHarmonics ?? most, most), samples);
  const x = evenSteps(from, to, samples);
  return {
    x,
    y: series.map((value, i) => value + trend((i * (count - 1)) / (samples - 1))),
    index: interpolate(knots, x).before.map((knot) => knots.index[knot]),
  };
}

/** Fits a truncated Fourier series, and returns max(500, 2N) even samples of it for N distinct x. */
export function statFourier(points: readonly XY[], options?: FourierOptions): FourierResult {
  const settings = readExactOptions("Fourier", fourierOptions, options);
  const { warn, warnings } = tally("Fourier");
  const [allX, allY] = completePairs("Fourier", points, ["x", "y"], warn);
  checkPointLimit("Fourier", fourierSize(allX));
  const { x, y } = fitFourier(allX, allY, settings, warn);
  return { points: Array.from(x, (value, i) => ({ x: value, y: y[i] })), warnings: warnings() };
}
