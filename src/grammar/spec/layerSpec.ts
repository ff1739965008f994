import type { CurveName } from "../../core/curveNames.js";
import type { PlotWarning } from "../../core/warnings.js";
import type { Aesthetic, MarkStyle, PositionAesthetic, Source, StyleAesthetic } from "../aesthetics.js";
import type { HasWords } from "../conventions/words.js";
import type { Geom, KeyGlyph } from "../definitions/geom.js";
import type { LayerDefinition } from "../definitions/layer.js";
import type { Stat } from "../definitions/stat.js";
import type { Rows } from "../read/columnRows.js";
import type { Transform } from "../units/transform.js";
import type { PlotSpec } from "./plotSpec.js";
import type { PositionSpec } from "./position.js";

/** Whether a layer shows in legends: for all aesthetics, or for each. Unset, it shows where it maps one. */
export type ShowLegend = boolean | Partial<Record<StyleAesthetic, boolean>>;

export interface SeriesSpec {
  /** The layer's `name`, then the field. The first is the series' category on the colour scale. */
  names: readonly string[];
  /** The field that it takes from each list. */
  fields: Partial<Record<PositionAesthetic, string>>;
}

/** What the stages must know about a layer's marks. It all follows from what its stat and geom declare. */
export interface MarkRules {
  /** Whether each point is drawn as a value of its own, and so is a mark whatever the stat says. */
  everyPoint: boolean;
  /** Whether points that stand on each other, and look alike, are one mark. */
  merges: boolean;
  /** Whether first and last go by the order along the axis, rather than by that of the rows. */
  ordered: boolean;
  /** Whether the axis starts right at zero, with no padding. */
  flush: boolean;
  /** Whether the geom's boxes are opaque, so that labels must keep off them. */
  solid: boolean;
  /** Whether the marks cover regions, and have no value along an axis. */
  region: boolean;
  /** What the values are called where no field names them. */
  valueName: string | undefined;
  /** How the geom's line runs from point to point. */
  curve: CurveName | undefined;
  /** The most groups that it can have. Each takes some kilobytes while it is drawn. */
  mostGroups: number;
  /** The column that holds the marks' values, if no position does. */
  valueAt?: "fill" | "label";
  /** Whether a mark has a value at both its ends, though the geom joins none. */
  hasTwoValues?: boolean;
  /** Whether the marks have values but no places along an axis. */
  placeless?: boolean;
  /** Whether the marks fill the panel, which then needs no padding. */
  fillsPanel?: boolean;
  /** Whether each mark sums up rows whose order is of no account. Its base and its end then only show their spread. */
  summarises?: boolean;
  /** What the values are measured in, if that is not the unit of their axis. Only the position then gives them a place. */
  ownUnit?: Transform;
}

/** The aesthetic that a layer's wrappers work on. */
export interface Summarised {
  aesthetic: Aesthetic;
  /** Whether its different values are counted. They are then read as names, so that "007" is not 7. */
  asNames: boolean;
}

/** A y scale that some layers have to themselves. */
export interface OwnScale {
  /** Its props as text, to tell scales apart. Functions are left out, as they may be new in each render. */
  settings: string;
  /** A plot, its axes or its model, with this scale in place of the plot's. */
  applyTo<Whole extends { plot: PlotSpec }>(whole: Whole): Whole;
}

/** A plot, its axes or its model, with the y scale that a layer is on. */
export function seenBy<Whole extends { plot: PlotSpec }>({ ownScale }: LayerSpec, whole: Whole): Whole {
  return ownScale?.applyTo(whole) ?? whole;
}

/** A layer's props, checked and merged with the plot's. It is compared by value. */
export interface LayerSpec extends HasWords {
  definition: LayerDefinition;
  name: string;
  stat: Stat;
  geom: Geom;
  keyGlyph: KeyGlyph;
  statOptions: object;
  geomOptions: object;
  ownOptions: object;
  rules: MarkRules;
  /** Whether x and y trade places for the stat and the position. */
  flipped: boolean;
  position: PositionSpec;
  /** Whether a prop chose `position`. */
  hasOwnPosition: boolean;
  /** Whether its own mapping takes the colour, the fill or the group away. */
  ungroups: boolean;
  /** A list of fields stands here as its first. */
  mapping: Partial<Record<Aesthetic, Source>>;
  series: readonly SeriesSpec[] | undefined;
  /** The name of a series that stands for all the rest. */
  restSeries?: string;
  /** Whether `series` take their colours from the colour scale. */
  colorsSeries: boolean;
  /** The aesthetics in `mapping` that come from the plot. */
  inherited: readonly Aesthetic[];
  /** Positions that a variable of the stat replaces. The stat itself still reads what the plot maps to them. */
  replace: Partial<Record<PositionAesthetic, string>>;
  /** Positions and labels set by props: one value, or one for each row. */
  fixed: Partial<Record<Aesthetic, readonly unknown[]>>;
  constants: Partial<Omit<MarkStyle, "dimmed" | "partial" | "earlier">>;
  ownScale?: OwnScale;
  /** The wrappers that change its rows, outermost first, each with its settings as text. */
  wrappers?: readonly string[];
  /** Set inside a wrapper if a prop chose the width of its bars. */
  hasOwnWidth?: boolean;
  /** Set if a wrapper has named the aesthetic that it works on. */
  summarised?: Summarised | undefined;
  naRm: boolean;
  interactive: boolean;
  showLegend: ShowLegend | undefined;
  className: string | undefined;
  warnings: readonly PlotWarning[];
}

export interface LayerInput {
  spec: LayerSpec;
  rows: Rows;
}
