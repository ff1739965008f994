import { invalidProp } from "../../core/error.js";
import { axesOf, type Axis } from "../../grammar/aesthetics.js";
import { limitsOf } from "../../grammar/axes/limits.js";
import { isFree, panelCount, scaleOfPanel } from "../../grammar/columns/facets.js";
import { axisOfValues, hasWidths } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { extentOf } from "../../grammar/read/column.js";
import type { Grain } from "../../grammar/read/grain.js";
import { NO_EXTENT, unite, type Extent } from "../../grammar/units/extent.js";
import type { Transform } from "../../grammar/units/transform.js";
import { grainAlong } from "./grain.js";

/** The stretch of an axis that the panels on one scale show, in scale units. */
export interface View {
  axis: Axis;
  transform: Transform;
  low: number;
  high: number;
  /** Whether each end follows the data, and so may move to make room. */
  open: readonly [boolean, boolean];
  /** There is nothing to show, and so no ticks. */
  empty: boolean;
  grain: Grain;
  /** Its one value, if it has only one. */
  lone?: number;
  /** How many steps lie between its ends, if those have been rounded to ticks. */
  tickCount?: number | undefined;
}

/** Half the width to give a domain of one value. */
function paddingAround(value: number, { type }: Transform): number {
  if (type === "time") return 1;
  if (type === "log") return 0.5;
  const size = Math.abs(value);
  return size < 1e-300 || (value % 1 === 0 && size < 1e4) ? 1 : size / 10;
}

/** Whether an axis is to end on ticks, by its `nice` or the theme's. */
export function hasRoundEnds({ plot, layers, transform }: Model, axis: Axis): boolean {
  const { nice } = plot[axis];
  const hasNumbers = !/time|discrete/.test(transform[axis].type);
  if (nice && !hasNumbers)
    throw invalidProp("Plot", `${axis}Scale.nice`, nice, "it on a scale of numbers only");
  const isFilled = layers.some(({ spec }) => spec.rules.fillsPanel || spec.rules.placeless);
  return hasNumbers && (nice ?? (!!plot.theme.nice && axis === axisOfValues(layers) && !isFilled));
}

function viewOf(model: Model, axis: Axis, transform: Transform, extent: Extent): View {
  const spec = model.plot[axis];
  const discrete = transform.type === "discrete";
  const limits = limitsOf(axis, spec, transform);
  const open = [limits[0] === -Infinity, limits[1] === Infinity] as const;
  const ofRows = grainAlong(model, axis);
  // A curve reaches past its points, and may need ticks between whole numbers there.
  const bends =
    axis === "y" &&
    model.layers.some(({ results }) => results.some((groups) => groups.some(({ curves }) => curves)));
  const bare = Math.max(Math.ceil(extent[0] - 1e-6) - extent[0], extent[1] - Math.floor(extent[1] + 1e-6));
  const needsFractions = bends && transform.type === "linear" && bare > (extent[1] - extent[0]) / 4;
  const grain = needsFractions ? { ...ofRows, whole: false } : ofRows;
  const isFilled = model.layers.some(({ spec }) => spec.rules.fillsPanel);
  const found =
    discrete && transform.levels.length
      ? unite(isFilled ? NO_EXTENT : extent, [1, transform.levels.length])
      : extent;
  let low = open[0] ? Math.min(found[0], limits[1]) : limits[0];
  let high = open[1] ? Math.max(found[1], limits[0]) : limits[1];
  if (!(low <= high)) return { axis, transform, low: 0, high: 1, open, empty: true, grain };

  const isFlush = model.layers.some(({ spec }) => spec.rules.flush && axesOf(spec)[1] === axis);

  const isRounded = hasRoundEnds(model, axis);
  const share = axis === axisOfValues(model.layers) ? undefined : model.plot.theme.expand;
  const isWide = model.layers.some((layer) => hasWidths(layer, axis));
  const isJoined = low < high && model.layers.some(({ spec }) => spec.geom.joins);
  const usualPadding = (end: number): number => {
    if (discrete && (isFilled || share === undefined)) return isFilled ? 0.5 : 0.6;
    // With the theme's padding, a line ends at its last category, and other marks have just their own step.
    if (discrete)
      return isJoined && !isWide ? (share ?? 0) * (high - low) : 0.55 - Math.abs(end - Math.round(end));
    return isFilled || isRounded || (isFlush && transform.toValue(end) === 0) ? 0 : (share ?? 0.05);
  };
  const [before, after] = spec.expand ?? [low, high].map(usualPadding);
  // Ends that differ by rounding alone are one value.
  const isPoint = (): boolean => high - low <= Math.max(1e-300, 1e-14 * Math.abs(low));
  if (discrete) [low, high] = [low - before, high + after];
  // One wide mark on a whole number or a date needs its neighbours for ticks.
  const isOneMark = !discrete && open[0] && open[1] && grain.whole && high - low < 1 && isWide;
  if (isOneMark && transform.type !== "log") low = high = low / 2 + high / 2;
  const lone = isPoint() ? low : undefined;
  if (lone !== undefined) {
    const padding = paddingAround(low, transform);
    if ((open[0] && !(isFlush && !low)) || !open[1]) low -= padding;
    if (open[1] || !open[0]) high += padding;
  }
  const half = discrete ? 0 : high / 2 - low / 2;
  low = Math.max(-Number.MAX_VALUE, low - (before && 2 * before * half));
  high = Math.min(Number.MAX_VALUE, high + (after && 2 * after * half));
  return { axis, transform, low, high, open, empty: false, grain, lone };
}

/** The view of each panel along an axis. Panels that share a scale hold the same object. */
export function findViews(model: Model, axis: Axis): View[] {
  const { facets, layers, plot, panelTransforms } = model;
  const free = isFree(plot.facet, axis);
  const scales: number[] = [];
  for (let panel = 0; panel < panelCount(facets); panel++)
    scales.push(scaleOfPanel(facets, free, axis, panel));
  const extents: Extent[] = [];
  for (const layer of layers) {
    scales.forEach((scale, panel) => {
      extents[scale] = unite(extents[scale] ?? plot[axis].covers ?? NO_EXTENT, layer.extents[panel][axis]);
    });
  }
  // A lone mark, such as the last of a series, is best seen against the rows that it was picked from.
  const lone = extents.map(([low, high]) => low === high);
  const skips = plot[axis === "x" ? "y" : "x"].outside === "skip";
  for (const { grouped } of panelTransforms[axis][0].type === "discrete" || skips ? [] : layers) {
    scales.forEach((scale, panel) => {
      if (lone[scale])
        for (const group of grouped.panels[panel])
          extents[scale] = unite(extents[scale], extentOf(group[axis]));
    });
  }
  const views: View[] = [];
  return scales.map(
    (scale, panel) =>
      (views[scale] ??= viewOf(
        model,
        axis,
        panelTransforms[axis][panel] ?? panelTransforms[axis][0],
        extents[scale] ?? NO_EXTENT,
      )),
  );
}
