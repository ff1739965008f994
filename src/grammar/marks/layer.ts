import type { PlotWarning } from "../../core/warnings.js";
import { AXES, axesOf, END_OF, type Axis, type PositionAesthetic } from "../aesthetics.js";
import { nameOfSource, sayName } from "../conventions/words.js";
import type { MarkFormats } from "../definitions/layer.js";
import { sameValue } from "../memo/same.js";
import type { Positioned, PositionedLayer } from "../positions/applyPosition.js";
import type { SeriesSpec } from "../spec/layerSpec.js";
import type { LayerColumnSet, Marks } from "./marks.js";

/** A layer with everything computed that does not depend on pixels. */
export interface Layer extends PositionedLayer, Pick<Positioned, "results" | "extents"> {
  /**
   * The columns of the rows, or of the stat's points for what is mapped after it. With named series, the positions
   * are the first one's, and the colour column only lists the names.
   */
  columns: LayerColumnSet;
  /** For each panel, the marks of each of `results`. */
  marks: readonly (readonly Marks[])[];
  /** How many points it draws, over all panels. */
  pointCount: number;
  /** The positions that hold its marks' values: one, a band's two, or none. */
  values: readonly PositionAesthetic[];
  /** Whether its axis shows shares of each stack, and not those values. */
  showsShares: boolean;
  formats: MarkFormats;
  /** The layer whose marks it picks among. */
  leader: Layer | undefined;
  warnings: readonly PlotWarning[];
}

/** One mark of a layer. */
export interface Mark {
  layer: Layer;
  marks: Marks;
  index: number;
}

/** Whether a layer draws its rows at places, rather than a rule, or an annotation that its props place. */
export function drawsRows({ spec, columns, values }: Layer): boolean {
  const [along] = axesOf(spec);
  const isPlaced = spec.rules.region
    ? (columns.x ?? columns.y)
    : (columns[along] || spec.rules.placeless) && (values.length || columns[END_OF[along]]);
  return !!isPlaced && (spec.mapping.x ?? spec.mapping.y) !== undefined;
}

/** The name of what a layer, or one of its series, has at a position: a field, or what its stat computes. */
export function nameAt(
  { spec, columns, values }: Layer,
  position: PositionAesthetic,
  series: SeriesSpec | undefined,
): string | undefined {
  if (columns[position]) return series?.fields[position] ?? nameOfSource(spec, spec.mapping[position]);
  const computed = values.includes(position) ? (spec.replace[position] ?? spec.rules.valueName) : undefined;
  return computed && sayName(spec, computed);
}

/** A name, and what that quantity was called before each wrapper that renamed it. */
export function earlierNames({ parts }: Layer, name: string): readonly string[] {
  return parts[0].origin?.names(name) ?? [name];
}

/** The axis that a plot's values are along: y, unless its series run down the page. */
export function axisOfValues(layers: readonly Layer[]): Axis {
  return layers.find(drawsRows)?.spec.flipped ? "x" : "y";
}

/** Whether points of a layer take room along an axis. */
export function hasWidths({ spec, results }: Layer, axis: Axis): boolean {
  return axesOf(spec)[0] === axis && spec.geom.joins !== "x" && results.some((groups) => groups[0]?.width);
}

/** Whether a layer's marks are anywhere but at the x and y of its rows. */
export function departsFromRows({ results }: Layer): boolean {
  return results.some((groups) => groups.some((result) => result.isComputed || result.unmoved));
}

/** Whether two groups are the same values at the same places, as those of a line and of the marks on it are. */
export function isSameSeries(a: Layer, ofA: Marks, b: Layer, ofB: Marks): boolean {
  const [nameA, nameB] = [ofA.series, ofB.series].map(({ name, series }) =>
    ofA.series.series && ofB.series.series ? name : (series?.categories ?? name),
  );
  const isBand = ({ values }: Layer): boolean => values.length > 1;
  if (
    nameA !== nameB ||
    isBand(a) !== isBand(b) ||
    AXES.some((axis) => ofA.columns[axis] !== ofB.columns[axis])
  )
    return false;
  const areRows = !ofA.points.isComputed && !ofB.points.isComputed;
  return areRows || AXES.every((axis) => sameValue(ofA.own[axis], ofB.own[axis]));
}
