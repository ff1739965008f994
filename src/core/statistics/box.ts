import { completeValues } from "../points.js";
import { tally, type PlotWarning } from "../warnings.js";
import { quantileOf } from "./quantile.js";
import { rankFinder } from "./select.js";

/** The numbers of one box. */
export interface BoxSummary {
  /** The end of the lower whisker. */
  low: number;
  q1: number;
  median: number;
  q3: number;
  /** The end of the upper whisker. */
  high: number;
  count: number;
  /** The values beyond the whiskers, in the order that they came. */
  outliers: number[];
}

export interface BoxPlotResult {
  /** `undefined` if there are no values. */
  box: BoxSummary | undefined;
  warnings: PlotWarning[];
}

/** How far a whisker may reach from the box, in lengths of the box (Tukey, 1977). */
const REACH = 1.5;

/** The quartiles of one or more values, by R's type 7. */
export function quartilesOf(values: ArrayLike<number>): [q1: number, median: number, q3: number] {
  const ranked = rankFinder(new Float64Array(values));
  const median = quantileOf(0.5, values.length, ranked);
  return [quantileOf(0.25, values.length, ranked), median, quantileOf(0.75, values.length, ranked)];
}

/** The box of one or more values, none of them missing. */
export function boxOf(values: ArrayLike<number>): BoxSummary {
  const [q1, median, q3] = quartilesOf(values);
  const lowest = q1 - REACH * (q3 - q1);
  const highest = q3 + REACH * (q3 - q1);
  const outliers: number[] = [];
  // A quartile may lie between the last value within reach and an outlier. That whisker then has no length.
  let low = q1;
  let high = q3;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < lowest || value > highest) outliers.push(value);
    else if (value < low) low = value;
    else if (value > high) high = value;
  }
  return { low, q1, median, q3, high, count: values.length, outliers };
}

/** The quartiles, the whiskers and the outliers of some numbers. */
export function statBoxPlot(values: ArrayLike<number | null>): BoxPlotResult {
  const { warn, warnings } = tally("BoxPlot");
  const complete = completeValues("BoxPlot", values, warn);
  return { box: complete.length ? boxOf(complete) : undefined, warnings: warnings() };
}
