import { tally, type PlotWarning } from "../core/warnings.js";
import { AXES, STYLE_AESTHETICS, type Axis } from "./aesthetics.js";
import type { Cache } from "./memo/cache.js";
import { findFacets, isFree } from "./groups/facets.js";
import { levelsInPanels, spacesOfLevels } from "./scales/freeLevels.js";
import { computeLayer, splitTable, type Common, type Layer } from "./stats/computeLayer.js";
import { chooseSpace, fitsSpace, readFixedPositions } from "./scales/axisScales.js";
import type { Spaces } from "./stats/runStat.js";
import type { Space } from "./scales/transform.js";
import type { LayerInput } from "./spec/layerSpec.js";
import type { PlotSpec } from "./spec/plotSpec.js";
import type { Split } from "./groups/groupRows.js";
import { trainStyleScale, type StyleScales } from "./scales/styleScales.js";
import { readTable } from "./read/layerColumns.js";

/** A plot with everything computed that does not depend on pixels. It keeps its identity until an input changes. */
export interface Model extends Common {
  plot: PlotSpec;
  spaces: Record<Axis, Spaces>;
  layers: readonly Layer[];
  scales: StyleScales;
  warnings: readonly PlotWarning[];
}

/** The whole pipeline, in order. Every costly step goes through the cache, so only what changed runs again. */
export function buildModel(cache: Cache, plot: PlotSpec, inputs: readonly LayerInput[]): Model {
  const tables = inputs.map((input) => readTable(cache, plot, input));
  const space = { x: chooseSpace(cache, plot, tables, "x"), y: chooseSpace(cache, plot, tables, "y") };
  const facets = findFacets(
    cache,
    plot,
    inputs.map(({ rows }) => rows),
  );
  const common = { facets, space };
  const splits = tables.map((table) => splitTable(cache, plot, table, common));
  const [x, y] = AXES.map((axis) => spacesAlong(cache, plot, axis, common, splits));
  const layers = tables.map((table, i) => computeLayer(cache, plot, table, splits[i], common, { x, y }));
  const { rows, conventions, facet, styles, theme, frame } = plot;
  const unchanged = [
    rows,
    conventions,
    facet,
    plot.x,
    plot.y,
    styles,
    theme,
    frame,
    facets,
    space.x,
    space.y,
    x,
    y,
  ];
  return cache.once("model", [...unchanged, ...layers], () =>
    trainScales({ ...common, plot, spaces: { x, y }, layers }),
  );
}

/**
 * Computes a layer that the model was built without, against its scales. `undefined` if its values do not
 * suit them.
 */
export function buildGuest(cache: Cache, model: Model, input: LayerInput): Layer | undefined {
  const { plot, space } = model;
  const table = readTable(cache, plot, input);
  if (!AXES.every((axis) => fitsSpace(table, axis, space[axis]))) return undefined;
  try {
    for (const axis of AXES) readFixedPositions(cache, plot, table, axis, space[axis].type);
  } catch {
    // Once the plot knows the layer, its values either choose the scale's type or are refused there.
    return undefined;
  }
  return computeLayer(cache, plot, table, splitTable(cache, plot, table, model), model, model.spaces);
}

function shared(space: Space): Spaces {
  return [space];
}

function spacesAlong(
  cache: Cache,
  plot: PlotSpec,
  axis: Axis,
  { facets, space }: Common,
  splits: Split[],
): Spaces {
  if (space[axis].type !== "discrete" || plot[axis].domain || !isFree(plot.facet, axis))
    return cache.run(shared, space[axis]);
  return cache.run(
    spacesOfLevels,
    space[axis],
    cache.runStable(levelsInPanels, axis, space[axis], facets, ...splits),
  );
}

function trainScales(model: Omit<Model, "scales" | "warnings">): Model {
  const { styles, theme, conventions } = model.plot;
  const { warn, warnings } = tally("Plot");
  const scales: StyleScales = {};
  for (const aesthetic of STYLE_AESTHETICS) {
    const scale = trainStyleScale(aesthetic, styles[aesthetic], model.layers, theme, conventions, warn);
    if (scale) scales[aesthetic] = scale;
  }
  return { ...model, scales, warnings: warnings() };
}
