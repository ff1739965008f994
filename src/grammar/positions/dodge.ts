import type { Axis } from "../aesthetics.js";
import type { Placed, PositionGroup } from "../definitions/position.js";
import type { Transform } from "../units/transform.js";
import type { Neighbours } from "./neighbours.js";
import { resolution } from "./resolution.js";
import { pileUp } from "./stack.js";

/** For each group, its turn at each of its x; and how many groups share each x. */
function takeTurns(groups: readonly PositionGroup[]): {
  turns: Map<number, number>[];
  sharing: Map<number, number>;
  most: number;
} {
  const sharing = new Map<number, number>();
  let most = 1;
  const turns = groups.map(({ x }) => {
    const turnAt = new Map<number, number>();
    for (const value of new Set(x)) {
      const taken = sharing.get(value) ?? 0;
      turnAt.set(value, taken);
      sharing.set(value, taken + 1);
      most = Math.max(most, taken + 1);
    }
    return turnAt;
  });
  return { turns, sharing, most };
}

/** Sets the groups at one x side by side. */
export function dodge(
  groups: readonly PositionGroup[],
  width: number | undefined,
  scales: Record<Axis, Transform>,
  { room, lane = { index: 0, count: 1 } }: Neighbours,
): Placed[] {
  const { turns, sharing, most } = takeTurns(groups);
  const ofPoints = width ?? room ?? (groups[0].width ? 0 : 0.75 * resolution(groups, "x", scales.x));

  return groups.map((own, group) => {
    const roomAt = (i: number): number => (width ?? own.width?.[i] ?? ofPoints) / lane.count;
    // Points with widths all get one width. If every group has a place at some x, each keeps it where others are missing.
    const isEven = !!own.width || room !== undefined;
    const keepsPlace = isEven && most === groups.length;
    const x = own.x.map((value, i) => {
      const turn = keepsPlace ? group : (turns[group].get(value) ?? 0);
      const count = keepsPlace ? most : (sharing.get(value) ?? 1);
      const inLane = (turn + 0.5 - count / 2) / (isEven ? most : count);
      return value + roomAt(i) * (lane.index + 0.5 - lane.count / 2 + inLane);
    });
    // A group's own points at one x would hide each other, unless each has been told where to start.
    return own.width
      ? {
          x,
          y: own.y,
          ...(!own.base && pileUp([{ x, y: own.y }], scales.y)[0]),
          width: x.map((_, i) => roomAt(i) / most),
        }
      : { x, y: own.y };
  });
}
