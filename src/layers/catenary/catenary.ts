import type { CatenaryOptions } from "../../core/catenary/stat.js";
import type { FadeProps } from "../../draw/geoms/fade.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { LayerDefinition } from "../../grammar/definitions.js";
import { catenaryStat } from "./stat.js";
import type { SpaceProps } from "../elements/layerProps.js";
import { fadingLineGeom } from "../lines.js";

export interface CatenaryProps extends CatenaryOptions, SpaceProps, StrokeProps, FadeProps {}

export const catenaryLayer: LayerDefinition = {
  name: "Catenary",
  stat: catenaryStat,
  geom: fadingLineGeom,
  keyGlyph: "catenary",
};
