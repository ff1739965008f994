// The `reduce` and `range` props, which Summarize and Rolling share.

import { PlotError, quote } from "../../core/error.js";
import { choiceOption, type Options } from "../../core/options.js";
import {
  shareOfQuantile,
  SPREADS,
  type ReducedRange,
  type Reducer,
  type Reduction,
  type Statistic,
} from "../../core/statistics/reducers.js";
import { plural } from "../../core/warnings.js";
import { axesOf, END_OF, isPosition, type Aesthetic } from "../../grammar/aesthetics.js";
import { type HasWords, say, sayName } from "../../grammar/conventions/words.js";
import type { Column } from "../../grammar/read/column.js";
import { draws } from "../../grammar/spec/draws.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { StepContext } from "../step.js";
import { withValues } from "./columns.js";
import { countsRows, nameInMessage, type Part, type Table, type TableNote } from "./table.js";

function isReducer(value: unknown): value is Reducer {
  if (typeof value !== "string") return typeof value === "function";
  return (
    ["sum", "mean", "count", "distinct", "first", "last"].includes(value) ||
    shareOfQuantile(value) !== undefined
  );
}

export const REDUCTION_OPTIONS: Options<{ reduce: Reducer | undefined; range: ReducedRange | undefined }> = {
  reduce: (value, reject) =>
    value === undefined || isReducer(value)
      ? value
      : reject(
          '"sum", "mean", "median", "min", "max", "count", "distinct", "first", "last", a percentile such as "p95", or a function of the numbers',
        ),
  range(value, reject) {
    if (Array.isArray(value) && value.length === 2 && isReducer(value[0]) && isReducer(value[1]))
      return [value[0], value[1]];
    return choiceOption(SPREADS, undefined)(value, () =>
      reject('"sd", "se", "ci95", or two reducers such as ["min", "max"]'),
    );
  },
};

export function isCount(statistic: Statistic): boolean {
  return statistic === "count" || statistic === "distinct";
}

/** Whether a layer is drawn between two values, and so takes a `range`. */
export function needsTwoValues(spec: LayerSpec): boolean {
  return !!spec.geom.requires?.includes(END_OF[axesOf(spec)[1]]);
}

const SPREAD_ENDS = Object.fromEntries(
  SPREADS.map((spread) => [
    spread,
    [
      { spread, side: -1 },
      { spread, side: 1 },
    ] as const,
  ]),
);

/** What to compute for one of a table's values. */
export function statisticFor(
  { spec, values }: Table,
  aesthetic: Aesthetic,
  { reduce, range }: Reduction,
): Statistic {
  if (!range || !needsTwoValues(spec) || !isPosition(aesthetic)) return reduce;
  return (typeof range === "string" ? SPREAD_ENDS[range] : range)[values.indexOf(aesthetic)];
}

/** What a statistic of a quantity is called, and then the name that it shares with the middle of its range. */
export function namesOfStatistic(words: HasWords, statistic: Statistic, name: string | undefined): string[] {
  const count = say(words, "count");
  const named = (reducer: Reducer): string[] => {
    if (typeof reducer === "function") return [];
    if (reducer === "count" || (reducer === "sum" && name === count)) return [count];
    const word =
      reducer === "distinct" ? say(words, reducer) : sayName(words, reducer === "sum" ? "total" : reducer);
    return [name === undefined ? word : say(words, "statistic", { statistic: word, name })];
  };
  if (typeof statistic !== "object") return named(statistic);
  const { spread, side } = statistic;
  const middle = name ?? say(words, "mean");
  const end =
    spread === "ci95"
      ? say(words, side < 0 ? "lowEnd" : "highEnd", { name: middle })
      : `${middle} ${side < 0 ? "−" : "+"} ${say(words, spread)}`;
  return [end, ...named("mean")];
}

function checkedFunction(wrapper: string, reduce: (values: number[]) => unknown): Reducer {
  return (values) => {
    const result = reduce(values);
    if (result == null || typeof result === "number") return result;
    throw new PlotError(
      "invalid-prop",
      wrapper,
      `reduce returned ${quote(result)}. Return a number, or null for no value.`,
    );
  };
}

/** Refuses a table with no value to work on. */
export function checkHasValue(wrapper: string, { spec, values, valueAt, length }: Table): void {
  if (values.length || !length || spec.fixed[valueAt]) return;
  const fix = draws(spec, valueAt)
    ? `Add mapping={{ ${valueAt}: "field" }}, or count the rows with <Summarize reduce="count">.`
    : `It computes its own. Use a <Bar> or a <Line> inside <Summarize reduce="count">.`;
  throw new PlotError(
    "missing-aesthetic",
    wrapper,
    `<${spec.name}> inside it has no ${valueAt} to work on. ${fix}`,
  );
}

/** The statistic, once it is known to suit a column. A user's function then has its results checked. */
export function checkedStatistic(
  statistic: Statistic,
  table: Table,
  part: Part,
  aesthetic: Aesthetic,
  { cache, wrapper }: StepContext,
): Statistic {
  const { kind, levels } = part.columns[aesthetic] ?? {};
  const needs =
    typeof statistic === "object"
      ? `range ${quote(statistic.spread)} needs`
      : statistic === "sum"
        ? "It adds up"
        : `reduce is ${quote(statistic)}, which needs`;
  if (statistic !== "count" && statistic !== "sum" && countsRows(table) && !table.isSummary)
    throw new PlotError(
      "missing-aesthetic",
      wrapper,
      `${needs} numbers, but ${aesthetic} is not mapped. Add mapping={{ ${aesthetic}: "field" }}, or set reduce="count".`,
    );
  if (!isCount(statistic) && (kind === "category" || (kind === "time" && statistic === "sum"))) {
    const held =
      kind === "time"
        ? "times"
        : `text, such as ${quote(levels?.find((level) => Number.isNaN(+level)) ?? levels?.[0])}`;
    const message = `${needs} numbers, but ${nameInMessage(part, aesthetic)} holds ${held}. Map a field of numbers, set the layer's orientation, or count the rows with <Summarize reduce="count">.`;
    throw new PlotError("invalid-data", wrapper, message);
  }
  return typeof statistic === "function" ? cache.run(checkedFunction, wrapper, statistic) : statistic;
}

/** A column of results. A count has no unit, whatever was counted. */
export function resultColumn(column: Column, statistic: Statistic, values: Float64Array): Column {
  return isCount(statistic) ? { kind: "number", values, levels: [] } : withValues(column, values);
}

export function noteOfFailures(
  wrapper: string,
  statistic: Statistic,
  count: number,
  divisor?: string,
): TableNote {
  const ofNumbers = divisor ? `${divisor} adds up to 0 there` : "the result is no finite number";
  const reason =
    typeof statistic === "object" ? `range ${quote(statistic.spread)} needs two or more values` : ofNumbers;
  return {
    code: "no-result",
    count,
    message: (n) => `${wrapper} has no value for ${plural(n, "mark")}, as ${reason}.`,
  };
}
