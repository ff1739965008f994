"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { catenaryLayer, type CatenaryProps } from "../../layers/catenary/catenary.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Hangs a chain between successive points, sorted by x. */
export const Catenary: LayerComponent<CatenaryProps> = defineLayer(catenaryLayer);

/** Each group's posts in this panel, in pixels, with the chain from each to the next as `curve`. */
export function useCatenary<Row extends object = Untyped>(
  props?: HookProps<CatenaryProps, Row>,
): readonly Series[] {
  return useLayer(Catenary, props);
}
