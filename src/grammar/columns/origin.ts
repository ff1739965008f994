import type { Aesthetic, Value } from "../aesthetics.js";
import type { Column } from "../read/column.js";
import type { SeriesSpec } from "../spec/layerSpec.js";
import type { PeriodAround } from "../units/periods.js";

/** The periods or bins that the places along an axis stand for. */
export interface Periods {
  /** Set on a time scale. */
  around: PeriodAround | undefined;
  /** The name of the one that holds a number or a time. `write` writes a value as the axis does. */
  name: (value: number, write: (value: Value) => string) => string;
}

/** How a layer's columns relate to the user's rows, if they have been summed, filtered or otherwise remade. */
export interface Origin<Source = unknown> {
  /** The layer as it was read. */
  source: Source;
  /** The user's rows behind some rows of the columns. An empty period has none. */
  rows(indices: ArrayLike<number>, series: SeriesSpec | undefined): ArrayLike<number>;
  /** The first of those behind one row; -1 if it has none. */
  firstRow(index: number, series: SeriesSpec | undefined): number;
  /** How many of the user's rows to count as missing, when this many rows of the columns cannot be drawn. */
  missing(undrawn: number): number;
  /** A computed name, and then what that quantity was called at each earlier step. */
  names(name: string): readonly string[];
  periods: Partial<Record<Aesthetic, Periods>>;
  /** The columns that divide the rows into series, which may be more than the layer itself is grouped by. */
  categories: readonly Column[];
}
