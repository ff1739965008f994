import { invalidProp } from "../../core/error.js";
import { booleanOption, choiceOption, type Option } from "../../core/options.js";
import type { ReducedRange, Reducer } from "../../core/statistics/reducers.js";
import type { Untyped } from "../../core/untyped.js";
import { nameOf, type Aesthetic, type AnyRow, type Field, type Value } from "../../grammar/aesthetics.js";
import { boundaryOption, everyOption, type Period } from "../../bins/edges.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import { say } from "../../grammar/conventions/words.js";
import { wrapperOf, type StepContext, type Wrapper } from "../step.js";
import { cellsOfTable, collapse } from "../table/collapse.js";
import { REDUCTION_OPTIONS, checkHasValue, namesOfStatistic, statisticFor } from "../table/reduction.js";
import { readSecondNumbers } from "../table/secondNumbers.js";
import { renamed, withNote, type Method, type Table } from "../table/table.js";
import { byPeriod } from "./byPeriod.js";
import { coversOption } from "./covers.js";

const SUMMARISABLE = ["x", "y", "size", "color", "fill", "alpha", "lineWidth", "label"] as const;

export interface SummarizeProps {
  /** How a mark's values become one. Default: `"sum"`, or `"mean"` with a `weight` or a `range` that lies around the mean. */
  reduce?: Reducer | undefined;
  /**
   * One mark for each period of x in the plot's time zone, or for each bin of this width (days for times). Default: one
   * for each distinct x.
   */
  every?: Period | number | undefined;
  /** A value at which a period or a bin starts. Default: the calendar's own start, with weeks from Sunday, or 0. */
  boundary?: Value | undefined;
  /** The ends that `Ribbon` and `ErrorBar` get: two reducers, or `"sd"`, `"se"` or `"ci95"` around the mean. */
  range?: ReducedRange | undefined;
  /** A field whose sum the value's sum is divided by, as for a conversion rate. */
  per?: Field<Untyped> | undefined;
  /** A field that weights the mean. */
  weight?: Field<Untyped> | undefined;
  /** The aesthetic to summarise, such as `"size"`. There is then one mark for each x and y. Default: the layer's value. */
  of?: (typeof SUMMARISABLE)[number] | undefined;
  /** Whether marks cover their periods: bars span them, and points stand at their middle. Default: only for bins of numbers. */
  span?: boolean | undefined;
  /**
   * `[from, to]`, the time that the rows were gathered over. Either may be `null`, and a date with no time includes its
   * day. Periods run out to both ends, and one that it cuts is partial.
   */
  covers?: readonly [from: Value | null, to: Value | null] | undefined;
  /** Whether a partial period is marked as such, or left out. Default: `"mark"`. */
  partial?: "mark" | "drop" | undefined;
}

const fieldOption: Option<Field<AnyRow> | undefined> = (value, reject) =>
  value === undefined || typeof value === "string" || typeof value === "function"
    ? // What a function returns is checked when the rows are read.
      (value as Field<AnyRow> | undefined)
    : reject("a field's name, or a function of the row");

const OPTIONS = {
  ...REDUCTION_OPTIONS,
  every: everyOption,
  boundary: boundaryOption,
  per: fieldOption,
  weight: fieldOption,
  of: /* @__PURE__ */ choiceOption(SUMMARISABLE, undefined),
  span: ((value, reject) =>
    value === undefined ? undefined : booleanOption(false)(value, reject)) satisfies Option<
    boolean | undefined
  >,
  covers: coversOption,
  partial: /* @__PURE__ */ choiceOption(["mark", "drop"], undefined),
};

type Settings = { [Name in keyof typeof OPTIONS]: ReturnType<(typeof OPTIONS)[Name]> };

function checkTogether(settings: Settings): void {
  const refuse = (prop: keyof Settings, fix: string): never => {
    throw invalidProp("Summarize", prop, settings[prop], fix);
  };
  const { every, per, weight, reduce, range, covers, partial } = settings;
  for (const prop of ["boundary", "span", "covers"] as const)
    if (settings[prop] !== undefined && every === undefined)
      refuse(prop, "it together with every and a field of times or numbers, or leave it out");
  if (partial === "drop" && !covers)
    refuse("partial", "it together with covers, which says which periods are partial");
  if (per && weight)
    refuse("per", "either per, for a ratio of two sums, or weight, for a weighted mean, but not both");
  if (per && reduce && reduce !== "sum")
    refuse("reduce", "no reduce with per, which divides one sum by another");
  if (weight && reduce && reduce !== "mean")
    refuse("reduce", "no reduce with weight, which makes a weighted mean");
  if ((per ?? weight) && range) refuse("range", `no range with ${per ? "per" : "weight"}`);
}

function methodOf({ per, weight, range, reduce }: Settings): Method {
  if (per) return { reduce: "sum", beside: { as: "per", field: per } };
  if (weight) return { reduce: "mean", beside: { as: "weight", field: weight } };
  return { reduce: reduce ?? (typeof range === "string" ? "mean" : "sum"), range };
}

/** The table with what there is to say of the field that `per` or `weight` names. */
function withSecondNumbers(table: Table, beside: NonNullable<Method["beside"]>, context: StepContext): Table {
  const column = readSecondNumbers(table, beside, context);
  const needing = { ...table, needs: [...table.needs, column] };
  const { note } = column;
  return note
    ? withNote(
        needing,
        `${note.code} ${beside.as}`,
        1,
        () => `${columnName(beside.as, beside.field)} ${note.text}`,
      )
    : needing;
}

function namesOfSummary(
  table: Table,
  method: Method,
  name: string | undefined,
  aesthetic: Aesthetic,
): string[] {
  const { spec } = table;
  if (method.beside?.as !== "per")
    return namesOfStatistic(spec, statisticFor(table, aesthetic, method), name);
  const per = nameOf(method.beside.field);
  return [
    name && per
      ? say(spec, "per", { name, per })
      : say(spec, "ratioOf", { name: name ?? say(spec, "value") }),
  ];
}

function summarized(given: Table, settings: Settings, method: Method, context: StepContext): Table {
  checkHasValue(context.wrapper, given);
  const table = method.beside ? withSecondNumbers(given, method.beside, context) : given;
  const { every, partial = "mark" } = settings;
  const from: Table = { ...table, making: { input: table, lineage: undefined, method } };
  const summary =
    every === undefined
      ? collapse(from, cellsOfTable(from, context), method, context)
      : byPeriod(from, { ...settings, every, partial }, method, context);
  return renamed({ ...summary, isComputed: true }, (name, aesthetic) =>
    namesOfSummary(table, method, name, aesthetic),
  );
}

export const summarizeWrapper: Wrapper = /* @__PURE__ */ wrapperOf<Settings>(
  "Summarize",
  OPTIONS,
  (settings) => {
    checkTogether(settings);
    const method = methodOf(settings);
    return {
      computes: true,
      reduction: method,
      summarises: true,
      of: settings.of,
      every: settings.every,
      run: (table, context) => summarized(table, settings, method, context),
    };
  },
);
