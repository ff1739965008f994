import type { Box } from "../../grammar/definitions/panel.js";
import type { GroupResult } from "../../grammar/stats/groupResult.js";
import { drawsBars, type Layer } from "../../grammar/stats/layer.js";
import type { Figure } from "../figure.js";
import { pixelsOf } from "../marks/pixelColumns.js";
import { boxesOf } from "../marks/series.js";
import { isInside, visiblePart } from "../panels/boxes.js";
import { drawsRows, isSameSeries } from "../text/describe.js";

/** The rows of one group that can be pointed at: those in view, whatever the geom thinned or the stat added. */
export interface Track {
  layer: Layer;
  panel: number;
  result: GroupResult;
  x: Float32Array;
  y: Float32Array;
  rows: Uint32Array;
  /** The place of each among the result's points; or among the rows of its group, if those points are not rows. */
  places: Uint32Array;
  /** The rectangle that each covers, by its place. */
  boxAt?: ((place: number) => Box) | undefined;
}

export interface Target {
  track: Track;
  /** Its place in the track. */
  index: number;
}

function trackOf(figure: Figure, layer: Layer, panel: number, result: GroupResult): Track {
  const placed = figure.panels[panel];
  const { box } = placed.panel;
  const { isRow } = result;
  const points = isRow ? result : result.source;
  const boxAt = isRow
    ? boxesOf(figure.model, layer, placed)[layer.results[panel].indexOf(result)]
    : undefined;
  const ends = [[points.x, points.y]];
  if (!boxAt && (points.xEnd ?? points.yEnd)) ends.push([points.xEnd ?? points.x, points.yEnd ?? points.y]);
  const most = points.rows.length * ends.length;
  const [x, y] = [new Float32Array(most), new Float32Array(most)];
  const [rows, places] = [new Uint32Array(most), new Uint32Array(most)];
  const isBar = drawsBars(layer.spec);
  let count = 0;
  for (const end of ends) {
    const [xAt, yAt] = [pixelsOf(end[0], placed.x), pixelsOf(end[1], placed.y)];
    for (let i = 0; i < points.rows.length; i++) {
      x[count] = xAt(i);
      y[count] = yAt(i);
      if (boxAt) {
        const part = visiblePart(boxAt(i), box);
        if (!part) continue;
        // A bar is pointed at by its end, a rectangle by its middle, and a shaded period by its top.
        const within = (at: number, start: number, length: number): number =>
          isBar ? Math.max(start, Math.min(start + length, at)) : start + length / 2;
        x[count] = within(x[count], part.x, part.width);
        y[count] = Number.isNaN(y[count]) ? part.y : within(y[count], part.y, part.height);
      }
      rows[count] = points.rows[i];
      places[count] = i;
      if ((typeof isRow === "boolean" || isRow[i]) && isInside(box, x[count], y[count])) count++;
    }
  }
  return {
    layer,
    panel,
    result,
    boxAt,
    x: x.subarray(0, count),
    y: y.subarray(0, count),
    rows: rows.subarray(0, count),
    places: places.subarray(0, count),
  };
}

/** The groups of a panel that can be pointed at. A line and the marks on it are one, with all the line's rows. */
export function pointableIn({ model }: Figure, panel: number): { layer: Layer; result: GroupResult }[] {
  const byName = new Map<string, { layer: Layer; result: GroupResult }[]>();
  const rowCount = ({ isRow, rows, source }: GroupResult): number =>
    Math.min(isRow ? rows.length : Infinity, source.rows.length);
  for (const layer of model.layers.filter((each) => each.spec.interactive && drawsRows(each))) {
    for (const result of layer.results[panel]) {
      const { source } = result;
      const key = source.series?.categories ?? source.name;
      const named = byName.get(key) ?? [];
      byName.set(key, named);
      const sameSeries = named.findIndex(
        (other) =>
          !result.unmoved &&
          !other.result.unmoved &&
          isSameSeries(layer, source, other.layer, other.result.source),
      );
      if (sameSeries < 0) named.push({ layer, result });
      else if (rowCount(result) > rowCount(named[sameSeries].result)) named[sameSeries] = { layer, result };
    }
  }
  return [...byName.values()].flat();
}

export function tracksIn(figure: Figure, panel: number): Track[] {
  return pointableIn(figure, panel)
    .map(({ layer, result }) => trackOf(figure, layer, panel, result))
    .filter((track) => track.x.length);
}
