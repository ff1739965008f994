// The ways to make one number of many.

import { deviationOf, momentsOf, type Moments } from "./moments.js";
import { quantileOf } from "./quantile.js";
import { student95 } from "./student.js";
import { averageOf, totalOf } from "./total.js";

/** A name, a percentile such as `"p95"`, or a function of the numbers. A function may return `null` for no value. */
export type Reducer =
  | "sum"
  | "mean"
  | "median"
  | "min"
  | "max"
  | "count"
  | "distinct"
  | "first"
  | "last"
  | `p${number}`
  | ((values: number[]) => number | null | undefined);

export const SPREADS = ["sd", "se", "ci95"] as const;

/** A distance to both sides of the mean: a standard deviation, a standard error, or a 95% interval by Student's t. */
export type Spread = (typeof SPREADS)[number];

/** One end of such a range. */
export interface SpreadEnd {
  spread: Spread;
  side: -1 | 1;
}

export type Statistic = Reducer | SpreadEnd;

const NAMED_QUANTILES: Partial<Record<string, number>> = { min: 0, median: 0.5, max: 1 };

/** The share of the values that lie below what a name picks; `undefined` if it is no quantile. */
export function shareOfQuantile(name: string): number | undefined {
  if (Object.hasOwn(NAMED_QUANTILES, name)) return NAMED_QUANTILES[name];
  const percent = Number(/^p(\d+(\.\d+)?)$/.exec(name)?.[1]);
  return percent <= 100 ? percent / 100 : undefined;
}

export function endOfSpread(moments: Moments, { spread, side }: SpreadEnd): number {
  const { count, mean } = moments;
  const deviation = deviationOf(moments);
  if (spread === "sd") return mean + side * deviation;
  return mean + (side * (spread === "se" ? 1 : student95(count - 1)) * deviation) / Math.sqrt(count);
}

/** The function that works a statistic out from one or more values, none of them missing, in the order of x. It may reorder them. */
export function reducerOf(statistic: Statistic): (values: Float64Array) => number {
  if (typeof statistic === "function") return (values) => statistic(Array.from(values)) ?? NaN;
  if (typeof statistic === "object") return (values) => endOfSpread(momentsOf(values), statistic);
  if (statistic === "sum") return totalOf;
  if (statistic === "mean") return averageOf;
  if (statistic === "count") return (values) => values.length;
  if (statistic === "distinct") return (values) => new Set(values).size;
  if (statistic === "first") return (values) => values[0];
  if (statistic === "last") return (values) => values[values.length - 1];
  if (statistic === "min") return (values) => values.reduce((a, b) => Math.min(a, b));
  if (statistic === "max") return (values) => values.reduce((a, b) => Math.max(a, b));
  const share = shareOfQuantile(statistic) ?? NaN;
  return (values) => {
    values.sort();
    return quantileOf(share, values.length, (k) => values[k]);
  };
}

/** The two ends of a band: two reducers, or a spread around the mean. */
export type ReducedRange = readonly [low: Reducer, high: Reducer] | Spread;

/** What to compute for a mark, and for the two ends of a band. */
export interface Reduction {
  reduce: Reducer;
  range?: ReducedRange | undefined;
}
