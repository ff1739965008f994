"use client";

import { useMemo } from "react";
import { readOptions } from "../../core/options.js";
import type { Untyped } from "../../core/untyped.js";
import type { Series } from "../../grammar/definitions/geom.js";
import { abLineLayer, type ABLineProps } from "../../layers/abLine/abLine.js";
import { betweenEnds, EQUATION_OPTIONS, tracesOf } from "../../layers/abLine/geom.js";
import type { HookProps, LayerComponent } from "../../layers/layerProps.js";
import { defineLayer } from "../defineLayer.js";
import { useLayer, usePanel } from "../useLayer.js";

/** The line y = `intercept` + `slope` × x across each panel. It widens no domain. */
export const ABLine: LayerComponent<ABLineProps> = defineLayer(abLineLayer);

/** Each group's lines in this panel, as the pixels at which they enter and leave it; NaN for one that misses it. */
export function useABLine<Row extends object = Untyped>(
  props?: HookProps<ABLineProps, Row>,
): readonly Series[] {
  const groups = useLayer(ABLine, props);
  const panel = usePanel();
  // As text, lists that are written inline are the same from one render to the next.
  const equations = JSON.stringify(readOptions("ABLine", EQUATION_OPTIONS, props));
  return useMemo(
    () => groups.map((series) => betweenEnds(series, tracesOf(series, JSON.parse(equations), panel))),
    [groups, equations, panel],
  );
}
