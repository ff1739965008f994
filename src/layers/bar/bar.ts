import type { LayerDefinition } from "../extend.js";
import { orientationOf } from "../filled/orientation.js";
import { solidColor } from "../filled/paint.js";
import { barGeom } from "./geom.js";
import {
  BAR_LABEL_OPTIONS,
  barFormats,
  labelBars,
  type BarLabelProps,
  type BarLabelSettings,
} from "./labels.js";
import { barStat, countStat } from "./stat.js";

export interface BarProps extends BarLabelProps {
  /** A bar's thickness, as a share of the least gap between bars. Default: 0.9, or 1 in a histogram. */
  width?: number | undefined;
  /** Pixels between dodged bars. Each bar is thinner by as much. Default: 0. */
  gap?: number | undefined;
  /** The radius of the two corners at a bar's end, in pixels. Default: 0. */
  radius?: number | undefined;
  /** The axis that the bars stand along; with `"y"` they lie flat. Default: the one without their lengths. */
  orientation?: "x" | "y" | undefined;
  /** The opacity at a bar's foot, from 0 to 1. Default: bars are solid. */
  alphaFadeTo?: number | undefined;
  /** What the fade spans: each `"bar"` (the default), the longest of its `"group"`, or the longest in any panel (`"global"`). */
  alphaScope?: "bar" | "group" | "global" | undefined;
}

export const barLayer: LayerDefinition<BarLabelSettings> = {
  name: "Bar",
  stat: barStat,
  geom: barGeom,
  position: "stack",
  defaults: (theme) => ({ color: solidColor(theme), lineWidth: 1 }),
  options: BAR_LABEL_OPTIONS,
  labels: labelBars,
  hasLabels: ({ label }) => label !== false,
  formats: barFormats,
  props(props, holds, theme) {
    const orientation = props.orientation ?? orientationOf(holds);
    const counts = !holds(orientation === "y" ? "x" : "y");
    const width = props.width ?? (props.stat ? undefined : theme.barWidth);
    return { ...props, orientation, width, stat: props.stat ?? (counts ? countStat : undefined) };
  },
};
