import type { Curve } from "../../core/curve.js";
import type { CurveName } from "../../core/curveNames.js";
import type { Options } from "../../core/options.js";
import type { Untyped } from "../../core/untyped.js";
import type { Warn } from "../../core/warnings.js";
import type { PositionAesthetic, Value } from "../aesthetics.js";
import type { Zone } from "../conventions/zone.js";
import type { Transform } from "../units/transform.js";

/** One group's rows in one panel, as columns in scale units: logs on a log scale, days for times, steps for categories. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
  xEnd?: Float64Array;
  yEnd?: Float64Array;
  /** Each point's index in the layer's data. */
  rows: Uint32Array;
}

export interface StatContext {
  x: Transform;
  y: Transform;
  /** Every group in this panel, the present one included. */
  groups: readonly Points[];
  /** Every group in the panels that share this one's x scale. It is one array for all of them. */
  groupsOnScale: readonly Points[];
  /** For each of those panels, the x of all its rows. Rows that were removed for another missing value count too. */
  placesOnScale: () => readonly Float64Array[];
  /** The ends of the x scale's `domain`, in scale units. They are infinite where it is open, or unless the stat `usesDomain`. */
  domain: readonly [number, number];
  /** The same for the range beyond which rows are skipped, as they are under a zoom. */
  inView: readonly [number, number];
  /** The names of the fields that x and y come from, for messages. */
  fields: { x: string | undefined; y: string | undefined };
  /** Whether the geom joins the points into a line or an area. */
  isJoined: boolean;
  /** Set if marks cover their bins. It gives the start and the end of the bin at a place. */
  binAround?: ((place: number) => readonly [number, number]) | undefined;
  /** Set if some periods are cut short. It tells whether one of `Points.rows` is in such a period. */
  isPartial?: ((row: number) => boolean) | undefined;
  /** The groups on this x scale of all the plot's layers that have this stat, if it `usesDomain`. */
  groupsOfPeers?: (() => readonly Points[]) | undefined;
  /** The place of a value along x, in scale units; NaN if it has none. */
  place: (value: Value) => number;
  /** The plot's time zone. */
  zone: Zone;
  /** The number of rows in the layer's largest group. */
  largestGroup: number;
  warn: Warn;
}

/** Solves the curves between successive points once their pixels are known. `null` is straight. */
export type PixelCurves = (
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  warn: Warn,
) => readonly (Curve | null)[];

/** What a stat makes of one group. Coordinates are in scale units. */
export interface StatOutput {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  xEnd?: ArrayLike<number>;
  yEnd?: ArrayLike<number>;
  /** Where an area under each point starts. */
  base?: ArrayLike<number>;
  /** The room that each point takes along x, centred on it. The scale covers it, and a dodge shares it out. */
  width?: ArrayLike<number>;
  /**
   * A list of how far the middle of that room is from each point, if it is not centred after all. Any other value is
   * the stat's own, and is passed over.
   */
  offset?: Untyped;
  /** The input point whose other aesthetics each takes. Default: its own place if the lengths match, else 0. */
  index?: ArrayLike<number>;
  /**
   * Whether all points, or each, are the layer's marks, which labels, cards and the description tell of. With
   * `false`, the input points are. Default: true for bars, and if there is a point for each row at that row's x.
   */
  isRow?: boolean | ArrayLike<number>;
  /** The input points that a point sums up. Default: all those at its x. */
  inputsOf?: (i: number) => ArrayLike<number>;
  /** A column for each of the stat's `variables`. */
  variables?: Record<string, ArrayLike<number | string>>;
  /** The way from each point to the next: in scale units, or as a function of the points' pixels. */
  curves?: readonly (Curve | null)[] | PixelCurves;
}

/** The half of a layer that computes. It runs once for each group in each panel, and must be pure. */
export interface Stat<Settings = object> {
  name: string;
  /** The props it takes. It runs again only when their checked values change. */
  options?: Options<Settings>;
  /** The positions it needs; rows that lack one are removed first. Default: x and y. */
  requires?: readonly PositionAesthetic[];
  /** What it offers to `afterStat`, beside x and y. Those that hold text become `data-*` attributes. */
  variables?: readonly string[];
  /** Whether it only picks some of its points, by `index`. A position then moves those as it would among all the rest. */
  picks?: boolean;
  /** What axes and cards call its y, if it reads no field for that. Default: "count" for bars. */
  valueName?: string;
  /** Whether it reads `context.domain` or `context.inView`, and so must run again when they change. */
  usesDomain?: boolean;
  /** Set if x is only where a point stands. Text that a number would change, such as "02134" or "5+", then stays a category. */
  takesNames?: boolean;
  /** If it fills in each group between its rows, along which curve. Other stacked layers then do too, to line up with it. */
  interpolates?(options: Settings): CurveName;
  /** Whether x and y trade places for it and for the position. */
  flipped?(options: Settings): boolean;
  /** The order of a text variable's categories. Default: first appearance. */
  levels?(variable: string, options: Settings): readonly string[];
  /** How many points `compute` will return, so that too many are refused before any is made. */
  size?(points: Points, options: Settings, context: StatContext): number;
  compute(points: Points, options: Settings, context: StatContext): StatOutput;
}

/** Gives a stat its types, for `defineLayer` or a layer's `stat` prop. Define it once, outside any component. */
export function defineStat<Settings = object>(stat: Stat<Settings>): Stat<Settings> {
  return stat;
}

/** The rows as they are. */
export const identityStat: Stat = {
  name: "identity",
  compute: ({ x, y }) => ({ x, y, isRow: true }),
};
