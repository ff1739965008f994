"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { densityLayer, type DensityProps } from "../../layers/density/density.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A fading area under a kernel estimate of the density of x. Groups overlap. */
export const Density: LayerComponent<DensityProps> = defineLayer(densityLayer);

/** Each group's 512 points in this panel, in pixels. */
export function useDensity<Row extends object = Untyped>(
  props?: HookProps<DensityProps, Row>,
): readonly Series[] {
  return useLayer(Density, props);
}
