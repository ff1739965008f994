import { roundingOf } from "../../core/statistics/moments.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { keysWithValues } from "../table/cells.js";
import { missingRows } from "../table/columns.js";
import type { Keys } from "../../grammar/columns/keys.js";
import { checkedStatistic } from "../table/reduction.js";
import type { Part, Table } from "../table/table.js";

/** Whether a summary inside the wrapper counts the rows, so that its marks' totals are counts. */
function countsLater({ later }: StepContext): boolean {
  return later.find((step) => step.reduction)?.reduction?.reduce === "count";
}

function totalsByKey(keys: Keys, column: Column | undefined, counts: boolean): Float64Array {
  const totals = new Float64Array(keys.count);
  const lost = new Float64Array(keys.count);
  const missing = column && missingRows(column);
  for (let i = 0; i < keys.ids.length; i++) {
    const key = keys.ids[i];
    if (key < 0 || missing?.[i]) continue;
    const value = column && !counts ? column.values[i] : 1;
    const next = totals[key] + value;
    lost[key] += roundingOf(totals[key], value, next);
    totals[key] = next;
  }
  return totals.map((total, key) => total + lost[key]);
}

/** The total of one series' values for each key. A layer with no values counts its rows. */
export function totalsOfPart(table: Table, part: Part, keys: Keys, context: StepContext): Float64Array {
  const { cache } = context;
  const counts = countsLater(context);
  if (!counts) checkedStatistic("sum", table, part, table.valueAt, context);
  // A row with no place is not drawn, and so is no part of a total.
  const places = table.places.flatMap((axis) => part.columns[axis] ?? []);
  const placed = places.reduce((some, column) => cache.run(keysWithValues, some, column), keys);
  return cache.run(totalsByKey, placed, part.columns[table.valueAt], counts);
}

/** The `n` items with the highest totals, in their own order. Of those that tie, the earlier ones are kept. */
export function highest<Item>(items: readonly Item[], totalOf: (item: Item) => number, n: number): Item[] {
  const kept = new Set([...items].sort((a, b) => totalOf(b) - totalOf(a)).slice(0, n));
  return items.filter((item) => kept.has(item));
}
