// Numbers that stand for times.
import type { Epoch } from "../conventions/locale.js";
import { DAY, HOUR, LAST_TIME, MINUTE, modulo, type Zone } from "../conventions/zone.js";
import type { Note } from "./column.js";
import { sampleOf } from "./grain.js";
import { midnight } from "./times.js";

/** A number such as 20240130 or 202401 as wall time, or NaN. */
export function compactDate(value: number): number {
  const full = value < 1e6 ? value * 100 + 1 : value;
  const isPlausible = Number.isInteger(value) && full >= 1800_01_01 && full < 2200_01_01;
  return isPlausible ? midnight(Math.floor(full / 1e4), Math.floor(full / 100) % 100, full % 100) : NaN;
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
  if (!epoch && numbers.filter((value) => !Number.isNaN(compactDate(value))).length > 0.8 * numbers.length)
    return (value) => onClock(compactDate(value));
  const unit = epoch === "seconds" ? 1000 : 1;
  return (value) => (Math.abs(value * unit) <= LAST_TIME ? value * unit : NaN);
}

/** What numbers within each range probably count, if they were meant as dates of the last decades. */
const LIKELY_EPOCHS = [
  [1e4, 8e4, 'dates from a spreadsheet. Set the scale\'s epoch to "excel"'],
  [1e7, 1e10, 'seconds. Set the scale\'s epoch to "seconds"'],
  [1e14, 1e16, "microseconds. Divide them by 1000"],
] as const;

/** What numbers from `low` to `high` probably count, and what to do about it. */
export function likelyEpoch(low: number, high: number): string | undefined {
  return LIKELY_EPOCHS.find(([least, most]) => low >= least && high <= most)?.[2];
}

/** Notes when numbers that were read as milliseconds probably count something else. */
export function doubtEpoch(low: number, high: number): Note | undefined {
  const likely = likelyEpoch(low, high);
  const text = `is read as milliseconds since 1970, though values such as ${low} look like ${likely}; or, if they are right, set epoch to "milliseconds".`;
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
  const clock = new Date(late).toISOString().slice(-13, -8);
  const text = `holds dates that are whole days apart, but at ${clock} in UTC, so they may show as the wrong day. Set timeZone on <Plot> to the zone that they were made in, or to "UTC".`;
  return { code: "assumed-time-zone", text };
}
