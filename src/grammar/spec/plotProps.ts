import type { ReactNode, Ref, SVGAttributes } from "react";
import type { Untyped } from "../../core/untyped.js";
import type { PlotWarning } from "../../core/warnings.js";
import type { AnyRow, Field, FieldName, Mapping, Value } from "../aesthetics.js";
import type { MarkReading } from "../definitions/layer.js";
import type { Panel } from "../definitions/panel.js";
import type { Theme } from "../theme.js";
import type { PositionScaleOptions, StyleScaleProps } from "./scales.js";
import type { Format } from "../conventions/format.js";
import type { Words } from "../conventions/words.js";

export const FREEDOMS = ["fixed", "free", "free-x", "free-y"] as const;

export type Sides = Record<"top" | "right" | "bottom" | "left", number>;

/** The `facet` prop: panels wrapped `by` one field, or a grid of `row` and `column`. */
export type FacetOptions<Row = AnyRow> = {
  /** Which scales each panel trains for itself. In a grid, x is free by column and y by row. Default: `"fixed"`. */
  scales?: (typeof FREEDOMS)[number];
} & (
  | {
      /** The field whose values each get a panel. */
      by: Field<Row>;
      /** How many of those panels stand side by side. Default: about as many as there are rows of them. */
      columns?: number;
      row?: never;
      column?: never;
    }
  | {
      /** The field whose values each get a row of panels. */
      row?: Field<Row>;
      /** The field whose values each get a column of panels. */
      column?: Field<Row>;
      by?: never;
      columns?: never;
    }
);

/** The mark that is pointed at. */
export interface PlotPoint<Row = AnyRow> extends MarkReading<Row> {
  /** Its row, from the plot's data or the layer's own. Of several `rows`, the one whose piece of a bar is pointed at, or else the first. */
  row: Row;
  /** Its index in that data. */
  index: number;
  /** Its x as the plot read or computed it, before any position moved it. */
  x: Value | undefined;
  /** The same for y. */
  y: Value | undefined;
  /** Its group's categories; "" if the layer has one group. */
  series: string;
  facet: Panel["facet"];
  /** The name of the layer that draws it. */
  layer: string;
  /** Where its mark is, in the plot's pixels. */
  pixel: { x: number; y: number };
}

/** A line of a tooltip. */
export interface TooltipField<Row = AnyRow> {
  field: FieldName<Row>;
  /** What the line is called. Default: its scale's label, or else the field's name. */
  label?: string | undefined;
  /** How its numbers or times are written: a d3 specifier, options for `Intl`, or a function. Default: as its scale does. */
  format?: Format | undefined;
}

/** What is written into the list is checked. What is read from it is not, so a wrapper can take it as a list of names. */
type TooltipList<Row> = readonly Untyped[] & readonly (FieldName<Row> | TooltipField<Row>)[];

export interface OwnPlotProps<Row, Data = readonly Row[], Length = number> extends StyleScaleProps {
  /** The rows, or an array for each field. They are never changed. Empty or `undefined` draws an empty frame. */
  data?: Data | null | undefined;
  /** Which field goes to which aesthetic. Layers inherit it. */
  mapping?: Mapping<NoInfer<Row>> | undefined;
  /** Pixels, or `"100%"` to follow the container. It is then 640 wide until measured. Default: `"100%"`. */
  width?: Length | undefined;
  /** Pixels, or `"100%"` to follow the container. Default: 400. */
  height?: Length | undefined;
  /** Pixels around the panels for the axes, on all sides or some. Default: fitted to the labels. */
  margin?: number | Partial<Sides> | undefined;
  /** The x scale and its axis. */
  xScale?: PositionScaleOptions | undefined;
  /** The y scale and its axis. */
  yScale?: PositionScaleOptions | undefined;
  /** Splits the rows into panels. */
  facet?: FacetOptions<NoInfer<Row>> | undefined;
  /** Pixels per y unit over pixels per x unit. 1 gives equal units. */
  unitRatio?: number | undefined;
  /** Drawn above the panels, and the plot's accessible name. */
  title?: string | undefined;
  /** Drawn under the title. */
  subtitle?: string | undefined;
  /** Drawn below the panels. */
  caption?: string | undefined;
  /** Text in the middle of the plot while it has nothing to draw, such as "No orders yet". */
  empty?: string | undefined;
  /** Where legends go. Default: on the right, or below if the plot is narrow. */
  legend?: "right" | "bottom" | "top" | "none" | undefined;
  /** Changes to the default colours, sizes and font. Default: `defaultTheme`. */
  theme?: Partial<Theme> | undefined;
  /** The IANA zone in which times are read and shown. Default: `"UTC"`. */
  timeZone?: string | undefined;
  /** How numbers and dates are written, and ambiguous ones read. Default: `"en-US"`, refusing ambiguous ones. */
  locale?: string | undefined;
  /** Replaces texts that the plot shows or announces. `defaultWords` lists them. Default: English. */
  words?: Partial<Words> | undefined;
  /** How text cells are read where two conventions fit, as in "1.085" or "01/02/2024". Default: `locale`. */
  readLocale?: string | undefined;
  /** Shows the nearest row: `true`, the fields to list, or a function that returns text or HTML elements. */
  tooltip?: boolean | TooltipList<NoInfer<Row>> | ((point: PlotPoint<NoInfer<Row>>) => ReactNode) | undefined;
  /** Called with the nearest row on a click, a tap, Enter or Space. */
  onPointClick?: ((point: PlotPoint<NoInfer<Row>>, event: MouseEvent | KeyboardEvent) => void) | undefined;
  /** Gets each warning once per change, on the server too. Default: `console.warn` outside production. */
  onWarning?: ((warning: PlotWarning) => void) | undefined;
  /** Layers, components that hold layers, and plain SVG. They are rendered once for each panel. */
  children?: ReactNode;
  /** The root `<svg>`. */
  ref?: Ref<SVGSVGElement>;
}

/**
 * Props that the plot does not use itself go to its `<svg>`. `Data` is what `data` may be, and `Length` what `width`
 * and `height` may be; a plot itself also takes columns, and `"100%"`.
 */
export interface PlotProps<Row = AnyRow, Data = readonly Row[], Length = number>
  extends OwnPlotProps<Row, Data, Length>, Omit<SVGAttributes<SVGSVGElement>, keyof OwnPlotProps<Row>> {}

export const OWN_PROPS: readonly string[] = [
  "data",
  "mapping",
  "width",
  "height",
  "margin",
  "xScale",
  "yScale",
  "facet",
  "unitRatio",
  "title",
  "subtitle",
  "colorScale",
  "fillScale",
  "sizeScale",
  "shapeScale",
  "alphaScale",
  "lineTypeScale",
  "lineWidthScale",
  "caption",
  "empty",
  "legend",
  "words",
  "theme",
  "timeZone",
  "locale",
  "readLocale",
  "tooltip",
  "onPointClick",
  "onWarning",
  "children",
] satisfies (keyof OwnPlotProps<AnyRow>)[];
