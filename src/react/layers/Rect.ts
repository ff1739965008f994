"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { advisedRectLayer } from "../../layers/advice/rect.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import type { RectProps } from "../../layers/rect/rect.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A rectangle for each row, or one from constants. A pair of positions that is left out spans the panel. */
export const Rect: LayerComponent<RectProps> = defineLayer(advisedRectLayer);

/** Each group's rectangles in this panel, in pixels. A position that is left out is NaN. */
export function useRect<Row extends object = Untyped>(props?: HookProps<RectProps, Row>): readonly Series[] {
  return useLayer(Rect, props);
}
