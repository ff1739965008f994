import type { ComponentType, ReactNode } from "react";
import type { Curve } from "../../core/curve.js";
import type { Options } from "../../core/options.js";
import type { Aesthetic, MarkStyle, Value } from "../aesthetics.js";
import type { Format } from "../conventions/format.js";
import type { Theme } from "../theme.js";
import type { Box, Panel } from "./panel.js";

/** One group of a layer in one panel, ready to draw. Coordinates are pixels, and NaN marks a gap. */
export interface Series {
  /** The group's categories; "" if the layer has one group. */
  name: string;
  length: number;
  x: (i: number) => number;
  y: (i: number) => number;
  /** The same as `x` if there is no end. */
  xEnd: (i: number) => number;
  /** The same as `y` if there is no end. */
  yEnd: (i: number) => number;
  /** Where an area under the point starts: the top of the stack below it, or zero. NaN if there is neither. */
  base: (i: number) => number;
  /** The two sides of the point's bar, if the stat gives widths: along x, or along y if the layer is flipped. */
  sides?: ((i: number) => [number, number]) | undefined;
  /** The way from point `i` to the next, if the stat makes curves. `null` is straight. */
  curve?: (i: number) => Curve | null;
  style: (i: number) => MarkStyle;
  /** Whether `style` differs between points. */
  varies: boolean;
  /** Set if the panel holds so many lines that `linePath` writes them to a tenth of a pixel, in half the bytes. */
  crowded?: boolean | undefined;
  /** The point's index in the layer's data. */
  row: (i: number) => number;
  /** The data value of a mapped aesthetic, or of a variable of the stat. */
  value: (name: string, i: number) => Value | undefined;
  /** The stat's text variables as `data-*` attributes, if it has any. */
  attributes: (i: number) => Record<string, string> | undefined;
}

export interface DrawContext<Settings = object> {
  series: readonly Series[];
  options: Settings;
  panel: Panel;
  theme: Theme;
  /** The field or variable behind each aesthetic that is mapped (`""` for a function) or set (`null`). */
  given: Partial<Record<Aesthetic, string | null>>;
  /** Set if the layer has so many marks in all its panels that those which look alike should share an element. */
  dense?: boolean | undefined;
  /** Writes the value of an aesthetic at a point, as its scale would, or by `format`. */
  text: (series: Series, name: string, i: number, format?: Format) => string;
  /** The lowest and highest number that the layer reaches along an axis, over all panels. */
  extent: (axis: "x" | "y") => [number, number];
  /** An id for a gradient or mask. Pass all that defines it, so that no other plot in the page can take it. */
  id: (content: string) => string;
}

/** What a legend key is given. It draws within `width` by `height` pixels from the origin. */
export interface KeyGlyphProps<Settings = object> {
  style: MarkStyle;
  /** The options of the layer's geom. A key that is lent to another geom may find none of its own. */
  options?: Partial<Settings> | undefined;
  /** Which aesthetics the layer maps or sets, as its geom is told. */
  given?: DrawContext["given"] | undefined;
  width: number;
  height: number;
}

export type KeyGlyphName = "point" | "path" | "catenary" | "arch" | "vline" | "rect" | "text" | "blank";
export type KeyGlyph = KeyGlyphName | ComponentType<KeyGlyphProps>;

/** The half of a layer that draws. It uses no hooks. */
export interface Geom<Settings = object> {
  name: string;
  /** The props it takes. */
  options?: Options<Settings>;
  /** The aesthetics it draws. Others are not read, except to group rows. */
  aesthetics: readonly (Aesthetic | "strokeWidth")[];
  /** Those it cannot do without; an inner list needs any one. Default: x and y. */
  requires?: readonly (Aesthetic | readonly Aesthetic[])[];
  /** If it joins points, in which order. Without a stat, a missing value then reaches it as a gap. */
  joins?: "rows" | "x";
  /** Whether it joins across missing values, which then do not reach it. */
  connectsGaps?(options: Settings): boolean;
  /** Whether each point is drawn as a line right across the panel, at its x or at its y. Labels keep off it. */
  rulesAt?: "x" | "y";
  /** Whether it draws `series.curve`. If not, it gets points sampled along each curve. */
  drawsCurves?: boolean;
  /** Whether it fills from zero, so that the scale must cover that, and `series.base` starts there. */
  fromZero?: boolean;
  /**
   * The rectangle that each of a series' points covers. The pointer finds it. With `fromZero` these are
   * bars: the axis starts at their foot, labels keep off them, and `<Pointless>` marks their ends.
   */
  boxes?(series: Series, context: DrawContext<Settings>): (i: number) => Box;
  /** Whether x and y trade places for the stat and the position. */
  flipped?(options: Settings): boolean;
  keyGlyph?: KeyGlyph;
  /** How many pixels a mark on the panel's edge needs beyond it; `null` turns clipping off. Default: 0. */
  bleed?(largest: MarkStyle, options: Settings): number | null;
  /** Boxes that automatic domains should widen to hold. */
  reach?(context: DrawContext<Settings>): readonly Box[];
  draw(context: DrawContext<Settings>): ReactNode;
}

/** Gives a geom its types, for `defineLayer` or a layer's `geom` prop. Define it once, outside any component. */
export function defineGeom<Settings = object>(geom: Geom<Settings>): Geom<Settings> {
  return geom;
}
