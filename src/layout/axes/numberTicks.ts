import { ticks as roundValues } from "@visx/vendor/d3-array";
import { valueWriter, type Format } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { labelAlone, labelEvenly, moreDigits, readLabel } from "./numberLabels.js";
import { areDistinct, outermost, type TickRequest, type Ticks } from "./ticks.js";

/** About `count` round values. If the data are whole, so are the ticks, provided two fit. */
function linearValues({ low, high, grain }: TickRequest, count: number): number[] {
  const most = grain.whole && Math.floor(high) - Math.ceil(low) >= 1 ? high - low : Infinity;
  // A range wider than the largest float has no step, but its tenth has.
  const shrink = high - low < Infinity ? 1 : 10;
  return roundValues(low / shrink, high / shrink, Math.min(count, most))
    .map((value) => value * shrink)
    .filter(Number.isFinite);
}

/** Powers of ten, and if there is room some of their multiples. */
function logValues(low: number, high: number, count: number): number[] {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  const decades = to - from;
  const [digits = [1]] = [
    [1, 2, 5],
    [1, 3],
  ].filter((set) => set.length * decades <= count + 1.5);
  const every = Math.max(1, Math.round(decades / count));
  const values: number[] = [];
  for (let power = Math.floor(from); power <= to; power++) {
    if (power % every === 0) values.push(...digits.map((digit) => +`${digit}e${power}`));
  }
  return values.filter((value) => value >= low && value <= high);
}

type Writer = (value: number) => string;

/** Whether a format writes the value's own digits. One that turns minutes into hours has to be taken at its word. */
function writesDigits({ low, high }: TickRequest, write: Writer): boolean {
  return [0.07, 0.23, 0.41, 0.59, 0.73, 0.97].every((share) => {
    const value = low * (1 - share) + high * share;
    const { said, unit } = readLabel(write(value), value);
    return said === 0 || Math.abs(said - value) < Math.max(unit, 1e-12 * Math.abs(value));
  });
}

function isTrue({ isNear }: TickRequest, write: Writer, value: number): boolean {
  return isNear(readLabel(write(value), value).said, value);
}

function writerOf({ conventions, prop }: TickRequest, format: Format | undefined): Writer {
  return valueWriter(conventions, format, "Plot", prop);
}

/** `values` with the fewest digits added to `format` that make every label true; `undefined` if it takes none. */
function withEnoughDigits(
  request: TickRequest,
  format: Format,
  values: readonly number[],
): Ticks | undefined {
  for (let extra = 0; extra < 15; extra++) {
    const finer = extra ? moreDigits(format, extra) : format;
    if (!finer) break;
    const write = writerOf(request, finer);
    if (values.every((value) => isTrue(request, write, value)))
      return { values, label: (some) => some.map((value) => write(value)) };
  }
  return undefined;
}

/**
 * Ticks whose labels are true where they stand: fewer if the format needs that, and else with more digits. With
 * `onlyEnds`, they are the outermost two of `count`.
 */
export function numberTicks(request: TickRequest, isLog: boolean, count: number, onlyEnds = false): Ticks {
  const {
    format,
    conventions: { locale = DEFAULT_LOCALE },
  } = request;
  const [low, high] = [Math.max(request.low, 1e-300), Math.min(request.high, 1e300)];
  const inPowers = isLog && high / low >= 10;
  const valuesFor = (about: number): number[] =>
    inPowers ? logValues(low, high, about) : linearValues(request, about);
  const values = valuesFor(count);
  const labels = inPowers
    ? values.map((value) => labelAlone(value, values[values.length - 1], locale))
    : labelEvenly(values, locale);
  const plain: Ticks = { values, label: (some) => some.map((value) => labels[values.indexOf(value)]) };
  if (format === undefined) return plain;

  const write = writerOf(request, format);
  const label: Ticks["label"] = (some) => some.map((value) => write(value));
  const readable = writesDigits(request, write);
  const fits = (value: number): boolean => !readable || isTrue(request, write, value);
  if (onlyEnds && readable)
    return withEnoughDigits(request, format, outermost(values)) ?? { ...plain, coarse: true };
  // Round steps are at least twice apart, so no step is passed over.
  for (let about = count, fewer = values; fewer.length > 1; fewer = valuesFor((about *= 0.7))) {
    if (fewer.every(fits) && areDistinct(label(fewer))) return { values: fewer, label };
    if (about < 0.5) break;
  }
  if (!readable) {
    const labels = label(values);
    return { values: values.filter((_, i) => !labels[i] || labels[i] !== labels[i - 1]), label };
  }
  return withEnoughDigits(request, format, values) ?? { ...plain, coarse: true };
}

/** Labels for the values that were asked for, with as many digits as they need. */
export function listedNumberTicks(request: TickRequest, values: readonly number[]): Ticks {
  const { format, conventions } = request;
  const write = writerOf(request, format);
  const exact = (value: number): string =>
    labelAlone(value, Math.abs(value), conventions.locale ?? DEFAULT_LOCALE);
  const asGiven: Ticks = {
    values,
    label: (some) =>
      some.map((value) => (format !== undefined || isTrue(request, write, value) ? write : exact)(value)),
  };
  const canGrow = format !== undefined && typeof format !== "function" && writesDigits(request, write);
  return (canGrow && withEnoughDigits(request, format, values)) || asGiven;
}
