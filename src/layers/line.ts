"use client";
import { lineGeom } from "../draw/geoms/path.js";
import type { StrokeProps } from "../draw/geoms/stroke.js";
import type { AnyRow } from "../grammar/aesthetics.js";
import type { Series } from "../grammar/definitions.js";
import { defineLayer } from "../react/defineLayer.js";
import type { LayerComponent, LayerProps } from "./elements/layerProps.js";
import { useLayer } from "../react/useLayer.js";

/** Joins each group's rows in the order of x. A missing y breaks the line. */
export const Line: LayerComponent<StrokeProps> = defineLayer({ name: "Line", geom: lineGeom });

/** Each group's rows in this panel, in pixels and in the order of x. */
export function useLine<Row extends object = AnyRow>(
  props?: LayerProps<StrokeProps, Row>,
): readonly Series[] {
  return useLayer(Line, props);
}
