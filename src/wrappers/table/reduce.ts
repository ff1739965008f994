// One value from the pooled rows of each key.

import { ascendingOrder, countingUp, gather, gatherRows } from "../../core/order.js";
import { reducerOf, type Statistic } from "../../core/statistics/reducers.js";
import { totalOf } from "../../core/statistics/total.js";
import type { Aesthetic } from "../../grammar/aesthetics.js";
import { membersOf, type Keys, type Members } from "../../grammar/columns/keys.js";
import type { Cache } from "../../grammar/memo/cache.js";
import { placesIn, unionOfLevels, type Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { keysBefore, missingRows, type Results } from "./columns.js";
import { checkedStatistic, isCount, resultColumn, statisticFor } from "./reduction.js";
import { ofUserRows, secondNumbers } from "./secondNumbers.js";
import { isSamePart, type Making, type Method, type Part, type Table } from "./table.js";

/** Reduces some values, with the second number of each. */
type Reduce = (values: Float64Array, seconds: Float64Array) => number;

const WITH_SECONDS: Record<"per" | "weight", Reduce> = {
  per: (values, divisors) => totalOf(values) / totalOf(divisors),
  weight: (values, weights) => totalOf(values.map((value, i) => value * weights[i])) / totalOf(weights),
};

/** Counts different categories by ticking off their codes, which is many times as fast as a set. */
function categoryCounter(count: number): Reduce {
  const seenIn = new Uint32Array(count);
  let call = 0;
  return (codes) => {
    let distinct = 0;
    call++;
    for (let i = 0; i < codes.length; i++) {
      if (seenIn[codes[i]] !== call) distinct++;
      seenIn[codes[i]] = call;
    }
    return distinct;
  };
}

interface Reducing {
  statistic: Statistic;
  as: "per" | "weight" | undefined;
  /** Whether a sum of nothing is 0. */
  fillsEmpty: boolean;
}

/** The usual case, one column with no value missing, in a tight loop. */
function collectAll(values: Float64Array, rows: Uint32Array, into: Float64Array): number {
  for (let k = 0; k < rows.length; k++) into[k] = values[rows[k]];
  return rows.length;
}

function reduceMembers(
  { starts, rows }: Members,
  { statistic, as, fillsEmpty }: Reducing,
  seconds: Column | undefined,
  ...columns: Column[]
): Results {
  const [first] = columns;
  const countsCategories = statistic === "distinct" && first.kind === "category";
  const reduce: Reduce = as
    ? WITH_SECONDS[as]
    : countsCategories
      ? categoryCounter(first.levels.length)
      : reducerOf(statistic);
  const lacking = columns.map(missingRows);
  const none = isCount(statistic) || (fillsEmpty && statistic === "sum" && !as) ? 0 : NaN;
  const results = new Float64Array(starts.length - 1).fill(none);
  const most =
    columns.length * results.reduce((most, _, key) => Math.max(most, starts[key + 1] - starts[key]), 0);
  const [present, beside] = [new Float64Array(most), new Float64Array(seconds ? most : 0)];
  /** Fills those two from some rows, and gives how many values it found. */
  function collect(members: Uint32Array): number {
    let count = 0;
    for (let k = 0; k < members.length; k++) {
      const row = members[k];
      if (seconds && Number.isNaN(seconds.values[row])) continue;
      for (let c = 0; c < columns.length; c++) {
        if (lacking[c]?.[row]) continue;
        if (seconds) beside[count] = seconds.values[row];
        present[count++] = columns[c].values[row];
      }
    }
    return count;
  }
  const isPlain = columns.length === 1 && !lacking[0] && !seconds;
  let failed = 0;
  for (let key = 0; key < results.length; key++) {
    const members = rows.subarray(starts[key], starts[key + 1]);
    const count = isPlain ? collectAll(first.values, members, present) : collect(members);
    if (!count) continue;
    const result = reduce(present.subarray(0, count), seconds ? beside.subarray(0, count) : beside);
    if (!Number.isFinite(result)) failed++;
    results[key] = Number.isFinite(result) ? result : NaN;
  }
  const column = resultColumn(columns.find(({ kind }) => kind !== "empty") ?? first, statistic, results);
  // Dollars for each order are dollars, and dollars for each dollar are none.
  return { column: as === "per" && seconds?.unit ? { ...column, unit: undefined } : column, failed };
}

/** Columns of categories with one list of them, so that their codes can be compared. */
function withSharedLevels(...columns: Column[]): Column[] {
  if (columns.length < 2 || !columns.some(({ kind }) => kind === "category")) return columns;
  const levels = unionOfLevels(columns);
  return columns.map((column) => {
    const codes = placesIn(levels, column);
    return { kind: "category", levels, values: column.values.map((code) => codes[code]) };
  });
}

/** The columns that hold some parts' values. A part that stands for several series gives each one's. */
export function pooledColumns(cache: Cache, parts: readonly Part[], aesthetic: Aesthetic): Column[] {
  const series = (part: Part): Part[] => part.pool?.flatMap(series) ?? [part];
  return cache.run(
    withSharedLevels,
    ...parts.flatMap(series).flatMap(({ columns }) => columns[aesthetic] ?? []),
  );
}

function orderOfPlaces({ values }: Column): Uint32Array {
  const placed = countingUp(values.length).filter((row) => !Number.isNaN(values[row]));
  return gatherRows(placed, ascendingOrder(gather(values, placed)));
}

/** The rows in the order of x. Those that a layer has put into bins still go by their own. */
function orderAlong(table: Table, cache: Cache): Uint32Array | undefined {
  const [{ columns, source }] = table.parts;
  const [along] = table.places;
  const own = !table.isSummary && table.bins[along] && source.columns[along];
  const column = own ? ofUserRows(cache, table, own) : columns[along];
  if (column && column.kind !== "category") return cache.run(orderOfPlaces, column);
  // Top moves the rows of the rest to the end.
  return table.lineage && !table.isComputed ? cache.run(orderOfUserRows, table.lineage) : undefined;
}

function orderOfUserRows(lineage: Int32Array): Uint32Array {
  return Uint32Array.from(lineage.filter((row) => row >= 0));
}

/** A method's result for the rows of each key, over all of `parts`. With `fillsEmpty`, a sum of no rows is 0. */
export function reduceByKeys(
  table: Table,
  parts: readonly Part[],
  aesthetic: Aesthetic,
  keys: Keys,
  method: Method,
  context: StepContext,
  fillsEmpty = false,
): Results {
  const { cache } = context;
  const asked = statisticFor(table, aesthetic, method);
  const [statistic] = parts.map((part) => checkedStatistic(asked, table, part, aesthetic, context));
  const order = asked === "first" || asked === "last" ? orderAlong(table, cache) : undefined;
  const { beside } = method;
  return cache.runStable(
    reduceMembers,
    cache.run(membersOf, keys, order),
    cache.intern("reducing", { statistic, as: beside?.as, fillsEmpty }),
    beside && secondNumbers(table, beside, context),
    ...pooledColumns(cache, parts, aesthetic),
  );
}

/** The parts of the table that some were made from. */
export function partsBefore({ input }: Making, parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => input.parts.find((each) => isSamePart(each, part)) ?? []);
}

/** The values of each key merged into one, in the way that they were made: a mean of their rows, if they are means. */
export function mergedValues(
  table: Table,
  parts: readonly Part[],
  aesthetic: Aesthetic,
  keys: Keys,
  context: StepContext,
): Column {
  const { making } = table;
  if (!making) return reduceByKeys(table, parts, aesthetic, keys, { reduce: "sum" }, context).column;
  const ofInput = context.cache.run(keysBefore, keys, making.lineage);
  return reduceByKeys(making.input, partsBefore(making, parts), aesthetic, ofInput, making.method, context)
    .column;
}
