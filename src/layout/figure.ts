import type { PlotWarning } from "../core/warnings.js";
import type { Axis } from "../grammar/aesthetics.js";
import type { MarkLabel } from "../grammar/definitions/layer.js";
import type { Layer } from "../grammar/marks/layer.js";
import type { Model } from "../grammar/model.js";
import type { AxisLayout } from "./axes/axisLayout.js";
import type { Side } from "./axes/sides.js";
import type { Legends } from "./legends/boxes.js";
import type { PlacedLabel } from "./marks/labels.js";
import type { Strip } from "./panels/margins.js";
import type { PlacedPanel } from "./panels/panel.js";
import type { Fonts } from "./text/fonts.js";
import type { TextBlock } from "./text/measure.js";
import type { Titles } from "./text/titles.js";

/** The labels that a layer asks for, and those of them that found a place. */
export interface LayerLabels {
  layer: Layer;
  wanted: readonly MarkLabel[];
  shown: readonly PlacedLabel[];
}

export interface PanelLayout extends PlacedPanel {
  /** The ticks place the grid, also where a neighbour carries the axis. */
  axes: Record<Axis, Pick<AxisLayout, "ticks" | "upright">>;
  /** The sides on which it carries an axis. */
  sides: readonly Side[];
  clipId: string;
  strips: readonly Strip[];
  labels: readonly LayerLabels[];
}

/** Where everything in the picture goes. */
export interface Figure {
  model: Model;
  width: number;
  height: number;
  fonts: Fonts;
  titles: Titles;
  /** What is said in place of marks. */
  empty: TextBlock | undefined;
  axisTitles: Partial<Record<Axis, TextBlock>>;
  legends: (Legends & { x: number; y: number }) | undefined;
  panels: readonly PanelLayout[];
  warnings: readonly PlotWarning[];
}
