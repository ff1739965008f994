import { valueWriter } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { withNumerals } from "../../grammar/conventions/numerals.js";
import { clockParts, offsetName, wallFormat } from "../../grammar/conventions/timeFormat.js";
import { DAY, isRepeated, modulo, zoneOf, type Zone } from "../../grammar/conventions/zone.js";
import { areDistinct, MOST_SOUGHT, type TickRequest, type Ticks } from "./ticks.js";
import { CALENDAR_STEPS, stepsOfGrain, type TimeStep } from "./timeSteps.js";

/** Each label gives as little as tells it from its neighbours, and the year, day or offset where that changes. */
function labelTimes(
  instants: readonly number[],
  { conventions, grain, namesMonths }: TickRequest,
  zone: Zone,
  step?: TimeStep,
): string[] {
  const { locale = DEFAULT_LOCALE } = conventions;
  const byDay = !!step && step.size >= DAY;
  // A day whose midnight the clocks skip starts at one o'clock.
  const walls = instants.map(zone.toWall).map((wall) => (byDay ? wall - modulo(wall, DAY) : wall));
  const dates = walls.map((wall) => new Date(wall));
  const clock = walls
    .map(clockParts)
    .reduce((finest, parts) => (parts.length > finest.length ? parts : finest), "");
  const monthly = step?.ends || dates.every((date) => date.getUTCDate() === 1);
  const yearly = (date: Date): boolean =>
    step?.ends ? grain.monthEnds?.every === 12 && date.getUTCMonth() === 11 : date.getUTCMonth() === 0;
  const micros = walls.map((wall) => Math.round(modulo(wall, 1) * 1000));
  const microDigits = [0, 1, 2, 3].find((digits) =>
    micros.every((count) => count % 10 ** (3 - digits) === 0),
  );
  const offsets = instants.map((instant) =>
    clock && isRepeated(instant, zone) ? offsetName(instant, zone, locale) : "",
  );

  return walls.map((wall, i) => {
    const newYear = dates[i].getUTCFullYear() !== dates[i - 1]?.getUTCFullYear();
    if (namesMonths && monthly && !clock && (step?.size ?? 0) < 360 * DAY)
      return (newYear ? ["M", "y"] : ["M"]).map((part) => wallFormat(locale, part)(wall)).join("\n");
    const newDay = Math.floor(wall / DAY) !== Math.floor(walls[i - 1] / DAY);
    const parts = clock
      ? (newDay ? "Md" : "") + (newDay && i && !clockParts(wall) ? "" : clock)
      : monthly && yearly(dates[i])
        ? "y"
        : (newYear ? "y" : "") + (monthly ? "M" : "Md");
    // `Intl` stops at milliseconds.
    const finer = withNumerals(String(1000 + micros[i]).slice(1, 1 + (microDigits ?? 0)), locale);
    const text = wallFormat(
      locale,
      parts,
    )(Math.floor(wall)).replace(/\p{Nd}{3}(?=\P{Nd}*$)/u, (digits) => digits + finer);
    return offsets[i] && offsets[i] !== offsets[i - 1] ? `${text}\n${offsets[i]}` : text;
  });
}

function writerOf({ conventions, format, prop }: TickRequest): (instant: number) => string {
  const write = valueWriter(conventions, format, "Plot", prop);
  return (instant) => write(new Date(instant));
}

/** The place of the step whose size is the least times larger or smaller than `size`. */
function nearestStep(steps: readonly TimeStep[], size: number): number {
  const distances = steps.map((step) => Math.abs(Math.log(step.size / size)));
  return distances.indexOf(Math.min(...distances));
}

/** About `count` round times on the zone's clock, each at the start of what its label names, or at a period's end. */
export function timeTicks(request: TickRequest, count: number): Ticks {
  const { low, high, grain, format, conventions } = request;
  const zone = zoneOf(conventions.timeZone);
  const valuesOf = (step: TimeStep): number[] =>
    [...new Set(step.around(low, high, zone))].filter((instant) => instant >= low && instant <= high);
  const hasTwo = (step: TimeStep | undefined): boolean =>
    !!step && step.size < 2 * (high - low) && (step.size < (high - low) / 3 || valuesOf(step).length > 1);
  const ofGrain = stepsOfGrain(grain);
  const onDays = CALENDAR_STEPS.filter(({ size }) => size >= DAY);
  const all = hasTwo(ofGrain[0]) ? ofGrain : grain.whole && hasTwo(onDays[0]) ? onDays : CALENDAR_STEPS;
  const steps = all.slice(nearestStep(all, (high - low) / count));
  const plain: Ticks = {
    values: valuesOf(steps[0]),
    label: (some) => labelTimes(some, request, zone, steps[0]),
  };
  if (format === undefined) return plain;

  const write = writerOf(request);
  const label: Ticks["label"] = (some) => some.map(write);
  // A function, or options with a zone of their own, may count days on another clock than the plot's.
  const ownClock = typeof format === "function" || (typeof format === "object" && "timeZone" in format);
  const isTrue = (instant: number, { size, ends }: TimeStep): boolean => {
    const near = Math.min(size, DAY);
    const beside = ownClock ? [-near, near] : [ends ? 1.5 * DAY : -1];
    const text = write(instant);
    return !text || (instant % 1 === 0 && beside.some((away) => write(instant + away) !== text));
  };
  if (plain.values.every((instant) => isTrue(instant, steps[0]))) {
    // "Jan, Jan, Jan" says no more than one tick, and the axis then looks for finer ones.
    const repeats = count < MOST_SOUGHT && steps[0].size >= DAY && !areDistinct(label(plain.values));
    return { values: repeats ? plain.values.slice(0, 1) : plain.values, label };
  }
  // A format that names months cannot use weeks of its own, but can the calendar's months.
  const calendar = all === ofGrain ? CALENDAR_STEPS.filter(({ size }) => size >= steps[0].size) : [];
  for (const step of [...steps, ...calendar].filter(hasTwo).sort((a, b) => a.size - b.size)) {
    const values = valuesOf(step);
    if (values.every((instant) => isTrue(instant, step))) return { values, label };
  }
  const keepsFormat = ownClock && areDistinct(label(plain.values));
  return { ...plain, ...(keepsFormat && { label }), coarse: true };
}

/** Labels for the times that were asked for. */
export function listedTimeTicks(request: TickRequest, values: readonly number[]): Ticks {
  const zone = zoneOf(request.conventions.timeZone);
  const write = writerOf(request);
  return {
    values,
    label: (some) => (request.format === undefined ? labelTimes(some, request, zone) : some.map(write)),
  };
}
