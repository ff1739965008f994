"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { areaFadeLayer, type AreaFadeProps } from "../../layers/areaFade/areaFade.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** An area that fades towards zero. Groups are stacked, also when they have different x. */
export const AreaFade: LayerComponent<AreaFadeProps> = defineLayer(areaFadeLayer);

/** Each group's upper edge in this panel, in pixels, with the edge below it as `base`. */
export function useAreaFade<Row extends object = Untyped>(
  props?: HookProps<AreaFadeProps, Row>,
): readonly Series[] {
  return useLayer(AreaFade, props);
}
