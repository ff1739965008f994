import { tally, type PlotWarning } from "../core/warnings.js";
import { warnAboutLocales } from "./conventions/locale.js";
import type { PanelAxes } from "./groups/freeLevels.js";
import type { Layer } from "./marks/layer.js";
import { Cache } from "./memo/cache.js";
import { trainStyleScales, type StyleScales } from "./scales/styleScales.js";
import { withUnitFormats } from "./scales/unitFormats.js";
import { checkPlotColors } from "./spec/colors.js";
import type { Filter } from "./stats/runStat.js";
import { findLikelyMistakes } from "./warnings/likelyMistakes.js";

/** A plot with everything computed that does not depend on pixels. It keeps its identity until an input changes. */
export interface Model extends PanelAxes {
  filter: Filter | undefined;
  layers: readonly Layer[];
  scales: StyleScales;
  warnings: readonly PlotWarning[];
  /** For what later stages work out from the model alone, and ask for more than once. */
  memo: Cache;
}

/** All that a model is made of, beside its layers. Each part keeps its identity while it keeps its value. */
export function partsOf({ plot, facets, transform, panelTransforms }: PanelAxes): unknown[] {
  const { rows, conventions, facet, x, y, styles, theme, frame, hidden } = plot;
  const ofAxes = [transform.x, transform.y, panelTransforms.x, panelTransforms.y];
  return [rows, conventions, facet, x, y, styles, theme, frame, hidden, facets, ...ofAxes];
}

/** Trains the scales of colours, sizes and other styles on all layers, which completes the model. */
export function trainScales(
  cache: Cache,
  axes: PanelAxes,
  layers: readonly Layer[],
  filter: Filter | undefined,
): Model {
  const { facets, transform, panelTransforms } = axes;
  return cache.once("model", [...partsOf(axes), ...layers], () => {
    const { warn, warnings } = tally("Plot");
    const plot = withUnitFormats(axes.plot, layers, warn);
    const mistakes = findLikelyMistakes(cache, plot, layers);
    warnAboutLocales(plot.conventions, warn);
    const scales = trainStyleScales(plot, layers, warn);
    return {
      plot,
      facets,
      transform,
      panelTransforms,
      filter,
      layers,
      scales,
      memo: new Cache(),
      warnings: [...mistakes, ...checkPlotColors(plot), ...warnings()],
    };
  });
}
