import type { PlotProps } from "../grammar/spec/plotProps.js";

export interface HoverProps {
  /** Static plots with the same `sync` move their crosshairs together. */
  sync?: string | undefined;
  /** Shows the nearest mark, even on lines and bars: `true`, or the fields to list. */
  tooltip?: Exclude<PlotProps["tooltip"], (...point: never) => unknown>;
}
