import { firstFrom } from "../../core/order.js";
import type { Position } from "../../core/points.js";
import { summarise } from "../../core/summary.js";
import { axesOf } from "../../grammar/aesthetics.js";
import type { Marks } from "../../grammar/marks/marks.js";
import type { Model } from "../../grammar/model.js";
import { boxesOf } from "../marks/drawContext.js";
import { project, unproject, type PlacedPanel } from "../panels/panel.js";
import { traitsOf } from "../traits.js";
import { POINTER_SLACK, type Target, type Track } from "./pointable.js";

/** The nearest mark of the area that a pixel is in. Of areas that overlap there, it takes the one whose edge is nearest. */
function bandAt(tracks: readonly Track[], at: Position): Target | undefined {
  let found: Target | undefined;
  let least = Infinity;
  for (const track of tracks) {
    const { geom } = track.layer.spec;
    const {
      marks: { result },
      placed,
    } = track;
    const [along, across] = axesOf(track.layer.spec);
    if (!geom.fromZero || geom.joins !== "x" || !result.base) continue;
    const places = result[along];
    const place = unproject(placed[along], at[along]);
    const i = firstFrom(places, place);
    const share = (place - places[i - 1]) / (places[i] - places[i - 1]);
    const [edge, base] = [result[across], result.base].map((values) =>
      project(placed[across], values[i - 1] + share * (values[i] - values[i - 1])),
    );
    // Zero has no place on a log scale, and the area then starts at the panel's edge.
    const from = Number.isNaN(base) ? placed[across].range[0] : base;
    const distance = Math.abs(at[across] - edge);
    if (!((at[across] - from) * (at[across] - edge) <= 0 && distance < least)) continue;
    least = distance;
    const pixels = track[along];
    const next = Math.min(pixels.length - 1, firstFrom(pixels, at[along], Math.sign(placed[along].gain)));
    const before = Math.abs(pixels[next - 1] - at[along]) < Math.abs(pixels[next] - at[along]);
    found = { track, index: before ? next - 1 : next };
  }
  return found;
}

/**
 * The box under a pixel, the one on top if there are several. Unless `onlyInside`, a pixel beside boxes that show
 * values finds the nearest along their axis. A region that spans the panel is a backdrop, and is not found this way.
 */
function boxAt(tracks: readonly Track[], at: Position, onlyInside: boolean): Target | undefined {
  let found: Target | undefined;
  let least = onlyInside ? 0 : Infinity;
  for (const track of tracks) {
    const { spec, columns } = track.layer;
    const hasValues = !spec.rules.region;
    if (!track.boxAt || !(hasValues || (columns.x && columns.y))) continue;
    for (let index = 0; index < track.indices.length; index++) {
      const { x, y, width, height } = track.boxAt(track.indices[index]);
      const awayX = Math.max(0, x - at.x, at.x - x - width);
      const awayY = Math.max(0, y - at.y, at.y - y - height);
      const [beside, past] = spec.flipped ? [awayY, awayX] : [awayX, awayY];
      // Half a pixel to the side finds boxes that are thinner than that. A box to the side loses to any in line.
      const aside = beside > ((spec.flipped ? height : width) < 1 ? 0.5 : 0) ? beside : 0;
      const distance = past + 1e6 * aside;
      if (distance > (hasValues ? least : 0)) continue;
      least = distance;
      found = { track, index };
    }
  }
  return found;
}

/** The nearest mark of the filled outline that a pixel is in. */
function outlineAt(tracks: readonly Track[], at: Position): Target | undefined {
  const track = tracks.findLast(({ layer: { spec }, marks, placed }) => {
    const [x, y] = [unproject(placed.x, at.x), unproject(placed.y, at.y)];
    const { x: xs, y: ys } = marks.result;
    if (spec.geom.joins !== "rows" || !spec.geom.aesthetics.includes("fill")) return false;
    // A ray from inside crosses the edge an odd number of times.
    let crossings = 0;
    for (let i = 0, j = xs.length - 1; i < xs.length; j = i++)
      if (ys[i] > y !== ys[j] > y && x < xs[i] + ((xs[j] - xs[i]) * (y - ys[i])) / (ys[j] - ys[i]))
        crossings++;
    return crossings % 2;
  });
  const away = track?.x.map((pixel, i) => Math.hypot(pixel - at.x, track.y[i] - at.y));
  return track && away && { track, index: summarise(away).lowAt };
}

/** The rectangles of each group of marks in a panel that has any. */
export function boxesOfMarks(model: Model, placed: PlacedPanel): Map<Marks, Track["boxAt"]> {
  const boxes = new Map<Marks, Track["boxAt"]>();
  for (const layer of model.layers)
    boxesOf(model, layer, placed).forEach((boxAt, group) =>
      boxes.set(layer.marks[placed.panel.index][group], boxAt),
    );
  return boxes;
}

/** The mark whose shape a pixel is meant for, if that is not the `nearest` one. */
export function targetInShape(
  tracks: readonly Track[],
  at: Position,
  { track, index }: Target,
): Target | undefined {
  const { geom } = track.layer.spec;
  const own = traitsOf(geom).targetAt?.(tracks, at);
  if (own) return own;
  const { fromZero, joins, boxes } = geom;
  const distance = Math.hypot(track.x[index] - at.x, track.y[index] - at.y);
  // A mark right under the pointer is meant for itself, and so is a line that is no part of a stack of areas.
  if (!fromZero && !boxes && distance < POINTER_SLACK) return undefined;
  const outline = joins === "rows" && outlineAt(tracks, at);
  if (outline) return outline;
  const isFreeLine = !fromZero && joins && !track.marks.result.base;
  if (isFreeLine && distance < 2 * POINTER_SLACK) return undefined;
  return boxAt(tracks, at, !boxes) ?? (isFreeLine ? undefined : bandAt(tracks, at));
}
