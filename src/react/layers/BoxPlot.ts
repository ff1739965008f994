"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { boxPlotLayer, type BoxPlotProps } from "../../layers/boxPlot/boxPlot.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** The quartiles, whiskers and outliers of y at each x. Groups are dodged. */
export const BoxPlot: LayerComponent<BoxPlotProps> = defineLayer(boxPlotLayer);

/** Each group's medians and outliers in this panel, in pixels. `value("outlier", i)` is 1 for an outlier. */
export function useBoxPlot<Row extends object = Untyped>(
  props?: HookProps<BoxPlotProps, Row>,
): readonly Series[] {
  return useLayer(BoxPlot, props);
}
