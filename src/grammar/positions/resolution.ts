import { leastGap } from "../../core/order.js";
import type { Axis } from "../aesthetics.js";
import type { PositionGroup } from "../definitions/position.js";
import type { Transform } from "../units/transform.js";

/** The least gap between distinct values, or 1. */
export function resolution(groups: readonly PositionGroup[], axis: Axis, transform: Transform): number {
  return transform.type === "discrete" ? 1 : leastGap(groups.map((group) => group[axis]));
}
