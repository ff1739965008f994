import {
  chaikinOptions,
  chaikinSize,
  cutCorners,
  type ChaikinOptions,
  type ChaikinSettings,
} from "../core/chaikin.js";
import { defineStat, pathGeom } from "./extend.js";
import type { LayerDefinition, StrokeProps } from "./extend.js";

export interface ChaikinProps extends ChaikinOptions, StrokeProps {}

export const chaikinLayer: LayerDefinition = {
  name: "Chaikin",
  geom: pathGeom,
  stat: defineStat<ChaikinSettings>({
    name: "chaikin",
    options: chaikinOptions,
    size: ({ x }, options) => chaikinSize(x.length, options),
    compute: ({ x, y }, options, { warn }) => ({ ...cutCorners(x, y, options, warn), isRow: false }),
  }),
};
