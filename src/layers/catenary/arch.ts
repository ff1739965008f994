import type { ArchOptions } from "../../core/catenary/stat.js";
import { lineGeom } from "../../draw/geoms/path.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { LayerDefinition } from "../../grammar/definitions.js";
import { archStat } from "./stat.js";
import type { SpaceProps } from "../elements/layerProps.js";

export interface ArchProps extends ArchOptions, SpaceProps, StrokeProps {}

export const archLayer: LayerDefinition = {
  name: "Arch",
  stat: archStat,
  geom: lineGeom,
  keyGlyph: "arch",
};
