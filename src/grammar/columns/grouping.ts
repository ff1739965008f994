import { accumulate } from "../../core/order.js";
import { placesIn, type Column } from "../read/column.js";
import { labelled } from "../spec/labels.js";
import type { Labels } from "../spec/scales.js";

/** Which group each row is in. */
export interface Grouping {
  /** -1 for a blank row. */
  ids: Int32Array;
  count: number;
  nameOf: (row: number) => string;
}

/** Sorts `rows` by a small whole key, stably, in linear time. */
export function sortByKey(rows: Uint32Array, keys: ArrayLike<number>, keyCount: number): Uint32Array {
  const next = new Uint32Array(keyCount + 1);
  for (let i = 0; i < rows.length; i++) next[keys[rows[i]] + 1]++;
  accumulate(next);
  const sorted = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[next[keys[rows[i]]]++] = rows[i];
  return sorted;
}

/**
 * Crosses discrete columns. Groups are numbered in the order of their categories: those of `order` for the
 * first column if it is given, so that stacks and dodges follow the legend. `labels` are each column's.
 */
export function crossColumns(
  order: readonly string[] | undefined,
  labels: readonly (Labels | undefined)[] | undefined,
  ...columns: Column[]
): Grouping {
  const [first, ...rest] = columns;
  const ranks = order && placesIn([...new Set([...order, ...first.levels])], first);
  const ids = new Int32Array(first.values.length);
  for (let i = 0; i < ids.length; i++) {
    const code = first.values[i];
    ids[i] = Number.isNaN(code) ? -1 : ranks ? ranks[code] : code;
  }
  let count = first.levels.length + (order?.length ?? 0);
  for (const { values, levels } of rest) {
    const pairs = Float64Array.from(ids, (id, i) => (id < 0 ? NaN : id * levels.length + values[i]));
    const present = [...new Set(pairs)].filter((pair) => !Number.isNaN(pair)).sort((a, b) => a - b);
    const numbers = new Map(present.map((pair, id) => [pair, id]));
    for (let i = 0; i < ids.length; i++) ids[i] = numbers.get(pairs[i]) ?? -1;
    count = present.length;
  }
  const nameOf = (row: number): string =>
    columns
      .map(({ values, levels }, i) => labelled(labels?.[i], levels[values[row]]) ?? levels[values[row]])
      .join(", ");
  return { ids, count, nameOf };
}
