import { invalidProp } from "../../core/error.js";
import { booleanOption, numberOption, readOptions, type Options } from "../../core/options.js";
import { averageRepeats, interpolate } from "../../core/resample.js";
import { isRecord } from "../memo/same.js";
import type { Transform } from "../scales/transform.js";
import { checkKeys } from "../spec/suggest.js";

/** One group's points after the stat, in scale units. */
export interface PositionGroup {
  x: Float64Array;
  y: Float64Array;
}

export interface Moved {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Where an area under each point starts. */
  base?: ArrayLike<number>;
}

/** Moves a panel's groups, and returns new coordinates for each. It must not change its input. */
export type PositionFunction = (
  groups: readonly PositionGroup[],
  scales: { x: Transform; y: Transform },
) => readonly Moved[];

/** How marks are moved after the stat. Distances are in scale units: days for times, steps for categories. */
export type PositionProp =
  | "identity"
  | "jitter"
  | "nudge"
  | "dodge"
  | "stack"
  | { type: "identity" }
  | { type: "jitter"; width?: number; height?: number; seed?: number }
  | { type: "nudge"; x?: number; y?: number }
  | { type: "dodge"; width?: number }
  | { type: "stack"; reverse?: boolean }
  | PositionFunction;

interface Adjustment<Settings = object> {
  options: Options<Settings>;
  move(
    groups: readonly PositionGroup[],
    settings: Settings,
    scales: { x: Transform; y: Transform },
    interpolates: boolean,
  ): readonly Moved[];
}

/** The least gap between distinct values, or 1. */
function resolution(groups: readonly PositionGroup[], axis: "x" | "y", transform: Transform): number {
  if (transform.type === "discrete") return 1;
  const values = new Float64Array(groups.reduce((sum, group) => sum + group.x.length, 0));
  groups.reduce((at, group) => (values.set(group[axis], at), at + group.x.length), 0);
  let least = Infinity;
  values.sort().forEach((value, i) => {
    if (value > values[i - 1]) least = Math.min(least, value - values[i - 1]);
  });
  return least < Infinity ? least : 1;
}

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

const dodge: Adjustment<{ width: number | undefined }> = {
  options: { width: distance },
  move(groups, { width }, scales) {
    const room = width ?? 0.75 * resolution(groups, "x", scales.x);
    const sharing = new Map<number, number>();
    const slots = groups.map(({ x }) => {
      const slotAt = new Map<number, number>();
      for (const value of new Set(x)) {
        const taken = sharing.get(value) ?? 0;
        slotAt.set(value, taken);
        sharing.set(value, taken + 1);
      }
      return slotAt;
    });
    return groups.map(({ x, y }, group) => ({
      x: x.map(
        (value) => value + room * (((slots[group].get(value) ?? 0) + 0.5) / (sharing.get(value) ?? 1) - 0.5),
      ),
      y,
    }));
  },
};

/** A group's line at those of some rising `places` that lie between its rows. */
function valuesBetween(x: Float64Array, y: Float64Array, places: Float64Array): [x: number, y: number][] {
  const isThere = (_: number, i: number): boolean => !Number.isNaN(x[i] + y[i]);
  const knots = averageRepeats(x.filter(isThere), y.filter(isThere));
  const own = new Set(knots.x);
  const at = places.filter(
    (place) => place > knots.x[0] && place < knots.x[knots.x.length - 1] && !own.has(place),
  );
  return Array.from(interpolate(knots, at).y, (value, i) => [at[i], value]);
}

const stack: Adjustment<{ reverse: boolean }> = {
  options: { reverse: booleanOption(false) },
  move(groups, { reverse }, { y: { toScale, toValue } }, interpolates) {
    const everyX = interpolates
      ? Float64Array.from(new Set(groups.flatMap(({ x }) => [...x]))).sort()
      : undefined;
    const [above, below] = [new Map<number, number>(), new Map<number, number>()];
    // The first group goes on top, as in the legend. Sums are of data values, so a log scale shows true totals.
    const stacked = (reverse ? groups : [...groups].reverse()).map(({ x, y }) => {
      const values = y.map(toValue);
      const base = new Float64Array(y.length);
      // A zero stays on the side that its group was on, so that an area's edge does not jump.
      let side = values.find(Boolean) ?? 0;
      const top = values.map((value, i) => {
        const totals = (side = value || side) < 0 ? below : above;
        const start = totals.get(x[i]) ?? 0;
        base[i] = toScale(start);
        if (value) totals.set(x[i], start + value);
        return start ? toScale(start + value) : y[i];
      });
      for (const [at, between] of everyX ? valuesBetween(x, y, everyX) : []) {
        const totals = toValue(between) < 0 ? below : above;
        totals.set(at, (totals.get(at) ?? 0) + toValue(between));
      }
      return { x, y: top, base };
    });
    return reverse ? stacked : stacked.reverse();
  },
};

const ADJUSTMENTS = new Map<unknown, Adjustment>(Object.entries({ jitter, nudge, dodge, stack }));

/** A checked position, comparable by value. `undefined` leaves marks where they are. */
export type PositionSpec = { type: string; settings: object } | PositionFunction | undefined;

export function readPosition(layer: string, position: unknown): PositionSpec {
  // What a function returns is checked when it has run.
  if (typeof position === "function") return position as PositionFunction;
  const given = isRecord(position) ? position : { type: position ?? "identity" };
  if (given.type === "identity") return undefined;
  const adjustment = ADJUSTMENTS.get(given.type);
  if (!adjustment) {
    const expected =
      '"identity", "jitter", "nudge", "dodge" or "stack", an object with such a type, or a function';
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
  interpolates: boolean,
): readonly Moved[] {
  const moved =
    typeof position === "function"
      ? position(groups, scales)
      : ADJUSTMENTS.get(position.type)?.move(groups, position.settings, scales, interpolates);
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
