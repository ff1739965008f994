// Whether a reader can tell the names that are left out from those that are shown.
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { wallFormat } from "../../grammar/conventions/timeFormat.js";
import { DAY } from "../../grammar/conventions/zone.js";
import { remember } from "../../grammar/memo/remember.js";
import { inAscii } from "../../grammar/read/digits.js";

/** The names of months or weekdays in a locale and in English, cut to what their long and short forms share. */
const cyclesOf = remember((locale: string): string[][] =>
  [locale, DEFAULT_LOCALE].flatMap((tag) =>
    ["M", "N", "w", "W"].map((part) => {
      const [count, days] = /w/i.test(part) ? [7, 1] : [12, 31];
      return Array.from({ length: count }, (_, i) => bare(wallFormat(tag, part)(i * days * DAY)));
    }),
  ),
);

function bare(name: string): string {
  return inAscii(name)
    .toLowerCase()
    .replace(/[\d.,'’ -]/g, "");
}

/** Whether each number is one step on from the one before it, or starts again as hours and months do. */
function keepsStep(numbers: readonly number[]): boolean {
  const steps = numbers.slice(1).map((value, i) => value - numbers[i]);
  const usual = [...steps].sort((a, b) => a - b)[steps.length >> 1];
  const restarts = steps.filter((step) => step * usual < 0).length;
  return (
    !!usual &&
    restarts <= steps.length / 3 &&
    steps.every((step) => Math.abs(step / usual - 1) < 1e-6 || step * usual < 0)
  );
}

/** Months, weekdays, dates, or one text around a number that counts up or down. */
export function hasNaturalOrder(names: readonly string[], locale = DEFAULT_LOCALE): boolean {
  const words = names.map(bare);
  const inCycle = cyclesOf(locale).some((cycle) => {
    const places = words.map((word) => cycle.indexOf(word));
    return !places.includes(-1) && keepsStep(places);
  });
  if (inCycle) return true;
  if (names.every((name, i) => /^\d{4}-\d\d/.test(name) && (!i || name > names[i - 1]))) return true;
  // The last of some ranges may be open, as "85+" is.
  if (new Set(words.slice(0, -1)).size > 1) return false;
  const numbers = names.map((name) =>
    Array.from(inAscii(name).matchAll(/\d+(\.\d+)?/g), ([text]) => Number(text)),
  );
  return numbers[0].some((_, k) => keepsStep(numbers.map((each) => each[k])));
}
