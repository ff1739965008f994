"use client";
import {
  chaikinOptions,
  chaikinSize,
  cutCorners,
  type ChaikinOptions,
  type ChaikinSettings,
} from "../core/chaikin.js";
import { defineLayer, defineStat, pathGeom, useLayer } from "./extend.js";
import type { AnyRow, LayerComponent, LayerProps, Series, StrokeProps } from "./extend.js";

export interface ChaikinProps extends ChaikinOptions, StrokeProps {}

/** Smooths each group's path, in row order, by cutting its corners. */
export const Chaikin: LayerComponent<ChaikinProps> = defineLayer({
  name: "Chaikin",
  geom: pathGeom,
  stat: defineStat<ChaikinSettings>({
    name: "chaikin",
    options: chaikinOptions,
    size: ({ x }, options) => chaikinSize(x.length, options),
    compute: ({ x, y }, options, { warn }) => cutCorners(x, y, options, warn),
  }),
});

/** Each group's smoothed path in this panel, in pixels. */
export function useChaikin<Row extends object = AnyRow>(
  props?: LayerProps<ChaikinProps, Row>,
): readonly Series[] {
  return useLayer(Chaikin, props);
}
