import type { ArchOptions } from "../../core/catenary/stat.js";
import type { FadeProps } from "../../draw/geoms/fade.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { LayerDefinition } from "../../grammar/definitions.js";
import { archStat } from "./stat.js";
import type { SpaceProps } from "../elements/layerProps.js";
import { fadingLineGeom } from "../lines.js";

export interface ArchProps extends ArchOptions, SpaceProps, StrokeProps, FadeProps {}

export const archLayer: LayerDefinition = {
  name: "Arch",
  stat: archStat,
  geom: fadingLineGeom,
  keyGlyph: "arch",
};
