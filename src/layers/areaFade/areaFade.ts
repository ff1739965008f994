import type { CurveProps, LayerDefinition, StrokeProps } from "../extend.js";
import { areaFadeGeom } from "./geom.js";
import { alignStat, withAreaStat } from "./stat.js";

export interface AreaFadeProps extends StrokeProps, CurveProps {
  /** The opacity at zero, from 0 to 1. Default: 0. */
  alphaFadeTo?: number | undefined;
  /** Whose farthest value is fully opaque: the panel's (`"global"`, the default), each `"group"`'s own, or the `"layer"`'s over all panels. */
  alphaScope?: "global" | "group" | "layer" | undefined;
  /** Which edges get a line. Default: `"upper"`. */
  outlineType?: "upper" | "lower" | "both" | "full" | "none" | undefined;
  /** The axis that the area runs along. Default: `"x"`. */
  orientation?: "x" | "y" | undefined;
}

export const areaFadeLayer: LayerDefinition = {
  name: "AreaFade",
  stat: alignStat,
  geom: areaFadeGeom,
  position: "stack",
  props: withAreaStat,
};
