import { tally, type PlotWarning } from "../core/warnings.js";
import { AXES, STYLE_AESTHETICS, type Axis } from "./aesthetics.js";
import { chooseTransform, fitsTransform, readFixedPositions } from "./axes/chooseTransform.js";
import { findFacets, isFree } from "./columns/facets.js";
import { readLayerColumns, type LayerColumns } from "./columns/layerColumns.js";
import { warnAboutLocales } from "./conventions/locale.js";
import { findDoubts } from "./doubts.js";
import { levelsInPanels, transformsOfLevels } from "./groups/freeLevels.js";
import { groupLayer, type Common } from "./groups/groupLayer.js";
import type { GroupedRows } from "./groups/groupRows.js";
import type { Cache } from "./memo/cache.js";
import { typeOf } from "./positions/position.js";
import { trainStyleScale, type StyleScales } from "./scales/styleScales.js";
import { checkPlotColors } from "./spec/colors.js";
import { checkRequired } from "./spec/draws.js";
import type { LayerInput } from "./spec/layerSpec.js";
import type { PlotSpec } from "./spec/plotSpec.js";
import { withSeriesFill } from "./spec/series.js";
import { computeLayer } from "./stats/computeLayer.js";
import { curveOfStack, dodgedName, drawsBars, type Layer, type Surroundings } from "./stats/layer.js";
import { findLeaders } from "./stats/leaders.js";
import { barsOf, findBars, type Bars } from "./stats/onBars.js";
import type { Transform, Transforms } from "./units/transform.js";

/** A plot with everything computed that does not depend on pixels. It keeps its identity until an input changes. */
export interface Model extends Surroundings {
  plot: PlotSpec;
  layers: readonly Layer[];
  scales: StyleScales;
  warnings: readonly PlotWarning[];
}

function barsIn(cache: Cache, { results, spec }: Layer, parts: readonly LayerColumns[]): Bars {
  const columns = parts.flatMap(({ columns: { x, y } }) => [x, y]);
  return cache.run(barsOf, results, spec.flipped, typeOf(spec.position), ...columns);
}

/** The whole pipeline, in order. Every costly step goes through the cache, so only what changed runs again. */
export function buildModel(cache: Cache, given: PlotSpec, inputs: readonly LayerInput[]): Model {
  const plot = withSeriesFill(cache, given, inputs);
  const read = inputs.map((input) => readLayerColumns(cache, plot, input));
  const parts = read.flatMap((each) => each);
  const transform = {
    x: chooseTransform(cache, plot, parts, "x"),
    y: chooseTransform(cache, plot, parts, "y"),
  };
  const facets = findFacets(
    cache,
    plot,
    inputs.map(({ rows }) => rows),
  );
  const common = { facets, transform };
  const grouped = read.map((parts) => groupLayer(cache, plot, parts, common));
  const [x, y] = AXES.map((axis) => transformsAlong(cache, plot, axis, common, grouped));
  const areas = inputs.map(({ spec }) => curveOfStack(spec)).find(Boolean);
  const dodged = [...new Set(inputs.map(({ spec }) => dodgedName(spec)))].filter(
    (name) => name !== undefined,
  );
  const [bars, layers]: [Bars[], Layer[]] = [[], []];
  const around = {
    plot,
    facets,
    transform,
    transforms: { x, y },
    areas,
    bars,
    leaders: findLeaders(cache, read),
    dodged,
  };
  // Bars come first, as other layers follow them.
  inputs.forEach((input, i) => {
    if (!drawsBars(input.spec) || input.spec.stat.picks) return;
    layers[i] = computeLayer(cache, plot, input, read[i], grouped[i], around);
    bars.push(barsIn(cache, layers[i], read[i]));
  });
  inputs.forEach((input, i) => (layers[i] ??= computeLayer(cache, plot, input, read[i], grouped[i], around)));
  const doubts = cache.intern("doubts", findDoubts(cache, plot, read, layers));
  return cache.once("model", partsOf(around).concat([doubts], layers), () =>
    trainScales(around, layers, doubts),
  );
}

/** All that a model is made of, beside its layers. Each part keeps its identity while it keeps its value. */
export function partsOf({
  plot,
  facets,
  transform,
  transforms,
  areas,
  bars,
  leaders,
  dodged,
}: Surroundings & Pick<Model, "plot">): unknown[] {
  const { rows, conventions, facet, x, y, styles, theme, frame, hiding } = plot;
  const parts: unknown[] = [rows, conventions, facet, x, y, styles, theme, frame, hiding, facets, areas];
  return parts.concat(
    [transform.x, transform.y, transforms.x, transforms.y, bars.length, leaders.length],
    bars,
    leaders,
    dodged,
  );
}

/**
 * Computes a layer that the model was built without, against its scales. `undefined` if its values do not
 * suit them.
 */
export function computeAgainst(cache: Cache, model: Model, input: LayerInput): Layer | undefined {
  const { plot, transform } = model;
  const parts = readLayerColumns(cache, plot, input);
  if (!parts.every((part) => AXES.every((axis) => fitsTransform(part, axis, transform[axis]))))
    return undefined;
  try {
    for (const part of parts)
      for (const axis of AXES) readFixedPositions(cache, plot, part, axis, transform[axis].type);
    if (!findBars(model.bars, parts)) checkRequired(input);
  } catch {
    // Once the plot knows all its layers, this one either suits them or is refused there.
    return undefined;
  }
  return computeLayer(cache, plot, input, parts, groupLayer(cache, plot, parts, model), model);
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

function trainScales(
  around: Surroundings & Pick<Model, "plot">,
  layers: readonly Layer[],
  doubts: readonly PlotWarning[],
): Model {
  const { plot, facets, transform, transforms, areas, bars, leaders, dodged } = around;
  const { styles, theme, conventions } = plot;
  const { warn, warnings } = tally("Plot");
  warnAboutLocales(conventions, warn);
  const scales: StyleScales = {};
  for (const aesthetic of STYLE_AESTHETICS) {
    const isMapped = layers.some(({ columns }) => columns[aesthetic]);
    const scale = isMapped && trainStyleScale(aesthetic, styles[aesthetic], layers, theme, conventions, warn);
    if (scale) scales[aesthetic] = scale;
  }
  const all = doubts.concat(checkPlotColors(plot), warnings());
  return { plot, facets, transform, transforms, areas, bars, leaders, dodged, layers, scales, warnings: all };
}
