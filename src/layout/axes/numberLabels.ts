import { numberFormat, writeSmallWhole, type Format } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { withNumerals } from "../../grammar/conventions/numerals.js";
import { inAscii } from "../../grammar/read/digits.js";

const LARGE_UNITS = [
  [1e12, "T"],
  [1e9, "B"],
  [1e6, "M"],
] as const;

function largeUnit(size: number, locale: string): readonly [number, string] | undefined {
  // These letters are English, and India counts in lakhs; other locales keep all their digits.
  return size < 1e15 && /^en\b(?!-IN)/i.test(locale) ? LARGE_UNITS.find(([unit]) => size >= unit) : undefined;
}

/** Labels with equal decimals. Thousands are grouped from 10,000 up, so that years read as years. */
export function labelEvenly(values: readonly number[], locale: string): string[] {
  const size = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  const step = values.length > 1 ? Math.abs(values[1] - values[0]) : 0;
  if (!step || size >= 1e15 || size < 1e-5) return values.map((value) => labelAlone(value, size, locale));
  const whole = values.map((value) => writeSmallWhole(value, locale));
  if (whole.every((label) => label !== undefined)) return whole;
  const decimalsFor = (unit: number): number => {
    const least = Math.max(0, Math.ceil(-Math.log10(step / unit) - 0.01));
    // A step of 2.5 needs one more than a step of 2.
    return least + Number(Math.round((step / unit) * 10 ** (least + 1)) % 10 > 0);
  };
  const large = largeUnit(size, locale);
  const [unit, suffix] = large && decimalsFor(large[0]) <= 2 ? large : [1, ""];
  const decimals = decimalsFor(unit);
  // The usual labels need no separator of a locale's, and are written several times as fast without its format.
  if (size < 1e4 && locale === DEFAULT_LOCALE)
    return values.map((value) => value.toFixed(decimals).replace("-", "−"));
  const format = numberFormat(locale, `${size >= 1e4 ? "," : ""}.${decimals}f`);
  return values.map((value) =>
    value || !suffix ? format(value / unit) + suffix : withNumerals("0", locale),
  );
}

export function labelAlone(value: number, largest: number, locale: string): string {
  const size = Math.abs(value);
  if (size && (size >= 1e15 || size < 1e-5)) return numberFormat(locale, ".14~e")(value);
  const [unit, suffix] = largeUnit(size, locale) ?? [1, ""];
  return numberFormat(locale, largest >= 1e4 ? ",.15~r" : ".15~r")(value / unit) + suffix;
}

/**
 * The value that a label says, and what its last digit but zeros is worth. Signs such as %, k and M move the decimal point,
 * so that is put where it comes nearest to `value`.
 */
export function readLabel(label: string, value: number): { said: number; unit: number } {
  const digits = parseFloat(
    inAscii(label)
      .replace(/(?<=\d)e[+−-]?\d+/i, "")
      .replace(/\D/g, "")
      .replace(/(?<=[1-9])0+$/, ""),
  );
  const unit = 10 ** Math.round(Math.log10(Math.abs(value) / digits));
  return { said: digits && Math.sign(value) * digits * unit, unit };
}

/** The same format with `extra` more digits; `undefined` for a function. */
export function moreDigits(format: Format, extra: number): Format | undefined {
  if (typeof format === "function") return undefined;
  if (typeof format === "string") {
    const [, start, precision, trim, type] = /^(.*?)(?:\.(\d+))?(~?)([a-z%]?)$/is.exec(format) ?? [];
    return type === "d" ? `${start}.${extra}f` : `${start}.${Number(precision ?? 6) + extra}${trim}${type}`;
  }
  // Only the options of a number format get this far.
  const options = format as Intl.NumberFormatOptions;
  const resolved = new Intl.NumberFormat("en", options).resolvedOptions();
  const { maximumSignificantDigits: significant, maximumFractionDigits: decimals = 0 } = resolved;
  if (significant) return { ...options, maximumSignificantDigits: Math.min(21, significant + extra) };
  const digits = Math.min(20, decimals + extra);
  return { ...options, minimumFractionDigits: digits, maximumFractionDigits: digits };
}
