// Text that can be read as numbers, but is changed or lost by it.
import type { AnyRow, Field } from "../aesthetics.js";
import type { Rows } from "./columnRows.js";
import { inAscii } from "./digits.js";
import { cellReader } from "./fields.js";
import { readNumber } from "./numbers.js";
import { isPlaceholder } from "./placeholders.js";

/** Whether a column has long numbers with a leading zero, as postcodes do. "05" may well be a quantity. */
export function hasCodes(rows: Rows, source: Field<AnyRow>): boolean {
  const cellAt = cellReader(rows, source);
  for (let i = 0; i < rows.length; i++) {
    const cell = cellAt(i);
    if (typeof cell === "string" && /^0\d{3,}$/.test(cell) && +cell) return true;
  }
  return false;
}

/** A leading zero, a plus sign, a letter as in "12E3", or more digits than a number keeps. */
const CHANGED = /^(0\d|\+|\d+e\d+$|\d{16,}$)/i;

/** A column's distinct texts, without those that mean "no value". */
function textsOf(rows: Rows, source: Field<AnyRow>): string[] {
  const cellAt = cellReader(rows, source);
  const cells = new Set<string>();
  for (let i = 0; i < rows.length; i++) {
    const cell = cellAt(i);
    if (typeof cell === "string") cells.add(cell);
  }
  return Array.from(cells, (cell) => inAscii(cell.trim())).filter((text) => !isPlaceholder(text));
}

/** The number that a text of one or two digits is; NaN for any other text. */
export function readTwoDigits(text: string): number {
  const digits = inAscii(text);
  return /^\d\d?$/.test(digits) ? Number(digits) : NaN;
}

/** Whether all of a column's text has one or two digits, as hours, days, weeks and months have. */
export function hasTwoDigits(rows: Rows, source: Field<AnyRow>): boolean {
  return textsOf(rows, source).every((text) => readTwoDigits(text) >= 0);
}

/** Whether reading a column as numbers would change or lose some of its text. */
export function hasNames(rows: Rows, source: Field<AnyRow>): boolean {
  const texts = textsOf(rows, source);
  const decimals = texts.flatMap((text) => /^\d+\.(\d+)$/.exec(text)?.[1] ?? []);
  // "3.10" is a price beside "3.15", and a version beside "3.9".
  const areVersions =
    decimals.some((digits) => /\d0$/.test(digits)) &&
    decimals.some((digits) => digits.length !== decimals[0].length);
  return areVersions || texts.some((text) => CHANGED.test(text) || !readNumber(text));
}
