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
}

const SAMPLES = 500;

/** The distinct values of a spread of rows. Steps of the golden ratio cannot fall in with a daily or weekly cycle. */
export function sampleOf(values: Float64Array): number[] {
  const found = new Set<number>();
  const { length } = values;
  for (let i = 0; i < Math.min(length, SAMPLES); i++) {
    const value = values[length <= SAMPLES ? i : Math.floor(((i * 0.6180339887) % 1) * length)];
    if (!Number.isNaN(value)) found.add(value);
  }
  return [...found];
}

function greatestDivisor(a: number, b: number): number {
  return b ? greatestDivisor(b, a % b) : a;
}

function grainOfDates(walls: readonly number[]): Omit<Grain, "whole"> {
  const [first] = walls;
  const clock = modulo(first, DAY);
  const clockOff = (wall: number): number => Math.abs(modulo(wall, DAY) - clock);
  // Midnight in another zone moves by an hour with summer time.
  if (walls.length < 2 || walls.some((wall) => clockOff(wall) > HOUR)) return {};
  if (new Set(walls.map((wall) => Math.floor(wall / DAY))).size < walls.length) return {};

  const dayOf = (wall: number): number => new Date(wall).getUTCDate();
  const onTheDay = (!clock || clock >= DAY - MINUTE) && !walls.some(clockOff);
  const areEnds = walls.every((wall) => dayOf(wall + DAY) === 1);
  if (areEnds || walls.every((wall) => dayOf(wall) === dayOf(first))) {
    const month = monthOf(first);
    const every = walls.reduce((most, wall) => greatestDivisor(most, Math.abs(monthOf(wall) - month)), 12);
    return {
      period: every === 12 ? "y" : "yM",
      monthEnds: areEnds && onTheDay ? { month, every, clock } : undefined,
    };
  }
  const isWeekly = onTheDay && walls.length > 2 && walls.every((wall) => (wall - first) % WEEK === 0);
  return { period: "yMd", weekday: isWeekly ? first : undefined };
}

/** `columns` hold rows. `annotations` are set by props, and so say nothing of the rows' rhythm. */
export function grainOf(columns: readonly Column[], annotations: readonly Column[], zone: Zone): Grain {
  const all = [...columns, ...annotations];
  const isTime = all.some(({ kind }) => kind === "time");
  const [ofRows, ofProps] = [columns, annotations].map((some) =>
    some.flatMap(({ values }) => (isTime ? sampleOf(values).map(zone.toWall) : sampleOf(values))),
  );
  const whole = all.length > 0 && [...ofRows, ...ofProps].every((value) => value % (isTime ? DAY : 1) === 0);
  return { whole, ...(isTime && grainOfDates([...new Set(ofRows)])) };
}
