"use client";
import type { CatenaryOptions } from "../../core/catenary/stat.js";
import { lineGeom } from "../../draw/geoms/path.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { AnyRow } from "../../grammar/aesthetics.js";
import type { Series } from "../../grammar/definitions.js";
import { catenaryStat } from "./stat.js";
import { defineLayer } from "../../react/defineLayer.js";
import type { LayerComponent, LayerProps, SpaceProps } from "../elements/layerProps.js";
import { useLayer } from "../../react/useLayer.js";

export interface CatenaryProps extends CatenaryOptions, SpaceProps, StrokeProps {}

/** Hangs a chain between successive points, sorted by x. */
export const Catenary: LayerComponent<CatenaryProps> = defineLayer({
  name: "Catenary",
  stat: catenaryStat,
  geom: lineGeom,
  keyGlyph: "catenary",
});

/** Each group's posts in this panel, in pixels, with the chain from each to the next as `curve`. */
export function useCatenary<Row extends object = AnyRow>(
  props?: LayerProps<CatenaryProps, Row>,
): readonly Series[] {
  return useLayer(Catenary, props);
}
