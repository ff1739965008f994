import { isDate } from "../../core/unknown.js";
import type { Value } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import { DAY, LAST_TIME, zoneOf } from "../conventions/zone.js";
import { textOf } from "../read/categories.js";
import { placesIn, type Column } from "../read/column.js";
import { readColumn } from "../read/readColumn.js";

export const SCALE_TYPES = ["linear", "log", "sqrt", "time", "discrete"] as const;
export type ScaleType = (typeof SCALE_TYPES)[number];

/** The units in which stats see an axis. Pixels are a linear function of them. */
export interface Transform {
  type: ScaleType;
  reverse: boolean;
  /** A discrete scale's categories, which stand at 1, 2, 3… */
  levels: readonly string[];
  /** From a number or epoch milliseconds to scale units; NaN if the scale cannot show it. */
  toScale: (value: number) => number;
  toValue: (units: number) => number;
}

const same = (value: number): number => value;
// Going there and back leaves 1000 as 999.9999999999999.
const tidy = (value: number): number => +value.toPrecision(14);

const TRANSFORMS: Partial<Record<ScaleType, Pick<Transform, "toScale" | "toValue">>> = {
  log: { toScale: (value) => (value > 0 ? Math.log10(value) : NaN), toValue: (units) => tidy(10 ** units) },
  sqrt: { toScale: Math.sqrt, toValue: (units) => tidy(Math.max(0, units) ** 2) },
  time: {
    toScale: (value) => value / DAY,
    toValue: (units) => Math.round(Math.max(-LAST_TIME, Math.min(LAST_TIME, units * DAY))),
  },
};

export function makeTransform(type: ScaleType, reverse: boolean, levels: readonly string[]): Transform {
  const { toScale = same, toValue = same } = TRANSFORMS[type] ?? {};
  return { type, reverse, levels, toScale, toValue };
}

/** The data value at a place; on a discrete scale, the nearest category. */
export function valueAt({ type, levels, toValue }: Transform, units: number): Value {
  if (type === "discrete")
    return levels[Math.max(0, Math.min(levels.length - 1, Math.round(units) - 1))] ?? "";
  return type === "time" ? new Date(toValue(units)) : toValue(units);
}

/** A lone value from a prop as a number or epoch milliseconds; NaN if it is neither. */
export function readLoneValue(value: unknown, kind: "number" | "time", conventions: Conventions): number {
  const isPlain = typeof value === "number" && !(kind === "time" && conventions.epoch);
  if (isPlain || (kind === "time" && isDate(value))) return Number(value);
  try {
    const { values, doubt } = readColumn([{ value }], "value", kind, conventions);
    return doubt?.error ? NaN : values[0];
  } catch {
    return NaN;
  }
}

/** The place of a lone value. A number that names no category counts in steps. */
export function placeOf(transform: Transform, value: unknown, conventions: Conventions): number {
  if (transform.type !== "discrete") {
    return transform.toScale(
      readLoneValue(value, transform.type === "time" ? "time" : "number", conventions),
    );
  }
  const place = transform.levels.indexOf(textOf(value, zoneOf(conventions.timeZone)) ?? "") + 1;
  return place || (typeof value === "number" ? value : NaN);
}

/** A column in scale units. `unplaced` counts the values that the scale cannot show, which become NaN. */
export function placeColumn(
  column: Column,
  transform: Transform,
): { values: Float64Array; unplaced: number } {
  const source = column.values;
  if (transform.type === "linear") return { values: source, unplaced: 0 };
  const values = new Float64Array(source.length);
  if (transform.type === "time") {
    for (let i = 0; i < source.length; i++) values[i] = source[i] / DAY;
    return { values, unplaced: 0 };
  }
  const places = placesIn(transform.levels, column);
  const place =
    transform.type !== "discrete"
      ? transform.toScale
      : column.kind === "category"
        ? (code: number): number => places[code] + 1
        : (value: number): number => transform.levels.indexOf(String(value)) + 1 || value;
  let unplaced = 0;
  for (let i = 0; i < source.length; i++) {
    values[i] = place(source[i]);
    if (Number.isNaN(values[i]) && !Number.isNaN(source[i])) unplaced++;
  }
  return { values, unplaced };
}

/** The transforms of one axis: one for each panel, or just one that all share. */
export type Transforms = readonly Transform[];

export function transformsOfPanel(
  x: Transforms,
  y: Transforms,
  panel: number,
  flipped = false,
): { x: Transform; y: Transform } {
  const own = { x: x[panel] ?? x[0], y: y[panel] ?? y[0] };
  return flipped ? { x: own.y, y: own.x } : own;
}
