"use client";
import { useMemo, type ReactNode } from "react";
import type { Untyped } from "../../core/untyped.js";
import type { CrosshairProps } from "./crosshairProps.js";
import { CrosshairView } from "./CrosshairView.js";
import { checkControlProps, defineControl, useControl, useIsFirst } from "./useControl.js";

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
