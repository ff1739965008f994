import type { Keys } from "../../grammar/columns/keys.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { keysWithValues } from "../table/cells.js";
import { mergedValues, reduceByKeys } from "../table/reduce.js";
import { isCount } from "../table/reduction.js";
import { earlierColumn, type Part, type Table } from "../table/table.js";

function ofPresentRows(keys: Keys, earlier: Column): Keys {
  return { ...keys, ids: keys.ids.map((key, row) => (earlier.values[row] ? -1 : key)) };
}

function countsByKey({ ids, count }: Keys): Column {
  const values = new Float64Array(count);
  for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) values[ids[row]]++;
  return { kind: "number", values, levels: [] };
}

/**
 * What each key is ranked by. Computed values are merged as they were made. The user's own are added up, or counted if
 * a wrapper inside counts them. A layer with no values counts its rows.
 */
export function ranking(table: Table, parts: readonly Part[], given: Keys, context: StepContext): Column {
  const { cache, later } = context;
  const { valueAt } = table;
  const earlier = earlierColumn(table);
  // A row with no place is not drawn, and so is no part of a total.
  const keys = table.places
    .flatMap((axis) => parts[0].columns[axis] ?? [])
    .reduce(
      (some, column) => cache.run(keysWithValues, some, column),
      earlier ? cache.run(ofPresentRows, given, earlier) : given,
    );
  if (!parts[0].columns[valueAt]) return cache.run(countsByKey, keys);
  if (table.isComputed) return mergedValues(table, parts, valueAt, keys, context);
  const inside = later.find((step) => step.computes)?.reduction?.reduce ?? "sum";
  return reduceByKeys(
    table,
    parts,
    valueAt,
    keys,
    { reduce: isCount(inside) ? inside : "sum" },
    context,
    true,
  ).column;
}

/** The `n` items with the highest totals, in their own order. Of those that tie, the earlier ones are kept. One with no total is last. */
export function highest<Item>(items: readonly Item[], totalOf: (item: Item) => number, n: number): Item[] {
  const ranked = items.map((item) => ({
    item,
    total: Number.isNaN(totalOf(item)) ? -Number.MAX_VALUE : totalOf(item),
  }));
  const kept = new Set(
    ranked
      .sort((a, b) => b.total - a.total)
      .slice(0, n)
      .map(({ item }) => item),
  );
  return items.filter((item) => kept.has(item));
}
