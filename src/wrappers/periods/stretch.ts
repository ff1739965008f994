import type { Conventions } from "../../grammar/conventions/locale.js";
import { DAY, modulo, monthOf, startOfMonth, zoneOf, type Zone } from "../../grammar/conventions/zone.js";
import { readLoneValue } from "../../grammar/units/transform.js";

/** A stretch of time or of numbers. An open end is infinite, and one that could not be read is NaN. */
export interface Stretch {
  from: number;
  /** The last value in it. */
  last: number;
  /** Where it ends. For a date, that is the start of the next. */
  end: number;
}

/** The start of the day, month or year after the one that a date with no time names. */
function endOfDate(text: string, start: number, { toWall, toInstant }: Zone): number | undefined {
  if (/\d:\d|\dT\d/.test(text) || /^\d{9,}$/.test(text)) return undefined;
  const wall = toWall(start);
  const numbers = text.match(/\d+/g) ?? [];
  const hasMonthName = /\p{L}{3}/u.test(text);
  const parts = numbers.length + Number(hasMonthName);
  if (parts >= 3 || numbers[0]?.length === 8) return toInstant(wall - modulo(wall, DAY) + DAY);
  return toInstant(startOfMonth(monthOf(wall) + (parts === 2 ? 1 : 12)));
}

/** Reads `[from, to]`. A date with no time includes its day, and "2024-03" its month. */
export function readStretch(
  [from, to]: readonly unknown[],
  kind: "number" | "time",
  conventions: Conventions,
): Stretch {
  const start = from == null ? -Infinity : readLoneValue(from, kind, conventions);
  const given = to == null ? Infinity : readLoneValue(to, kind, conventions);
  const isDated = kind === "time" && typeof to === "string" && !Number.isNaN(given);
  const end = isDated ? endOfDate(to.trim(), given, zoneOf(conventions.timeZone)) : undefined;
  return end === undefined ? { from: start, last: given, end: given } : { from: start, last: end - 1, end };
}
