import type { CurveName } from "../../core/curveNames.js";
import type { Options } from "../../core/options.js";
import { leastGap } from "../../core/order.js";
import type { Moved, PositionGroup } from "../definitions/position.js";
import type { Transform } from "../units/transform.js";

/** What a position must agree with in the plot's other layers. */
export interface Neighbours {
  /** The curve of a stack of areas. Any other stack then counts each group between its rows too, as that one does. */
  areas?: CurveName | undefined;
  /** The room that dodged bars share at each x. Any other dodge then puts its marks on them. */
  barRoom?: number | undefined;
  /** Which of several layers of dodged bars this is, and how many there are. */
  lane?: readonly [index: number, count: number] | undefined;
}

/** A kind of position. */
export interface Adjustment<Settings = object> {
  options: Options<Settings>;
  move(
    groups: readonly PositionGroup[],
    settings: Settings,
    scales: { x: Transform; y: Transform },
    neighbours: Neighbours,
  ): readonly Moved[];
}

/** The least gap between distinct values, or 1. */
export function resolution(groups: readonly PositionGroup[], axis: "x" | "y", transform: Transform): number {
  return transform.type === "discrete" ? 1 : leastGap(groups.map((group) => group[axis]));
}
