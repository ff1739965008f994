import { CURVE_NAMES, type CurveName } from "../../core/curveNames.js";
import type { PlotWarning } from "../../core/warnings.js";
import type { Aesthetic, Axis } from "../aesthetics.js";
import type { Common } from "../groups/groupLayer.js";
import type { Group, GroupedRows } from "../groups/groupRows.js";
import type { Positioned } from "../positions/applyPosition.js";
import { isStack, typeOf } from "../positions/position.js";
import type { Column } from "../read/column.js";
import type { LayerInput, LayerSpec } from "../spec/layerSpec.js";
import type { Transforms } from "../units/transform.js";
import type { LateColumn } from "./afterStat.js";
import type { Leader } from "./leaders.js";
import type { Bars } from "./onBars.js";

/** A layer with everything computed that does not depend on pixels. */
export interface Layer extends LayerInput, Positioned {
  /**
   * The columns of the rows, or of the stat's points for what is mapped after it. With named series, the positions
   * are the first one's, and the colour column only lists the names.
   */
  columns: Partial<Record<Aesthetic, Column | LateColumn>>;
  /** The rows that it drew from. This changes only when their values do. */
  grouped: GroupedRows;
  /** The bars that its marks stand on. */
  onBars: Bars | undefined;
  warnings: readonly PlotWarning[];
}

/** What a layer must know of the plot's scales and of its other layers. */
export interface Surroundings extends Common {
  transforms: Record<Axis, Transforms>;
  /** The curve of the plot's stack of areas, if it has one. */
  areas: CurveName | undefined;
  bars: readonly Bars[];
  leaders: readonly Leader[];
  /** The names of the layers of bars that are dodged, which share the room at each x. */
  dodged: readonly string[];
}

/** The columns that one of a layer's groups was read from. */
export function columnsOf({ columns }: Layer, { series }: Group): Layer["columns"] {
  return series ? { ...columns, ...series.columns } : columns;
}

export function drawsBars({ geom }: LayerSpec): boolean {
  return !!geom.boxes && !!geom.fromZero;
}

/** The name of the first series of a layer of dodged bars. */
export function dodgedName(spec: LayerSpec): string | undefined {
  return drawsBars(spec) && typeOf(spec.position) === "dodge" ? spec.series?.[0].names[0] : undefined;
}

/** Whether a layer's lengths are what its stat counts, rather than a column of the rows. */
export function countsRows({ spec, columns, onBars }: Layer): boolean {
  return (drawsBars(spec) || !!onBars) && !(columns.x && columns.y);
}

/** Whether a layer's axis shows shares of each stack, and not the values of its rows. */
export function showsShares({ spec, onBars }: Layer): boolean {
  return (onBars ? onBars.type : typeOf(spec.position)) === "fill";
}

/** The axis that a layer runs along, and the one that shows its values. */
export function axesOf({ flipped }: LayerSpec): readonly [along: Axis, across: Axis] {
  return flipped ? ["y", "x"] : ["x", "y"];
}

/** The curve of a layer that stacks areas along x, whose stat has given all groups the same x. */
export function curveOfStack({ stat, statOptions, position, flipped }: LayerSpec): CurveName | undefined {
  const stacks = stat.name === "align" && !flipped && isStack(position);
  return stacks ? (CURVE_NAMES.find((name) => name === Object(statOptions).curve) ?? "linear") : undefined;
}
