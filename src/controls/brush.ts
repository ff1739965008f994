// Where a `<Brush>` stands in a panel, and what a drag does to it. All is in pixels along x.

import type { Model } from "../grammar/model.js";
import type { Extent } from "../grammar/units/extent.js";
import { valueAt } from "../grammar/units/transform.js";
import { type Projection, project } from "../layout/panels/panel.js";
import { periodStepsOf } from "./periodSteps.js";
import { placeOfValue } from "./placeOfValue.js";

/** The pixels of the low and the high end of a stretch of the `whole` plot's x. A category or a period is covered whole. */
export function pixelsOfExtent(extent: Extent, whole: Model, projection: Projection): Extent {
  const { transform } = projection.view;
  const [left, right] = [Math.min(...projection.range), Math.max(...projection.range)];
  const [low, high] = (periodStepsOf(whole)?.roomOf(extent) ?? extent).map((units, end) => {
    // Panels with free scales number their categories anew.
    const place =
      transform.type === "discrete"
        ? (placeOfValue(whole, "x", valueAt(whole.transform.x, units), transform) ?? NaN) + end - 0.5
        : units;
    return Number.isNaN(place)
      ? projection.range[end]
      : Math.max(left, Math.min(right, project(projection, place)));
  });
  return [low, high];
}

/**
 * The ends of a brush after a drag. One that starts within `reach` of an end moves that end, one between the ends of a
 * brush that is not `all` there is moves both, and any other draws a new brush.
 */
export function draggedEnds(ends: Extent, all: Extent, [from, to]: Extent, reach: number): Extent {
  const [left, right] = [Math.min(...ends), Math.max(...ends)];
  const [least, most] = [Math.min(...all), Math.max(...all)];
  // A narrow brush keeps its middle for moving it.
  const inward = Math.min(reach, (right - left) / 3);
  const shift = to - from;
  if (from >= left - reach && from <= left + inward) return [left + shift, right];
  if (from <= right + reach && from >= right - inward) return [left, right + shift];
  if (from < left || from > right || (left <= least && right >= most)) return [from, to];
  const possible = Math.max(least - left, Math.min(most - right, shift));
  return [left + possible, right + possible];
}
