import type { Warn } from "../../core/warnings.js";
import type { Format } from "../../grammar/conventions/format.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import type { Grain } from "../../grammar/read/grain.js";
import type { Tick } from "./spacing.js";

/** All that the choice of ticks hangs on, but for their number. Values are numbers or epoch milliseconds. */
export interface TickRequest {
  low: number;
  high: number;
  grain: Grain;
  conventions: Conventions;
  format: Format | undefined;
  /** The prop that `format` comes from. */
  prop: string;
  /** Whether January is named like the other months, and not by its year alone. */
  namesMonths?: boolean | undefined;
  /** Whether two values stand too close together for the eye to tell. */
  isNear: (a: number, b: number) => boolean;
}

export interface Ticks {
  values: readonly number[];
  /** Labels for these values, or for some of them. A label may leave out what the one before it says. */
  label: (values: readonly number[]) => string[];
  /** Whether the format was too coarse to label two ticks truly. */
  coarse?: boolean;
}

/** An axis with fewer than two ticks asks for more, up to this many. */
export const MOST_SOUGHT = 20;

export function warnOfCoarseFormat({ coarse }: Pick<Ticks, "coarse">, prop: string, warn: Warn): void {
  const message = (): string =>
    `${prop} is too coarse to label two ticks where they stand. Use a finer format, or leave it out.`;
  warn(`coarse-format ${prop}`, Number(!!coarse), message);
}

/** Whether no two neighbours have one label. A blank is no label. */
export function areDistinct(labels: readonly string[]): boolean {
  return labels.every((label, i) => !label || label !== labels[i - 1]);
}

export function outermost(values: readonly number[]): number[] {
  return values.filter((_, i) => !i || i === values.length - 1);
}

export interface FittedTicks {
  ticks: Tick[];
  coarse?: boolean | undefined;
}

/** Makes and tries ticks for one scale of numbers or times. */
export interface TickMaker {
  request: TickRequest;
  /** The stretch that may have ticks, in scale units, and its length in pixels. */
  low: number;
  high: number;
  length: number;
  /** About `count` round values. */
  withCount: (count: number, more?: { onlyEnds?: boolean; namesMonths?: boolean }) => Ticks;
  /** Some of those values with their labels; `undefined` if the labels would collide. */
  fit: (ticks: Ticks, values?: readonly number[]) => FittedTicks | undefined;
}
