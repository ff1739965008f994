"use client";
import {
  fitFourier,
  fourierOptions,
  fourierSize,
  type FourierOptions,
  type FourierSettings,
} from "../core/fourier/stat.js";
import { defineLayer, defineStat, lineGeom, useLayer } from "./extend.js";
import type { AnyRow, LayerComponent, LayerProps, Series, StrokeProps } from "./extend.js";

export interface FourierProps extends FourierOptions, StrokeProps {}

/** Fits a truncated Fourier series to each group. */
export const Fourier: LayerComponent<FourierProps> = defineLayer({
  name: "Fourier",
  geom: lineGeom,
  stat: defineStat<FourierSettings>({
    name: "fourier",
    options: fourierOptions,
    size: ({ x }) => fourierSize(x),
    compute: ({ x, y }, options, { warn }) => fitFourier(x, y, options, warn),
  }),
});

/** Each group's fitted curve in this panel, in pixels. */
export function useFourier<Row extends object = AnyRow>(
  props?: LayerProps<FourierProps, Row>,
): readonly Series[] {
  return useLayer(Fourier, props);
}
