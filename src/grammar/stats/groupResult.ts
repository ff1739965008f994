import type { Curve } from "../../core/curve.js";
import { countingUp, gather, gatherRows } from "../../core/order.js";
import type { PositionAesthetic } from "../aesthetics.js";
import type { Points, StatOutput } from "../definitions/stat.js";
import type { Group } from "../groups/groupRows.js";

export type Coordinates = Pick<Points, PositionAesthetic>;

/** What a stat made of one group, in scale units. */
export interface GroupResult extends Points, Pick<StatOutput, "variables" | "curves"> {
  source: Group;
  base?: Float64Array;
  width?: Float64Array;
  offset?: Float64Array;
  /** The sum of the stack that each point is in, as a data value. */
  total?: Float64Array;
  /** Where the stat put the points, if a position has moved them since. */
  unmoved?: Coordinates & { width?: Float64Array };
  /** Whether all points, or each, are marks. If none is, the rows of `source` are. */
  isMark: boolean | ArrayLike<number>;
  /** Whether the marks' x and y are other than those of their rows. */
  isComputed: boolean;
  /** The rows behind a point, if those may be more than its own. */
  rowsOf?: (i: number) => ArrayLike<number>;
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

const NUMBER_COLUMNS = ["x", "y", "xEnd", "yEnd", "base", "width", "offset", "total"] as const;

function pickColumns<Columns extends Pick<GroupResult, (typeof NUMBER_COLUMNS)[number]>>(
  columns: Columns,
  indices: ArrayLike<number>,
): Columns {
  const picked = { ...columns };
  for (const name of NUMBER_COLUMNS) {
    const values = columns[name];
    if (values) picked[name] = gather(values, indices);
  }
  return picked;
}

/** The points at `indices`. Curves join neighbours, so they do not carry over. */
export function pickPoints(result: GroupResult, indices: ArrayLike<number>): GroupResult {
  const { source, unmoved, isMark, rowsOf, picked, variables } = result;
  // A group's own rows rise, so they are 0, 1, 2… if the last is in its own place.
  const isEveryRow =
    result.rows === source.rows && !source.placed && source.rows.at(-1) === source.rows.length - 1;
  return {
    ...pickColumns(result, indices),
    curves: undefined,
    unmoved: unmoved && pickColumns(unmoved, indices),
    rows: isEveryRow && indices instanceof Uint32Array ? indices : gatherRows(result.rows, indices),
    isMark: typeof isMark === "boolean" ? isMark : gather(isMark, indices),
    rowsOf: rowsOf && ((i) => rowsOf(indices[i])),
    picked: picked && { from: picked.from, index: gather(picked.index, indices) },
    variables:
      variables &&
      Object.fromEntries(
        Object.entries(variables).map(([name, values]) => [name, Array.from(indices, (i) => values[i])]),
      ),
  };
}

/** The points that pass a test; `result` itself if all do. */
export function filterPoints(result: GroupResult, passes: (i: number) => unknown): GroupResult {
  const kept = countingUp(result.x.length).filter(passes);
  return kept.length < result.x.length ? pickPoints(result, kept) : result;
}

export function isMarkAt({ isMark }: Pick<GroupResult, "isMark">, i: number): boolean {
  return typeof isMark === "boolean" ? isMark : !!isMark[i];
}

/** The rows that a point stands for. */
export function rowsAt({ rows, rowsOf }: GroupResult, i: number): ArrayLike<number> {
  return rowsOf?.(i) ?? [rows[i]];
}

export function swapAxes<Swapped extends Coordinates>(points: Swapped): Swapped {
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
  const isPost = new Uint8Array(spans.length);
  spans.forEach((span, i) => {
    const t = (i % SAMPLES_PER_SPAN) / SAMPLES_PER_SPAN;
    if (!t) isPost[i] = 1;
    else {
      sampled.x[i] += (result.x[span + 1] - result.x[span]) * t;
      sampled.y[i] += (result.y[span + 1] - result.y[span]) * t + (curves[span]?.offset(t) ?? 0);
    }
  });
  return { ...sampled, picked: undefined, isMark: result.isMark && isPost };
}
