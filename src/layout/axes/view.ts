import type { Axis } from "../../grammar/aesthetics.js";
import { NO_EXTENT, unite, type Extent } from "../../grammar/positions/applyPosition.js";
import { isFree, panelCount, scaleOfPanel } from "../../grammar/groups/facets.js";
import type { Model } from "../../grammar/pipeline.js";
import { limitsOf } from "../../grammar/scales/axisScales.js";
import { extentOf, type Column } from "../../grammar/read/column.js";
import type { Transform } from "../../grammar/scales/transform.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";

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
  /** The data are whole numbers, or dates without a time of day. */
  whole: boolean;
}

export function isWhole({ kind, values }: Column, timeZone: string): boolean {
  const { toWall } = zoneOf(timeZone);
  // Only the choice of ticks hangs on this, so a spread of rows is enough.
  const step = Math.ceil(values.length / 997);
  for (let i = 0; i < values.length; i += step) {
    if (!Number.isNaN(values[i]) && (kind === "time" ? toWall(values[i]) % DAY : values[i] % 1)) return false;
  }
  return true;
}

/** Half the width to give a domain of one value. */
function paddingAround(value: number, { type }: Transform): number {
  if (type === "time") return 1;
  if (type === "log") return 0.5;
  const size = Math.abs(value);
  return size < 1e-300 || (value % 1 === 0 && size < 1e4) ? 1 : size / 10;
}

function viewOf(model: Model, axis: Axis, transform: Transform, extent: Extent, whole: boolean): View {
  const spec = model.plot[axis];
  const discrete = transform.type === "discrete";
  const limits = limitsOf(axis, spec, transform, model.plot.conventions);
  const open = [limits[0] === -Infinity, limits[1] === Infinity] as const;
  const found = discrete && transform.levels.length ? unite(extent, [1, transform.levels.length]) : extent;
  let low = open[0] ? Math.min(found[0], limits[1]) : limits[0];
  let high = open[1] ? Math.max(found[1], limits[0]) : limits[1];
  if (!(low <= high)) return { axis, transform, low: 0, high: 1, open, empty: true, whole };

  const [before, after] = spec.expand ?? (discrete ? [0.6, 0.6] : [0.05, 0.05]);
  // Ends that differ by rounding alone are one value.
  const isPoint = (): boolean => high - low <= Math.max(1e-300, 1e-14 * Math.abs(low));
  if (discrete) [low, high] = [low - before, high + after];
  if (isPoint()) {
    const padding = paddingAround(low, transform);
    if (open[0] || !open[1]) low -= padding;
    if (open[1] || !open[0]) high += padding;
  }
  const half = discrete ? 0 : high / 2 - low / 2;
  low = Math.max(-Number.MAX_VALUE, low - (before && 2 * before * half));
  high = Math.min(Number.MAX_VALUE, high + (after && 2 * after * half));
  return { axis, transform, low, high, open, empty: false, whole };
}

/** The view of each panel along an axis. Panels that share a scale hold the same object. */
export function findViews(model: Model, axis: Axis): View[] {
  const { facets, layers, plot, transforms } = model;
  const free = isFree(plot.facet, axis);
  const scales = Array.from({ length: panelCount(facets) }, (_, panel) =>
    scaleOfPanel(facets, free, axis, panel),
  );
  const extents: Extent[] = [];
  for (const layer of layers) {
    scales.forEach((scale, panel) => {
      extents[scale] = unite(extents[scale] ?? NO_EXTENT, layer.extents[panel][axis]);
    });
  }
  // A lone mark, such as the last of a series, is best seen against the rows that it was picked from.
  const lone = extents.map(([low, high]) => low === high);
  for (const { grouped } of transforms[axis][0].type === "discrete" ? [] : layers) {
    scales.forEach((scale, panel) => {
      if (lone[scale])
        for (const group of grouped.panels[panel])
          extents[scale] = unite(extents[scale], extentOf(group[axis]));
    });
  }
  const columns = [...new Set(layers.flatMap((layer) => layer.columns[axis] ?? []))];
  const whole = columns.length > 0 && columns.every((column) => isWhole(column, plot.conventions.timeZone));
  const views: View[] = [];
  return scales.map(
    (scale, panel) =>
      (views[scale] ??= viewOf(
        model,
        axis,
        transforms[axis][panel] ?? transforms[axis][0],
        extents[scale] ?? NO_EXTENT,
        whole,
      )),
  );
}
