import {
  fitFourier,
  fourierOptions,
  fourierSize,
  type FourierOptions,
  type FourierSettings,
} from "../core/fourier/stat.js";
import { defineStat, lineGeom } from "./extend.js";
import type { LayerDefinition, StrokeProps } from "./extend.js";

export interface FourierProps extends FourierOptions, StrokeProps {}

export const fourierLayer: LayerDefinition = {
  name: "Fourier",
  geom: lineGeom,
  stat: defineStat<FourierSettings>({
    name: "fourier",
    options: fourierOptions,
    size: ({ x }) => fourierSize(x),
    compute: ({ x, y }, options, { warn }) => ({ ...fitFourier(x, y, options, warn), isRow: false }),
  }),
};
