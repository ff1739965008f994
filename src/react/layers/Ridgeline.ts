"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { ridgelineLayer, type RidgelineProps } from "../../layers/ridgeline/ridgeline.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A fading area on each category of y: the density of x, a histogram, or given `heights`. */
export const Ridgeline: LayerComponent<RidgelineProps> = defineLayer(ridgelineLayer);

/** Each ridge in this panel, in pixels: from `base(i)` to `y(i)`. */
export function useRidgeline<Row extends object = Untyped>(
  props?: HookProps<RidgelineProps, Row>,
): readonly Series[] {
  return useLayer(Ridgeline, props);
}
