import { timeFormatLocale } from "@visx/vendor/d3-time-format";
import { remember } from "../memo/remember.js";
import { intlLocale, plainSpaces } from "./locale.js";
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

const intlParts = remember((locale: string, parts: string): Intl.DateTimeFormat => {
  const options: Intl.DateTimeFormatOptions = {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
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

function offsetOf(instant: number, zone: Zone): [sign: string, hours: number, minutes: string] {
  const minutes = Math.round((zone.toWall(instant) - instant) / MINUTE);
  const size = Math.abs(minutes);
  return [minutes < 0 ? "-" : "+", Math.floor(size / 60), String(size % 60).padStart(2, "0")];
}

/** What tells apart the two times that a clock shows twice: "UTC-4" or "UTC+10:30". */
export function offsetName(instant: number, zone: Zone): string {
  const [sign, hours, minutes] = offsetOf(instant, zone);
  return `UTC${sign}${hours}${+minutes ? `:${minutes}` : ""}`;
}

/** An instant in full, with no more of the clock than it needs. */
export function writeInstant(instant: number, locale: string, zone: Zone): string {
  const wall = zone.toWall(instant);
  const clock = clockParts(wall);
  const text = wallFormat(locale, `yMd${clock}`)(wall);
  return clock && isRepeated(instant, zone) ? `${text} ${offsetName(instant, zone)}` : text;
}

/** `day` is "d" if the months are to stand beside a day, where Russian, Polish and others inflect them. */
const specifierLocale = remember((locale: string, day: string) => {
  // 4 January 1970 was a Sunday.
  const walls = (count: number, step: number): number[] =>
    Array.from({ length: count }, (_, i) => (3 + i * step) * DAY);
  const months = (part: string): string[] =>
    walls(12, 31).map((wall) => {
      const name =
        intlParts(locale, part + day)
          .formatToParts(wall)
          .find(({ type }) => type === "month")?.value ?? "";
      // In Japanese the part is just a number, and in a short Czech date too.
      return day && /\p{L}/u.test(name) ? name : wallFormat(locale, part)(wall);
    });
  return timeFormatLocale({
    dateTime: "%x %X",
    date: "%Y-%m-%d",
    time: "%H:%M:%S",
    periods: ["AM", "PM"],
    days: walls(7, 1).map(wallFormat(locale, "W")),
    shortDays: walls(7, 1).map(wallFormat(locale, "w")),
    months: months("N"),
    shortMonths: months("M"),
    // d3 types the names as tuples of 7 and 12.
  } as Parameters<typeof timeFormatLocale>[0]);
});

/** An instant by a d3-time-format specifier. */
export function writeSpecified(instant: number, format: string, locale: string, zone: Zone): string {
  // The wall time is formatted as if it were UTC, so d3 would give every zone the offset +0000.
  const [sign, hours, minutes] = offsetOf(instant, zone);
  const offset = sign + String(hours).padStart(2, "0") + minutes;
  const specifier = format.replace(/%./g, (directive) => (directive === "%Z" ? offset : directive));
  const day = /%[-_0]?[de]/.test(format) ? "d" : "";
  return specifierLocale(locale, day).utcFormat(specifier)(new Date(zone.toWall(instant)));
}
