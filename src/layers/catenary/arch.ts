"use client";
import type { ArchOptions } from "../../core/catenary/stat.js";
import { lineGeom } from "../../draw/geoms/path.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { AnyRow } from "../../grammar/aesthetics.js";
import type { Series } from "../../grammar/definitions.js";
import { archStat } from "./stat.js";
import { defineLayer } from "../../react/defineLayer.js";
import type { LayerComponent, LayerProps, SpaceProps } from "../elements/layerProps.js";
import { useLayer } from "../../react/useLayer.js";

export interface ArchProps extends ArchOptions, SpaceProps, StrokeProps {}

/** Stands an arch between successive points, sorted by x. */
export const Arch: LayerComponent<ArchProps> = defineLayer({
  name: "Arch",
  stat: archStat,
  geom: lineGeom,
  keyGlyph: "arch",
});

/** Each group's posts in this panel, in pixels, with the arch from each to the next as `curve`. */
export function useArch<Row extends object = AnyRow>(props?: LayerProps<ArchProps, Row>): readonly Series[] {
  return useLayer(Arch, props);
}
