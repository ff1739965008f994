"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { ribbonLayer, type RibbonProps } from "../../layers/ribbon.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** The band between `y` and `yEnd`, along x. */
export const Ribbon: LayerComponent<RibbonProps> = defineLayer(ribbonLayer);

/** Each group's rows in this panel, in pixels and in the order of x. The edges are `y(i)` and `yEnd(i)`. */
export function useRibbon<Row extends object = Untyped>(
  props?: HookProps<RibbonProps, Row>,
): readonly Series[] {
  return useLayer(Ribbon, props);
}
