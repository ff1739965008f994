"use client";

import type { ReactNode } from "react";
import type { ZoomRange } from "../../controls/zoom.js";
import type { Untyped } from "../../core/untyped.js";
import type { Value } from "../../grammar/aesthetics.js";
import { BrushView } from "./BrushView.js";
import { type ControlProps, defineControl, useControl, checkControlProps, useIsFirst } from "./useControl.js";
import { type Shared, useSharedValue } from "./useSharedValue.js";

/** `value` is `[from, to]` along x, or `null` for all of it. It shares a `sync` name with `<Zoom>`. */
export type BrushProps<X = Value> = ControlProps<[from: X, to: X] | null, ZoomRange | null>;

const definition = /* @__PURE__ */ defineControl<Shared<ZoomRange | null>>("Brush", Brush, {
  rangeOfX: ({ value }) => value,
  View: BrushView,
});

function Reporter(props: BrushProps<Untyped>): null {
  // Its value is of Zoom's kind, and so the two can share one.
  useControl(definition, useSharedValue<[Value, Value] | null>("Zoom", props, null));
  return null;
}

/** A range of x that can be drawn, moved and resized. Its own plot stays whole, as an overview of one that zooms. */
export function Brush(props: BrushProps<Untyped>): ReactNode {
  checkControlProps("Brush", props);
  return useIsFirst("Brush") && <Reporter {...props} />;
}
