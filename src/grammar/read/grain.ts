import { DAY, HOUR, MINUTE, modulo, monthOf, WEEK, type Zone } from "../conventions/zone.js";
import type { Column } from "./column.js";

/** How finely some columns are measured. */
export interface Grain {
  /** They are whole numbers, or dates without a time of day. */
  whole: boolean;
  /** One of the dates, as wall time, if all fall on its weekday. */
  weekday?: number;
  /** If all dates end a month: one of those months, the months between them, and the time of day they share. */
  monthEnds?: { month: number; every: number; clock: number };
  /** The longest of a year, a month and a day in which there is only one time, and always at the same point. */
  period?: "y" | "yM" | "yMd";
  /** If that is a year or a month, the months between the dates: 1, 3 for quarters, and so on up to 12. */
  months?: number;
}

const SAMPLES = 500;

/** The `k`th of a spread of values. Steps of the golden ratio cannot fall in with a daily or weekly cycle. */
function spreadAt(values: Float64Array, k: number): number {
  const place = k * 0.6180339887;
  return values[values.length <= SAMPLES ? k : Math.floor((place - Math.floor(place)) * values.length)];
}

/** Whether a spread of values all pass a test, missing ones aside. Most columns fail at once. */
export function spreadPasses(values: Float64Array, test: (value: number) => boolean): boolean {
  for (let k = 0; k < Math.min(values.length, SAMPLES); k++) {
    const value = spreadAt(values, k);
    if (!Number.isNaN(value) && !test(value)) return false;
  }
  return true;
}

/** The distinct values of a spread of rows. */
export function sampleOf(values: Float64Array): number[] {
  const found = new Set<number>();
  spreadPasses(values, (value) => !!found.add(value));
  return [...found];
}

function greatestDivisor(a: number, b: number): number {
  return b ? greatestDivisor(b, a % b) : a;
}

/** `walls` are distinct, and at about one time of day. */
function grainOfDates(walls: readonly number[]): Omit<Grain, "whole"> {
  const [first] = walls;
  const clock = modulo(first, DAY);
  const clockOff = (wall: number): boolean => modulo(wall, DAY) !== clock;
  if (walls.length < 2) return {};
  if (new Set(walls.map((wall) => Math.floor(wall / DAY))).size < walls.length) return {};

  const dayOf = (wall: number): number => new Date(wall).getUTCDate();
  const onTheDay = (!clock || clock >= DAY - MINUTE) && !walls.some(clockOff);
  // A month's last working day can be its fourth last.
  const areEnds =
    walls.every((wall) => dayOf(wall + 4 * DAY) <= 4) &&
    walls.some((wall) => dayOf(wall + DAY) === 1) &&
    new Set(walls.map(monthOf)).size === walls.length;
  if (areEnds || walls.every((wall) => dayOf(wall) === dayOf(first))) {
    const month = monthOf(first);
    const every = walls.reduce((most, wall) => greatestDivisor(most, Math.abs(monthOf(wall) - month)), 12);
    return {
      period: every === 12 ? "y" : "yM",
      months: every,
      monthEnds: areEnds && onTheDay ? { month, every, clock } : undefined,
    };
  }
  const isWeekly = onTheDay && walls.length > 2 && walls.every((wall) => (wall - first) % WEEK === 0);
  return { period: "yMd", weekday: isWeekly ? first : undefined };
}

/** `columns` hold rows. `annotations` are set by props, and so say nothing of the rows' rhythm. */
export function grainOf(columns: readonly Column[], annotations: readonly Column[], zone: Zone): Grain {
  const all = annotations.length ? columns.concat(annotations) : columns;
  const isTime = all.some(({ kind }) => kind === "time");
  const isWhole = (value: number): boolean => Number.isInteger(isTime ? zone.toWall(value) / DAY : value);
  const whole = all.length > 0 && all.every(({ values }) => spreadPasses(values, isWhole));
  let clock: number | undefined;
  const isSameClock = (instant: number): boolean => {
    const own = modulo(zone.toWall(instant), DAY);
    // Midnight in another zone moves by an hour with summer time.
    return Math.abs(own - (clock ??= own)) <= HOUR;
  };
  if (!isTime || !columns.every(({ values }) => spreadPasses(values, isSameClock))) return { whole };
  return {
    whole,
    ...grainOfDates([...new Set(columns.flatMap(({ values }) => sampleOf(values)))].map(zone.toWall)),
  };
}
