import { PlotError, quote } from "../../core/error.js";
import type { AnyRow, Field } from "../aesthetics.js";
import { suggest } from "../spec/suggest.js";

export type Rows = readonly AnyRow[];

function isObject(row: unknown): row is object {
  return typeof row === "object" && row !== null;
}

export function hasField(rows: Rows, field: string): boolean {
  return rows.some((row) => isObject(row) && field in row);
}

/** Whether some rows have the fields that a function, written for other rows, reads from the first of them. */
export function suits(rows: Rows, source: (row: AnyRow, index: number) => unknown): boolean {
  const index = rows.findIndex(isObject);
  if (index < 0 || !Object.keys(rows[index]).length) return false;
  const read: (string | symbol)[] = [];
  try {
    source(new Proxy({}, { get: (_, field) => (read.push(field), Reflect.get(rows[index], field)) }), index);
  } catch {
    // Either a field is lacking, which `read` shows, or it will throw again when the column is read.
  }
  return read.every((field) => typeof field !== "string" || hasField(rows, field));
}

/** Refuses a field that no row has. Rows that are all absent have no fields to get wrong. */
export function checkField(
  layer: string,
  prop: string,
  rows: Rows,
  source: Field<AnyRow>,
  extraFix = "",
): void {
  if (typeof source !== "string" || hasField(rows, source) || rows.every((row) => row == null)) return;
  const fields = [...new Set(rows.slice(0, 100).flatMap((row) => (isObject(row) ? Object.keys(row) : [])))];
  const listed =
    fields
      .slice(0, 30)
      .map((field) => quote(field))
      .join(", ") + (fields.length > 30 ? ", …" : "");
  const unsplit = fields.some((field) => field.split(/[;,\t|]/).length > 1 && field.includes(source));
  const fix = unsplit
    ? " The header was not split into fields; check the delimiter given to the parser."
    : suggest(source, fields) + extraFix;
  const real = fields.length ? `The fields are ${listed}.` : "Rows must be objects with fields.";
  throw new PlotError(
    "unknown-field",
    layer,
    `${prop} is ${quote(source)}, but no row has that field. ${real}${fix}`,
  );
}

/** Reads one cell. A row that is `null` has only missing cells. */
export function cellReader(rows: Rows, source: Field<AnyRow>): (index: number) => unknown {
  return typeof source === "string"
    ? (i) => rows[i]?.[source]
    : (i) => (rows[i] == null ? null : source(rows[i], i));
}

/** Whether a row is what a parser makes of an empty line. */
export function isBlankRow(row: unknown): boolean {
  const isBlank = (cell: unknown): boolean => cell == null || (typeof cell === "string" && !cell.trim());
  return row == null || (isObject(row) && Object.values(row).every(isBlank));
}
