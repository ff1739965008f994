"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { chaikinLayer, type ChaikinProps } from "../../layers/chaikin.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Smooths each group's path, in row order, by cutting its corners. */
export const Chaikin: LayerComponent<ChaikinProps> = defineLayer(chaikinLayer);

/** Each group's smoothed path in this panel, in pixels. */
export function useChaikin<Row extends object = Untyped>(
  props?: HookProps<ChaikinProps, Row>,
): readonly Series[] {
  return useLayer(Chaikin, props);
}
