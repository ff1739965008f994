"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { pointGlowLayer, type PointGlowProps } from "../../layers/pointGlow.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Points with a radial glow behind them. `geom={PointGlow}` gives any other layer the glow. */
export const PointGlow: LayerComponent<PointGlowProps> = defineLayer(pointGlowLayer);

/** Each group's points in this panel, in pixels. */
export function usePointGlow<Row extends object = Untyped>(
  props?: HookProps<PointGlowProps, Row>,
): readonly Series[] {
  return useLayer(PointGlow, props);
}
