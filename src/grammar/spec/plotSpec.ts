import {
  axisOf,
  isPosition,
  type Aesthetic,
  type AnyRow,
  type Field,
  type Mapping,
  type StyleAesthetic,
} from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import type { Rows } from "../read/columnRows.js";
import type { Theme } from "../theme.js";
import type { Extent } from "../units/extent.js";
import { FREEDOMS, type PlotProps, type Sides } from "./plotProps.js";
import type { PositionScaleSpec, StyleScaleSpec } from "./scales.js";

export interface FacetSpec {
  by: Field<AnyRow> | undefined;
  row: Field<AnyRow> | undefined;
  column: Field<AnyRow> | undefined;
  columns: number | undefined;
  scales: (typeof FREEDOMS)[number];
}

export interface CustomAxis {
  /** The pixels that it asks for. */
  room: number | undefined;
  /** Whether its ticks are of the user's making, and so of unknown size. */
  hasOwnTicks: boolean;
}

/** What surrounds the panels. */
export interface FrameSpec {
  height: number;
  /** Whether the `<svg>` is as high as its container. */
  followsHeight: boolean;
  margin: Partial<Sides>;
  unitRatio: number | undefined;
  title: string | undefined;
  subtitle: string | undefined;
  caption: string | undefined;
  empty: string | undefined;
  legend: "right" | "bottom" | "top" | "none" | undefined;
  /** The sides on which an `<Axis>` draws. */
  customAxes?: Partial<Record<keyof Sides, CustomAxis>>;
  /** The least height of a legend's entry, if a control makes buttons of them. */
  entryHeight?: number;
  /** Set if a control dims some marks. See `Dimmer`, which the grammar cannot name. */
  dimmer?: object;
}

export interface AxisSpec extends PositionScaleSpec {
  /** The plot's, with this scale's epoch. */
  conventions: Conventions;
  /** The scale as its props gave it, if a reader has narrowed its domain since. */
  whole?: AxisSpec | undefined;
  /** Set if it is discrete only because its numbers are written with two digits. */
  isNumbered?: boolean;
  /** Set if such numbers come in no order in the rows, and so are sorted. */
  sortsNumbers?: boolean;
  /** What an automatic domain covers beside the marks, in scale units. */
  covers?: Extent;
}

/** A plot's props, checked. Each part of the model keeps its identity for as long as it keeps its value. */
export interface PlotSpec {
  rows: Rows;
  mapping: Mapping;
  conventions: Conventions;
  facet: FacetSpec;
  x: AxisSpec;
  y: AxisSpec;
  styles: Record<StyleAesthetic, StyleScaleSpec>;
  theme: Theme;
  frame: FrameSpec;
  /** The categories that a reader has put out of sight. Legends keep their entries. */
  hidden?: readonly string[];
  /** `undefined` if the plot follows its container. */
  width: number | undefined;
  onWarning: PlotProps["onWarning"];
  /** The props that go to the `<svg>`. */
  svgProps: Record<string, unknown>;
}

/** The scale that shows an aesthetic, if it has one. */
export function scaleSpecOf(plot: PlotSpec, aesthetic: Aesthetic): AxisSpec | StyleScaleSpec | undefined {
  if (isPosition(aesthetic)) return plot[axisOf(aesthetic)];
  return aesthetic === "label" || aesthetic === "group" ? undefined : plot.styles[aesthetic];
}

/** The width of a plot that follows its container, until that has been measured. */
export const UNMEASURED_WIDTH = 640;

export const USUAL_HEIGHT = 400;
