// Results are remembered by the identity of their inputs, but a caller may change an array in place.
import { columnsOfRows, rowOfColumns, rowsOfColumns, type ColumnData } from "../read/columnRows.js";
import type { Rows } from "../read/fields.js";
import { sameValue } from "./same.js";

/** Lists and dates are copied. Other values are compared by identity, or are not the plot's to copy. */
function copyOf(value: unknown, depth = 0): unknown {
  if (value instanceof Date) return new Date(+value);
  if (value instanceof Float64Array) return value.slice();
  return Array.isArray(value) && depth < 2 ? value.map((item) => copyOf(item, depth + 1)) : value;
}

/** Some named values, which later changes to the caller's lists and dates cannot reach. `values` itself must be ours. */
export function ownCopy<Values extends object>(values: Values): Values {
  let copy = values;
  for (const name in values) {
    const value = values[name];
    if (typeof value !== "object" || !value) continue;
    if (copy === values) copy = { ...values };
    // Each copy is of its original's type.
    copy[name] = copyOf(value) as typeof value;
  }
  return copy;
}

/** Gives an array of rows a new identity when it has changed at either end, which is all that is cheap to see. */
export class RowVersions {
  private readonly versions = new WeakMap<object, { ends: unknown; rows: readonly unknown[] }>();

  current<Row extends object>(rows: readonly Row[]): readonly Row[] {
    const ends = [rows.length, ownCopy({ ...rows[0] }), ownCopy({ ...rows[rows.length - 1] })];
    let version = this.versions.get(rows);
    if (!version || !sameValue(version.ends, ends)) {
      this.versions.set(rows, (version = { ends, rows: version ? [...rows] : rows }));
    }
    // They are these rows, or a copy of them.
    return version.rows as readonly Row[];
  }

  /** The same for the rows of `columns`, which are the arrays that the caller's object `given` holds now. */
  ofColumns(given: object, columns: ColumnData): Rows {
    const arrays = Object.values(columns);
    const last = arrays[0].length - 1;
    const ends = [last, ownCopy(rowOfColumns(columns, 0)), ownCopy(rowOfColumns(columns, last))];
    const version = this.versions.get(given);
    // They were stored below.
    const known = version?.rows as Rows | undefined;
    const before = Object.values((known && columnsOfRows(known)) ?? {});
    if (known && sameValue(version?.ends, ends) && arrays.every((cells, i) => cells === before[i]))
      return known;
    const rows = rowsOfColumns(columns);
    this.versions.set(given, { ends, rows });
    return rows;
  }
}
