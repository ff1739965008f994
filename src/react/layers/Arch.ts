"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { archLayer, type ArchProps } from "../../layers/catenary/arch.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Stands an arch between successive points, sorted by x. */
export const Arch: LayerComponent<ArchProps> = defineLayer(archLayer);

/** Each group's posts in this panel, in pixels, with the arch from each to the next as `curve`. */
export function useArch<Row extends object = Untyped>(props?: HookProps<ArchProps, Row>): readonly Series[] {
  return useLayer(Arch, props);
}
