"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { pieLayer, type PieProps } from "../../layers/pie/pie.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A slice for each `fill`, sized by `y` or by the count of rows. The plot then has no axes. */
export const Pie: LayerComponent<PieProps> = defineLayer(pieLayer);

/** A series for each slice, with one point at its middle. Its values `start` and `end` are turns from the top. */
export function usePie<Row extends object = Untyped>(props?: HookProps<PieProps, Row>): readonly Series[] {
  return useLayer(Pie, props);
}
