"use client";
import { useMemo, type ReactNode } from "react";
import type { AnyRow, Value } from "../../grammar/aesthetics.js";
import type { PlotPoint } from "../../grammar/spec/plotProps.js";
import { CrosshairView } from "./CrosshairView.js";
import { checkControlProps, defineControl, useControl, useIsFirst, type ControlProps } from "./useControl.js";
import type { Untyped } from "../../core/untyped.js";

/** What a crosshair stands on. */
export interface CrosshairSlice<Row = AnyRow, X = Value> {
  x: X;
  /** The row of each series that has one at this x, in the order that they stand. */
  points: (PlotPoint<Row> & { color: string })[];
}

/** `value` is an x, or `null` for none. */
export interface CrosshairProps<Row = AnyRow, X = Value> extends ControlProps<X | null, Value | null> {
  /** Replaces the card: text or HTML elements, or a function that returns them. With `false` there is no card. */
  content?: ReactNode | ((slice: CrosshairSlice<Row, X>) => ReactNode);
}

const definition = /* @__PURE__ */ defineControl<CrosshairProps>("Crosshair", Crosshair, {
  View: CrosshairView,
  points: true,
});

function Reporter({ value, onChange, sync, content }: CrosshairProps): null {
  useControl(
    definition,
    useMemo(() => ({ value, onChange, sync, content }), [value, onChange, sync, content]),
  );
  return null;
}

/** Follows the nearest x with a rule, a dot on each series and one card. It takes the place of the plot's `tooltip`. */
export function Crosshair<Row extends object = Untyped>(props: CrosshairProps<Row, Untyped>): ReactNode {
  checkControlProps("Crosshair", props, ["content"]);
  // The rows are those of the plot, whose type a child cannot learn.
  return useIsFirst("Crosshair") && <Reporter {...(props as CrosshairProps)} />;
}
