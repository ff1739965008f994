"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { advisedHistogramLayer } from "../../layers/advice/histogram.js";
import type { HistogramProps } from "../../layers/histogram/histogram.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A bar for the number of rows in each bin of x. */
export const Histogram: LayerComponent<HistogramProps> = defineLayer(advisedHistogramLayer);

/** Each group's bins in this panel, in pixels. `value("count", i)` is the number of rows in one. */
export function useHistogram<Row extends object = Untyped>(
  props?: HookProps<HistogramProps, Row>,
): readonly Series[] {
  return useLayer(Histogram, props);
}
