// Sums of Gaussian kernels at evenly spaced places.
import { summarise } from "../summary.js";

/** `count` places that are `step` apart, the first at `from`. */
export interface Grid {
  from: number;
  step: number;
  count: number;
}

/** This many bandwidths from its value, a kernel has fallen to 1.5e-8 of its height. */
export const KERNEL_REACH = 6;
/** Linear binning errs by at most 1 / (8 × this²) of the peak, which is 2.2e-4. */
const BINS_IN_BANDWIDTH = 24;
const MOST_BINS = 200_000;
/** Up to this many terms, the exact sum is as quick as the binned one. */
const FEW_TERMS = 30_000;

function exactSums(values: ArrayLike<number>, bandwidth: number, { from, step, count }: Grid): Float64Array {
  const sums = new Float64Array(count);
  const reach = KERNEL_REACH * bandwidth;
  for (let i = 0; i < values.length; i++) {
    const offset = values[i] - from;
    const last = Math.min(count - 1, (offset + reach) / step);
    for (let k = Math.max(0, Math.ceil((offset - reach) / step)); k <= last; k++) {
      const distance = (k * step - offset) / bandwidth;
      sums[k] += Math.exp(-0.5 * distance * distance);
    }
  }
  return sums;
}

/** Shares each value between the two nearest of `count` places, which start at `from`. Values beyond those are left out. */
function binLinearly(values: ArrayLike<number>, { from, step, count }: Grid): Float64Array {
  const weights = new Float64Array(count);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i] - from) / step;
    if (!(place >= 0 && place < count - 1)) continue;
    const bin = place | 0;
    weights[bin] += 1 - (place - bin);
    weights[bin + 1] += place - bin;
  }
  return weights;
}

/** The sum of the weighted kernels of bins at a `place`, which is counted in bins. */
function sumOverBins(weights: Float64Array, place: number): number {
  const reach = KERNEL_REACH * BINS_IN_BANDWIDTH;
  const first = Math.max(0, Math.ceil(place - reach));
  const last = Math.min(weights.length - 1, place + reach);
  const step = 1 / BINS_IN_BANDWIDTH;
  const distance = (first - place) * step;
  // From bin to bin the kernel changes by a ratio, and that ratio by a constant, which spares an `exp` for each.
  const change = Math.exp(-step * step);
  let ratio = Math.exp(-step * (distance + step / 2));
  let kernel = Math.exp(-0.5 * distance * distance);
  let sum = 0;
  for (let bin = first; bin <= last; bin++) {
    sum += weights[bin] * kernel;
    kernel *= ratio;
    ratio *= change;
  }
  return sum;
}

/** At each place of a grid, the sum of exp(−d² / 2) over all values, where d is their distance in bandwidths. */
export function kernelSums(values: ArrayLike<number>, bandwidth: number, grid: Grid): Float64Array {
  const reach = KERNEL_REACH * bandwidth;
  const { low, high } = summarise(values);
  const from = Math.max(low, grid.from - reach);
  const to = Math.min(high, grid.from + (grid.count - 1) * grid.step + reach);
  if (from > to) return new Float64Array(grid.count);

  const step = bandwidth / BINS_IN_BANDWIDTH;
  const count = Math.floor((to - from) / step) + 2;
  const terms = values.length * Math.min(grid.count, (2 * reach) / grid.step);
  // With that many bins, the kernels are so narrow that each reaches one place at most.
  if (terms <= FEW_TERMS || count > MOST_BINS) return exactSums(values, bandwidth, grid);
  const weights = binLinearly(values, { from, step, count });
  return new Float64Array(grid.count).map((_, k) =>
    sumOverBins(weights, (grid.from - from + k * grid.step) / step),
  );
}
