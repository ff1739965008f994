"use client";

import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { unitBarLayer, type UnitBarProps } from "../../layers/unitBar/unitBar.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A Bar that is cut into cells which can be counted. */
export const UnitBar: LayerComponent<UnitBarProps> = defineLayer(unitBarLayer);

/** Each group's bars in this panel, in pixels, before they are cut into cells. */
export function useUnitBar<Row extends object = Untyped>(
  props?: HookProps<UnitBarProps, Row>,
): readonly Series[] {
  return useLayer(UnitBar, props);
}
