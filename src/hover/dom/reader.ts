import type { Position } from "../../core/points.js";
import type { Drawing, Leaf, Pieces, Rectangle } from "../payload.js";

/** Which slice or mark is shown, in which panel, and which of its series the arrow keys have chosen. */
export type Aim = readonly [index: number, panel: number, series?: number];

/** What to draw and to say, where it stands, and what synced plots are told. */
export type Readout = readonly [drawings: readonly Drawing[], speech: Pieces, at: Position, value?: Leaf];

/** Finds among the readouts of one plot. */
export interface Reader {
  find(at: Position, panel: number): Aim | undefined;
  /** Where a key leads; `undefined` if it has no use. */
  step(from: Aim | undefined, key: string): Aim | undefined;
  read(aim: Aim): Readout;
  /** What stands for another plot's value. */
  follow?(value: Leaf): Aim | undefined;
}

/** The last of the items that are least far away. */
export function nearestOf<Item>(
  items: readonly Item[],
  distanceOf: (item: Item) => number,
): Item | undefined {
  let least = Infinity;
  let nearest: Item | undefined;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= least) {
      least = distance;
      nearest = item;
    }
  }
  return nearest;
}

/** How far a point is outside a rectangle. The distance along `axis` outweighs the other. */
export function distanceTo([x, y, width, height]: Rectangle, at: Position, axis = ""): number {
  return Math.hypot(
    Math.max(0, x - at.x, at.x - x - width) * (axis === "x" ? 1e6 : 1),
    Math.max(0, y - at.y, at.y - y - height) * (axis === "y" ? 1e6 : 1),
  );
}
