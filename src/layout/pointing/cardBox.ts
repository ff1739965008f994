// How large a card may be, and where it goes.

import type { Position } from "../../core/points.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Size } from "../panels/grid.js";

const AWAY = 12;
const EDGE = 1;
const WIDEST = 280;

/** Whether a plot is too small to hold a card without hiding its own marks, as a sparkline is. */
export function isTooSmall({ width, height }: Size): boolean {
  return height < 70 || width < 160;
}

export function largestCard(plot: Size): Size {
  return isTooSmall(plot)
    ? { width: WIDEST, height: 400 }
    : { width: Math.min(WIDEST, plot.width - 2 * EDGE), height: plot.height - 2 * EDGE };
}

function within(wanted: number, length: number, most: number): number {
  return Math.max(EDGE, Math.min(wanted, most - EDGE - length));
}

/** The point that a card is about. `clear` is how far to either side it should keep off too, if it can. If it has no room beside the point, it goes above, unless `prefersBelow`. */
export type Anchor = Position & { clear?: number; prefersBelow?: boolean };

/** Beside the point if there is room, or else above or below it; and inside the picture unless that is too small. */
export function boxNear(at: Anchor, size: Size, plot: Size): Box {
  if (isTooSmall(plot))
    return { ...size, x: within(at.x - size.width / 2, size.width, plot.width), y: -size.height - 2 };
  const side = [AWAY + (at.clear ?? 0), AWAY]
    .flatMap((away) => [at.x + away, at.x - away - size.width])
    .find((x) => x >= EDGE && x + size.width <= plot.width - EDGE);
  const above = at.y - AWAY - size.height;
  const y =
    side !== undefined ? at.y - size.height / 2 : above >= EDGE && !at.prefersBelow ? above : at.y + AWAY;
  return {
    ...size,
    x: within(side ?? at.x - size.width / 2, size.width, plot.width),
    y: within(y, size.height, plot.height),
  };
}
