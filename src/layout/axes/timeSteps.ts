import {
  DAY,
  HOUR,
  MINUTE,
  modulo,
  monthOf,
  startOfMonth,
  WEEK,
  type Zone,
} from "../../grammar/conventions/zone.js";
import type { Grain } from "../../grammar/read/grain.js";

/** One spacing of ticks on a time axis. */
export interface TimeStep {
  /** About how far apart its ticks are, in milliseconds. */
  size: number;
  /** Its ticks from a little before `low` to a little after `high`, in order. */
  around: (low: number, high: number, zone: Zone) => number[];
  /** Whether each tick is the last day of the period that it names. */
  ends?: boolean;
}

const MONTH = 30 * DAY;

/** Every `origin + n * step` from `low` to `high`. */
function multiples(low: number, high: number, step: number, origin: number): number[] {
  const first = Math.ceil((low - origin) / step);
  const length = Math.floor((high - origin) / step) - first + 1;
  return Array.from({ length }, (_, i) => origin + (first + i) * step);
}

/** Round times on the clock. Where the clocks change, a repeated time is a tick twice, and a skipped one is none. */
function onClock(size: number): TimeStep {
  return {
    size,
    around(low, high, { toWall }) {
      const offsetAt = (instant: number): number => Math.round(toWall(instant) - instant);
      return [...new Set([low, low / 2 + high / 2, high].map(offsetAt))]
        .flatMap((offset) => multiples(low, high, size, -offset).filter((tick) => offsetAt(tick) === offset))
        .sort((a, b) => a - b);
    },
  };
}

/** `origin` is the wall time of one tick. */
function days(count: number, origin = 0): TimeStep {
  const size = count * DAY;
  return {
    size,
    around: (low, high, zone) => multiples(low - DAY, high + DAY, size, origin).map(zone.toInstant),
  };
}

/** The starts of months, where `origin` is one of them, moved by `shift` milliseconds. */
function months(count: number, origin = 0, shift = 0): TimeStep {
  return {
    size: count < 12 ? count * MONTH : (count / 12) * 365 * DAY,
    around: (low, high, zone) =>
      multiples(monthOf(low) - 1, monthOf(high) + 2, count, origin).map((month) =>
        zone.toInstant(startOfMonth(month) + shift),
      ),
    ends: shift < 0,
  };
}

function roundSizes(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) =>
    [1, 2, 5].map((digit) => digit * 10 ** (from + i)),
  ).flat();
}

const YEARS = roundSizes(0, 6).map((years) => 12 * years);
const SUNDAY = 3 * DAY;

/** From microseconds to thousands of years. From a second to a year, they are the steps of d3-time. */
export const CALENDAR_STEPS: readonly TimeStep[] = [
  ...[
    ...roundSizes(-3, 3),
    ...[1000, MINUTE].flatMap((unit) => [1, 5, 15, 30].map((count) => count * unit)),
    ...[1, 3, 6, 12].map((count) => count * HOUR),
  ].map(onClock),
  days(1),
  days(2),
  days(7, SUNDAY),
  // Reached only by a format whose weeks start on Monday, as it is no nearer to any size than the one before.
  days(7, SUNDAY + DAY),
  ...[1, 3, ...YEARS].map((count) => months(count)),
];

/** The steps whose ticks fall on the data's own dates, if those keep to a weekday or to the ends of periods. */
export function stepsOfGrain({ weekday, monthEnds }: Grain): TimeStep[] {
  if (weekday !== undefined) {
    // Counted from the first such day of 1970, so that ticks stay where they are as rows arrive.
    const weeks = [1, 2, 4, 8].map((count) => days(7 * count, modulo(weekday, WEEK)));
    return [...weeks, ...CALENDAR_STEPS.filter(({ size }) => size >= 3 * MONTH)];
  }
  if (!monthEnds) return [];
  const { month, every, clock } = monthEnds;
  const last = (11 - month) % every === 0 ? 11 : modulo(month, 12);
  const counts = [...new Set([every, 3, 6, ...YEARS])].filter((count) => count % every === 0);
  return counts.map((count) => months(count, last + 1, clock - DAY));
}
