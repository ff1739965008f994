"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { pointlessLayer, type PointlessProps } from "../../layers/pointless/pointless.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Marks the first, last, lowest or highest rows of each group. */
export const Pointless: LayerComponent<PointlessProps> = defineLayer(pointlessLayer);

/** Each group's marks in this panel, in pixels and in paint order. `value("location", i)` tells them apart. */
export function usePointless<Row extends object = Untyped>(
  props?: HookProps<PointlessProps, Row>,
): readonly Series[] {
  return useLayer(Pointless, props);
}
