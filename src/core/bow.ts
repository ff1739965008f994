import type { Position } from "./points.js";

/** An arc of a circle between two pixels. Places along it are shares of its length, from 0 to 1. */
export interface Bow {
  length: number;
  at: (share: number) => Position;
  /** The control points and the end of a cubic Bézier that follows it between two places, up to a quarter circle apart. */
  cubic: (from: number, to: number) => [Position, Position, Position];
}

/**
 * The arc whose middle is `curvature` times half the chord away from the chord: 1 is a half circle. On the screen, a
 * positive one bows to the right of the way from `start` to `end`, as in R's grid.
 */
export function bowBetween(start: Position, end: Position, curvature: number): Bow {
  const dx = end.x - start.x;
  const dy = end.y - start.y;
  // Half of the angle that it turns through. The sines below keep their ratio as that nears zero.
  const half = 2 * Math.atan(curvature) || 1e-12;
  const along = (length: number, angle: number, from: Position): Position => ({
    x: from.x + length * (dx * Math.cos(angle) - dy * Math.sin(angle)),
    y: from.y + length * (dx * Math.sin(angle) + dy * Math.cos(angle)),
  });
  const at = (share: number): Position =>
    along(Math.sin(share * half) / Math.sin(half), half * (1 - share), start);
  return {
    length: (Math.hypot(dx, dy) * half) / Math.sin(half),
    at,
    cubic(from, to) {
      const handle = ((2 / 3) * Math.tan(((to - from) * half) / 2)) / Math.sin(half);
      return [
        along(handle, half * (1 - 2 * from), at(from)),
        along(-handle, half * (1 - 2 * to), at(to)),
        at(to),
      ];
    },
  };
}
