import type { Axis } from "../aesthetics.js";
import type { Moved, PositionGroup } from "../definitions/position.js";
import type { JitterSettings } from "../spec/position.js";
import type { Transform } from "../units/transform.js";
import { resolution } from "./resolution.js";

/** A number in [−1, 1) that depends on its arguments alone, mixed by MurmurHash3's finaliser. */
function noise(seed: number, step: number): number {
  let bits = Math.imul(seed, 0x632be5ab) + Math.imul(step + 1, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) / 2 ** 31;
}

export function jitter(
  groups: readonly PositionGroup[],
  { width, height, seed }: JitterSettings,
  scales: Record<Axis, Transform>,
): Moved[] {
  const across = width ?? 0.4 * resolution(groups, "x", scales.x);
  const up = height ?? 0.4 * resolution(groups, "y", scales.y);
  let step = 0;
  return groups.map(({ x, y }) => ({
    x: x.map((value) => value + across * noise(seed, step++)),
    y: y.map((value) => value + up * noise(seed, step++)),
  }));
}
