import { remember } from "../memo/remember.js";

export const DAY = 86_400_000;
/** The farthest a `Date` reaches from 1970, less room for a zone's offset and for padding. */
export const LAST_TIME = 8.6e15;
const WEEK = 7 * DAY;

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
