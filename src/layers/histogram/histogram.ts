import { barLayer, type BarProps } from "../bar/bar.js";
import type { BarLabelSettings } from "../bar/labels.js";
import type { LayerDefinition, Value } from "../extend.js";
import type { Period } from "../../bins/edges.js";
import { binStat } from "./stat.js";

export interface HistogramProps extends BarProps {
  /** About how many bins there are. Their edges are round. Default: 30. */
  bins?: number | undefined;
  /** The width of a bin, in place of `bins`: a number in scale units (days for times), or a period in the plot's time zone. */
  binWidth?: number | Period | undefined;
  /** A value at which a bin starts. Default: 0, or the start of the period. */
  boundary?: Value | undefined;
  /** Which of its two edges a bin includes. Default: `"left"`. */
  closed?: "left" | "right" | undefined;
}

export const histogramLayer: LayerDefinition<BarLabelSettings> = {
  ...barLayer,
  name: "Histogram",
  stat: binStat,
  props: (props, holds) => ({
    ...props,
    orientation: props.orientation ?? (holds("y") && !holds("x") ? "y" : "x"),
  }),
};
