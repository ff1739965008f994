import { isFiniteNumber, readExactOptions, type Option, type Options } from "../options.js";
import { completeValues, type Position } from "../points.js";
import { evenSteps } from "../resample.js";
import { summarise } from "../summary.js";
import { plural, tally, type PlotWarning, type Warn } from "../warnings.js";
import { quartilesOf } from "./box.js";
import { KERNEL_REACH, kernelSums } from "./kernel.js";
import { deviationOf, momentsOf } from "./moments.js";

export interface DensityOptions<Bound = number> {
  /** The kernel's standard deviation, in scale units (days for times). Default: R's `bw.nrd0` of each group. */
  bandwidth?: number | undefined;
  /** Multiplies the bandwidth. Above 1, the curve is smoother. Default: 1. */
  adjust?: number | undefined;
  /** The lowest and the highest value that can occur, or `null` for no limit. Mass past a bound is reflected. */
  bounds?: readonly [Bound | null, Bound | null] | undefined;
}

export interface DensityResult {
  /** 512 points from the lowest value to the highest; none if the values are too few or all equal. */
  points: Position[];
  /** With `adjust` applied; NaN if there are no points. */
  bandwidth: number;
  warnings: PlotWarning[];
}

type Range = readonly [low: number, high: number];

export interface DensitySettings<Bounds = Range> {
  bandwidth: number | undefined;
  adjust: number;
  bounds: Bounds;
}

export const DENSITY_POINTS = 512;

function positiveOption<Fallback extends number | undefined>(fallback: Fallback): Option<number | Fallback> {
  return (value, reject) =>
    value === undefined ? fallback : isFiniteNumber(value) && value > 0 ? value : reject("a number above 0");
}

export const BOUNDS_EXPECTED = "[min, max] with the lower first, and null for an open end";

export const densityOptions: Options<DensitySettings> = {
  bandwidth: positiveOption(undefined),
  adjust: positiveOption(1),
  bounds(value = [null, null], reject) {
    if (!Array.isArray(value) || value.length !== 2) return reject(BOUNDS_EXPECTED);
    const low: unknown = value[0] ?? -Infinity;
    const high: unknown = value[1] ?? Infinity;
    return typeof low === "number" && typeof high === "number" && low < high
      ? [low, high]
      : reject(BOUNDS_EXPECTED);
  },
};

/** Silverman's rule of thumb, as R's `bw.nrd0` has it: with an IQR of zero, the deviation alone counts. */
function usualBandwidth(values: ArrayLike<number>): number {
  const deviation = deviationOf(momentsOf(values));
  const [q1, , q3] = quartilesOf(values);
  return 0.9 * (Math.min(deviation, (q3 - q1) / 1.34) || deviation) * values.length ** -0.2;
}

/** The values that an estimate is made from, and its bandwidth. */
export interface Sample {
  values: Float64Array;
  bandwidth: number;
}

/** One group's complete values within the bounds; `undefined`, with a warning, if they have no density. */
export function sampleOf(all: Float64Array, settings: DensitySettings, warn: Warn): Sample | undefined {
  const [least, most] = settings.bounds;
  const { low, high } = summarise(all);
  const values = low >= least && high <= most ? all : all.filter((value) => value >= least && value <= most);
  warn(
    "outside-bounds",
    all.length - values.length,
    (n) => `Removed ${plural(n, "row")} outside the bounds.`,
  );
  if (values.length < 2) {
    warn(
      "too-few-points",
      values.length,
      (n) => `Left out ${plural(n, "group")} of one row, which has no density.`,
    );
    return undefined;
  }
  const bandwidth = (settings.bandwidth ?? usualBandwidth(values)) * settings.adjust;
  if (bandwidth > 1e-300 && bandwidth < Infinity) return { values, bandwidth };
  const message = (n: number): string =>
    `Left out ${plural(n, "group")} whose values have no spread to choose a bandwidth by. Set bandwidth to draw such groups.`;
  warn("no-spread", 1, message);
  return undefined;
}

/** From the lowest value of some samples to the highest. If those are one, it is as wide as the kernels. */
export function rangeOfSamples(samples: readonly Sample[], [least, most]: Range): Range {
  let low = Infinity;
  let high = -Infinity;
  let widest = 0;
  for (const { values, bandwidth } of samples) {
    low = Math.min(low, summarise(values).low);
    high = Math.max(high, summarise(values).high);
    widest = Math.max(widest, bandwidth);
  }
  return low < high ? [low, high] : [Math.max(least, low - 3 * widest), Math.min(most, high + 3 * widest)];
}

/** The Gaussian kernel estimate at `count` even steps over a range within the bounds. */
export function densityOver(
  { values, bandwidth }: Sample,
  [from, to]: Range,
  [least, most]: Range,
  count: number,
): Float64Array {
  const density = new Float64Array(count);
  const width = most - least;
  // Kernels that go back and forth between the bounds so often are even to within 1e-19.
  if (bandwidth > 3 * width) return density.fill(1 / width);

  const step = (to - from) / (count - 1) || Number.MIN_VALUE;
  const scale = 1 / (values.length * bandwidth * Math.sqrt(2 * Math.PI));
  const add = (start: number, isMirrored: boolean): void => {
    const sums = kernelSums(values, bandwidth, { from: start, step, count });
    for (let k = 0; k < count; k++) density[k] += scale * sums[isMirrored ? count - 1 - k : k];
  };
  add(from, false);
  for (const bound of [least, most].filter(Number.isFinite)) add(bound + (bound - to), true);
  // Mass that one bound reflects may pass the other, and so on.
  for (let turn = 1; (2 * turn - 1) * width < KERNEL_REACH * bandwidth; turn++) {
    const shift = 2 * turn * width;
    add(from - shift, false);
    add(from + shift, false);
    add(least + (least - to) - shift, true);
    add(most + (most - to) + shift, true);
  }
  return density;
}

/** The points of a curve may pass by a kernel that is much narrower than their steps. */
export function warnOfNarrowKernel({ bandwidth }: Sample, [from, to]: Range, warn: Warn): void {
  const message = (n: number): string =>
    `The bandwidth of ${plural(n, "group")} is too narrow for the curve's ${DENSITY_POINTS} points, so peaks may be missed. Raise bandwidth or adjust, use a log scale, or leave out far values.`;
  warn("narrow-bandwidth", Number(bandwidth < (to - from) / DENSITY_POINTS / 2), message);
}

/** A Gaussian kernel estimate of the density of some numbers. */
export function statDensity(values: ArrayLike<number | null>, options?: DensityOptions): DensityResult {
  const settings = readExactOptions("Density", densityOptions, options);
  const { warn, warnings } = tally("Density");
  const sample = sampleOf(completeValues("Density", values, warn), settings, warn);
  if (!sample) return { points: [], bandwidth: NaN, warnings: warnings() };
  const range = rangeOfSamples([sample], settings.bounds);
  warnOfNarrowKernel(sample, range, warn);
  const y = densityOver(sample, range, settings.bounds, DENSITY_POINTS);
  const points = Array.from(evenSteps(...range, DENSITY_POINTS), (x, i) => ({ x, y: y[i] }));
  return { points, bandwidth: sample.bandwidth, warnings: warnings() };
}
