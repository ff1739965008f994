import { formatLocale } from "@visx/vendor/d3-format";
import { invalidProp } from "../../core/error.js";
import type { Option } from "../../core/options.js";
import { fieldOf, isRecord } from "../../core/unknown.js";
import type { Untyped } from "../../core/untyped.js";
import type { Value } from "../aesthetics.js";
import { remember } from "../memo/remember.js";
import { DEFAULT_LOCALE, intlLocale, plainSpaces, separatorsOf, type Conventions } from "./locale.js";
import { numberingSystemOf, withNumerals } from "./numerals.js";
import { writeSpecified } from "./specifier.js";
import { writeInstant } from "./timeFormat.js";
import { zoneOf } from "./zone.js";
import { sayCategory } from "./words.js";

/**
 * A d3-format specifier for numbers (`"$,.2f"`), a d3-time-format one for times (`"%b %Y"`), the options of
 * `Intl.NumberFormat` or `Intl.DateTimeFormat`, or a function. The function gets a number, a `Date` or a category, as the scale has them.
 */
export type Format =
  string | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: Untyped) => string);

export const formatOption: Option<Format | undefined> = (value, reject) => {
  // What a function takes and returns cannot be checked. Options are, by `Intl`, once the kind of value is known.
  // An option with no value is left out, so that it does not undo a default such as the plot's zone.
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).filter(([, option]) => option != null));
  return value === undefined || typeof value === "string" || typeof value === "function"
    ? (value as Format | undefined)
    : reject('a specifier such as ",.1f" or "%b %Y", options for Intl, or a function');
};

/** Throws for a specifier that d3-format does not know. */
export const numberFormat = remember((locale: string, specifier: string): ((value: number) => string) => {
  const {
    decimal = ".",
    thousands = ",",
    indian = false,
  } = locale === DEFAULT_LOCALE ? {} : separatorsOf(locale, numberingSystemOf(locale));
  // d3 starts the list again when it runs out.
  const grouping = indian ? [3, ...Array<number>(20).fill(2)] : [3];
  const numerals = Array.from("0123456789", (digit) => withNumerals(digit, locale));
  const own = numerals[0] === "0" ? {} : { numerals };
  return formatLocale({ decimal, thousands, grouping, currency: ["$", ""], ...own }).format(specifier);
});

/** Throws for options that `Intl` refuses, and for those that it would pass over in silence. */
const intlFormat = remember((locale: string, kind: string, json: string): ((value: number) => string) => {
  const given: Record<string, unknown> = { numberingSystem: numberingSystemOf(locale), ...JSON.parse(json) };
  const unread = new Set(Object.keys(given));
  const options = new Proxy(given, { get: (_, name: string) => (unread.delete(name), given[name]) });
  const format =
    kind === "number"
      ? new Intl.NumberFormat(intlLocale(locale), options)
      : new Intl.DateTimeFormat(intlLocale(locale), options);
  if (unread.size) throw new Error(`${[...unread].join(", ")} is not one of them`);
  return (value) => plainSpaces(format.format(value));
});

/** Small whole numbers are most of what ticks and descriptions hold, and need no separators. `undefined` for any other. */
export function writeSmallWhole(value: number, locale: string): string | undefined {
  if (!Number.isInteger(value) || Math.abs(value) >= 1e4) return undefined;
  return withNumerals(value < 0 ? `−${-value}` : String(value), locale);
}

/** Six significant digits, but never fewer than the whole part and two decimals. Years stay ungrouped. */
export function writeNumber(value: number, locale: string): string {
  const size = Math.abs(value);
  const whole = writeSmallWhole(value, locale);
  if (whole) return whole;
  if (size >= 1e15 || size < 1e-6) return numberFormat(locale, size ? ".6~g" : "d")(value);
  // The same as ".6~r" gives, several times as fast.
  if (size < 1e4 && locale === DEFAULT_LOCALE) return (value < 0 ? "−" : "") + Number(size.toPrecision(6));
  return numberFormat(locale, size >= 1e4 ? ",.2~f" : ".6~r")(value);
}

/** Writes data values, by `format` if given. `layer` and `prop` name it in errors. */
export function valueWriter(
  conventions: Conventions,
  format?: Format,
  layer = "Plot",
  prop = "format",
): (value: Value) => string {
  const { locale = DEFAULT_LOCALE, timeZone } = conventions;
  if (typeof format === "function") return (value) => String(format(value) ?? "");
  const zone = zoneOf(timeZone);
  return (value) => {
    if (typeof value === "string") return sayCategory(conventions, value);
    if (!Number.isFinite(+value)) return "";
    const isNumber = typeof value === "number";
    if (format === undefined)
      return isNumber ? writeNumber(value, locale) : writeInstant(+value, locale, zone);
    if (typeof format === "object") {
      const options = isNumber ? format : { timeZone, calendar: "gregory", ...format };
      try {
        return intlFormat(locale, typeof value, JSON.stringify(options))(+value);
      } catch (error) {
        const expected = `options of Intl.${isNumber ? "Number" : "DateTime"}Format (${fieldOf(error, "message")})`;
        throw invalidProp(layer, prop, format, expected);
      }
    }
    if (!isNumber) {
      if (/%[-_0]?[a-z]/i.test(format)) return writeSpecified(+value, format, locale, zone);
      throw invalidProp(layer, prop, format, 'a time specifier such as "%b %Y"');
    }
    try {
      return numberFormat(locale, format)(value);
    } catch {
      throw invalidProp(layer, prop, format, 'a number specifier such as ",.1f", "$,d" or ".0%"');
    }
  };
}
