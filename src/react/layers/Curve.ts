"use client";

import type { Curve as Bend } from "../../core/curve.js";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { curveLayer, type CurveLayerProps } from "../../layers/curve.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A bowed line from (x, y) to (xEnd, yEnd) for each row, for pointing at things. */
export const Curve: LayerComponent<CurveLayerProps> = defineLayer(curveLayer);

/** The ends of each group's curves in this panel, in pixels. */
export function useCurve<Row extends object = Untyped>(
  props?: HookProps<CurveLayerProps, Row>,
): readonly Series[] {
  return useLayer(Curve, props);
}

/** As a type, the name is that of the way from one point to the next, which a stat may give. */
export type Curve = Bend;
