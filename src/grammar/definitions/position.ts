import type { Transform } from "../units/transform.js";

/** One group's points after the stat, in scale units. */
export interface PositionGroup {
  x: Float64Array;
  y: Float64Array;
  /** The room that each takes along x, if they are bars. */
  width?: Float64Array | undefined;
  /** Where each starts, if the stat says so. */
  base?: Float64Array | undefined;
}

export interface Moved {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Where an area under each point starts. */
  base?: ArrayLike<number> | undefined;
  /** The room that each now takes along x. */
  width?: ArrayLike<number> | undefined;
}

/** Moves a panel's groups, and returns new coordinates for each. It must not change its input. */
export type PositionFunction = (
  groups: readonly PositionGroup[],
  scales: { x: Transform; y: Transform },
) => readonly Moved[];

/** How marks are moved after the stat. Distances are in scale units: days for times, steps for categories. */
export type PositionProp =
  | "identity"
  | "jitter"
  | "nudge"
  | "dodge"
  | "stack"
  | "fill"
  | { type: "identity" }
  | { type: "jitter"; width?: number; height?: number; seed?: number }
  | { type: "nudge"; x?: number; y?: number }
  | { type: "dodge"; width?: number }
  | { type: "stack"; reverse?: boolean }
  | { type: "fill"; reverse?: boolean }
  | PositionFunction;

/** Where a position has put some points. */
export interface Placed extends Moved {
  /** The sum of the stack that each is in, as a data value. */
  total?: ArrayLike<number> | undefined;
  /** Default: as far from `y` as it was. */
  yEnd?: ArrayLike<number> | undefined;
}
