import type { Curve } from "../../core/curve.js";
import { gather, gatherRows } from "../../core/order.js";
import type { Points, StatOutput } from "../definitions/stat.js";
import type { Group } from "../groups/groupRows.js";

/** What a stat made of one group, in scale units. */
export interface GroupResult extends Pick<StatOutput, "variables" | "curves"> {
  source: Group;
  x: Float64Array;
  y: Float64Array;
  xEnd?: Float64Array;
  yEnd?: Float64Array;
  base?: Float64Array;
  width?: Float64Array;
  /** Where the stat put the points, if a position has moved them since. */
  unmoved?: { x: Float64Array; y: Float64Array; width?: Float64Array };
  /** Each point's index in the layer's data. */
  rows: Uint32Array;
  isRow: boolean | ArrayLike<number>;
  /** The points that the stat saw, and the place of each of these among them, if it only picked some. */
  picked?: { from: Points; index: ArrayLike<number> };
}

export type LayerResults = readonly (readonly GroupResult[])[];

export function asFloats(values: ArrayLike<number>): Float64Array {
  if (values instanceof Float64Array) return values;
  // `Float64Array.from` takes far longer.
  const floats = new Float64Array(values.length);
  for (let i = 0; i < floats.length; i++) floats[i] = values[i] ?? NaN;
  return floats;
}

/** The points at `indices`. Curves join neighbours, so they do not carry over. */
export function pickPoints(result: GroupResult, indices: ArrayLike<number>): GroupResult {
  const { source, xEnd, yEnd, base, width, unmoved, isRow, variables } = result;
  // A group's rows rise, so they are 0, 1, 2… if the last is in its own place.
  const isEveryRow = result.rows === source.rows && source.rows.at(-1) === source.rows.length - 1;
  return {
    source,
    x: gather(result.x, indices),
    y: gather(result.y, indices),
    xEnd: xEnd && gather(xEnd, indices),
    yEnd: yEnd && gather(yEnd, indices),
    base: base && gather(base, indices),
    width: width && gather(width, indices),
    unmoved: unmoved && {
      x: gather(unmoved.x, indices),
      y: gather(unmoved.y, indices),
      width: unmoved.width && gather(unmoved.width, indices),
    },
    rows: isEveryRow && indices instanceof Uint32Array ? indices : gatherRows(result.rows, indices),
    isRow: typeof isRow === "boolean" ? isRow : gather(isRow, indices),
    variables:
      variables &&
      Object.fromEntries(
        Object.entries(variables).map(([name, values]) => [name, Array.from(indices, (i) => values[i])]),
      ),
  };
}

export function swapAxes<Swapped extends Pick<GroupResult, "x" | "y" | "xEnd" | "yEnd">>(
  points: Swapped,
): Swapped {
  return { ...points, x: points.y, y: points.x, xEnd: points.yEnd, yEnd: points.xEnd };
}

export const SAMPLES_PER_SPAN = 40;

/** The index of the span that each sample of `count` points lies in, or of the last point. */
function sampledFrom(count: number): Uint32Array {
  const length = count && (count - 1) * SAMPLES_PER_SPAN + 1;
  return Uint32Array.from({ length }, (_, i) => Math.floor(i / SAMPLES_PER_SPAN));
}

/** Points along the curves, for a geom that cannot draw them. */
export function sampleCurves(result: GroupResult, curves: readonly (Curve | null)[]): GroupResult {
  const spans = sampledFrom(result.x.length);
  const sampled = pickPoints(result, spans);
  const isRow = new Uint8Array(spans.length);
  spans.forEach((span, i) => {
    const t = (i % SAMPLES_PER_SPAN) / SAMPLES_PER_SPAN;
    if (!t) isRow[i] = 1;
    else {
      sampled.x[i] += (result.x[span + 1] - result.x[span]) * t;
      sampled.y[i] += (result.y[span + 1] - result.y[span]) * t + (curves[span]?.offset(t) ?? 0);
    }
  });
  return { ...sampled, isRow: result.isRow && isRow };
}
