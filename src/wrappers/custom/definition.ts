import type { Options } from "../../core/options.js";
import type { Warn } from "../../core/warnings.js";
import type { Words } from "../../grammar/conventions/words.js";

/** One series in one panel, in the order of x. */
export interface WrapperSeries {
  /** Numbers, epoch milliseconds, or numbers that rise from each category to the next. */
  x: Float64Array;
  /** The data's values, or the results of the wrappers around this one. NaN where there is none. */
  values: Float64Array;
  /**
   * Set if the wrapper `usesTotals`: what each value is a part of. That is all series at its x, or all x if the rows
   * have one series. Means and the like are merged by reducing their pooled rows, and not by adding them up.
   */
  totals?: Float64Array | undefined;
  /** Set if the wrapper `runsOn`, and the values are distinct counts or ratios: the same for all rows up to each x. */
  soFar?: Float64Array | undefined;
  /** Set if any period is partial: whether each value is of one. */
  partial?: readonly boolean[] | undefined;
}

export interface WrapperContext {
  /** Whether the layer stacks its series. */
  isStacked: boolean;
  warn: Warn;
}

/** A wrapper that gives each value of a series a new one. On bars and areas, the rows at one x are added up first. */
export interface WrapperDefinition<Settings = object> {
  /** The component's name. */
  name: string;
  /** The props it takes. */
  options?: Options<Settings>;
  /** A result for each value, or NaN for none. It must be pure. An infinite result is left out, with a warning. */
  compute(series: WrapperSeries, options: Settings, context: WrapperContext): ArrayLike<number>;
  /**
   * Set if each result takes in all the values before it. A series is then also given the x at which only others have
   * rows: up to its own last row, or in a stack to the end.
   */
  runsOn?: boolean;
  /** Whether it reads `totals`. */
  usesTotals?(options: Settings): boolean;
  /** How the results are written: in the values' own unit (the default), as plain numbers, or as percentages. */
  unit?(options: Settings): "same" | "none" | "percent";
  /** What axes and cards call the results. `say` fills in one of the plot's `words`. Default: the values' own `name`. */
  rename?(
    name: string | undefined,
    options: Settings,
    say: (key: keyof Words, places?: Record<string, string>) => string,
  ): string;
}
