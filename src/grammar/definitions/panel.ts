import type { Value } from "../aesthetics.js";
import type { Transform } from "../units/transform.js";

/** A rectangle in the plot's pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A panel's x or y scale. Calling it gives a data value's pixel, or NaN if the value has no place. */
export interface PanelScale {
  (value: Value): number;
  type: Transform["type"];
  /** The data values at the panel's two edges, lowest first; or all its categories. */
  domain: readonly Value[];
  /** The pixels of the lowest and of the highest value. */
  range: readonly [number, number];
  /** The data value at a pixel; on a discrete scale, the nearest category. */
  invert: (pixel: number) => Value;
  /** A value as labels and tooltips write it. */
  format: (value: Value) => string;
}

export interface Panel {
  /** Its place among the panels, in reading order from 0. */
  index: number;
  box: Box;
  xScale: PanelScale;
  yScale: PanelScale;
  /** Its category under each key of the plot's `facet`. */
  facet: { by?: string; row?: string; column?: string };
  /** A value for the `clipPath` attribute, which keeps plain SVG inside `box`. */
  clipPath: string;
}
