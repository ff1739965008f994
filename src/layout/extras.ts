import type { ReactElement } from "react";
import type { Cache } from "../grammar/memo/cache.js";
import type { Position } from "../core/points.js";
import type { PlotWarning } from "../core/warnings.js";
import type { Axis } from "../grammar/aesthetics.js";
import type { Series } from "../grammar/definitions/geom.js";
import type { Box } from "../grammar/definitions/panel.js";
import type { GroupedLayer } from "../grammar/groups/groupLayer.js";
import type { Following } from "../grammar/pipeline.js";
import type { Layer } from "../grammar/marks/layer.js";
import type { Marks } from "../grammar/marks/marks.js";
import type { Model } from "../grammar/model.js";
import type { LayerInput, LayerSpec } from "../grammar/spec/layerSpec.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Extent } from "../grammar/units/extent.js";
import type { TickMaker, FittedTicks } from "./axes/ticks.js";
import type { View } from "./axes/view.js";
import type { Stroke } from "./marks/inkMap.js";
import type { PlacedPanel } from "./panels/panel.js";
import type { Track, Target } from "./pointing/pointable.js";
import type { Font } from "./text/measure.js";

/**
 * The steps that only bars, areas, rectangles and labelled annotations need. Lines and points, which `<Plot>` always
 * brings, do without them. Every other mark is made with `defineLayer`, `defineGeom` or `defineStat`, and those fill this
 * in, so the code is in a bundle only if such a mark is. See `layers/withExtras.ts`.
 */
export interface Extras {
  withNamedPlaces(cache: Cache, plot: PlotSpec, inputs: readonly LayerInput[]): PlotSpec;
  rangeWithMarks(model: Model, view: View, shown: Extent): Extent;
  underEachMark(model: Model, view: View, maker: TickMaker, font: Font): FittedTicks | undefined;
  solidInk(model: Model, placed: PlacedPanel): ((box: Box) => number) | undefined;
  ruleStrokes(all: readonly Series[], axis: Axis, box: Box): Stroke[];
  boxesOfMarks(model: Model, placed: PlacedPanel): Map<Marks, Track["boxAt"]>;
  targetInShape(tracks: readonly Track[], at: Position, nearest: Target): Target | undefined;
  focusOnShape(model: Model, target: Target): ReactElement | undefined;
  regionsInWords(model: Model, layer: Layer, marks: Marks): string;
  describeAnnotations(model: Model, most: number): string[];
  claimed<Match extends { layer: Layer }>(follower: LayerSpec, matches: Match[]): Match[];
  ledByGeom(
    cache: Cache,
    follower: GroupedLayer,
    others: readonly Layer[],
    matches: readonly { layer: Layer }[],
  ): Following | undefined;
  adviseOn(model: Model): PlotWarning[];
}

export const EXTRAS: Partial<Extras> = {};
