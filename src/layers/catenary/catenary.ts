import type { CatenaryOptions } from "../../core/catenary/stat.js";
import type { FadeProps } from "../../draw/geoms/fade.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { fadingLineGeom } from "../lines.js";
import { catenaryStat, type SpaceProps } from "./stat.js";

export interface CatenaryProps extends CatenaryOptions, SpaceProps, StrokeProps, FadeProps {}

export const catenaryLayer: LayerDefinition = {
  name: "Catenary",
  stat: catenaryStat,
  geom: fadingLineGeom,
  keyGlyph: "catenary",
};
