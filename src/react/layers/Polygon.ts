"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { polygonLayer } from "../../layers/polygon.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Joins each group's rows in the order they come, closes the shape and fills it. */
export const Polygon: LayerComponent = defineLayer(polygonLayer);

/** Each group's corners in this panel, in pixels. */
export function usePolygon<Row extends object = Untyped>(props?: HookProps<object, Row>): readonly Series[] {
  return useLayer(Polygon, props);
}
