"use client";
import type { PointlessOptions } from "../../core/pointless.js";
import { pointGeom } from "../../draw/geoms/point.js";
import type { AnyRow } from "../../grammar/aesthetics.js";
import type { LayerDefinition, Series } from "../../grammar/definitions.js";
import { pointlessStat } from "./stat.js";
import { defineLayer } from "../../react/defineLayer.js";
import type { LayerComponent, LayerProps } from "../elements/layerProps.js";
import { useLayer } from "../../react/useLayer.js";
import { LABEL_OPTIONS, labelMarks, type LabelProps, type LabelSettings } from "./labels.js";

export interface PointlessProps extends PointlessOptions, LabelProps {}

const definition: LayerDefinition<LabelSettings> = {
  name: "Pointless",
  stat: pointlessStat,
  geom: pointGeom,
  defaults: (theme) => ({ size: theme.size + 1 }),
  options: LABEL_OPTIONS,
  labels: labelMarks,
  hasLabels: ({ label }) => label !== false,
};

/** Marks the first, last, lowest or highest rows of each group. */
export const Pointless: LayerComponent<PointlessProps> = defineLayer(definition);

/** Each group's marks in this panel, in pixels and in paint order. `value("location", i)` tells them apart. */
export function usePointless<Row extends object = AnyRow>(
  props?: LayerProps<PointlessProps, Row>,
): readonly Series[] {
  return useLayer(Pointless, props);
}
