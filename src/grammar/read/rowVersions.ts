import type { Cache } from "../memo/cache.js";
import { ownCopy } from "../memo/ownCopy.js";
import { sameValue } from "../memo/same.js";
import { columnsOfRows, rowOfColumns, rowsOfColumns, type ColumnData, type Rows } from "./columnRows.js";

/** Gives an array of rows a new identity when it has changed at either end, which is all that is cheap to see. */
class RowVersions {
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

/** Each plot keeps its own versions, so that a new plot takes an array as it finds it. */
export function rowVersions(cache: Cache): RowVersions {
  return cache.keep(RowVersions);
}
