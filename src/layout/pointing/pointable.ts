import type { Position } from "../../core/points.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { Marks } from "../../grammar/marks/marks.js";
import type { PlacedPanel } from "../panels/panel.js";

/** The marks of one group in one panel. */
export interface Pointable {
  layer: Layer;
  panel: number;
  marks: Marks;
}

/** A mark that is pointed at. */
export interface Pointed extends Pointable {
  index: number;
  /** Where its ring is. */
  pixel: Position;
  /** Whether that is at its other end, as on the second edge of a band. */
  atEnd?: boolean;
  /** In a bar of several rows, the row of the columns whose piece the pointer is on. */
  row?: number | undefined;
}

/** The pixels of those of a group's marks that are in view, whatever the geom thinned or the stat added. */
export interface Track extends Pointable {
  /** Its panel, with the scales that its layer is on. */
  placed: PlacedPanel;
  x: Float32Array;
  y: Float32Array;
  /** The mark of each pixel. */
  indices: Uint32Array;
  /** From here on, the pixels are the marks' other ends. */
  firstEnd: number;
  /** The rectangle that a mark covers. */
  boxAt: ((index: number) => Box) | undefined;
}

export interface Target {
  track: Track;
  /** Its place in the track. */
  index: number;
  /** In a bar of several rows: the pointer, and the row of the columns whose piece it is on. */
  piece?: { pointer: Position; row: number } | undefined;
}

/** How far from a panel or a mark a pointer still counts as on it. */
export const POINTER_SLACK = 7;
