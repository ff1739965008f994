import { TURNED, type Axis } from "../../grammar/aesthetics.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { pickSeries } from "../filled/pickSeries.js";

/** How far a point that is left out may be from the line that is drawn, in pixels. */
const TOLERANCE = 0.04;

type Edge = (i: number) => number;

/** The points that keep each edge within the tolerance. It goes on from each for as long as one slope suits all that it passes. */
function cornersOf(length: number, placeAt: Edge, edges: readonly Edge[]): number[] {
  const corners = [0];
  let slopes = edges.map(() => ({ least: -Infinity, most: Infinity }));
  for (let i = 1; i < length; i++) {
    const from = corners[corners.length - 1];
    const run = Math.abs(placeAt(i) - placeAt(from));
    const fits = edges.every((edge, k) => {
      const slope = (edge(i) - edge(from)) / run;
      const allowed = slopes[k];
      if (!(slope >= allowed.least && slope <= allowed.most)) return false;
      allowed.least = Math.max(allowed.least, slope - TOLERANCE / run);
      allowed.most = Math.min(allowed.most, slope + TOLERANCE / run);
      return true;
    });
    if (fits) continue;
    // The point before this one is a corner. If it is one already, there is a gap or an upright step here.
    corners.push(from < i - 1 ? --i : i);
    slopes = edges.map(() => ({ least: -Infinity, most: Infinity }));
  }
  return corners[corners.length - 1] < length - 1 ? [...corners, length - 1] : corners;
}

/** A sampled curve without the points that straight lines between the others pass through anyway. Its base counts too. */
export function simplified(series: Series, along: Axis): Series {
  if (series.varies || series.length < 3) return series;
  const across = series[TURNED[along]];
  const edges = Number.isNaN(series.base(0)) ? [across] : [across, series.base];
  return pickSeries(series, cornersOf(series.length, series[along], edges));
}
