import { remember } from "../memo/remember.js";
import { intlLocale, plainSpaces } from "./locale.js";
import { numberingSystemOf, withNumerals } from "./numerals.js";
import { DAY, isRepeated, MINUTE, type Zone } from "./zone.js";

const DATE_PARTS: Record<string, Intl.DateTimeFormatOptions> = {
  y: { year: "numeric" },
  M: { month: "short" },
  N: { month: "long" },
  d: { day: "numeric" },
  w: { weekday: "short" },
  W: { weekday: "long" },
  m: { hour: "2-digit", minute: "2-digit", hourCycle: "h23" },
  s: { second: "2-digit" },
  f: { fractionalSecondDigits: 3 },
};

export const intlParts = remember((locale: string, parts: string): Intl.DateTimeFormat => {
  const options: Intl.DateTimeFormatOptions = {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: numberingSystemOf(locale),
  };
  for (const part of parts) Object.assign(options, DATE_PARTS[part]);
  return new Intl.DateTimeFormat(intlLocale(locale), options);
});

/** Writes the `parts` (keys of DATE_PARTS, run together) of a wall time, in the locale's order. */
export function wallFormat(locale: string, parts: string): (wall: number) => string {
  return (wall) => plainSpaces(intlParts(locale, parts).format(wall));
}

/** The clock parts that a wall time needs: none at midnight. */
export function clockParts(wall: number): string {
  return wall % 1000 ? "msf" : wall % MINUTE ? "ms" : wall % DAY ? "m" : "";
}

export function offsetOf(instant: number, zone: Zone): [sign: string, hours: number, minutes: string] {
  const minutes = Math.round((zone.toWall(instant) - instant) / MINUTE);
  const size = Math.abs(minutes);
  return [minutes < 0 ? "-" : "+", Math.floor(size / 60), String(size % 60).padStart(2, "0")];
}

/** What tells apart the two times that a clock shows twice: "UTC-4" or "UTC+10:30". */
export function offsetName(instant: number, zone: Zone, locale: string): string {
  const [sign, hours, minutes] = offsetOf(instant, zone);
  return withNumerals(`UTC${sign}${hours}${+minutes ? `:${minutes}` : ""}`, locale);
}

/** An instant in full, with no more of the clock than it needs. */
export function writeInstant(instant: number, locale: string, zone: Zone): string {
  const wall = zone.toWall(instant);
  const clock = clockParts(wall);
  const text = wallFormat(locale, `yMd${clock}`)(wall);
  return clock && isRepeated(instant, zone) ? `${text} ${offsetName(instant, zone, locale)}` : text;
}
