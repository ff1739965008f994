"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { fourierLayer, type FourierProps } from "../../layers/fourier.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Fits a truncated Fourier series to each group. */
export const Fourier: LayerComponent<FourierProps> = defineLayer(fourierLayer);

/** Each group's fitted curve in this panel, in pixels. */
export function useFourier<Row extends object = Untyped>(
  props?: HookProps<FourierProps, Row>,
): readonly Series[] {
  return useLayer(Fourier, props);
}
