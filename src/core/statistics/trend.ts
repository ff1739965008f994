import { choiceOption, isFiniteNumber, readExactOptions, type Options } from "../options.js";
import { completePairs, type XY } from "../points.js";
import { summarise } from "../summary.js";
import { plural, tally, type PlotWarning, type Warn } from "../warnings.js";
import { linearFit, type Fit } from "./linearFit.js";
import { loess } from "./loess.js";

export interface TrendOptions {
  /** `"linear"` (the default) is the least-squares line. `"loess"` is a smooth curve of local parabolas. */
  method?: "linear" | "loess" | undefined;
  /** The share of the rows that each of those parabolas is fitted to, above 0 and up to 1. Default: 0.75. */
  span?: number | undefined;
}

export interface TrendResult {
  /** `undefined` unless the points have two different x. */
  fit: Fit | undefined;
  warnings: PlotWarning[];
}

export interface TrendSettings {
  method: "linear" | "loess";
  span: number;
}

export const trendOptions: Options<TrendSettings> = {
  method: choiceOption(["linear", "loess"], "linear"),
  span: (value = 0.75, reject) =>
    isFiniteNumber(value) && value > 0 && value <= 1
      ? value
      : reject("a share of the rows, above 0 and up to 1"),
};

/** The trend of complete points; `undefined`, with a warning, if they all have one x. */
export function fitTrend(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { method, span }: TrendSettings,
  warn: Warn,
): Fit | undefined {
  const { low, high } = summarise(x);
  if (!(low < high)) {
    const message = (n: number): string =>
      `Left out ${plural(n, "group")} with rows at only one place. A trend needs two.`;
    warn("too-few-points", x.length ? 1 : 0, message);
    return undefined;
  }
  if (method === "linear") return linearFit(x, y);
  const message = (n: number): string =>
    `Drew a straight line for ${plural(n, "group")} with rows at only two places. A LOESS curve needs three; use method="linear".`;
  warn(
    "too-few-points loess",
    Number(Array.from(x).every((place) => place === low || place === high)),
    message,
  );
  return { slope: NaN, intercept: NaN, r2: NaN, yAt: loess(x, y, span), marginAt: () => NaN };
}

/** Fits a line or a smooth curve to some points. */
export function statTrend(points: readonly XY[], options?: TrendOptions): TrendResult {
  const settings = readExactOptions("Trend", trendOptions, options);
  const { warn, warnings } = tally("Trend");
  const [x, y] = completePairs("Trend", points, ["x", "y"], warn);
  return { fit: fitTrend(x, y, settings, warn), warnings: warnings() };
}
