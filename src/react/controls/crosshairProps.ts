import type { ReactNode } from "react";
import type { AnyRow, Value } from "../../grammar/aesthetics.js";
import type { PlotPoint } from "../../grammar/spec/plotProps.js";
import type { ControlProps } from "./useControl.js";

/** What a crosshair stands on. */
export interface CrosshairSlice<Row = AnyRow, X = Value> {
  x: X;
  /** The mark of each series that has one at this x, in the order that they stand. */
  points: (PlotPoint<Row> & { color: string })[];
}

/** `value` is an x, or `null` for none. */
export interface CrosshairProps<Row = AnyRow, X = Value> extends ControlProps<X | null, Value | null> {
  /** Replaces the card: text or HTML elements, or a function that returns them. With `false` there is no card. Default: the x, and each series' value. */
  content?: ReactNode | ((slice: CrosshairSlice<Row, X>) => ReactNode);
}
