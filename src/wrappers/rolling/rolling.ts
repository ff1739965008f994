import { invalidProp } from "../../core/error.js";
import { choiceOption, isFiniteNumber, type Option } from "../../core/options.js";
import type { ReducedRange, Reducer, Statistic } from "../../core/statistics/reducers.js";
import { isRecord } from "../../core/unknown.js";
import { say } from "../../grammar/conventions/words.js";
import { partialRows } from "../periods/partial.js";
import { joinMarks, joinRepeats, joinsRows, mergedRows } from "../table/collapse.js";
import { pooledColumns } from "../table/reduce.js";
import { sequenceOf } from "../table/series.js";
import { rollingValues } from "./compute.js";
import type { TimeSpan } from "./windows.js";
import { wrapperOf, type StepContext, type Wrapper } from "../step.js";
import {
  checkedStatistic,
  checkHasValue,
  namesOfStatistic,
  noteOfFailures,
  REDUCTION_OPTIONS,
  statisticFor,
} from "../table/reduction.js";
import { countsRows, mapColumns, nameInMessage, renamed, type Method, type Table } from "../table/table.js";

export interface RollingProps {
  /** A number of points, or a span of time such as `{ days: 7 }`, which suits rows at uneven times. */
  window: number | TimeSpan;
  /** How a window's values become one. Default: `"mean"`. */
  reduce?: Reducer | undefined;
  /** The ends that `Ribbon` and `ErrorBar` get: two reducers, or `"sd"`, `"se"` or `"ci95"` around the mean. */
  range?: ReducedRange | undefined;
  /** Whether a window ends at its point, or has it in the middle. Default: `"end"`. */
  align?: "end" | "middle" | undefined;
}

const UNITS = ["days", "hours", "minutes"];

const windowOption: Option<number | TimeSpan> = (value, reject) => {
  if (isFiniteNumber(value) && value >= 1 && value % 1 === 0) return value;
  const parts = isRecord(value) ? Object.entries(value).filter(([, count]) => count != null) : [];
  const isSpan =
    parts.every(([unit, count]) => UNITS.includes(unit) && isFiniteNumber(count) && count >= 0) &&
    parts.some(([, count]) => count !== 0);
  return isSpan
    ? Object.fromEntries(parts)
    : reject(
        "a whole number of points, 1 or more, or a span above 0 such as { days: 7 }, with days, hours or minutes",
      );
};

function checkTimes({ parts: [part], places: [along] }: Table, window: TimeSpan): void {
  const kind = along && part.columns[along]?.kind;
  if (kind === "number" || kind === "category") {
    const fix = kind === "number" ? `, or set the scale's type to "time"` : "";
    throw invalidProp(
      "Rolling",
      "window",
      window,
      `a number of points, as ${nameInMessage(part, along)} holds no times${fix}`,
    );
  }
}

function rolled(
  given: Table,
  method: Method,
  window: number | TimeSpan,
  isCentred: boolean,
  context: StepContext,
): Table {
  const { cache, plot, wrapper } = context;
  checkHasValue(wrapper, given);
  if (typeof window === "object") checkTimes(given, window);
  // With no value mapped, the values are the numbers of rows at each place.
  const table = countsRows(given) && method.reduce !== "count" ? joinRepeats(given, "sum", context) : given;
  const sequence = sequenceOf(table, context);
  const notes = [...table.notes];
  const parts = table.parts.map((part) =>
    mapColumns({ ...part, pool: undefined }, (column, aesthetic) => {
      const along = part.columns[table.places[0]];
      if (!along || !aesthetic || !table.values.includes(aesthetic)) return column;
      const asked = statisticFor(table, aesthetic, method);
      const statistic = checkedStatistic(asked, table, part, aesthetic, context);
      const { timeZone } = plot.conventions;
      const results = cache.run(
        rollingValues,
        cache.intern("rolling", { statistic, window, isCentred, timeZone, joinsRows: joinsRows(table) }),
        sequence,
        along,
        mergedRows(cache, table),
        partialRows(cache, table),
        ...pooledColumns(cache, [part], aesthetic),
      );
      if (aesthetic === table.values[0]) notes.push(noteOfFailures(wrapper, asked, results.failed));
      return cache.intern("column", results.column);
    }),
  );
  const making = { input: table, lineage: undefined, method };
  // The rows of one point all have its result, so any of them will do.
  return joinMarks({ ...table, parts, notes, making, isComputed: true }, "last", context);
}

function rollingNames({ spec }: Table, statistic: Statistic, name: string | undefined): string[] {
  const words = namesOfStatistic(spec, statistic, undefined);
  const rolling = (of = ""): string => say(spec, "rolling", { name: of }).trim();
  if (statistic === "count") return [rolling(words[0]), words[0]];
  if (!words.length) return [rolling(name)];
  return words.map((word) => (name ? say(spec, "rollingOf", { statistic: word, name }) : rolling(word)));
}

export const rollingWrapper: Wrapper = /* @__PURE__ */ wrapperOf(
  "Rolling",
  { window: windowOption, ...REDUCTION_OPTIONS, align: choiceOption(["end", "middle"], "end") },
  ({ window, reduce = "mean", range, align }) => {
    const reduction = { reduce, range };
    return {
      computes: true,
      reduction,
      run: (table, context) =>
        renamed(rolled(table, reduction, window, align === "middle", context), (name, aesthetic) =>
          rollingNames(table, statisticFor(table, aesthetic, reduction), name),
        ),
    };
  },
);
