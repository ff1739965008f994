import type { Options } from "../../core/options.js";
import type { AnyRow, MarkStyle, PositionAesthetic } from "../aesthetics.js";
import type { Format } from "../conventions/format.js";
import type { Theme } from "../theme.js";
import type { DrawContext, Geom, KeyGlyph, Series } from "./geom.js";
import type { Box } from "./panel.js";
import type { PositionProp } from "./position.js";
import type { Stat } from "./stat.js";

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
  /** Where a line to the label starts, if that is not at `x` and `y`.  */
  from?: { x: number; y: number } | undefined;
  /** If set, it goes in the middle of this box instead, and is left out if it does not fit. */
  within?: Box | undefined;
  /** Default: the theme's text colour. */
  color?: string;
  /** Set if the text changes as rows arrive. Room is then kept in steps, and also for these other texts. */
  roomFor?: readonly string[];
}

/** What kind of values a position is mapped or set to; `undefined` if it is neither, and `"empty"` if it has none. */
export type Holds = (position: PositionAesthetic) => "number" | "time" | "category" | "empty" | undefined;

/** What every callback is told about the mark that it is called for. */
export interface MarkReading<Row = AnyRow> {
  /** The number that the mark shows: a bar's length, or a line's height. A time is in epoch milliseconds. */
  value: number;
  /** That number as labels and cards write it. */
  text: string;
  /** Its part of its stack, from 0 to 1, or to −1 below zero; `undefined` if it is in no stack. */
  share: number | undefined;
  /** The rows that it stands for. */
  rows: readonly Row[];
}

/** A group's marks. Rows that make one bar are one point here, and points that stand for no row are left out. */
export interface MarkSeries extends Series {
  read: (i: number) => MarkReading;
  /** The sum of the stack that a mark is in, on its side of zero; `undefined` if the position makes no stacks. */
  total: (i: number) => number | undefined;
}

export interface LabelContext<Settings = object> extends DrawContext<Settings> {
  /** One for each of `series`. */
  marks: readonly MarkSeries[];
}

/** How a layer's labels write its marks' numbers, if not as the scale does. */
export interface MarkFormats {
  value?: Format | undefined;
  share?: Format | undefined;
}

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
  /** Rewrites the props before they are read. The plot always passes its theme; code that calls this itself need not. */
  props?(props: Record<string, unknown>, holds: Holds, ...theme: Theme[]): Record<string, unknown>;
  /** Props of its own, beside those of its stat and geom. */
  options?: Options<Settings>;
  /** Labels for its marks, whichever geom draws them. */
  labels?(context: LabelContext<Settings>): readonly MarkLabel[];
  /** Whether these options ask for labels at all. Default: true. */
  hasLabels?(options: Settings): boolean;
  /** The formats that its labels use. Cards and the description then use them too. */
  formats?(options: Settings, given: DrawContext["given"]): MarkFormats;
}
