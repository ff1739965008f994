import { tally, type PlotWarning } from "../core/warnings.js";
import { AXES, STYLE_AESTHETICS, type Axis } from "./aesthetics.js";
import { warnAboutLocales } from "./conventions/locale.js";
import { findDoubts } from "./doubts.js";
import { checkPlotColors } from "./spec/colors.js";
import type { Cache } from "./memo/cache.js";
import { findFacets, isFree } from "./groups/facets.js";
import { levelsInPanels, transformsOfLevels } from "./scales/freeLevels.js";
import { groupLayer, type Common } from "./groups/groupLayer.js";
import { computeLayer, isStackOfAreas, type Layer } from "./stats/computeLayer.js";
import { chooseTransform, fitsTransform, readFixedPositions } from "./scales/axisScales.js";
import type { Transforms } from "./stats/runStat.js";
import type { Transform } from "./scales/transform.js";
import type { LayerInput } from "./spec/layerSpec.js";
import type { PlotSpec } from "./spec/plotSpec.js";
import type { GroupedRows } from "./groups/groupRows.js";
import { trainStyleScale, type StyleScales } from "./scales/styleScales.js";
import { readLayerColumns } from "./read/layerColumns.js";

/** A plot with everything computed that does not depend on pixels. It keeps its identity until an input changes. */
export interface Model extends Common {
  plot: PlotSpec;
  transforms: Record<Axis, Transforms>;
  layers: readonly Layer[];
  scales: StyleScales;
  warnings: readonly PlotWarning[];
}

/** The whole pipeline, in order. Every costly step goes through the cache, so only what changed runs again. */
export function buildModel(cache: Cache, plot: PlotSpec, inputs: readonly LayerInput[]): Model {
  const read = inputs.map((input) => readLayerColumns(cache, plot, input));
  const transform = {
    x: chooseTransform(cache, plot, read, "x"),
    y: chooseTransform(cache, plot, read, "y"),
  };
  const facets = findFacets(
    cache,
    plot,
    inputs.map(({ rows }) => rows),
  );
  const common = { facets, transform, stacksAreas: inputs.some(({ spec }) => isStackOfAreas(spec)) };
  const groupedLayers = read.map((columns) => groupLayer(cache, plot, columns, common));
  const [x, y] = AXES.map((axis) => transformsAlong(cache, plot, axis, common, groupedLayers));
  const layers = read.map((columns, i) =>
    computeLayer(cache, plot, columns, groupedLayers[i], common, { x, y }),
  );
  const model = { ...common, plot, transforms: { x, y }, layers };
  const doubts = cache.intern("doubts", findDoubts(cache, plot, read, layers));
  return cache.once("model", [...partsOf(model), doubts, ...layers], () => trainScales(model, doubts));
}

/** All that a model is made of, beside its layers. Each part keeps its identity while it keeps its value. */
export function partsOf({
  plot,
  facets,
  transform,
  transforms,
  stacksAreas,
}: Omit<Model, "scales" | "warnings">): unknown[] {
  const { rows, conventions, facet, x, y, styles, theme, frame } = plot;
  const ofPlot = [rows, conventions, facet, x, y, styles, theme, frame];
  return [...ofPlot, facets, stacksAreas, transform.x, transform.y, transforms.x, transforms.y];
}

/**
 * Computes a layer that the model was built without, against its scales. `undefined` if its values do not
 * suit them.
 */
export function computeAgainst(cache: Cache, model: Model, input: LayerInput): Layer | undefined {
  const { plot, transform } = model;
  const columns = readLayerColumns(cache, plot, input);
  if (!AXES.every((axis) => fitsTransform(columns, axis, transform[axis]))) return undefined;
  try {
    for (const axis of AXES) readFixedPositions(cache, plot, columns, axis, transform[axis].type);
  } catch {
    // Once the plot knows the layer, its values either choose the scale's type or are refused there.
    return undefined;
  }
  return computeLayer(cache, plot, columns, groupLayer(cache, plot, columns, model), model, model.transforms);
}

function shared(transform: Transform): Transforms {
  return [transform];
}

function transformsAlong(
  cache: Cache,
  plot: PlotSpec,
  axis: Axis,
  { facets, transform }: Common,
  groupedLayers: GroupedRows[],
): Transforms {
  if (transform[axis].type !== "discrete" || plot[axis].domain || !isFree(plot.facet, axis))
    return cache.run(shared, transform[axis]);
  return cache.run(
    transformsOfLevels,
    transform[axis],
    cache.runStable(levelsInPanels, axis, transform[axis], facets, ...groupedLayers),
  );
}

function trainScales(model: Omit<Model, "scales" | "warnings">, doubts: readonly PlotWarning[]): Model {
  const { styles, theme, conventions } = model.plot;
  const { warn, warnings } = tally("Plot");
  warnAboutLocales(conventions, warn);
  const scales: StyleScales = {};
  for (const aesthetic of STYLE_AESTHETICS) {
    const scale = trainStyleScale(aesthetic, styles[aesthetic], model.layers, theme, conventions, warn);
    if (scale) scales[aesthetic] = scale;
  }
  return { ...model, scales, warnings: [...doubts, ...checkPlotColors(model.plot), ...warnings()] };
}
