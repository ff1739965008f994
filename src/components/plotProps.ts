import type { ReactNode, Ref, SVGAttributes } from "react";
import type { PlotWarning } from "../core/warnings.js";
import type { AnyRow, Mapping } from "../grammar/aesthetics.js";
import type { FacetOptions, Sides } from "../grammar/spec/plot.js";
import type { PositionScaleOptions, StyleScaleProps } from "../grammar/spec/scales.js";
import type { Theme } from "../grammar/theme.js";
import type { PlotPoint } from "./interaction/point.js";

export interface OwnPlotProps<Row> extends StyleScaleProps {
  /** The rows. They are never changed. Empty or `undefined` draws an empty frame. */
  data?: readonly Row[] | null;
  /** Which field goes to which aesthetic. Layers inherit it. */
  mapping?: Mapping<NoInfer<Row>>;
  /** Pixels. Without it the plot follows its container, and is 640 wide until measured. */
  width?: number;
  /** Pixels. Default: 400. */
  height?: number;
  /** Pixels around the panels for the axes, on all sides or some. Default: fitted to the labels. */
  margin?: number | Partial<Sides>;
  /** The x scale and its axis. */
  xScale?: PositionScaleOptions;
  /** The y scale and its axis. */
  yScale?: PositionScaleOptions;
  /** Splits the rows into panels. */
  facet?: FacetOptions<NoInfer<Row>>;
  /** Pixels per y unit over pixels per x unit. 1 gives equal units. */
  unitRatio?: number;
  /** Drawn above the panels, and the plot's accessible name. */
  title?: string;
  /** Drawn under the title. */
  subtitle?: string;
  /** Drawn below the panels. */
  caption?: string;
  /** Where legends go. Default: on the right, or below if the plot is narrow. */
  legend?: "right" | "bottom" | "top" | "none";
  /** Changes to the default colours, sizes and font. */
  theme?: Partial<Theme>;
  /** The IANA zone in which times are read and shown. Default: `"UTC"`. */
  timeZone?: string;
  /** How numbers and dates are written, and ambiguous ones read. Default: `"en-US"`, refusing ambiguous ones. */
  locale?: string;
  /** Shows the nearest row: `true`, the fields to list, or a function that returns text or HTML elements. */
  tooltip?:
    boolean | readonly (keyof NoInfer<Row> & string)[] | ((point: PlotPoint<NoInfer<Row>>) => ReactNode);
  /** Called with the nearest row on a click, a tap, Enter or Space. */
  onPointClick?: (point: PlotPoint<NoInfer<Row>>, event: MouseEvent | KeyboardEvent) => void;
  /** Gets each warning once per change, on the server too. Default: `console.warn` outside production. */
  onWarning?: (warning: PlotWarning) => void;
  /** Layers, components that hold layers, and plain SVG. They are rendered once for each panel. */
  children?: ReactNode;
  /** The root `<svg>`. */
  ref?: Ref<SVGSVGElement>;
}

/** Props that the plot does not use itself go to its `<svg>`. */
export interface PlotProps<Row = AnyRow>
  extends OwnPlotProps<Row>, Omit<SVGAttributes<SVGSVGElement>, keyof OwnPlotProps<Row>> {}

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
  "legend",
  "theme",
  "timeZone",
  "locale",
  "tooltip",
  "onPointClick",
  "onWarning",
  "children",
] satisfies (keyof OwnPlotProps<AnyRow>)[];
