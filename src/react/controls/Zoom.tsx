"use client";
import { useMemo, type ReactNode } from "react";
import { zoomed, type ZoomRange } from "../../controls/zoom.js";
import { invalidProp } from "../../core/error.js";
import type { Untyped } from "../../core/untyped.js";
import type { Value } from "../../grammar/aesthetics.js";
import { checkControlProps, defineControl, useControl, useIsFirst, type ControlProps } from "./useControl.js";
import { useSharedValue } from "./useSharedValue.js";
import { ZoomView, type ZoomState } from "./ZoomView.js";

/** `value` is `[from, to]` along x, or `null` for all of it. */
export interface ZoomProps<X = Value> extends ControlProps<[from: X, to: X] | null, ZoomRange | null> {
  /** The text of the button that shows all again. Default: `resetZoom` of the plot's `words`. */
  resetLabel?: string | undefined;
}

const definition = /* @__PURE__ */ defineControl<ZoomState>("Zoom", Zoom, {
  adjust: ({ value, isProp }, plot, whole, cache) => ({
    plot: value === null ? plot : zoomed(cache, plot, whole(), value, isProp),
  }),
  rangeOfX: ({ value }) => value,
  View: ZoomView,
});

function Reporter(props: ZoomProps<Untyped>): null {
  const shared = useSharedValue<[Value, Value] | null>("Zoom", props, null);
  const { resetLabel } = props;
  useControl(
    definition,
    useMemo(() => ({ ...shared, resetLabel }), [shared, resetLabel]),
  );
  return null;
}

/** Lets a drag select a range of x. The y scale refits, and `<Pointless>` marks the rows in view. */
export function Zoom(props: ZoomProps<Untyped>): ReactNode {
  checkControlProps("Zoom", props, ["resetLabel"]);
  const { resetLabel } = props;
  if (resetLabel != null && (typeof resetLabel !== "string" || !resetLabel.trim()))
    throw invalidProp("Zoom", "resetLabel", resetLabel, "the button's text");
  return useIsFirst("Zoom") && <Reporter {...props} />;
}
