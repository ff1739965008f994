import type { CurveName } from "../extend.js";

export interface AreaSettings {
  alphaFadeTo: number;
  alphaScope: "global" | "group" | "layer";
  curve: CurveName;
  outlineType: "upper" | "lower" | "both" | "full" | "none";
  orientation: "x" | "y";
}
