"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { areaLayer, type AreaProps } from "../../layers/areaFade/area.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** An area with an even fill, down to zero. Groups are stacked, also when they have different x. */
export const Area: LayerComponent<AreaProps> = defineLayer(areaLayer);

/** Each group's upper edge in this panel, in pixels, with the edge below it as `base`. */
export function useArea<Row extends object = Untyped>(props?: HookProps<AreaProps, Row>): readonly Series[] {
  return useLayer(Area, props);
}
