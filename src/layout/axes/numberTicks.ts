import { scaleLinear, scaleLog } from "@visx/scale";
import { numberFormat } from "../../grammar/conventions/format.js";

/** Tick values, as numbers or epoch milliseconds, with their default labels. */
export interface Ticks {
  values: number[];
  labels: string[];
}

const LARGE_UNITS = [
  [1e12, "T"],
  [1e9, "B"],
  [1e6, "M"],
] as const;

function largeUnit(size: number, locale: string): readonly [number, string] | undefined {
  // These letters are English; other languages keep all their digits.
  return size < 1e15 && /^en\b/.test(locale) ? LARGE_UNITS.find(([unit]) => size >= unit) : undefined;
}

/** Labels with equal decimals. Thousands are grouped from 10,000 up, so that years read as years. */
function labelEvenly(values: readonly number[], locale: string): string[] {
  const size = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  const step = values.length > 1 ? Math.abs(values[1] - values[0]) : 0;
  if (!step || size >= 1e15 || size < 1e-5) return values.map((value) => labelAlone(value, size, locale));
  const decimalsFor = (unit: number): number => Math.max(0, Math.ceil(-Math.log10(step / unit) - 0.01));
  const large = largeUnit(size, locale);
  const [unit, suffix] = large && decimalsFor(large[0]) <= 2 ? large : [1, ""];
  const format = numberFormat(locale, `${size >= 1e4 ? "," : ""}.${decimalsFor(unit)}f`);
  return values.map((value) => (value || !suffix ? format(value / unit) + suffix : "0"));
}

function labelAlone(value: number, largest: number, locale: string): string {
  const size = Math.abs(value);
  if (size && (size >= 1e15 || size < 1e-5)) return numberFormat(locale, ".14~e")(value);
  const [unit, suffix] = largeUnit(size, locale) ?? [1, ""];
  return numberFormat(locale, largest >= 1e4 ? ",.15~r" : ".15~r")(value / unit) + suffix;
}

/** About `count` round values. If the data are `whole`, so are the ticks, provided two fit. */
export function linearTicks(low: number, high: number, count: number, whole: boolean, locale: string): Ticks {
  const most = whole && Math.floor(high) - Math.ceil(low) >= 1 ? Math.floor(high - low) : Infinity;
  // A range wider than the largest float has no step, but its tenth has.
  const shrink = high - low < Infinity ? 1 : 10;
  const values = scaleLinear({ domain: [low / shrink, high / shrink] })
    .ticks(Math.min(count, most))
    .map((value) => value * shrink)
    .filter(Number.isFinite);
  return { values, labels: labelEvenly(values, locale) };
}

export function logTicks(low: number, high: number, count: number, whole: boolean, locale: string): Ticks {
  const [from, to] = [Math.max(low, 1e-300), Math.min(high, 1e300)];
  if (!(to / from >= 10)) return linearTicks(low, high, count, whole, locale);
  const decades = Math.log10(to) - Math.log10(from);
  const [digits] = [
    [1, 2, 5],
    [1, 3],
  ].filter((set) => set.length * decades <= count + 1.5);
  const every = Math.max(1, Math.round(decades / count));
  const values = scaleLog({ domain: [from, to] })
    .ticks(Math.ceil(decades) + 10)
    .flatMap((value) => {
      const rounded = value.toExponential(0);
      const [digit, power] = rounded.split("e").map(Number);
      return (digits ?? [1]).includes(digit) && power % every === 0 ? [+rounded] : [];
    });
  return { values, labels: values.map((value) => labelAlone(value, values[values.length - 1], locale)) };
}

/** Those of some even ticks that `write` has the digits for. With none to spare, 2.5 would be labelled 3. */
export function writableTicks(values: number[], write: (value: number) => string): number[] {
  const step = values[1] - values[0];
  const tellsApart = (gap: number): boolean =>
    new Set([0, 1, 2, 3].map((i) => write(values[0] + i * gap))).size === 4;
  if (!(step > 0) || tellsApart(step)) return values;
  const unit = [1, 2, 3].map((power) => 10 ** (Math.floor(Math.log10(step) + 0.01) + power)).find(tellsApart);
  const exact = values.filter((value) => unit && Math.abs(value / unit - Math.round(value / unit)) < 1e-6);
  return exact.length ? exact : values;
}
