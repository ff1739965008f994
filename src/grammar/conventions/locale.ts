import { remember } from "../memo/remember.js";

/** How values are read and written. `locale` is `undefined` unless set, and only then settles an ambiguity. */
export interface Conventions {
  locale: string | undefined;
  timeZone: string;
}

export const DEFAULT_LOCALE = "en-US";

/** Versions of ICU disagree on which space they print, and server and browser must not. */
export function plainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2009\u202f]/g, " ");
}

export const separatorsOf = remember((locale: string): { decimal: string; thousands: string } => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const part = (type: string): string => parts.find((candidate) => candidate.type === type)?.value ?? "";
  return { decimal: part("decimal"), thousands: plainSpaces(part("group")).replace("'", "’") };
});

/** Which of "day", "month" and "year" the locale writes first. */
export function firstDatePart(locale: string): string | undefined {
  return new Intl.DateTimeFormat(locale).formatToParts(0).find((part) => part.type !== "literal")?.type;
}
