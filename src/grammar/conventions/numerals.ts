// Digits are Latin in every locale, as engines disagree on what a locale's own are. A tag may ask for others: "hi-u-nu-deva".

import { remember } from "../memo/remember.js";

const askedSystem = remember((locale: string): string => {
  const { numberingSystem } = new Intl.Locale(locale);
  const isKnown = numberingSystem && Intl.supportedValuesOf("numberingSystem").includes(numberingSystem);
  return isKnown ? numberingSystem : "latn";
});

/** The name that `Intl` has for the digits to write. */
export function numberingSystemOf(locale: string): string {
  return /-nu-/i.test(locale) ? askedSystem(locale) : "latn";
}

const numeralsOf = remember((numberingSystem: string): string[] => {
  const { format } = new Intl.NumberFormat("en", { numberingSystem });
  return Array.from({ length: 10 }, (_, digit) => format(digit));
});

/** A text with the digits that a locale asks for in place of the Latin ones. */
export function withNumerals(text: string, locale = ""): string {
  const system = numberingSystemOf(locale);
  return system === "latn" ? text : text.replace(/\d/g, (digit) => numeralsOf(system)[Number(digit)]);
}
