import { invalidProp } from "../../core/error.js";
import { gather } from "../../core/order.js";
import type { Warn } from "../../core/warnings.js";
import { AXES, axesOf, END_OF, type Axis } from "../aesthetics.js";
import type { EarlierRows } from "../columns/origin.js";
import type { Placed, PositionGroup } from "../definitions/position.js";
import type { PositionSpec } from "../spec/position.js";
import { asFloats, type GroupResult } from "../stats/groupResult.js";
import type { Transform } from "../units/transform.js";
import { dodge } from "./dodge.js";
import { jitter } from "./jitter.js";
import type { Neighbours } from "./neighbours.js";
import { stack } from "./stack.js";

export interface Moving {
  layer: string;
  position: PositionSpec;
  flipped: boolean;
  neighbours: Neighbours;
  comparison: EarlierRows | undefined;
}

/** `groups` and `scales` have x along the layer. */
function placesOf(
  groups: readonly PositionGroup[],
  { layer, position, flipped, neighbours }: Moving,
  scales: Record<Axis, Transform>,
  warn: Warn,
): readonly Placed[] | undefined {
  if (!position) return undefined;
  if (typeof position === "function") {
    const moved = position(groups, scales);
    if (groups.every(({ x }, i) => moved?.[i]?.x?.length === x.length && moved[i].y?.length === x.length))
      return moved;
    throw invalidProp(
      layer,
      "position",
      position,
      "a function that returns { x, y } for each group, each of the length given",
    );
  }
  // The options of a jitter and of a nudge name the plot's axes, whichever way the layer runs.
  switch (position.type) {
    case "jitter":
      return jitter(
        groups,
        flipped ? { ...position, width: position.height, height: position.width } : position,
        scales,
      );
    case "nudge": {
      const [along, across] = axesOf({ flipped }).map((axis) => position[axis]);
      return groups.map(({ x, y }) => ({
        x: x.map((value) => value + along),
        y: y.map((value) => value + across),
      }));
    }
    case "dodge":
      return dodge(groups, position.width, scales, neighbours);
    default:
      return stack(groups, position.reverse, scales.y, {
        shares: position.type === "fill",
        between: neighbours.between,
        warn,
      });
  }
}

function moveTo(result: GroupResult, { x, y, base, width, total, yEnd: givenEnd }: Placed): GroupResult {
  const own = (values: ArrayLike<number>): Float64Array =>
    result.picked ? gather(values, result.picked.index) : asFloats(values);
  const moved = { x: own(x), y: own(y) };
  // An end keeps its distance from its start.
  const [xEnd, yEnd] = AXES.map((axis) =>
    result[END_OF[axis]]?.map((end, i) => end + (moved[axis][i] - result[axis][i])),
  );
  return {
    ...result,
    x: moved.x,
    y: moved.y,
    xEnd,
    yEnd: givenEnd ? own(givenEnd) : yEnd,
    base: base ? own(base) : result.base,
    width: width ? own(width) : result.width,
    total: total && own(total),
    unmoved: { x: result.x, y: result.y, xEnd: result.xEnd, yEnd: result.yEnd, width: result.width },
  };
}

/** Applies a position to a panel's groups. Points that a stat has picked move as they would among all the rest. */
export function movePanel(
  results: readonly GroupResult[],
  how: Moving,
  scales: Record<Axis, Transform>,
  warn: Warn,
): readonly GroupResult[] {
  const groups = results.map((result) => result.picked?.from ?? result);
  const place = (some: readonly PositionGroup[]): readonly Placed[] | undefined =>
    some.length ? placesOf(some, how, scales, warn) : undefined;
  const places = how.comparison ? how.comparison.arrange(groups, place) : place(groups);
  return results.map((result, i) => {
    const placed = result.source.placed ?? places?.[i];
    return placed ? moveTo(result, placed) : result;
  });
}
