import type { ReactElement, ReactNode } from "react";
import type { RowsOrColumns } from "../grammar/aesthetics.js";
import type { PlotProps } from "../grammar/spec/plotProps.js";
import type {
  ArchProps,
  CatenaryProps,
  HLineProps,
  LineProps,
  PathProps,
  PointlessProps,
  SegmentProps,
  TextProps,
  VLineProps,
} from "../layers/index.js";
import type { LayerProps, Lender } from "../layers/layerProps.js";
import { Arch } from "./layers/Arch.js";
import { Catenary } from "./layers/Catenary.js";
import { HLine } from "./layers/HLine.js";
import { Line } from "./layers/Line.js";
import { Path } from "./layers/Path.js";
import { Point } from "./layers/Point.js";
import { Pointless } from "./layers/Pointless.js";
import { Segment } from "./layers/Segment.js";
import { Text } from "./layers/Text.js";
import { VLine } from "./layers/VLine.js";
import { Plot } from "./Plot.js";

/** A layer whose field names are those of `Row`, unless it is given rows of its own. */
interface RowLayer<Row extends object, Own = object> extends Lender<Own> {
  <LayerRow extends object = Row, OfStat = never, OfGeom = never>(
    props: LayerProps<Own, LayerRow, OfStat, OfGeom, RowsOrColumns<LayerRow>>,
  ): ReactNode;
}

export interface TypedComponents<Row extends object> {
  Plot: (props: PlotProps<Row, RowsOrColumns<Row>, number | "100%">) => ReactElement;
  Arch: RowLayer<Row, ArchProps>;
  Catenary: RowLayer<Row, CatenaryProps>;
  HLine: RowLayer<Row, HLineProps>;
  Line: RowLayer<Row, LineProps>;
  Path: RowLayer<Row, PathProps>;
  Point: RowLayer<Row>;
  Pointless: RowLayer<Row, PointlessProps>;
  Segment: RowLayer<Row, SegmentProps>;
  Text: RowLayer<Row, TextProps>;
  VLine: RowLayer<Row, VLineProps>;
}

/** `Plot` and the basic layers, with their field names checked against `Row`. They are the same components. */
export function createPlot<Row extends object>(): TypedComponents<Row> {
  return { Plot, Arch, Catenary, HLine, Line, Path, Point, Pointless, Segment, Text, VLine };
}
