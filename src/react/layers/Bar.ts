"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { advisedBarLayer } from "../../layers/advice/bar.js";
import type { BarProps } from "../../layers/bar/bar.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A bar from zero for each row; or, with only one position mapped, for the count of rows. Groups are stacked. */
export const Bar: LayerComponent<BarProps> = defineLayer(advisedBarLayer);

/** Each group's bars in this panel, in pixels: from `base(i)` to `y(i)`, between `sides(i)`. */
export function useBar<Row extends object = Untyped>(props?: HookProps<BarProps, Row>): readonly Series[] {
  return useLayer(Bar, props);
}
