import { ascendingOrder } from "../../core/order.js";
import type { Position } from "../../core/points.js";
import type { Axis, MarkStyle } from "../../grammar/aesthetics.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import type { Figure } from "../figure.js";
import { baseStyle, styleOfPoints } from "../marks/markStyle.js";
import { isInside } from "../panels/boxes.js";
import { unproject } from "../panels/panel.js";
import type { Mark } from "../text/markWords.js";
import { traitsOf } from "../traits.js";
import { nearestFinder } from "./nearest.js";
import { POINTER_SLACK, type Target, type Track } from "./pointable.js";
import { targetInShape } from "./shapes.js";
import { tracksIn } from "./tracks.js";

export function panelAt({ panels }: Figure, { x, y }: Position): Panel | undefined {
  return panels.find(({ panel }) => isInside(panel.box, x, y, POINTER_SLACK))?.panel;
}

/** The colour that stands for a mark. */
export function colorOfMark({ columns, spec }: Layer, { fill, color }: MarkStyle): string {
  return fill && fill !== "none" && (!columns.color || spec.geom.boxes) ? fill : color;
}

/** A target with the piece that the pointer is on, if it is a bar of several rows. */
function withPiece(target: Target, pointer: Position): Target {
  const { marks, placed, indices } = target.track;
  const row = marks.rowAt(indices[target.index], unproject(placed[marks.across], pointer[marks.across]));
  return row === undefined ? target : { ...target, piece: { pointer, row } };
}

/** The marks of a figure that can be pointed at. Nothing is computed until it is first needed. */
export class Targets {
  private readonly finders: ReturnType<typeof nearestFinder>[] = [];
  private all: Track[] | undefined;
  private readonly orders = new Map<Track, Uint32Array>();

  /** `tracks` are those of each panel, if only some of its marks are to be found. */
  constructor(
    readonly figure: Figure,
    private readonly tracks: Track[][] = [],
  ) {}

  /** The mark nearest to a pixel: in the panel under it, and in the area under it if there is one. */
  nearest(x: number, y: number): Target | undefined {
    const panel = panelAt(this.figure, { x, y });
    if (!panel) return undefined;
    const tracks = this.tracksOf(panel.index);
    const nearest = (this.finders[panel.index] ??= nearestFinder(tracks, panel.box.x, panel.box.width))(x, y);
    return nearest && withPiece(targetInShape(tracks, { x, y }, nearest) ?? nearest, { x, y });
  }

  /** What stands here for a target of an earlier figure: the same row of the same series, or the nearest. */
  follow({ track: old, index, piece }: Target): Target | undefined {
    const tracks = old.panel < this.figure.panels.length ? this.tracksOf(old.panel) : [];
    const track = tracks.find(
      ({ layer, marks }) =>
        layer.spec.name === old.layer.spec.name && marks.series.name === old.marks.series.name,
    );
    // A computed mark is known by its place, as its first row may have gone to another.
    const keyOf = ({ points, own, along }: Marks, i: number): number =>
      old.marks.points.isComputed ? own[along][i] : points.rows[i];
    const key = keyOf(old.marks, old.indices[index]);
    const place = track?.indices.findIndex((i) => keyOf(track.marks, i) === key) ?? -1;
    if (!track || place < 0) return this.nearest(old.x[index], old.y[index]);
    return piece ? withPiece({ track, index: place }, piece.pointer) : { track, index: place };
  }

  /** The leftmost mark of the first series. */
  first(): Target | undefined {
    const [track] = this.allTracks();
    return track && { track, index: this.orderOf(track)[0] };
  }

  /** The mark that the keyboard comes to by some `steps` along a series, or across to others. */
  step(from: Target, axis: Axis, steps: number): Target {
    const own = traitsOf(from.track.layer.spec.geom).step?.(this.allTracks(), from, axis, steps);
    return own ?? (axis === "x" ? this.along(from, steps) : this.across(from, steps));
  }

  /** The mark `steps` to the right in the same series, stopping at its ends. */
  private along({ track, index }: Target, steps: number): Target {
    const order = this.orderOf(track);
    const within = (place: number): number => Math.max(0, Math.min(order.length - 1, place));
    const place = within(order.indexOf(index) + steps);
    // Both edges of a band stand at one place, and are one mark.
    const pixels = track[track.marks.along];
    const isSame =
      track.indices[order[place]] === track.indices[index] && pixels[order[place]] === pixels[index];
    return { track, index: order[isSame ? within(place + steps) : place] };
  }

  /** The mark at about the same x in the next or previous series, going on through the panels. */
  private across({ track: from, index }: Target, steps: number): Target {
    const all = this.allTracks();
    const track = all[(all.indexOf(from) + steps + all.length) % all.length];
    const { along } = from.marks;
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

  colorOf({ layer, marks, index }: Mark): string {
    const { model } = this.figure;
    const { style } = styleOfPoints(model, layer, baseStyle(model, layer), marks.result);
    return colorOfMark(layer, style(marks.drawnAs(index)));
  }

  private tracksOf(panel: number): Track[] {
    return (this.tracks[panel] ??= tracksIn(this.figure, panel));
  }

  private allTracks(): Track[] {
    return (this.all ??= this.figure.panels.flatMap((_, panel) => this.tracksOf(panel)));
  }

  private orderOf(track: Track): Uint32Array {
    const order = this.orders.get(track) ?? ascendingOrder(track[track.marks.along]);
    this.orders.set(track, order);
    return order;
  }
}
