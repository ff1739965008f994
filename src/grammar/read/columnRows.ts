// Data that is given as columns. It stands in the pipeline as rows that are made only when one is asked for.
import { invalidProp, PlotError, quote } from "../../core/error.js";
import { isArrayLike } from "../../core/unknown.js";
import type { AnyRow } from "../aesthetics.js";
import type { Note } from "./column.js";

export type Rows = readonly AnyRow[];

export type ColumnData = Readonly<Record<string, ArrayLike<unknown>>>;

const COLUMNS = new WeakMap<Rows, ColumnData>();

/** The columns that some rows are made from, if they are. */
export function columnsOfRows(rows: Rows): ColumnData | undefined {
  return COLUMNS.get(rows);
}

/** Refuses what is not an object of columns of one length. */
export function checkColumns(layer: string, data: unknown): ColumnData {
  const entries = typeof data === "object" && !isArrayLike(data) ? Object.entries(data ?? {}) : [];
  const lists = entries.filter((entry): entry is [string, ArrayLike<unknown>] => isArrayLike(entry[1]));
  if (!lists.length || lists.length < entries.length)
    throw invalidProp(
      layer,
      "data",
      data,
      "an array of rows, an object with an array for each field, or an Arrow table",
    );
  const [[first, { length }]] = lists;
  const other = lists.find(([, cells]) => cells.length !== length);
  if (other) {
    const message = `data has columns of different lengths: ${quote(first)} has ${length} values and ${quote(other[0])} has ${other[1].length}. Give each column one value for every row, with null or NaN where it has none.`;
    throw new PlotError("invalid-data", layer, message);
  }
  return Object.fromEntries(lists);
}

export function rowOfColumns(columns: ColumnData, index: number): AnyRow {
  const row = { ...columns } as AnyRow;
  for (const field in row) row[field] = columns[field][index];
  return row;
}

/** An array whose items are made only when they are asked for. */
export function lazyArray<Item>(length: number, itemAt: (index: number) => Item): readonly Item[] {
  const isIndex = (key: string | symbol): boolean => typeof key === "string" && +key >= 0 && +key < length;
  return new Proxy<Item[]>([], {
    get: (array, key) =>
      key === "length" ? length : isIndex(key) ? itemAt(Number(key)) : Reflect.get(array, key),
    has: (array, key) => isIndex(key) || key in array,
  });
}

export function rowsOfColumns(columns: ColumnData): Rows {
  const [{ length }] = Object.values(columns);
  const rows = lazyArray(length, (index) => rowOfColumns(columns, index));
  COLUMNS.set(rows, columns);
  return rows;
}

/** What the schema of some rows has to say against a field: why it cannot be read, or how it may be misread. */
export interface Caveat {
  fault?: string;
  hint?: Note;
}

const LAZY = new WeakMap<Rows, { views: Rows; caveatOf: (field: string) => Caveat | undefined }>();

/** Rows whose columns are costly to read. `readers` give each column, and must remember it. */
export function rowsOfLazyColumns(
  length: number,
  readers: ReadonlyMap<string, () => ArrayLike<unknown>>,
  caveatOf: (field: string) => Caveat | undefined,
): Rows {
  const columns: ColumnData = {};
  for (const [name, get] of readers) Object.defineProperty(columns, name, { get, enumerable: true });
  const names: AnyRow = Object.fromEntries(Array.from(readers.keys(), (name) => [name, undefined]));
  const viewOf = (index: number): AnyRow =>
    new Proxy(names, {
      get: (_, name: string) => (readers.has(name) ? columns[name][index] : names[name]),
    });
  const rows = lazyArray(length, (index) => rowOfColumns(columns, index));
  COLUMNS.set(rows, columns);
  LAZY.set(rows, { views: lazyArray(length, viewOf), caveatOf });
  return rows;
}

/** The same rows for looking at a few fields: a cell of a lazy column is read only if it is asked for. */
export function viewsOf(rows: Rows): Rows {
  return LAZY.get(rows)?.views ?? rows;
}

export function caveatOf(rows: Rows, field: unknown): Caveat | undefined {
  return typeof field === "string" ? LAZY.get(rows)?.caveatOf(field) : undefined;
}
