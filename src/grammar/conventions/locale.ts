import { quote } from "../../core/error.js";
import type { Warn } from "../../core/warnings.js";
import { remember } from "../memo/remember.js";
import type { HasWords } from "./words.js";

export const EPOCHS = ["milliseconds", "seconds", "excel"] as const;
export type Epoch = (typeof EPOCHS)[number];

/** How values are read and written. `locale` is `undefined` unless set, and only then settles an ambiguity. */
export interface Conventions extends HasWords {
  locale: string | undefined;
  /** Settles an ambiguity in place of `locale`. */
  readLocale?: string | undefined;
  timeZone: string;
  /** Whether `timeZone` was chosen, and is not just the default. */
  zoneIsSet?: boolean;
  /** What numbers count on a time scale, if that was said. */
  epoch?: Epoch | undefined;
}

export const DEFAULT_LOCALE = "en-US";

/** Versions of ICU disagree on which space they print, and server and browser must not. */
export function plainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2009\u202f]/g, " ");
}

/** Whether this engine has a locale's data. Chromium claims some that it lacks, and calls their January "M01". */
export const isKnownLocale = remember(
  (locale: string): boolean =>
    Intl.NumberFormat.supportedLocalesOf(locale).length > 0 &&
    !/^M\d/.test(new Intl.DateTimeFormat(locale, { month: "short", timeZone: "UTC" }).format(0)),
);

/** What to ask `Intl` for. Given a locale that it lacks, it would use the machine's. Most put the day first. */
export function intlLocale(locale: string): string {
  return locale === DEFAULT_LOCALE || isKnownLocale(locale) ? locale : "en-GB";
}

/**
 * The languages with a decimal comma that Node 20 has and Chromium lacks, by what stands between their thousands
 * (from Unicode's CLDR). Without these, a browser would read "1,234" as a thousand times what the server read.
 */
const DECIMAL_COMMA = {
  ".": /^(az|bs|eu|fo|fy|gl|ia|is|jv|kl|ku|lb|ln|lo|lu|mk|rn|rw|sc|sg|su|wo|ast|[dh]sb|fur|nds|scn)\b/i,
  " ": /^(be|br|cv|eo|ff|hy|ie|ka|kk|ky|nn|oc|os|rm|se|sq|tg|tk|tt|uz|kab|kea|sah|smn|szl|vec)\b/i,
};

export const separatorsOf = remember(
  (locale: string, numberingSystem: string): { decimal: string; thousands: string; indian?: boolean } => {
    const lacking =
      !isKnownLocale(locale) && Object.entries(DECIMAL_COMMA).find(([, tags]) => tags.test(locale));
    if (lacking) return { decimal: ",", thousands: lacking[0] };
    const parts = new Intl.NumberFormat(intlLocale(locale), { numberingSystem }).formatToParts(1234567.5);
    const part = (type: string): string => parts.find((candidate) => candidate.type === type)?.value ?? "";
    return {
      decimal: part("decimal"),
      thousands: plainSpaces(part("group")).replace("'", "’"),
      indian: [...part("integer")].length === 2,
    };
  },
);

/** Which of "day", "month" and "year" the locale writes first. */
export function firstDatePart(locale: string): string | undefined {
  return new Intl.DateTimeFormat(intlLocale(locale)).formatToParts(0).find((part) => part.type !== "literal")
    ?.type;
}

export function warnAboutLocales(conventions: Conventions, warn: Warn): void {
  for (const prop of ["locale", "readLocale"] as const) {
    const locale = conventions[prop];
    if (!locale) continue;
    const message = (): string =>
      `${prop} is ${quote(locale)}, which this browser or server has no data for. Dates follow "en-GB", and a half is 0${separatorsOf(locale, "latn").decimal}5.`;
    warn("unknown-locale", Number(intlLocale(locale) !== locale), message);
  }
}
