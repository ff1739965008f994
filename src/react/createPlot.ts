import type { ReactElement, ReactNode } from "react";
import type { StrokeProps } from "../draw/geoms/stroke.js";
import type { LayerProps, Lender } from "../layers/elements/layerProps.js";
import { Arch, type ArchProps } from "../layers/catenary/arch.js";
import { Catenary, type CatenaryProps } from "../layers/catenary/catenary.js";
import { Line } from "../layers/line.js";
import { Path } from "../layers/path.js";
import { Point } from "../layers/point.js";
import { Pointless, type PointlessProps } from "../layers/pointless/pointless.js";
import { HLine, VLine, type HLineProps, type VLineProps } from "../layers/rules/rules.js";
import { Segment } from "../layers/segment.js";
import { Text, type TextProps } from "../layers/text.js";
import { Plot } from "./Plot.js";
import type { PlotProps } from "../grammar/spec/plotProps.js";

/** A layer whose field names are those of `Row`, unless it is given rows of its own. */
interface RowLayer<Row extends object, Own = object> extends Lender<Own> {
  <LayerRow extends object = Row, OfStat = object, OfGeom = object>(
    props: LayerProps<Own, LayerRow, OfStat, OfGeom>,
  ): ReactNode;
}

export interface TypedComponents<Row extends object> {
  Plot: (props: PlotProps<Row>) => ReactElement;
  Arch: RowLayer<Row, ArchProps>;
  Catenary: RowLayer<Row, CatenaryProps>;
  HLine: RowLayer<Row, HLineProps>;
  Line: RowLayer<Row, StrokeProps>;
  Path: RowLayer<Row, StrokeProps>;
  Point: RowLayer<Row>;
  Pointless: RowLayer<Row, PointlessProps>;
  Segment: RowLayer<Row, StrokeProps>;
  Text: RowLayer<Row, TextProps>;
  VLine: RowLayer<Row, VLineProps>;
}

/** `Plot` and the basic layers, with their field names checked against `Row`. They are the same components. */
export function createPlot<Row extends object>(): TypedComponents<Row> {
  return { Plot, Arch, Catenary, HLine, Line, Path, Point, Pointless, Segment, Text, VLine };
}
