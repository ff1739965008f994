import { placesIn, type Column } from "../read/column.js";
import { labelled } from "../spec/labels.js";
import type { Labels } from "../spec/scales.js";
import { crossInOrder, keysOfCategories, type Keys } from "./keys.js";

/** Which group each row is in. A blank row is in none. */
export interface Grouping extends Keys {
  nameOf: (row: number) => string;
}

function keysInOrder(column: Column, order: readonly string[]): Keys {
  const all = [...new Set([...order, ...column.levels])];
  const ranks = placesIn(all, column);
  return { ids: keysOfCategories(column, false).ids.map((code) => ranks[code] ?? -1), count: all.length };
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
  const { ids, count } = rest.reduce(
    (keys, column) => crossInOrder(keys, keysOfCategories(column, false)),
    order ? keysInOrder(first, order) : keysOfCategories(first, false),
  );
  const nameOf = (row: number): string =>
    columns
      .map(({ values, levels }, i) => labelled(labels?.[i], levels[values[row]]) ?? levels[values[row]])
      // The present rows of a comparison have no name of their own.
      .filter(Boolean)
      .join(", ");
  return { ids, count, nameOf };
}
