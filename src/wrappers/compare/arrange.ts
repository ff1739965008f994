import type { EarlierRows } from "../../grammar/columns/origin.js";
import type { Placed, PositionGroup } from "../../grammar/definitions/position.js";
import type { Points } from "../../grammar/definitions/stat.js";
import type { Column } from "../../grammar/read/column.js";

type Group = PositionGroup & Points;

/** Bars take their half of the room at each place: the earlier ones the first, and the present ones the second. */
function inHalf(group: Group, placed: Placed, side: number): Placed {
  const { x, width } = group;
  if (!width) return placed;
  return {
    ...placed,
    x: x.map((place, i) => place + (side * width[i]) / 4 + (placed.x[i] - place) / 2),
    width: width.map((room, i) => (placed.width?.[i] ?? room) / 2),
  };
}

/** Earlier marks are stacked and dodged among themselves, and so are the present ones. */
export function arrangerOf(earlier: Column): EarlierRows["arrange"] {
  return (groups, place) => {
    const placed = new Map<Group, Placed>();
    for (const side of [-1, 1]) {
      const own = groups.filter(({ rows }) => (earlier.values[rows[0]] ? -1 : 1) === side);
      const moved = place(own);
      if (!moved && own.length && !own[0].width) return undefined;
      own.forEach((group, i) =>
        placed.set(group, inHalf(group, moved?.[i] ?? { x: group.x, y: group.y }, side)),
      );
    }
    return groups.flatMap((group) => placed.get(group) ?? []);
  };
}
