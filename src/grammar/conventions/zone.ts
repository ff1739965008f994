import { remember } from "../memo/remember.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 86_400_000;
/** The farthest a `Date` reaches from 1970, less room for a zone's offset and for padding. */
export const LAST_TIME = 8.6e15;
export const WEEK = 7 * DAY;

/** Converts between instants and wall time: the milliseconds at which a UTC clock reads as the zone's does. */
export interface Zone {
  toWall: (instant: number) => number;
  toInstant: (wall: number) => number;
}

const offsetFormat = remember(
  (timeZone: string) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
);

const UTC: Zone = { toWall: (instant) => instant, toInstant: (wall) => wall };

/** Throws a `RangeError` for an unknown zone. */
export function zoneOf(timeZone: string): Zone {
  if (timeZone === "UTC") return UTC;
  const format = offsetFormat(timeZone);
  const lookUp = (instant: number): number => {
    const parts = /GMT([+−-])(\d+):(\d+):?(\d*)/.exec(
      format.format(Math.max(-LAST_TIME, Math.min(LAST_TIME, instant))),
    );
    return parts ? (parts[1] === "+" ? 1000 : -1000) * (+parts[2] * 3600 + +parts[3] * 60 + +parts[4]) : 0;
  };
  // Intl is slow, so each week is looked up once: its offsets at both ends, and the moment between if they differ.
  const weeks = new Map<number, [before: number, change: number, after: number]>();
  const offsetAt = (instant: number): number => {
    const start = Math.floor(instant / WEEK) * WEEK;
    let week = weeks.get(start);
    if (!week) {
      const [before, after] = [weeks.get(start - WEEK)?.[2] ?? lookUp(start), lookUp(start + WEEK)];
      let [low, high] = [start, start + WEEK];
      while (before !== after && high - low > 1) {
        const middle = low + Math.floor((high - low) / 2);
        if (lookUp(middle) === before) low = middle;
        else high = middle;
      }
      weeks.set(start, (week = [before, high, after]));
    }
    return instant < week[1] ? week[0] : week[2];
  };
  return {
    toWall: (instant) => instant + offsetAt(instant),
    // As in Temporal: a repeated time is its first occurrence, and a skipped one moves forward.
    toInstant(wall) {
      const [earlier, later] = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
      const useLater =
        earlier !== later && offsetAt(wall - earlier) !== earlier && offsetAt(wall - later) === later;
      return wall - (useLater ? later : earlier);
    },
  };
}

/** Whether the clock shows this instant's time twice, as on the night that it goes back. */
export function isRepeated(instant: number, { toWall }: Zone): boolean {
  const wall = toWall(instant);
  const change = Math.round(toWall(instant - DAY) - toWall(instant + DAY) + 2 * DAY);
  return change > 0 && [-change, change].some((away) => Math.abs(toWall(instant + away) - wall) < 1);
}

/** The remainder, never negative, so that it serves before 1970 too. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** A wall time's month, counted from January of the year 0. */
export function monthOf(wall: number): number {
  const date = new Date(wall);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

export function startOfMonth(month: number): number {
  return Date.UTC(1970, month - 12 * 1970);
}
