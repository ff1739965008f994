// New columns from old ones.

import { concatenated, gather } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { plural } from "../../core/warnings.js";
import type { Cache } from "../../grammar/memo/cache.js";
import { MISSING, type Column } from "../../grammar/read/column.js";
import type { Keys } from "../../grammar/columns/keys.js";
import { mapColumns, type Table, type TableNote } from "./table.js";

/** A column of the same kind with other values. */
export function withValues({ kind, levels, unit, rest }: Column, values: Float64Array): Column {
  return { kind, values, levels, unit, rest };
}

/** A column's cells in some rows. */
export function columnAt(column: Column, rows: ArrayLike<number>): Column {
  return withValues(column, gather(column.values, rows));
}

/** 1 for each row in which a column has no value; `undefined` if there is no such row. */
export function missingRows({ values, levels }: Column): Uint8Array | undefined {
  const missing = levels.indexOf(MISSING);
  if (missing < 0 && summarise(values).complete) return undefined;
  const rows = new Uint8Array(values.length);
  for (let i = 0; i < rows.length; i++)
    if (Number.isNaN(values[i]) || (missing >= 0 && values[i] === missing)) rows[i] = 1;
  return rows;
}

/** A column of results, and how many of those that had values to go by came to nothing. */
export interface Results {
  column: Column;
  failed: number;
}

/** The value that all the rows of each key have. It is missing where they differ, which counts as `failed`. */
export function agreedValues(column: Column, { ids, count }: Keys): Results {
  const values = new Float64Array(count).fill(NaN);
  const differs = new Uint8Array(count);
  for (let i = 0; i < ids.length; i++) {
    // A comparison lists the rows twice.
    const value = column.values[i % column.values.length];
    if (ids[i] < 0 || Number.isNaN(value)) continue;
    if (Number.isNaN(values[ids[i]])) values[ids[i]] = value;
    else if (values[ids[i]] !== value) differs[ids[i]] = 1;
  }
  return {
    column: withValues(
      column,
      values.map((value, key) => (differs[key] ? NaN : value)),
    ),
    failed: differs.reduce((sum, each) => sum + each, 0),
  };
}

export function noteOfDiffering(wrapper: string, name: string, count: number): TableNote {
  return {
    code: `mixed-values ${name}`,
    count,
    message: (n) =>
      `${name} differs among the rows that ${wrapper} joins, so ${plural(n, "mark")} ${n === 1 ? "has" : "have"} none. Map a field that is the same for all the rows of a mark.`,
  };
}

function composeLineage(earlier: Int32Array, ids: Int32Array): Int32Array {
  return earlier.map((row) => (row < 0 ? -1 : ids[row]));
}

/** A table's length and lineages once each of its rows has gone into the one that `ids` gives. */
export function movedInto(
  cache: Cache,
  { lineage, making }: Table,
  { ids, count }: Keys,
): Pick<Table, "length" | "lineage" | "making"> {
  const after = (earlier: Int32Array | undefined): Int32Array =>
    earlier ? cache.run(composeLineage, earlier, ids) : ids;
  return {
    length: count,
    lineage: after(lineage),
    making: making && { ...making, lineage: after(making.lineage) },
  };
}

/** Keys of a table's rows, for the rows of an earlier table that went into them. */
export function keysBefore(keys: Keys, lineage: Int32Array | undefined): Keys {
  return lineage ? { ids: composeLineage(lineage, keys.ids), count: keys.count } : keys;
}

function placesOfRows(rows: Uint32Array, length: number): Int32Array {
  const places = new Int32Array(length).fill(-1);
  rows.forEach((row, place) => (places[row] = place));
  return places;
}

/** A table with only these rows, in this order. */
export function takeRows(cache: Cache, table: Table, rows: Uint32Array): Table {
  return {
    ...table,
    parts: table.parts.map((part) => mapColumns(part, (column) => cache.runStable(columnAt, column, rows))),
    ...movedInto(cache, table, { ids: cache.run(placesOfRows, rows, table.length), count: rows.length }),
  };
}

/** Columns of the same kind and categories, one after the other. */
export function stacked(...columns: Column[]): Column {
  return withValues(columns[0], concatenated(columns.map(({ values }) => values)));
}
