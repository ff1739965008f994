import { DEFAULT_LOCALE, intlLocale, type Conventions } from "../conventions/locale.js";
import { labelled } from "../spec/labels.js";
import type { Labels } from "../spec/scales.js";

/** Compares categories by what they are called, with numbers in order: 2 before 10. */
export function byName(
  labels: Labels | undefined,
  { locale = DEFAULT_LOCALE }: Conventions,
): (a: string, b: string) => number {
  const { compare } = new Intl.Collator(intlLocale(locale), { numeric: true });
  return (a, b) => {
    const [first, second] = [a, b].map((level) => labelled(labels, level) ?? level);
    return +first - +second || compare(first, second);
  };
}
