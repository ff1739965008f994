import { quote } from "../../core/error.js";
import type { AnyRow, Field } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import { zoneOf, type Zone } from "../conventions/zone.js";
import { readCategories } from "./categories.js";
import { ColumnError, extentOf, MISSING, type Column, type Role } from "./column.js";
import { cellReader, isBlankRow, type Rows } from "./fields.js";
import { settle, surveyCells } from "./measures.js";
import { looksLikeNumber } from "./numbers.js";
import { isYear, looksLikeTime, readIsoTime } from "./times.js";

/** The usual column, nothing but numbers, in one tight loop. */
function readPlainNumbers(rows: Rows, field: string): Float64Array | undefined {
  if (typeof rows[0]?.[field] !== "number") return undefined;
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i]?.[field];
    // Subtracting gives 0 for finite numbers alone.
    if (typeof cell !== "number" || cell - cell !== 0) return undefined;
    values[i] = cell;
  }
  return values;
}

/** The other usual column, nothing but ISO times. */
function readPlainTimes(rows: Rows, field: string, zone: Zone): Float64Array | undefined {
  const first = rows[0]?.[field];
  if (typeof first !== "string" || Number.isNaN(readIsoTime(first, zone))) return undefined;
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i]?.[field];
    if (typeof cell !== "string" || Number.isNaN((values[i] = readIsoTime(cell, zone)))) return undefined;
  }
  return values;
}

/** Warns when categories were probably meant as quantities. */
function noteLookalikes(column: Column): Column {
  const sample = column.levels.slice(0, 200).filter((level) => level !== MISSING);
  const tests = [
    ["numbers", looksLikeNumber, "Convert them to plain numbers"],
    ["dates", looksLikeTime, "Write them as 2024-03-01"],
  ] as const;
  for (const [things, looksLike, fix] of tests) {
    const alike = sample.filter((level) => level.length < 80 && looksLike(level));
    if (alike.length * 2 < sample.length || !alike.length) continue;
    const text = `is read as categories, though values such as ${quote(alike[0])} look like ${things}. ${fix}, or set the scale's type to "discrete".`;
    return { ...column, note: { code: `looks-like-${things}`, text } };
  }
  return column;
}

/** Warns when numbers on a time scale were probably meant as years. */
function noteYears(column: Column): Column {
  if (column.kind !== "time") return column;
  const [low, high] = extentOf(column.values);
  if (!(isYear(low) && isYear(high))) return column;
  const text = `is read as milliseconds since 1970, though ${low} looks like a year. Write a year as text: "${low}".`;
  return { ...column, note: { code: "looks-like-years", text } };
}

/** As many dates as this, each on several rows, name series rather than measure anything. */
const FEW_DATES = 12;

/** Reads one field of every row. `second` says which convention to take if both fit. */
export function readColumn(
  rows: Rows,
  source: Field<AnyRow>,
  role: Role,
  { locale, timeZone }: Conventions,
  second?: boolean,
): Column {
  const count = rows.length;
  const zone = zoneOf(timeZone);
  const cellAt = cellReader(rows, source);
  const categories = (): Column => readCategories(count, cellAt, (i) => isBlankRow(rows[i]), zone);
  if (role === "category") return categories();
  const plain = role !== "time" && typeof source === "string" && readPlainNumbers(rows, source);
  if (plain) return { kind: "number", values: plain, levels: [] };

  const iso =
    (role === "any" || role === "time") && typeof source === "string" && readPlainTimes(rows, source, zone);
  if (iso) return { kind: "time", values: iso, levels: [] };

  const survey = surveyCells(count, cellAt, role, zone);
  const { numbers, times, texts, spelled, placeholders } = survey;
  if (role === "text" && texts + spelled + placeholders) return categories();
  if (role === "color" && placeholders && !numbers && !times) return categories();
  if (!(numbers + times + texts)) return { kind: "empty", values: survey.values.fill(NaN), levels: [] };

  if (role === "number" || role === "time") {
    if (role === "number" ? numbers : times)
      return noteYears(settle(survey, role, cellAt, { second, locale }, zone));
    const example = quote(cellAt(survey.kinds.findIndex(Boolean)));
    const text = `holds values such as ${example}, but the scale's type needs ${role}s. Convert them, or leave type out.`;
    throw new ColumnError("invalid-data", text);
  }
  const most = Math.max(numbers, times);
  if (most * 2 <= numbers + times + texts)
    return role === "any" ? noteLookalikes(categories()) : categories();
  if (role === "color" && spelled >= most) {
    const named = categories();
    if (most === numbers || named.levels.length <= Math.min(FEW_DATES, count / 2)) return named;
  }
  return settle(survey, most === numbers ? "number" : "time", cellAt, { second, locale }, zone);
}
