import type { ArchOptions } from "../../core/catenary/stat.js";
import type { FadeProps } from "../../draw/geoms/fade.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { fadingLineGeom } from "../lines.js";
import { archStat, type SpaceProps } from "./stat.js";

export interface ArchProps extends ArchOptions, SpaceProps, StrokeProps, FadeProps {}

export const archLayer: LayerDefinition = {
  name: "Arch",
  stat: archStat,
  geom: fadingLineGeom,
  keyGlyph: "arch",
};
