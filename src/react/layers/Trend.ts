"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { trendLayer, type TrendProps } from "../../layers/trend/trend.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A line or a smooth curve that is fitted to each group. */
export const Trend: LayerComponent<TrendProps> = defineLayer(trendLayer);

/** Each group's fitted points in this panel, in pixels. `value("slope", 0)` gives a variable of the fit. */
export function useTrend<Row extends object = Untyped>(
  props?: HookProps<TrendProps, Row>,
): readonly Series[] {
  return useLayer(Trend, props);
}
