import type { PlotErrorCode } from "../../core/error.js";
import { summarise } from "../../core/summary.js";
import type { Value } from "../aesthetics.js";
import type { Unit } from "./amounts.js";

/** The category of rows that lack one. */
export const MISSING = "(missing)";

/** A warning, as the rest of a sentence that starts with the name of a column. */
export interface Note {
  code: string;
  text: string;
}

/** One field of every row, judged as a whole. */
export interface Column {
  /** `empty` if every cell is missing, and so the column suits any scale. */
  kind: "number" | "time" | "category" | "empty";
  /** Set if `values` is the caller's own memory. */
  checksum?: number | undefined;
  /** Numbers, epoch milliseconds, or places in `levels`. NaN is missing. */
  values: Float64Array;
  /** Categories in order of first appearance. */
  levels: readonly string[];
  /** A category that stands for all the rest, and so stays last when they are sorted. */
  rest?: string | undefined;
  /** The currency or percent sign that its numbers were written with. */
  unit?: Unit | undefined;
  /** Set if some of its cells are text, though it holds numbers. */
  hasText?: boolean;
  /** Whether its own cells show it to have decimal commas, or the day first; `undefined` if they show neither. */
  secondConvention?: boolean;
  /** Set if both conventions fit. `error` says so, where not even the locale decides. */
  doubt?: { error?: string };
  /** What happened to its cells, which each layer that reads it reports. */
  note?: Note;
  /** How it may have been meant otherwise, which the plot reports once. */
  hint?: Note;
}

/**
 * What a column is wanted as.
 * - `any`: whatever its cells say.
 * - `position`: the same, on an axis.
 * - `color`: the same, but numbers written as text are categories.
 * - `text`: the same, but all text is categories.
 * - `number`, `time`, `category`: that kind.
 */
export type Role = "any" | "position" | "color" | "text" | "number" | "time" | "category";

/** A fault in a column. Columns are shared, so whoever asked for it adds the layer's and the prop's name. */
export class ColumnError extends Error {
  constructor(
    readonly code: PlotErrorCode,
    text: string,
  ) {
    super(text);
  }
}

/** The levels of several columns in order of first appearance, with the missing category last. */
export function unionOfLevels(columns: readonly Pick<Column, "levels">[]): string[] {
  const levels = new Set<string>();
  for (const column of new Set(columns)) for (const level of column.levels) levels.add(level);
  if (levels.delete(MISSING)) levels.add(MISSING);
  return [...levels];
}

/** For each level of a column, its place in `levels`, or NaN. */
export function placesIn(levels: readonly string[], column: Pick<Column, "levels">): number[] {
  const places = new Map(levels.map((level, place) => [level, place]));
  return column.levels.map((level) => places.get(level) ?? NaN);
}

/** The least and greatest of some values, NaN aside; `[Infinity, -Infinity]` if there are none. */
export function extentOf(values: ArrayLike<number>): [number, number] {
  const { low, high } = summarise(values);
  return [low, high];
}

/** A cell as a data value; `undefined` if it is missing. */
export function valueOf({ kind, values, levels }: Column, index: number): Value | undefined {
  const value = values[index];
  if (Number.isNaN(value)) return undefined;
  return kind === "category" ? levels[value] : kind === "time" ? new Date(value) : value;
}
