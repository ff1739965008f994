/** A cell's value under each of two conventions; NaN where it does not fit. */
export type Readings = readonly [first: number, second: number];

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
// The last group has three digits; earlier ones may have two, as in India.
const POINT_GROUPED = /^[+-]?[1-9]\d{0,2}([, '’]\d\d)*([, '’]\d{3})+(\.\d+)?$/;
const COMMA_PLAIN = /^[+-]?\d+(,\d+)?(e[+-]?\d+)?$/i;
const COMMA_GROUPED = /^[+-]?[1-9]\d{0,2}([. '’]\d{3})+(,\d+)?$/;

/** For text that is known to have a decimal point, if it can be read so. */
export function onlyAsPoint(readings: Readings | undefined): Readings | undefined {
  return readings && !Number.isNaN(readings[0]) ? [readings[0], readings[0]] : readings;
}

/** Trimmed text with ASCII digits as a number with a decimal point, and with a decimal comma. `undefined` if neither fits. */
export function readNumber(text: string): Readings | undefined {
  // Arabic has signs of its own, which leave no doubt.
  if (/[٫٬]/.test(text)) return onlyAsPoint(readNumber(text.replaceAll("٬", ",").replace("٫", ".")));
  const point = PLAIN.test(text) ? +text : POINT_GROUPED.test(text) ? +text.replace(/[, '’]/g, "") : NaN;
  const comma =
    COMMA_PLAIN.test(text) || COMMA_GROUPED.test(text) ? +text.replace(/[. '’]/g, "").replace(",", ".") : NaN;
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : [point, comma];
}
