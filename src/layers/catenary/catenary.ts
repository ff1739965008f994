import type { CatenaryOptions } from "../../core/catenary/stat.js";
import { lineGeom } from "../../draw/geoms/path.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { LayerDefinition } from "../../grammar/definitions.js";
import { catenaryStat } from "./stat.js";
import type { SpaceProps } from "../elements/layerProps.js";

export interface CatenaryProps extends CatenaryOptions, SpaceProps, StrokeProps {}

export const catenaryLayer: LayerDefinition = {
  name: "Catenary",
  stat: catenaryStat,
  geom: lineGeom,
  keyGlyph: "catenary",
};
