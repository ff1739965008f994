// Moves times by the calendar.

import { isFiniteNumber, type Option } from "../../core/options.js";
import { isRecord } from "../../core/unknown.js";
import { DAY, modulo, monthOf, startOfMonth, type Zone } from "../../grammar/conventions/zone.js";
import { startsDay } from "../periods/startsDay.js";

/** How far earlier rows are moved forward. Give one of them. */
export interface Shift {
  days?: number | undefined;
  weeks?: number | undefined;
  months?: number | undefined;
  years?: number | undefined;
}

const UNITS = ["days", "weeks", "months", "years"];

export const shiftOption: Option<Shift> = (value, reject) => {
  const parts = isRecord(value) ? Object.entries(value).filter(([, count]) => count != null) : [];
  const [[unit, count] = []] = parts;
  return parts.length === 1 &&
    UNITS.includes(unit ?? "") &&
    isFiniteNumber(count) &&
    count % 1 === 0 &&
    count >= 1 &&
    count <= 100_000
    ? Object.fromEntries(parts)
    : reject("one whole number above 0 of days, weeks, months or years, such as { days: 30 }");
};

export interface Shifter {
  /** The same time of day on the later date. A date that its month lacks becomes that month's last. */
  forward: (time: number) => number;
  back: (time: number) => number;
  /** Whether the later month has this time's date. */
  hasLaterDate: (time: number) => boolean;
}

export function shifterOf({ days = 0, weeks = 0, months = 0, years = 0 }: Shift, zone: Zone): Shifter {
  const byMonths = months + 12 * years;
  /** The wall time some months on, and by how much that lies past the last day of its month. */
  const inMonth = (wall: number, count: number): [wall: number, excess: number] => {
    const month = monthOf(wall);
    const moved = startOfMonth(month + count) + wall - startOfMonth(month);
    return [moved, Math.max(0, DAY * Math.floor((moved - startOfMonth(month + count + 1)) / DAY + 1))];
  };
  const mover = (sign: number) => (time: number) => {
    if (!Number.isFinite(time)) return time;
    const [wall, excess] = byMonths ? inMonth(zone.toWall(time), sign * byMonths) : [zone.toWall(time), 0];
    const moved = wall - excess + sign * (days + 7 * weeks) * DAY;
    // The start of a day goes to the start of the other day, whatever the clock shows then.
    return zone.toInstant(startsDay(time, zone) ? moved - modulo(moved, DAY) : moved);
  };
  return {
    forward: mover(1),
    back: mover(-1),
    hasLaterDate: (time) => !byMonths || !inMonth(zone.toWall(time), byMonths)[1],
  };
}
