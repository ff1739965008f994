"use client";
import type { ReactNode } from "react";
import { zoomed, type ZoomRange } from "../../grammar/scales/zoom.js";
import { checkControlProps, defineControl, useControl, useIsFirst, type ControlProps } from "./useControl.js";
import { useSharedValue, type Shared } from "./useSharedValue.js";
import { ZoomView } from "./ZoomView.js";
import type { Untyped } from "../../core/untyped.js";
import type { Value } from "../../grammar/aesthetics.js";

/** `value` is `[from, to]` along x, or `null` for all of it. */
export type ZoomProps<X = Value> = ControlProps<[from: X, to: X] | null, ZoomRange | null>;

const definition = /* @__PURE__ */ defineControl<Shared<ZoomRange | null>>("Zoom", Zoom, {
  adjust: ({ value, isProp }, plot, whole, cache) =>
    value === null ? plot : zoomed(cache, plot, whole(), value, isProp),
  View: ZoomView,
});

function Reporter(props: ZoomProps<Untyped>): null {
  useControl(definition, useSharedValue<[Value, Value] | null>("Zoom", props, null));
  return null;
}

/** Lets a drag select a range of x. The y scale refits, and `<Pointless>` marks the rows in view. */
export function Zoom(props: ZoomProps<Untyped>): ReactNode {
  checkControlProps("Zoom", props);
  return useIsFirst("Zoom") && <Reporter {...props} />;
}
