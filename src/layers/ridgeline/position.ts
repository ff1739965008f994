import { summarise } from "../../core/summary.js";
import type { PositionFunction } from "../../grammar/definitions/position.js";
import { remember } from "../../grammar/memo/remember.js";

/** Stands each ridge on its base, with the tallest of a panel `scale` steps high. On a reversed axis they still rise. */
export const ridgePosition = remember((scale: string): PositionFunction => (groups, scales) => {
  const tallest = groups.reduce((most, { y }) => Math.max(most, summarise(y).high, -summarise(y).low), 0);
  const steps = scales.y.reverse ? -Number(scale) : Number(scale);
  return groups.map(({ x, y, base }) => ({
    x,
    y: y.map((height, i) => (base?.[i] ?? 0) + steps * (height / (tallest || 1))),
  }));
});
