// The edges of bins. They are in scale units, but for times, which are milliseconds.
import { tickStep } from "@visx/vendor/d3-array";
import { utcDay, utcMonth, utcTickInterval, utcWeek, utcYear, type TimeInterval } from "@visx/vendor/d3-time";
import { PlotError, quote } from "../core/error.js";
import { checkLimit } from "../core/limits.js";
import { choiceOption, isFiniteNumber, type Option } from "../core/options.js";
import { firstFrom } from "../core/order.js";
import { isDate } from "../core/unknown.js";

export const MAX_BINS = 100_000;
const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** What a stat's context has as its `zone`. */
type Zone = Record<"toWall" | "toInstant", (time: number) => number>;

export const PERIODS = ["minute", "hour", "day", "week", "month", "quarter", "year"] as const;
export type Period = (typeof PERIODS)[number];

export function checkBinCount(count: number): void {
  checkLimit("Histogram", Math.ceil(count), MAX_BINS, "bins", "Use a larger binWidth, or fewer bins");
}

/** Why bins cannot be made far from zero, or from their boundary. */
export function tooNarrow(prop: string, width: unknown, [low, high]: readonly number[]): string {
  const far = Math.abs(low) > Math.abs(high) ? low : high;
  return `Bins of ${quote(width)} are too narrow to be told apart at ${far}, as a number has only 16 digits. Use a larger ${prop}, or subtract a constant from the values.`;
}

/** A round width that makes about `count` bins. */
export function roundWidth(low: number, high: number, count: number, boundary = 0): number {
  const size = Math.max(-low, high, Math.abs(boundary));
  // Values that differ by rounding alone are one.
  const span = high - low > Math.max(1e-290, 1e-12 * size) ? high - low : size > 1e-290 ? size : 1;
  return tickStep(0, Math.min(span, Number.MAX_VALUE), count);
}

/** Every `boundary + n * width` from before `low` to past `high`. */
export function evenEdges(low: number, high: number, width: number, boundary: number): number[] {
  checkBinCount(high / width - low / width);
  const first = Math.floor((low - boundary) / width) - 1;
  const length = Math.ceil((high - boundary) / width) + 2 - first;
  if (!Number.isSafeInteger(first))
    throw new PlotError("limit-exceeded", "Histogram", tooNarrow("binWidth", width, [low, high]));
  checkBinCount(length - 5);
  return Array.from({ length }, (_, i) => {
    // 3 * 0.1 is not 0.3, so the sum is cut to the digits that it can be trusted for.
    const edge = boundary + (first + i) * width;
    const digits = 14 - Math.floor(Math.log10(Math.max(Math.abs(edge), Math.abs(boundary), width)));
    return digits > 100 || width < 10 ** (1 - digits)
      ? edge
      : Number(digits < 0 ? edge.toPrecision(15) : edge.toFixed(digits));
  });
}

/** Where an interval starts, on the zone's clock. `place` may move each start. */
function onCalendar(
  low: number,
  high: number,
  zone: Zone,
  interval: TimeInterval,
  place = (wall: Date) => +wall,
): number[] {
  const [from, to] = [low, high].map((instant) => interval.floor(new Date(zone.toWall(instant))));
  const walls = interval.range(interval.offset(from, -2), interval.offset(to, 3));
  // A time that the clocks skip falls on the one after it.
  return [...new Set(walls.map((wall) => zone.toInstant(place(wall))))].sort((a, b) => a - b);
}

/** Even steps from a round time on the zone's clock. Unlike that clock, they count the repeated hour twice. */
function onClock(low: number, high: number, zone: Zone, size: number, boundary?: number): number[] {
  return evenEdges(low, high, size, boundary ?? low - zone.toWall(low)).map(Math.round);
}

/** Steps of a number of `days`. Whole days keep to the zone's midnight when the clocks change. */
export function dayEdges(low: number, high: number, days: number, zone: Zone, boundary?: number): number[] {
  if (days % 1) return onClock(low, high, zone, days * DAY, boundary);
  const origin = boundary === undefined ? 0 : zone.toWall(boundary);
  return evenEdges(zone.toWall(low), zone.toWall(high), days * DAY, origin).map(zone.toInstant);
}

/** About how many days each period has. */
export const LENGTHS = {
  minute: 1 / 1440,
  hour: 1 / 24,
  day: 1,
  week: 7,
  month: 30.44,
  quarter: 91.31,
  year: 365.25,
};

/** The starts of days, weeks and so on. With a `boundary`, each starts at the same point as that does. */
export function periodEdges(
  low: number,
  high: number,
  period: Period,
  zone: Zone,
  boundary?: number,
): number[] {
  if (period === "hour" || period === "minute")
    return onClock(low, high, zone, period === "hour" ? HOUR : HOUR / 60, boundary);
  checkBinCount((high - low) / DAY / LENGTHS[period]);
  const interval = {
    day: utcDay,
    week: utcWeek,
    month: utcMonth,
    quarter: utcMonth.every(3) ?? utcMonth,
    year: utcYear,
  }[period];
  if (boundary === undefined) return onCalendar(low, high, zone, interval);
  const wall = new Date(zone.toWall(boundary));
  const months = period === "year" ? wall.getUTCMonth() : period === "quarter" ? wall.getUTCMonth() % 3 : 0;
  const rest = +wall - +(months ? utcMonth : interval).floor(wall);
  return onCalendar(low, high, zone, interval, (start) => {
    const month = utcMonth.offset(start, months);
    // A month that has no 31st starts its bin on its last day.
    const last = LENGTHS[period] > 7 ? +utcMonth.offset(month) - DAY + (rest % DAY) : Infinity;
    return Math.min(+month + rest, last);
  });
}

/** Round times that make about `count` bins. */
export function roundTimeEdges(
  low: number,
  high: number,
  count: number,
  zone: Zone,
  boundary?: number,
): number[] {
  const interval = (high > low && utcTickInterval(new Date(low), new Date(high), count)) || utcDay;
  const start = interval.floor(new Date(zone.toWall(low)));
  const size = +interval.offset(start, 1) - +start;
  if (size <= HOUR) return onClock(low, high, zone, size, boundary);
  checkBinCount((high - low) / size);
  const wall = boundary === undefined ? +start : zone.toWall(boundary);
  const shift = wall - +interval.floor(new Date(wall));
  return onCalendar(low, high, zone, interval, (each) => +each + shift);
}

export const boundaryOption: Option<string | number | Date | undefined> = (value, reject) =>
  value === undefined || isFiniteNumber(value) || typeof value === "string" || isDate(value)
    ? value
    : reject("a number or a time at which a bin starts");

/** The width of a bin, or a period. */
export const everyOption: Option<Period | number | undefined> = (value, reject) =>
  isFiniteNumber(value) && value > 0
    ? value
    : choiceOption(PERIODS, undefined)(value, (periods) => reject(`a number above 0, or ${periods}`));

/** The bin that holds a value. Each holds its start, and a bin that ends at `closedEnd` holds that too. */
export function binAt(edges: ArrayLike<number>, value: number, closedEnd = NaN): number {
  const next = firstFrom(edges, value);
  return edges[next] === value && value !== closedEnd ? next : next - 1;
}
