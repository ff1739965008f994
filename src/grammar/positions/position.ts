import { invalidProp } from "../../core/error.js";
import { numberOption, readOptions } from "../../core/options.js";
import { checkKeys } from "../../core/suggest.js";
import { isRecord } from "../../core/unknown.js";
import type { Moved, PositionFunction, PositionGroup } from "../definitions/position.js";
import type { Transform } from "../units/transform.js";
import { resolution, type Adjustment, type Neighbours } from "./adjustment.js";
import { dodge } from "./dodge.js";
import { fill, stack } from "./stack.js";

/** A number in [−1, 1) that depends on its arguments alone, mixed by MurmurHash3's finaliser. */
function noise(seed: number, step: number): number {
  let bits = Math.imul(seed, 0x632be5ab) + Math.imul(step + 1, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) / 2 ** 31;
}

const distance = numberOption(undefined, { min: 0 });

const jitter: Adjustment<{ width: number | undefined; height: number | undefined; seed: number }> = {
  options: { width: distance, height: distance, seed: numberOption(1, { integer: true }) },
  move(groups, { width, height, seed }, scales) {
    const across = width ?? 0.4 * resolution(groups, "x", scales.x);
    const up = height ?? 0.4 * resolution(groups, "y", scales.y);
    let step = 0;
    return groups.map(({ x, y }) => ({
      x: x.map((value) => value + across * noise(seed, step++)),
      y: y.map((value) => value + up * noise(seed, step++)),
    }));
  },
};

const nudge: Adjustment<{ x: number; y: number }> = {
  options: { x: numberOption(0), y: numberOption(0) },
  move: (groups, by) =>
    groups.map(({ x, y }) => ({ x: x.map((value) => value + by.x), y: y.map((value) => value + by.y) })),
};

const ADJUSTMENTS = new Map<unknown, Adjustment>(Object.entries({ jitter, nudge, dodge, stack, fill }));

/** A checked position, comparable by value. `undefined` leaves marks where they are. */
export type PositionSpec = { type: string; settings: object } | PositionFunction | undefined;

export function typeOf(position: PositionSpec): string | undefined {
  return typeof position === "object" ? position.type : undefined;
}

/** Whether a position puts groups on top of each other. */
export function isStack(position: PositionSpec): boolean {
  const type = typeOf(position);
  return type === "stack" || type === "fill";
}

export function readPosition(layer: string, position: unknown): PositionSpec {
  if (position == null) return undefined;
  // What a function returns is checked when it has run.
  if (typeof position === "function") return position as PositionFunction;
  const given = isRecord(position) ? position : { type: position };
  if (given.type === "identity") return undefined;
  const adjustment = ADJUSTMENTS.get(given.type);
  if (!adjustment) {
    const expected =
      '"identity", "jitter", "nudge", "dodge", "stack" or "fill", an object with such a type, or a function';
    throw invalidProp(layer, "position", position, expected);
  }
  checkKeys(layer, given, ["type", ...Object.keys(adjustment.options)], "position.");
  return { type: String(given.type), settings: readOptions(layer, adjustment.options, given, "position.") };
}

export function movePanel(
  layer: string,
  position: NonNullable<PositionSpec>,
  groups: readonly PositionGroup[],
  scales: { x: Transform; y: Transform },
  neighbours: Neighbours,
): readonly Moved[] {
  const moved =
    typeof position === "function"
      ? position(groups, scales)
      : ADJUSTMENTS.get(position.type)?.move(groups, position.settings, scales, neighbours);
  if (
    !moved ||
    !groups.every(({ x }, i) => moved[i]?.x?.length === x.length && moved[i].y?.length === x.length)
  ) {
    throw invalidProp(
      layer,
      "position",
      position,
      "a function that returns { x, y } for each group, each of the length given",
    );
  }
  return moved;
}
