import type { ComponentType, ReactNode } from "react";
import type { Curve } from "../core/curve.js";
import type { Options } from "../core/options.js";
import type { Warn } from "../core/warnings.js";
import type { Aesthetic, MarkStyle, PositionAesthetic, Value } from "./aesthetics.js";
import type { Format } from "./conventions/format.js";
import type { Zone } from "./conventions/zone.js";
import type { PositionProp } from "./positions/position.js";
import type { Transform } from "./scales/transform.js";
import type { Theme } from "./theme.js";

/** One group's rows in one panel, as columns in scale units: logs on a log scale, days for times, steps for categories. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
  xEnd?: Float64Array;
  yEnd?: Float64Array;
  /** Each point's index in the layer's data. */
  rows: Uint32Array;
}

export interface StatContext {
  x: Transform;
  y: Transform;
  /** Every group in this panel, the present one included. */
  groups: readonly Points[];
  /** Every group in the panels that share this one's x scale. It is one array for all of them. */
  groupsOnScale: readonly Points[];
  /** The place of a value along x, in scale units; NaN if it has none. */
  place: (value: Value) => number;
  /** The plot's time zone. */
  zone: Zone;
  /** The number of rows in the layer's largest group. */
  largestGroup: number;
  warn: Warn;
}

/** Solves the curves between successive points once their pixels are known. `null` is straight. */
export type PixelCurves = (
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  warn: Warn,
) => readonly (Curve | null)[];

/** What a stat makes of one group. Coordinates are in scale units. */
export interface StatOutput {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  xEnd?: ArrayLike<number>;
  yEnd?: ArrayLike<number>;
  /** Where an area under each point starts. */
  base?: ArrayLike<number>;
  /** The room that each point takes along x, centred on it. The scale covers it, and a dodge shares it out. */
  width?: ArrayLike<number>;
  /** The input point whose other aesthetics each takes. Default: its own place if the lengths match, else 0. */
  index?: ArrayLike<number>;
  /** Whether all points, or each, stand for their rows. Tooltips point at those; by default, at the input. */
  isRow?: boolean | ArrayLike<number>;
  /** A column for each of the stat's `variables`. */
  variables?: Record<string, ArrayLike<number | string>>;
  /** The way from each point to the next: in scale units, or as a function of the points' pixels. */
  curves?: readonly (Curve | null)[] | PixelCurves;
}

/** The half of a layer that computes. It runs once for each group in each panel, and must be pure. */
export interface Stat<Settings = object> {
  name: string;
  /** The props it takes. It runs again only when their checked values change. */
  options?: Options<Settings>;
  /** The positions it needs; rows that lack one are removed first. Default: x and y. */
  requires?: readonly PositionAesthetic[];
  /** What it offers to `afterStat`, beside x and y. Those that hold text become `data-*` attributes. */
  variables?: readonly string[];
  /** Whether it only picks some of its points, by `index`. A position then moves those as it would among all the rest. */
  picks?: boolean;
  /** Whether x and y trade places for it and for the position. */
  flipped?(options: Settings): boolean;
  /** The order of a text variable's categories. Default: first appearance. */
  levels?(variable: string, options: Settings): readonly string[];
  /** How many points `compute` will return, so that too many are refused before any is made. */
  size?(points: Points, options: Settings, context: StatContext): number;
  compute(points: Points, options: Settings, context: StatContext): StatOutput;
}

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

/** Text to put beside a mark. The plot makes room for it, and keeps it clear of other labels. */
export interface MarkLabel {
  text: string;
  x: number;
  y: number;
  /** The mark's radius. */
  radius: number;
  /** Where it goes if there is room. */
  side: "left" | "right" | "above" | "below";
  /** The only other sides that it may take. Default: any. */
  otherSides?: readonly MarkLabel["side"][] | undefined;
  /** Another point that it may go with, if it cannot be clear of the lines at this one. */
  orAt?: { x: number; y: number } | undefined;
  /** If set, it goes in the middle of this box instead, and is left out if it does not fit. */
  within?: Box | undefined;
  /** Default: the theme's text colour. */
  color?: string;
  /** Set if the text changes as rows arrive. Room is then kept in steps, and also for these other texts. */
  roomFor?: readonly string[];
}

/** What kind of values a position is mapped or set to; `undefined` if it is neither, and `"empty"` if it has none. */
export type Holds = (position: PositionAesthetic) => "number" | "time" | "category" | "empty" | undefined;

export interface LayerDefinition<Settings = object> {
  /** The component's name. In lower case it is the layer's `data-layer`. */
  name: string;
  geom: Geom;
  /** Default: the rows as they are. */
  stat?: Stat;
  position?: PositionProp;
  keyGlyph?: KeyGlyph;
  /** Its look where nothing is set or mapped. */
  defaults?(theme: Theme): Partial<MarkStyle>;
  /** Rewrites the props before they are read. */
  props?(props: Record<string, unknown>, holds: Holds): Record<string, unknown>;
  /** Props of its own, beside those of its stat and geom. */
  options?: Options<Settings>;
  /** Labels for its marks, whichever geom draws them. */
  labels?(context: DrawContext<Settings>): readonly MarkLabel[];
  /** Whether these options ask for labels at all. Default: true. */
  hasLabels?(options: Settings): boolean;
}

/** Makes a stat, for `defineLayer` or a layer's `stat` prop. Define it once, outside any component. */
export function defineStat<Settings = object>(stat: Stat<Settings>): Stat<Settings> {
  return stat;
}

/** Makes a geom, for `defineLayer` or a layer's `geom` prop. Define it once, outside any component. */
export function defineGeom<Settings = object>(geom: Geom<Settings>): Geom<Settings> {
  return geom;
}
