import { accumulate, ascendingOrder } from "../../core/order.js";
import type { Position } from "../../core/points.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import { axesOf, countsRows, type Layer } from "../../grammar/stats/layer.js";
import type { Figure } from "../figure.js";
import { baseStyle, styleOfPoints } from "../marks/markStyle.js";
import { isInside } from "../panels/boxes.js";
import { bandAt, boxAt, outlineAt } from "./areas.js";
import { tracksIn, type Target, type Track } from "./tracks.js";

/** Finds the nearest of a panel's points. They are filed by pixel column, and a search skips columns that cannot win. */
function finder(
  tracks: readonly Track[],
  left: number,
  width: number,
): (x: number, y: number) => Target | undefined {
  const columns = Math.ceil(width) + 1;
  const columnOf = (x: number): number => Math.max(0, Math.min(columns - 1, Math.floor(x - left)));
  const starts = new Uint32Array(columns + 1);
  for (const { x } of tracks) for (let i = 0; i < x.length; i++) starts[columnOf(x[i]) + 1]++;
  accumulate(starts);
  const next = starts.slice();
  const [owners, places] = [new Uint32Array(starts[columns]), new Uint32Array(starts[columns])];
  const [tops, bottoms] = [
    new Float32Array(columns).fill(Infinity),
    new Float32Array(columns).fill(-Infinity),
  ];
  tracks.forEach(({ x, y }, owner) => {
    for (let i = 0; i < x.length; i++) {
      const column = columnOf(x[i]);
      owners[next[column]] = owner;
      places[next[column]++] = i;
      if (y[i] < tops[column]) tops[column] = y[i];
      if (y[i] > bottoms[column]) bottoms[column] = y[i];
    }
  });

  return (x, y) => {
    const bounds = Float64Array.from(tops, (top, column) => {
      const across = Math.max(0, left + column - x, x - (left + column + 1));
      return Math.min(1e30, across ** 2 + Math.max(0, top - y, y - bottoms[column]) ** 2);
    });
    let least = Infinity;
    let found = -1;
    for (const column of ascendingOrder(bounds)) {
      if (bounds[column] > least) break;
      for (let k = starts[column]; k < starts[column + 1]; k++) {
        const track = tracks[owners[k]];
        const distance = (track.x[places[k]] - x) ** 2 + (track.y[places[k]] - y) ** 2;
        // Of points in one place, the one drawn on top wins.
        if (distance <= least) {
          least = distance;
          found = k;
        }
      }
    }
    return found < 0 ? undefined : { track: tracks[owners[found]], index: places[found] };
  };
}

/** How far outside a panel a pointer still counts as in it. */
const POINTER_SLACK = 7;

export function panelAt({ panels }: Figure, { x, y }: Position): Panel | undefined {
  return panels.find(({ panel }) => isInside(panel.box, x, y, POINTER_SLACK))?.panel;
}

/** The colour that stands for a mark. */
export function colorOfMark({ columns, spec }: Layer, { fill, color }: MarkStyle): string {
  return fill && fill !== "none" && (!columns.color || spec.geom.boxes) ? fill : color;
}

/** The rows of a figure that can be pointed at. Nothing is computed until it is first needed. */
export class Targets {
  private readonly tracks: Track[][] = [];
  private readonly finders: ReturnType<typeof finder>[] = [];
  private readonly orders = new Map<Track, Uint32Array>();

  constructor(private readonly figure: Figure) {}

  /** The row nearest to a pixel: in the panel under it, and in the area under it if there is one. */
  nearest(x: number, y: number): Target | undefined {
    const panel = panelAt(this.figure, { x, y });
    if (!panel) return undefined;
    const tracks = this.tracksOf(panel.index);
    const nearest = (this.finders[panel.index] ??= finder(tracks, panel.box.x, panel.box.width))(x, y);
    if (!nearest) return undefined;
    const { track, index } = nearest;
    const { fromZero, joins, boxes } = track.layer.spec.geom;
    const distance = Math.hypot(track.x[index] - x, track.y[index] - y);
    // A mark right under the pointer is meant for itself, and so is a line that is no part of a stack of areas.
    if (!fromZero && !boxes && distance < POINTER_SLACK) return nearest;
    const placed = this.figure.panels[panel.index];
    const outline = joins === "rows" && outlineAt(tracks, placed, { x, y });
    if (outline) return outline;
    const isFreeLine = !fromZero && joins && !track.result.base;
    if (isFreeLine && distance < 2 * POINTER_SLACK) return nearest;
    return boxAt(tracks, { x, y }, !boxes) ?? ((!isFreeLine && bandAt(tracks, placed, { x, y })) || nearest);
  }

  /** What stands here for a target of an earlier figure: the same row of the same series, or the nearest. */
  follow({ track: old, index }: Target): Target | undefined {
    const tracks = old.panel < this.figure.panels.length ? this.tracksOf(old.panel) : [];
    const track = tracks.find(
      ({ layer, result }) =>
        layer.spec.name === old.layer.spec.name && result.source.name === old.result.source.name,
    );
    // A bar that counts rows is known by its place, as its first row may have gone to another.
    const place =
      (countsRows(old.layer)
        ? track?.places.indexOf(old.places[index])
        : track?.rows.indexOf(old.rows[index])) ?? -1;
    return track && place >= 0 ? { track, index: place } : this.nearest(old.x[index], old.y[index]);
  }

  /** The leftmost row of the first series. */
  first(): Target | undefined {
    const [track] = this.allTracks();
    return track && { track, index: this.orderOf(track)[0] };
  }

  /** The row `steps` to the right in the same series, stopping at its ends. */
  along({ track, index }: Target, steps: number): Target {
    const order = this.orderOf(track);
    const within = (place: number): number => Math.max(0, Math.min(order.length - 1, place));
    const place = within(order.indexOf(index) + steps);
    // Both edges of a band stand at one x, and are one row.
    const isSame =
      track.rows[order[place]] === track.rows[index] &&
      track.x[order[place]] === track.x[index] &&
      !track.boxAt;
    return { track, index: order[isSame ? within(place + steps) : place] };
  }

  /** The row at about the same x in the next or previous series, going on through the panels. */
  across({ track: from, index }: Target, steps: number): Target {
    const all = this.allTracks();
    const track = all[(all.indexOf(from) + steps + all.length) % all.length];
    const [along] = axesOf(from.layer.spec);
    const startOf = ({ panel }: Track): number => this.figure.panels[panel].panel.box[along];
    const place = from[along][index] - startOf(from) + startOf(track);
    const pixels = track[along];
    return {
      track,
      index: pixels.reduce(
        (best, at, i) => (Math.abs(at - place) < Math.abs(pixels[best] - place) ? i : best),
        0,
      ),
    };
  }

  colorOf({ track: { layer, result, rows }, index }: Target): string {
    const { model } = this.figure;
    const style = styleOfPoints(model, layer, baseStyle(model, layer), result).style(
      Math.max(0, result.rows.lastIndexOf(rows[index])),
    );
    return colorOfMark(layer, style);
  }

  private tracksOf(panel: number): Track[] {
    return (this.tracks[panel] ??= tracksIn(this.figure, panel));
  }

  private allTracks(): Track[] {
    return this.figure.panels.flatMap((_, panel) => this.tracksOf(panel));
  }

  private orderOf(track: Track): Uint32Array {
    const order = this.orders.get(track) ?? ascendingOrder(track.layer.spec.flipped ? track.y : track.x);
    this.orders.set(track, order);
    return order;
  }
}
