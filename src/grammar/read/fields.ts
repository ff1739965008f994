import { PlotError, quote } from "../../core/error.js";
import { suggest } from "../../core/suggest.js";
import { fieldOf, isObject } from "../../core/unknown.js";
import type { AnyRow, Field } from "../aesthetics.js";
import { columnsOfRows, rowOfColumns, viewsOf, type Rows } from "./columnRows.js";

/** A header without what saving a file adds to it: spaces, capitals, a byte-order mark and the quotes after that. */
function bare(field: string): string {
  return field
    .replace(/^(\ufeff|ï»¿)"?|"$|\s/g, "")
    .normalize()
    .toLowerCase();
}

function fieldsOfRow(row: unknown, depth: number): string[] {
  return Object.keys(isObject(row) ? row : {}).flatMap((key) => {
    const cell = depth ? fieldOf(row, key) : undefined;
    const isNested = isObject(cell) && Object.getPrototypeOf(cell) === Object.prototype;
    return isNested ? fieldsOfRow(cell, depth - 1).map((inner) => `${key}.${inner}`) : key;
  });
}

/** The fields of the first rows, with paths that go `depth` levels down in place of nested objects. */
function fieldsOf(rows: Rows, depth = 0): string[] {
  return [...new Set(rows.slice(0, 100).flatMap((row) => fieldsOfRow(row, depth)))];
}

/** Whether a row has a field. Every object has a `constructor` and a `toString`, but those are no cells. */
function has(row: unknown, key: string): boolean {
  return isObject(row) && (key in Object.prototype ? Object.hasOwn(row, key) : key in row);
}

function cellAtPath(row: unknown, keys: readonly string[]): unknown {
  let cell = row;
  for (const key of keys) cell = has(cell, key) ? fieldOf(cell, key) : undefined;
  return cell;
}

/**
 * The rows' own name for a field: that very name, which may be a path into nested objects, or else the only one
 * with the same `bare` form.
 */
export function fieldIn(given: Rows, field: string): string | undefined {
  const rows = viewsOf(given);
  if (has(rows[0], field)) return field;
  const keys = field.split(".");
  const last = keys.pop() ?? "";
  const isThere = (row: unknown): boolean =>
    has(row, field) || (keys.length > 0 && has(cellAtPath(row, keys), last));
  if (columnsOfRows(given) && !keys.length ? isThere(rows[0]) : rows.some(isThere)) return field;
  // A path whose objects are all still null is missing, not misspelt.
  const isUnfilled = (row: unknown): boolean =>
    keys.some((_, i) => cellAtPath(row, keys.slice(0, i + 1)) === null);
  if (keys.length && rows.some(isUnfilled) && !rows.some((row) => isObject(cellAtPath(row, keys))))
    return field;
  const alike = fieldsOf(rows).filter((each) => bare(each) === bare(field));
  return alike.length === 1 ? alike[0] : undefined;
}

export function hasField(rows: Rows, field: string): boolean {
  return fieldIn(rows, field) !== undefined;
}

/** What went wrong in reading a file, if that is why its rows lack a field. */
function faultOfFile(rows: Rows, fields: readonly string[], field: string): string | undefined {
  const holds = (line: string): boolean =>
    line.split(/[;,\t|]/).some((part) => bare(part.replaceAll('"', "")) === bare(field));
  if (fields.some((each) => each.includes("\0")))
    return "The file is UTF-16 but was read as UTF-8. Decode it as UTF-16, or save it as UTF-8.";
  if (fields.some((each) => /[;,\t|]/.test(each) && holds(each)))
    return "The header was not split into fields; check the delimiter given to the parser.";
  const headerAt = rows.slice(0, 20).findIndex(
    (row) =>
      isObject(row) &&
      Object.values(row)
        .flat()
        .some((cell) => typeof cell === "string" && holds(cell)),
  );
  if (
    headerAt >= 0 &&
    rows.length > headerAt + 1 &&
    !rows.slice(headerAt + 1, 100).some((row) => isObject(row) && Object.values(row).includes(field))
  )
    return `Row index ${headerAt} has that name in a cell. If that row is the header, skip the title lines above it when parsing.`;
  if (fields.some((each) => each.includes("\ufffd")))
    return "The header looks garbled. Decode the file in the encoding that it was saved in, such as Windows-1252.";
  return undefined;
}

/** Whether some rows have the fields that a function, written for other rows, reads from the first of them. */
export function suits(given: Rows, source: (row: AnyRow, index: number) => unknown): boolean {
  const rows = viewsOf(given);
  const index = rows.findIndex(isObject);
  if (index < 0 || !Object.keys(rows[index]).length) return false;
  const read: (string | symbol)[] = [];
  try {
    source(new Proxy({}, { get: (_, field) => (read.push(field), Reflect.get(rows[index], field)) }), index);
  } catch {
    // Either a field is lacking, which `read` shows, or it will throw again when the column is read.
  }
  return read.every((field) => typeof field !== "string" || hasField(given, field));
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
  const fields = fieldsOf(rows, source.split(".").length - 1);
  const listed =
    fields
      .slice(0, 30)
      .map((field) => quote(field))
      .join(", ") + (fields.length > 30 ? ", …" : "");
  const fault = faultOfFile(rows, fields, source);
  const fix = (fault ? ` ${fault}` : suggest(source, fields)) + extraFix;
  const real = fields.length ? `The fields are ${listed}.` : "Rows must be objects with fields.";
  throw new PlotError(
    "unknown-field",
    layer,
    `${prop} is ${quote(source)}, but no row has that field. ${real}${fix}`,
  );
}

/** Reads one cell. A row that is `null` has only missing cells. */
export function cellReader(rows: Rows, given: Field<AnyRow>): (index: number) => unknown {
  const source = typeof given === "string" ? (fieldIn(rows, given) ?? given) : given;
  const columns = columnsOfRows(rows);
  const views = viewsOf(rows);
  const rowAt = (i: number): AnyRow => (columns && views === rows ? rowOfColumns(columns, i) : views[i]);
  if (typeof source !== "string") {
    return (i) => {
      const row = rowAt(i);
      return row == null ? null : source(row, i);
    };
  }
  const cells = columns && Object.hasOwn(columns, source) && columns[source];
  if (cells) return (i) => cells[i];
  if (source in Object.prototype) return (i) => cellAtPath(rows[i], [source]);
  if (!source.includes(".") || (!columns && rows.some((row) => has(row, source))))
    return (i) => rows[i]?.[source];
  const keys = source.split(".");
  return (i) => cellAtPath(rowAt(i), keys);
}

/** Whether a row is what a parser makes of an empty line. */
export function isBlankRow(row: unknown): boolean {
  const isBlank = (cell: unknown): boolean => cell == null || (typeof cell === "string" && !cell.trim());
  return row == null || (isObject(row) && Object.keys(row).every((key) => isBlank(fieldOf(row, key))));
}
