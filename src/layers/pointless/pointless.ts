import type { PointlessOptions } from "../../core/pointless.js";
import { pointGeom } from "../../draw/geoms/point.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { LABEL_OPTIONS, labelMarks, labelsValue, type LabelProps, type LabelSettings } from "./labels.js";
import { pointlessStat } from "./stat.js";

export interface PointlessProps extends PointlessOptions, LabelProps {
  /** With `"y"`, first and last follow y, and the extremes are those of x. Default: that of the bars or the line that it marks, or `"x"`. */
  orientation?: "x" | "y" | undefined;
}

export const pointlessLayer: LayerDefinition<LabelSettings> = {
  name: "Pointless",
  stat: pointlessStat,
  geom: pointGeom,
  defaults: (theme) => ({ size: theme.size + 1 }),
  options: LABEL_OPTIONS,
  labels: labelMarks,
  hasLabels: ({ label }) => label !== false,
  formats: ({ label, format }, given) => ({ value: labelsValue(label, given) ? format : undefined }),
};
