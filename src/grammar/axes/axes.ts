import { flatMap } from "../../core/lists.js";
import { AXES, type Axis } from "../aesthetics.js";
import { findFacets, type Facets } from "../columns/facets.js";
import type { ReadLayer } from "../columns/layerColumns.js";
import type { Cache } from "../memo/cache.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import type { Transform } from "../units/transform.js";
import { chooseTransform, fitsTransform, readFixedPositions } from "./chooseTransform.js";

/** What the rows of all layers are divided and measured by. */
export interface Axes {
  plot: PlotSpec;
  facets: Facets;
  transform: Record<Axis, Transform>;
}

export function chooseAxes(cache: Cache, plot: PlotSpec, layers: readonly ReadLayer[]): Axes {
  const parts = flatMap(layers, (layer) => layer.parts);
  const x = chooseTransform(cache, plot, parts, "x");
  const y = chooseTransform(
    cache,
    plot,
    parts.filter(({ spec }) => !spec.ownScale),
    "y",
  );
  const rows = layers.map((layer) => layer.rows);
  return { plot, transform: { x, y }, facets: findFacets(cache, plot, rows) };
}

/** Whether a layer that the axes were chosen without suits them. If so, the positions that its props set are now read. */
export function fitToAxes(cache: Cache, { plot, transform }: Axes, { parts }: ReadLayer): boolean {
  if (!parts.every((part) => AXES.every((axis) => fitsTransform(part, axis, transform[axis])))) return false;
  for (const part of parts)
    for (const axis of AXES) readFixedPositions(cache, plot, part, axis, transform[axis].type);
  return true;
}
