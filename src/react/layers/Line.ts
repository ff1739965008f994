"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { lineLayer } from "../../layers/line.js";
import type { LineProps } from "../../layers/lines.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** Joins each group's rows in the order of x. A missing y breaks the line. */
export const Line: LayerComponent<LineProps> = defineLayer(lineLayer);

/** Each group's rows in this panel, in pixels and in the order of x. */
export function useLine<Row extends object = Untyped>(props?: HookProps<LineProps, Row>): readonly Series[] {
  return useLayer(Line, props);
}
