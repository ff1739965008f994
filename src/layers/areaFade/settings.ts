import type { CurveName } from "../extend.js";

export interface AreaShape {
  curve: CurveName;
  outlineType: "upper" | "lower" | "both" | "full" | "none";
  orientation: "x" | "y";
}

export interface AreaSettings extends AreaShape {
  alphaFadeTo: number;
  alphaScope: "global" | "group" | "layer";
}
