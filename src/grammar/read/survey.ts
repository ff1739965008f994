// A pass over a column's cells, which finds what each could be.
import { isArrayLike, isDate } from "../../core/unknown.js";
import type { Epoch } from "../conventions/locale.js";
import { LAST_TIME, type Zone } from "../conventions/zone.js";
import { isPercent, nameOfUnit, readAmount, type Unit } from "./amounts.js";
import { textOf } from "./categories.js";
import { ColumnError, type Role } from "./column.js";
import { inAscii } from "./digits.js";
import { timeReader } from "./epochs.js";
import { sampleOf } from "./grain.js";
import { onlyAsPoint, readNumber, type Readings } from "./numbers.js";
import { isPlaceholder, mayBePlaceholder } from "./placeholders.js";
import { readIsoTime, readPeriod, readTime } from "./times.js";

export const ABSENT = 0;
export const NUMBER = 1;
export const TIME = 2;
const TEXT = 3;

/** What a pass over the cells found. */
export interface Survey {
  /** ABSENT, NUMBER, TIME or TEXT for each cell. */
  kinds: Uint8Array;
  /** Each cell with a decimal point, or month first. */
  values: Float64Array;
  /** Each cell with a decimal comma, or day first, where that differs; Infinity where it does not. */
  others: Float64Array | undefined;
  numbers: number;
  times: number;
  texts: number;
  /** How many of `numbers` and `times` were written as text. */
  spelled: number;
  hasPlaceholders: boolean;
  /** How many cells are `Date`s. */
  dates: number;
  /** The unit of the numbers that have one. */
  unit: Unit | undefined;
}

/** Text with a unit is a number only where all cells have that one unit. With `plainOnly`, it never is. */
export function surveyCells(
  count: number,
  cellAt: (index: number) => unknown,
  role: Role,
  zone: Zone,
  epoch: Epoch | undefined,
  plainOnly = role === "time",
): Survey {
  const kinds = new Uint8Array(count);
  const values = new Float64Array(count);
  const known = new Map<string, number>();
  const units = new Map<string, Unit>();
  const totals = [0, 0, 0, 0];
  let others: Float64Array | undefined;
  let spelled = 0;
  let hasPlaceholders = false;
  let perhapsNames = false;
  let withUnit = 0;
  let dates = 0;

  function readWithUnit(text: string): Readings | undefined {
    const amount = readAmount(text);
    if (!amount?.unit) return amount?.readings;
    if (plainOnly) return undefined;
    units.set(nameOfUnit(amount.unit), amount.unit);
    // Zero is zero in any unit.
    if (amount.readings[0] !== 0) withUnit++;
    return amount.readings;
  }

  /** The kind of text that is no number or time. */
  function kindOfOther(written: string, text: string): number {
    const isWeak = mayBePlaceholder(text);
    const kind = isWeak || isPlaceholder(text) ? ABSENT : TEXT;
    if (isWeak) perhapsNames = true;
    if (kind === ABSENT) hasPlaceholders = true;
    known.set(written, kind);
    return kind;
  }

  function readText(cell: unknown, i: number): number {
    // The list [1, 5] writes itself as "1,5", which is no number.
    if (isArrayLike(cell) && cell.length > 1 && !(cell instanceof Uint32Array)) {
      if (role !== "position" || Array.isArray(cell)) return TEXT;
      const text = `holds a typed array at row index ${i}, as an Arrow interval is. Cast it to a number or to text.`;
      throw new ColumnError("invalid-data", text);
    }
    const written = textOf(cell, zone);
    if (written === undefined) return TEXT;
    const seen = known.get(written);
    if (seen !== undefined) return seen;
    const text = inAscii(written);
    if (!text) return ABSENT;
    // On a time scale four digits are a year, as in ISO 8601, unless they are known to count something.
    const period = role === "time" && !(epoch && /^\d+$/.test(text)) ? readPeriod(text) : NaN;
    let kind = TIME;
    let readings: Readings | undefined;
    if (!Number.isNaN(period)) readings = [zone.toInstant(period), zone.toInstant(period)];
    else if (text.length < 400 && (readings = readNumber(text))) kind = NUMBER;
    else if (text.length < 120 && !(readings = readTime(text, zone)) && (readings = readWithUnit(text)))
      kind = NUMBER;
    // A decimal from a database writes itself with a point, in any locale.
    if (kind === NUMBER && typeof cell !== "string") readings = onlyAsPoint(readings);
    if (!readings || readings.some((value) => Math.abs(value) === Infinity))
      return kindOfOther(written, text);
    values[i] = readings[0];
    if (readings[0] !== readings[1]) (others ??= new Float64Array(count).fill(Infinity))[i] = readings[1];
    if (typeof cell === "string") spelled++;
    return kind;
  }

  for (let i = 0; i < count; i++) {
    const cell = cellAt(i);
    let kind = ABSENT;
    if (typeof cell === "number") {
      values[i] = cell;
      if (cell - cell === 0) kind = NUMBER;
    } else if (typeof cell === "string" && (values[i] = readIsoTime(cell, zone)) === values[i]) {
      kind = TIME;
      spelled++;
    } else if (isDate(cell)) {
      dates++;
      if (Math.abs((values[i] = cell.getTime())) <= LAST_TIME) kind = TIME;
    } else if (cell != null) kind = readText(cell, i);
    kinds[i] = kind;
    totals[kind]++;
  }

  const [unit] = units.values();
  // A bare 12 among dollars is $12, but among percentages it could be 12% or 1200%.
  const hasBare = (): boolean =>
    values.filter((value, i) => kinds[i] === NUMBER && value !== 0).length > withUnit;
  if (units.size > 1 || (unit && isPercent(unit) && hasBare()))
    return surveyCells(count, cellAt, role, zone, epoch, true);
  const areNames = perhapsNames && !totals[NUMBER] && !totals[TIME] && role !== "number" && role !== "time";
  return {
    kinds,
    values,
    others,
    numbers: totals[NUMBER],
    times: totals[TIME],
    texts: totals[TEXT] + Number(areNames),
    spelled,
    hasPlaceholders,
    dates,
    unit,
  };
}

/** On a time scale, turns a survey's numbers into times. Returns a sample of those that it took for milliseconds. */
export function countTimes(survey: Survey, epoch: Epoch | undefined, zone: Zone): number[] {
  const { kinds, values, others } = survey;
  if (!survey.numbers) return [];
  const sample = sampleOf(
    survey.numbers === values.length ? values : values.filter((_, i) => kinds[i] === NUMBER),
  );
  const toTime = timeReader(sample, epoch, zone);
  for (let i = 0; i < kinds.length; i++) {
    if (kinds[i] !== NUMBER) continue;
    values[i] = toTime(values[i]);
    if (others && others[i] !== Infinity) others[i] = toTime(others[i]);
    kinds[i] = Number.isNaN(values[i]) && !Number.isFinite(others?.[i]) ? TEXT : TIME;
    if (kinds[i] === TIME) survey.times++;
  }
  return sample.filter((value) => toTime(value) === value);
}
