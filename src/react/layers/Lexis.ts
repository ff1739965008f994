"use client";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { lexisLayer, type LexisProps } from "../../layers/lexis.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer } from "../useLayer.js";

/** A lifeline for each group, from spells of `x` to `xEnd`, that rises with accumulated time. */
export const Lexis: LayerComponent<LexisProps> = defineLayer(lexisLayer);

/** Each lifeline's segments in this panel, in pixels. `value("type", i)` tells spells from gaps. */
export function useLexis<Row extends object = Untyped>(
  props?: HookProps<LexisProps, Row>,
): readonly Series[] {
  return useLayer(Lexis, props);
}
