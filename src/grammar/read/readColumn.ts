import { quote } from "../../core/error.js";
import type { AnyRow, Field } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import { zoneOf, type Zone } from "../conventions/zone.js";
import { looksLikeNumber } from "./amounts.js";
import { readCategories } from "./categories.js";
import { ColumnError, MISSING, type Column, type Role } from "./column.js";
import { caveatOf, columnsOfRows, viewsOf, type Rows } from "./columnRows.js";
import { inAscii } from "./digits.js";
import { doubtEpoch, doubtNumbers, doubtZone } from "./epochs.js";
import { cellReader, fieldIn, isBlankRow } from "./fields.js";
import { readPlainNames } from "./plainNames.js";
import { readGivenNumbers, readPlainNumbers } from "./plainNumbers.js";
import { settle } from "./settle.js";
import { countTimes, surveyCells } from "./survey.js";
import { isSeason, isYear, looksLikeTime, readIsoTime } from "./times.js";

/** The other usual column, nothing but ISO times. */
function readPlainTimes(
  count: number,
  cellAt: (index: number) => unknown,
  zone: Zone,
): Float64Array | undefined {
  const first = count && cellAt(0);
  if (typeof first !== "string" || Number.isNaN(readIsoTime(first, zone))) return undefined;
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const cell = cellAt(i);
    if (typeof cell !== "string" || Number.isNaN((values[i] = readIsoTime(cell, zone)))) return undefined;
  }
  return values;
}

/** Warns when categories were probably meant as quantities. */
function noteLookalikes(column: Column): Column {
  const sample = column.levels.slice(0, 200).filter((level) => level !== MISSING);
  const tests = [
    ["numbers", looksLikeNumber, "Write them in full, and all in one unit"],
    ["dates", looksLikeTime, "Write them as 2024-03-01"],
  ] as const;
  for (const [things, looksLike, fix] of tests) {
    const alike = sample.filter((level) => level.length < 80 && looksLike(inAscii(level)));
    if (alike.length * 2 < sample.length || !alike.length) continue;
    const text = `is read as categories, though values such as ${quote(alike[0])} look like ${things}. ${fix}, or set the scale's type to "discrete".`;
    return { ...column, note: { code: `looks-like-${things}`, text } };
  }
  return column;
}

/** Warns when some `numbers` that were read as milliseconds were probably meant otherwise. */
function noteEpoch(column: Column, numbers: readonly number[]): Column {
  if (!numbers.length) return column;
  if (!numbers.every(isYear)) return { ...column, hint: doubtEpoch(numbers) };
  const low = Math.min(...numbers);
  const text = `is read as milliseconds since 1970, though ${low} looks like a year. Write a year as text: "${low}".`;
  return { ...column, note: { code: "looks-like-years", text } };
}

/** Warns of a decimal that was taken out of its Arrow table: it is all digits, and only the schema says where the point goes. */
function noteUnscaled(cell: unknown): Pick<Column, "hint"> | undefined {
  if (!(cell instanceof Uint32Array)) return undefined;
  const text = `holds Arrow decimals such as ${cell}, whose scale is unknown. Pass the table itself as data.`;
  return { hint: { code: "unscaled-decimals", text } };
}

/** Whether a column names seasons, perhaps beside a "Total". A lone "2011-12" is more likely a month. */
function areSeasons(first: unknown, categories: () => Column): Column | undefined {
  if (typeof first !== "string" || !isSeason(first.trim())) return undefined;
  const column = categories();
  const shaped = column.levels.filter((level) => /^\d{4}[-/]\d\d/.test(level));
  return shaped.length > 1 && shaped.every(isSeason) ? column : undefined;
}

/** As many dates as this, each on several rows, name series rather than measure anything. */
const FEW_DATES = 12;

/** Reads one field of every row. `second` says which convention to take if both fit. */
export function readColumn(
  rows: Rows,
  given: Field<AnyRow>,
  role: Role,
  { locale, readLocale, timeZone, zoneIsSet, epoch }: Conventions,
  second?: boolean,
): Column {
  const count = rows.length;
  const source = typeof given === "string" ? (fieldIn(rows, given) ?? given) : given;
  const caveat = caveatOf(rows, source);
  if (caveat?.fault) throw new ColumnError("invalid-data", caveat.fault);
  const withHint = (column: Column): Column => {
    const hint =
      caveat?.hint ?? (role === "position" && column.kind === "number" && doubtNumbers(column.values));
    return hint ? { ...column, hint } : column;
  };
  if (role !== "time" && role !== "category" && typeof source === "string") {
    const columns = columnsOfRows(rows);
    const { checksum, values } =
      (columns
        ? readGivenNumbers(columns[source] ?? [])
        : { checksum: undefined, values: readPlainNumbers(rows, source) }) ?? {};
    if (values) return withHint({ kind: "number", checksum, values, levels: [] });
  }
  const zone = zoneOf(timeZone);
  const cellAt = cellReader(rows, source);
  const categories = (): Column => readCategories(count, cellAt, (i) => isBlankRow(viewsOf(rows)[i]), zone);
  if (role === "category") return categories();

  const isFree = role === "any" || role === "position";
  const iso =
    (isFree || role === "time") && typeof source === "string" && readPlainTimes(count, cellAt, zone);
  if (iso) return { kind: "time", values: iso, levels: [] };

  const names =
    (isFree || role === "color") && typeof source === "string" && readPlainNames(count, cellAt, role, zone);
  if (names) return areSeasons(cellAt(0), () => names) ?? (isFree ? noteLookalikes(names) : names);

  const survey = surveyCells(count, cellAt, role, zone, epoch);
  const { numbers, times, texts, spelled, hasPlaceholders } = survey;
  const hasText = texts + spelled > 0 || hasPlaceholders;
  if (role === "text" && hasText) return categories();
  if (role === "color" && hasPlaceholders && !numbers && !times) return categories();
  if (!(numbers + times + texts)) return { kind: "empty", values: survey.values.fill(NaN), levels: [] };

  const first = cellAt(survey.kinds.findIndex(Boolean));
  const settled = (kind: "number" | "time"): Column => {
    const column = withHint(settle(survey, kind, cellAt, { second, locale, readLocale }, zone));
    if (kind === "number")
      return {
        ...column,
        unit: survey.unit,
        hasText,
        ...noteUnscaled(first),
      };
    const hint = survey.dates && !zoneIsSet && timeZone === "UTC" && doubtZone(column.values);
    return hint ? { ...column, hint } : column;
  };
  if (role === "number" || role === "time") {
    if (role === "number" && numbers) return settled(role);
    const counted = role === "time" && countTimes(survey, epoch, zone);
    if (counted && survey.times) return epoch ? settled("time") : noteEpoch(settled("time"), counted);
    const text = `holds values such as ${quote(first)}, but the scale's type needs ${role}s. Convert them, or leave type out.`;
    throw new ColumnError("invalid-data", text);
  }
  const seasons = areSeasons(first, categories);
  if (seasons) return seasons;
  const most = Math.max(numbers, times);
  if (most * 2 <= numbers + times + texts) return isFree ? noteLookalikes(categories()) : categories();
  if (role === "color" && spelled >= most) {
    const named = categories();
    if (most === numbers || named.levels.length <= Math.min(FEW_DATES, count / 2)) return named;
  }
  return settled(most === numbers ? "number" : "time");
}
