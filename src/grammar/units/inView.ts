import { firstFrom } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import type { Axis } from "../aesthetics.js";
import { reaches, type Extent } from "./extent.js";

/** Where the values within a range start and end, if they are sorted and so lie together. */
export function stretchWithin(
  values: Float64Array,
  [low, high]: Extent,
): [start: number, end: number] | undefined {
  const { ascending, complete } = summarise(values);
  if (!ascending || !complete) return undefined;
  let end = firstFrom(values, high);
  while (values[end] === high) end++;
  return [Math.min(end, firstFrom(values, low)), end];
}

/** The points that lie in view along both axes. */
export interface PointsInView {
  /** A column's values at those points. */
  take<Values extends Float64Array | Uint32Array>(values: Values): Values;
  /** The place among all points of one of them. */
  placeOf(i: number): number;
}

export function pointsInView(
  { x, y }: Record<Axis, Float64Array>,
  inView: Record<Axis, Extent>,
): PointsInView {
  const stretch = inView.y[0] === -Infinity && inView.y[1] === Infinity && stretchWithin(x, inView.x);
  // A part or a copy of a typed array is of that array's type.
  if (stretch)
    return {
      take: (values) => stretchOf(values, ...stretch) as typeof values,
      placeOf: (i) => stretch[0] + i,
    };
  const places = new Uint32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++)
    if (reaches(x[i], x[i], inView.x) && reaches(y[i], y[i], inView.y)) places[count++] = i;
  return {
    take(values) {
      const taken = values.slice(0, count) as typeof values;
      for (let i = 0; i < count; i++) taken[i] = values[places[i]];
      return taken;
    },
    placeOf: (i) => places[i],
  };
}

const stretches = new WeakMap<object, Float64Array | Uint32Array>();

/** The last stretch of each column is kept, so that all who ask for it share one summary of it. */
export function stretchOf(
  values: Float64Array | Uint32Array,
  start: number,
  end: number,
): Float64Array | Uint32Array {
  const [known, part] = [stretches.get(values), values.subarray(start, end)];
  if (known?.byteOffset === part.byteOffset && known.length === part.length) return known;
  stretches.set(values, part);
  return part;
}
