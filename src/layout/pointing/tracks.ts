import type { Position } from "../../core/points.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { drawsRows, isSameSeries } from "../../grammar/marks/layer.js";
import type { Figure } from "../figure.js";
import { pixelsOf } from "../marks/pixelColumns.js";
import { isInside, visiblePart } from "../panels/boxes.js";
import type { PlacedPanel } from "../panels/panel.js";
import { placedFor } from "../sideAxis.js";
import type { Pointable, Pointed, Target, Track } from "./pointable.js";
import { boxesOfMarks } from "./shapes.js";

export function pointedAt({ track, index, piece }: Target): Pointed {
  const { layer, panel, marks, x, y, indices, firstEnd } = track;
  return {
    layer,
    panel,
    marks,
    index: indices[index],
    pixel: { x: x[index], y: y[index] },
    atEnd: index >= firstEnd,
    row: piece?.row,
  };
}

/** A value is pointed at by its end, as far as that is in view, and a region by its middle, or by its top if it has no y. */
function pixelOnBox({ x, y }: Position, part: Box, isRegion: boolean): Position {
  const within = (at: number, start: number, length: number): number =>
    isRegion ? start + length / 2 : Math.max(start, Math.min(start + length, at));
  return { x: within(x, part.x, part.width), y: Number.isNaN(y) ? part.y : within(y, part.y, part.height) };
}

export function trackOf(pointable: Pointable, placed: PlacedPanel, boxAt: Track["boxAt"]): Track {
  const { box } = placed.panel;
  const { points } = pointable.marks;
  const { rules } = pointable.layer.spec;
  const hasEnds = !boxAt && !rules.summarises && !!(points.xEnd ?? points.yEnd);
  const most = points.x.length * (hasEnds ? 2 : 1);
  const x = new Float32Array(most);
  const y = new Float32Array(most);
  const indices = new Uint32Array(most);
  let count = 0;
  const add = (xs: Float64Array, ys: Float64Array): void => {
    const xAt = pixelsOf(xs, placed.x);
    const yAt = pixelsOf(ys, placed.y);
    for (let i = 0; i < xs.length; i++) {
      x[count] = xAt(i);
      y[count] = yAt(i);
      if (boxAt) {
        const part = visiblePart(boxAt(i), box);
        if (!part) continue;
        ({ x: x[count], y: y[count] } = pixelOnBox({ x: x[count], y: y[count] }, part, !!rules.region));
      }
      indices[count] = i;
      if (isInside(box, x[count], y[count])) count++;
    }
  };
  add(points.x, points.y);
  const firstEnd = count;
  if (hasEnds) add(points.xEnd ?? points.x, points.yEnd ?? points.y);
  return {
    ...pointable,
    placed,
    boxAt,
    firstEnd,
    x: x.subarray(0, count),
    y: y.subarray(0, count),
    indices: indices.subarray(0, count),
  };
}

/** The groups of a panel that can be pointed at. A line and the marks on it are one, with all the line's rows. */
export function pointableIn({ model }: Figure, panel: number): Pointable[] {
  const byName = new Map<string, Pointable[]>();
  for (const layer of model.layers) {
    if (!layer.spec.interactive || !drawsRows(layer) || layer.leader?.spec.interactive) continue;
    for (const marks of layer.marks[panel]) {
      const key = marks.series.series?.categories ?? marks.series.name;
      const named = byName.get(key) ?? [];
      byName.set(key, named);
      const same = named.findIndex(
        (other) =>
          !marks.result.unmoved &&
          !other.marks.result.unmoved &&
          isSameSeries(layer, marks, other.layer, other.marks),
      );
      if (same < 0) named.push({ layer, panel, marks });
      else if (marks.points.x.length > named[same].marks.points.x.length)
        named[same] = { layer, panel, marks };
    }
  }
  return [...byName.values()].flat();
}

export function tracksIn(figure: Figure, panel: number): Track[] {
  const placed = figure.panels[panel];
  const boxes = boxesOfMarks(figure.model, placed);
  return pointableIn(figure, panel)
    .map((pointable) =>
      trackOf(pointable, placedFor(figure.model, pointable.layer, placed), boxes.get(pointable.marks)),
    )
    .filter((track) => track.x.length);
}
