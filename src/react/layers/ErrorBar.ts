"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { errorBarLayer, type ErrorBarProps } from "../../layers/errorBar/errorBar.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A capped line from `y` to `yEnd` for each row. It follows dodged bars. */
export const ErrorBar: LayerComponent<ErrorBarProps> = defineLayer(errorBarLayer);

/** Each group's bars in this panel, in pixels. */
export function useErrorBar<Row extends object = Untyped>(
  props?: HookProps<ErrorBarProps, Row>,
): readonly Series[] {
  return useLayer(ErrorBar, props);
}
