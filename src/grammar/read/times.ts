import { DAY, modulo, WEEK, zoneOf, type Zone } from "../conventions/zone.js";
import type { Readings } from "./numbers.js";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** Midnight as wall time, or NaN for a day that the calendar lacks. `Date.UTC` would roll that over. */
export function midnight(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && year >= 0)) return NaN;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (day > DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 ? leap : 0)) return NaN;
  const leapDays = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  // 719,528 days lie between the start of year 0 and 1970.
  return (365 * year + leapDays + DAYS_BEFORE[month - 1] + (month > 2 ? leap : 0) + day - 719_529) * DAY;
}

export function clock(hours: number, minutes: number, seconds: number): number {
  const valid = hours >= 0 && minutes >= 0 && minutes < 60 && seconds >= 0 && seconds < 61;
  const time = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  return valid && time <= DAY ? time : NaN;
}

/** Two digits as a number; far below zero if either is no digit, which keeps the arithmetic in integers. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -100_000;
}

/**
 * The forms that JSON and databases write, read without a regular expression: `2024-03-01`, then optionally
 * `T12:30:00`, `.000` and `Z`. NaN for anything else, which {@link readTime} may still read.
 */
export function readIsoTime(text: string, zone: Zone): number {
  const length = text.length;
  if (length < 10 || text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45) return NaN;
  let time = midnight(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
  const utc = text.charCodeAt(length - 1) === 90;
  const end = utc ? length - 1 : length;
  if (length > 10) {
    const divider = text.charCodeAt(10);
    if ((end !== 19 && end !== 23) || (divider !== 84 && divider !== 32)) return NaN;
    if (text.charCodeAt(13) !== 58 || text.charCodeAt(16) !== 58) return NaN;
    time += clock(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
    if (end === 23) {
      const thousandths = twoDigits(text, 20) * 10 + (twoDigits(text, 21) % 10);
      if (text.charCodeAt(19) !== 46 || thousandths < 0 || twoDigits(text, 21) < 0) return NaN;
      time += thousandths;
    }
  }
  return utc || time !== time ? time : zone.toInstant(time);
}

function monthNumber(name: string): number {
  const start = name.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(start)) + 1;
}

/** The date part as wall time, month first and day first. */
function readDate(text: string): Readings | undefined {
  const either = (time: number): Readings => [time, time];
  let m: RegExpExecArray | null;
  if ((m = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text))) return either(midnight(+m[1], +m[3], +m[4]));
  if ((m = /^(\d{4})[-/](\d\d)$/.exec(text))) return either(midnight(+m[1], +m[2], 1));
  if ((m = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text))) {
    const dayFirst = midnight(+m[4], +m[3], +m[1]);
    // No locale puts the month first between dots.
    return [m[2] === "." ? dayFirst : midnight(+m[4], +m[1], +m[3]), dayFirst];
  }
  if ((m = /^(?:[a-z]{3,9}, )?(?:(\d\d?)\.?[ -])?([a-z]{3,9})\.?,?[ -](\d{4})$/i.exec(text))) {
    return either(midnight(+m[3], monthNumber(m[2]), +(m[1] ?? 1)));
  }
  if ((m = /^(?:[a-z]{3,9},? )?([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i.exec(text))) {
    return either(midnight(+m[3], monthNumber(m[1]), +m[2]));
  }
  return undefined;
}

/** The start of a year, a quarter or an ISO week as wall time. Unless asked for as times, these stay as they are. */
export function readPeriod(text: string): number {
  let m: RegExpExecArray | null;
  if (/^\d{4}$/.test(text)) return midnight(+text, 1, 1);
  if ((m = /^(\d{4})[- ]?Q([1-4])$/i.exec(text.replace(/^(Q\d)[- ]?(\d{4})$/i, "$2$1"))))
    return midnight(+m[1], 3 * +m[2] - 2, 1);
  if (!(m = /^(\d{4})-?W(\d\d)(?:-?([1-7]))?$/i.exec(text))) return NaN;
  // Week 1 holds 4 January, and 5 January 1970 was a Monday. A week belongs to the year of its Thursday.
  const fourth = midnight(+m[1], 1, 4);
  const monday = fourth - modulo(fourth - 4 * DAY, WEEK) + (+m[2] - 1) * WEEK;
  return new Date(monday + 3 * DAY).getUTCFullYear() === +m[1] ? monday + (+(m[3] ?? 1) - 1) * DAY : NaN;
}

/** Whether text is a year and the next, as seasons and school years are written: "2007-08". */
export function isSeason(text: string): boolean {
  return /^\d{4}[-/]\d\d$/.test(text) && (+text.slice(0, 4) + 1) % 100 === +text.slice(5);
}

/** Text in the usual form: without the names that Temporal and `String(date)` append, and with ISO's signs put in. */
function usualForm(text: string): string {
  return text
    .replace(/\[[\w/!=+:\][-]+\]$|(?<=GMT[+-]\d{4}) \(.*\)$/, "")
    .replace(/^(\d{4})(\d\d)(\d\d)T/, "$1-$2-$3T")
    .replace(
      /T(\d\d)(\d\d)?(\d\d)?(?=$|[Z.,+-])/,
      (_, hours, minutes = "00", seconds = "00") => `T${hours}:${minutes}:${seconds}`,
    );
}

/** The zone in the brackets of "2024-03-01T12:30[Europe/Berlin]", or else `zone`. `undefined` if it is unknown. */
function zoneNamedIn(text: string, zone: Zone): Zone | undefined {
  const name = /\[!?([^=\]]+)\]/.exec(text)?.[1];
  try {
    return name ? zoneOf(name) : zone;
  } catch {
    return undefined;
  }
}

const CLOCK =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;

/** Trimmed text as an instant, month first and day first. `undefined` if neither fits. */
export function readTime(cell: string, plotZone: Zone): Readings | undefined {
  const text = usualForm(cell.replace(/\s+/g, " "));
  const m = CLOCK.exec(text);
  const dates = readDate(m ? text.slice(0, m.index) : text);
  if (!dates) return undefined;
  let time = 0;
  let offset: number | undefined;
  if (m) {
    const hours = !m[4] ? +m[1] : +m[1] > 12 ? NaN : (+m[1] % 12) + (/p/i.test(m[4]) ? 12 : 0);
    time = clock(hours, +m[2], +(m[3] ?? "0").replace(",", "."));
    if (m[6]) offset = (m[6] === "-" ? -1 : 1) * clock(+m[7], +(m[8] ?? 0), 0);
    else if (m[5]) offset = 0;
  }
  const zone = offset === undefined ? zoneNamedIn(cell, plotZone) : plotZone;
  if (!zone) return undefined;
  const instant = (date: number): number =>
    Number.isNaN(date + time)
      ? NaN
      : offset === undefined
        ? zone.toInstant(date + time)
        : date + time - offset;
  const readings: Readings = [instant(dates[0]), instant(dates[1])];
  return readings.every(Number.isNaN) ? undefined : readings;
}

/** Whether text has a date's shape, though it cannot be read: a two-digit year, say, has no century. */
export function looksLikeTime(text: string): boolean {
  return /^\d{1,4}([-/. ])(\d\d?|\p{L}{3,9}\.?)\1\d{2,4}\b|^\p{L}{3}-\d\d$|\d:\d\d.* \d{4}$|^\d{4}-\d\d-\d\dT/u.test(
    text,
  );
}

/** An instant in ISO form on the zone's clock, without the parts that are zero. */
export function isoText(instant: number, zone: Zone): string {
  return new Date(zone.toWall(instant))
    .toISOString()
    .replace(/T00:00:00.000Z|(:00)?.000Z|Z/, "")
    .replace("T", " ");
}

/** As epoch milliseconds these are the first seconds of 1970, which nobody means. */
export function isYear(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value > 1000 && value < 3000;
}
