import { formatLocale } from "@visx/vendor/d3-format";
import { timeFormatLocale } from "@visx/vendor/d3-time-format";
import { invalidProp } from "../../core/error.js";
import type { Option } from "../../core/options.js";
import type { Value } from "../aesthetics.js";
import { DEFAULT_LOCALE, intlLocale, plainSpaces, separatorsOf, type Conventions } from "./locale.js";
import { remember } from "../memo/remember.js";
import { DAY, zoneOf } from "./zone.js";

/**
 * A d3-format specifier for numbers (`"$,.2f"`), a d3-time-format one for times (`"%b %Y"`), or a function.
 * It is declared as a method so that a function of just numbers, or just dates, is accepted.
 */
export type Format = string | { format(value: Value): string }["format"];

export const formatOption: Option<Format | undefined> = (value, reject) =>
  value === undefined || typeof value === "string" || typeof value === "function"
    ? // What a function takes and returns cannot be checked.
      (value as Format | undefined)
    : reject('a specifier such as ",.1f" or "%b %Y", or a function');

/** Throws for a specifier that d3-format does not know. */
export const numberFormat = remember((locale: string, specifier: string): ((value: number) => string) => {
  const separators = locale === DEFAULT_LOCALE ? { decimal: ".", thousands: "," } : separatorsOf(locale);
  return formatLocale({ ...separators, grouping: [3], currency: ["$", ""] }).format(specifier);
});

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

/** Writes the `parts` (keys of DATE_PARTS, run together) of a wall time, in the locale's order. */
export const wallFormat = remember((locale: string, parts: string): ((wall: number) => string) => {
  const options: Intl.DateTimeFormatOptions = {
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
  };
  for (const part of parts) Object.assign(options, DATE_PARTS[part]);
  const format = new Intl.DateTimeFormat(intlLocale(locale), options);
  return (wall) => plainSpaces(format.format(wall));
});

const specifierLocale = remember((locale: string) => {
  const names = (part: string, count: number, step: number): string[] =>
    // 4 January 1970 was a Sunday.
    Array.from({ length: count }, (_, i) => wallFormat(locale, part)((3 + i * step) * DAY));
  return timeFormatLocale({
    dateTime: "%x %X",
    date: "%Y-%m-%d",
    time: "%H:%M:%S",
    periods: ["AM", "PM"],
    days: names("W", 7, 1),
    shortDays: names("w", 7, 1),
    months: names("N", 12, 31),
    shortMonths: names("M", 12, 31),
    // d3 types the names as tuples of 7 and 12.
  } as Parameters<typeof timeFormatLocale>[0]);
});

/** A sample of all that this engine writes in a locale. Engines that agree in it draw the same text. */
export const spellingOf = remember((locale: string): string => {
  const months = Array.from({ length: 12 }, (_, i) => (3 + 31 * i) * DAY + 47_106_007);
  const dates = "y M N w W yM Md yMd m ms msf Mdm Mdms Mdmsf yMdm yMdms yMdmsf".split(" ");
  return [
    numberFormat(locale, ",")(1234567.5),
    dates.map((parts) => months.map(wallFormat(locale, parts))),
  ].join();
});

/** The clock parts that a wall time needs: none at midnight. */
export function clockParts(wall: number): string {
  return wall % 1000 ? "msf" : wall % 60_000 ? "ms" : wall % DAY ? "m" : "";
}

/** Six significant digits, but never fewer than the whole part and two decimals. Years stay ungrouped. */
function writeNumber(value: number, locale: string): string {
  const size = Math.abs(value);
  if (size >= 1e15 || size < 1e-6) return numberFormat(locale, size ? ".6~g" : "d")(value);
  return numberFormat(locale, size >= 1e4 ? ",.2~f" : ".6~r")(value);
}

/** Writes data values, by `format` if given. `layer` and `prop` name it in errors. */
export function valueWriter(
  { locale = DEFAULT_LOCALE, timeZone }: Conventions,
  format?: Format,
  layer = "Plot",
  prop = "format",
): (value: Value) => string {
  if (typeof format === "function") return (value) => String(format(value) ?? "");
  const zone = zoneOf(timeZone);
  return (value) => {
    if (typeof value === "string") return value;
    if (typeof value === "number") {
      if (!Number.isFinite(value)) return "";
      if (format === undefined) return writeNumber(value, locale);
      try {
        return numberFormat(locale, format)(value);
      } catch {
        throw invalidProp(layer, prop, format, 'a number specifier such as ",.1f", "$,d" or ".0%"');
      }
    }
    if (Number.isNaN(+value)) return "";
    const wall = zone.toWall(+value);
    if (format === undefined) return wallFormat(locale, `yMd${clockParts(wall)}`)(wall);
    if (!/%[-_0]?[a-z]/i.test(format))
      throw invalidProp(layer, prop, format, 'a time specifier such as "%b %Y"');
    // The wall time is formatted as if it were UTC, so d3 would give every zone the offset +0000.
    const minutes = Math.round((wall - +value) / 60_000);
    const offset = numberFormat(
      DEFAULT_LOCALE,
      "+05d",
    )(Math.trunc(minutes / 60) * 100 + (minutes % 60)).replace("−", "-");
    const specifier = format.replace(/%./g, (directive) => (directive === "%Z" ? offset : directive));
    return specifierLocale(locale).utcFormat(specifier)(new Date(wall));
  };
}
