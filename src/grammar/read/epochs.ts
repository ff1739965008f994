// Numbers that stand for times.
import type { Epoch } from "../conventions/locale.js";
import { DAY, HOUR, LAST_TIME, MINUTE, modulo, type Zone } from "../conventions/zone.js";
import type { Note } from "./column.js";
import { sampleOf } from "./grain.js";
import { clock, midnight } from "./times.js";

/** Year and month, then perhaps day, hour, minute and second. Ten digits that start with 18 are Unix seconds of 2027 to 2030. */
const COMPACT = /^(?!18\d{8}$|\d{8}24$)(1[89]\d\d|2[01]\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/;

/** A number such as 202401, 20240130, 2024013012 or 202401301230 as wall time; or NaN. */
function compactDate(value: number): number {
  const m = value >= 1800_01 && COMPACT.exec(String(value));
  return m ? midnight(+m[1], +m[2], +(m[3] ?? 1)) + clock(+(m[4] ?? 0), +(m[5] ?? 0), +(m[6] ?? 0)) : NaN;
}

/** The values of a prop such as `domain`, with its numbers as text if they are all such dates. */
export function withCompactDates(values: readonly unknown[], epoch: Epoch | undefined): readonly unknown[] {
  const areDates =
    !epoch && values.every((value) => typeof value !== "number" || !Number.isNaN(compactDate(value)));
  return areDates ? values.map((value) => (typeof value === "number" ? String(value) : value)) : values;
}

/** Spreadsheets count days from the end of 1899, and believe in a 29 February 1900, their day 60. */
function fromSpreadsheet(days: number): number {
  return Math.round((days - (days < 60 ? 25_568 : 25_569)) * DAY);
}

/** Turns the `numbers` of a column, or a sample of them, into epoch milliseconds. */
export function timeReader(
  numbers: readonly number[],
  epoch: Epoch | undefined,
  zone: Zone,
): (value: number) => number {
  const onClock = (wall: number): number => (Math.abs(wall) <= LAST_TIME ? zone.toInstant(wall) : NaN);
  if (epoch === "excel") return (days) => onClock(fromSpreadsheet(days));
  if (!epoch && numbers.filter((value) => !Number.isNaN(compactDate(value))).length > numbers.length / 2)
    return (value) => onClock(compactDate(value));
  const unit = epoch === "seconds" ? 1000 : 1;
  return (value) => (Math.abs(value * unit) <= LAST_TIME ? value * unit : NaN);
}

/**
 * What some numbers probably count if they are dates, and what to do about it. Elapsed milliseconds start near
 * zero, and are not suspected until they pass five days.
 */
export function likelyEpoch(numbers: readonly number[]): string | undefined {
  // Among several dates, 0 stands for an empty cell.
  const dates = numbers.length > 3 ? numbers.filter(Boolean) : numbers;
  const [low, high] = [Math.min(...dates), Math.max(...dates)];
  if (high <= 8e4 && low >= (dates.length < numbers.length ? Math.max(1e4, 0.8 * high) : 1e4))
    return 'dates from a spreadsheet. Set the scale\'s epoch to "excel"';
  if (high <= 1e10 && (low >= 1e7 || high >= 5e8)) return 'seconds. Set the scale\'s epoch to "seconds"';
  return low >= 1e14 ? "microseconds. Divide them by 1000" : undefined;
}

/** Notes when some `numbers` that were read as milliseconds probably count something else. */
export function doubtEpoch(numbers: readonly number[]): Note | undefined {
  const likely = likelyEpoch(numbers);
  const text = `is read as milliseconds since 1970, though values such as ${numbers.find(Boolean)} look like ${likely}; or, if they are right, set epoch to "milliseconds".`;
  return likely ? { code: "looks-like-epoch", text } : undefined;
}

/** Notes when numbers on a scale with no type are all dates such as 20240130 or 202401. */
export function doubtNumbers(values: Float64Array): Note | undefined {
  if (Number.isNaN(compactDate(values.find((value) => !Number.isNaN(value)) ?? 0))) return undefined;
  const sample = sampleOf(values);
  if (sample.length < 2 || sample.some((value) => Number.isNaN(compactDate(value)))) return undefined;
  const text = `is read as numbers, though values such as ${sample[0]} look like dates. Set the scale's type to "time", or to "linear" if they are numbers.`;
  return { code: "looks-like-dates", text };
}

/** Notes when `Date`s shown in UTC are whole days apart but not at midnight, as those made in another zone are. */
export function doubtZone(values: Float64Array): Note | undefined {
  const sample = sampleOf(values).sort((a, b) => a - b);
  const late = sample.find((time) => time % DAY);
  // Summer time moves midnight by an hour.
  const isLikeFirst = (time: number, i: number): boolean =>
    time % (15 * MINUTE) === 0 &&
    modulo(time - sample[0] + HOUR, DAY) <= 2 * HOUR &&
    !(time - sample[i - 1] < DAY - HOUR);
  if (late === undefined || sample.length < 2 || !sample.every(isLikeFirst)) return undefined;
  const time = new Date(late).toISOString().slice(-13, -8);
  const text = `holds dates that are whole days apart, but at ${time} in UTC, so they may show as the wrong day. Set timeZone on <Plot> to the zone that they were made in, or to "UTC".`;
  return { code: "assumed-time-zone", text };
}
