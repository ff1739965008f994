import type { Axis } from "./aesthetics.js";
import { chooseAxes, fitToAxes } from "./axes/axes.js";
import { chooseDirection } from "./columns/direction.js";
import { readLayerColumns, type ReadLayer } from "./columns/layerColumns.js";
import { axesOfPanels, type PanelAxes } from "./groups/freeLevels.js";
import { groupLayer, type GroupedLayer } from "./groups/groupLayer.js";
import type { Layer } from "./marks/layer.js";
import { tabulateMarks } from "./marks/tabulate.js";
import type { Cache } from "./memo/cache.js";
import { trainScales, type Model } from "./model.js";
import { applyPosition } from "./positions/applyPosition.js";
import { seenBy, type LayerInput } from "./spec/layerSpec.js";
import type { PlotSpec } from "./spec/plotSpec.js";
import { withSeriesFill } from "./spec/series.js";
import { runStat, type Filter } from "./stats/runStat.js";
import type { Extent } from "./units/extent.js";

/** A layer that picks among the marks of another, ready for its stat. */
export interface Following {
  layer: GroupedLayer;
  /** Without one, it picks among its own rows. */
  leader?: Layer;
  /** The ranges that it picks within, with x along it. Default: those in view. */
  ranges?: Record<Axis, Extent>;
}

export interface Input extends LayerInput {
  /** The plot as this layer needs it to be. */
  adjust?: ((cache: Cache, plot: PlotSpec, inputs: readonly Input[]) => PlotSpec) | undefined;
  /** Remakes its columns once they are read, as wrappers do. `others` are the plot's layers, remade or not. */
  reshape?:
    ((cache: Cache, plot: PlotSpec, layer: ReadLayer, others: readonly ReadLayer[]) => ReadLayer) | undefined;
  /** Set if the layer can be computed only once the `others` have their marks. */
  follow?:
    | ((
        cache: Cache,
        axes: PanelAxes,
        layer: GroupedLayer,
        others: readonly Layer[],
        filter?: Filter,
      ) => Following)
    | undefined;
}

/** The whole pipeline, in order. Every costly step goes through the cache, so only what changed runs again. */
export function buildModel(cache: Cache, given: PlotSpec, inputs: readonly Input[], filter?: Filter): Model {
  const adjusted = inputs.reduce((plot, { adjust }) => adjust?.(cache, plot, inputs) ?? plot, given);
  const plot = withSeriesFill(cache, adjusted, inputs);
  const read = inputs.map((input) => readLayerColumns(cache, plot, input));
  const reshaped = read.map((layer, i) => inputs[i].reshape?.(cache, plot, layer, read) ?? layer);
  const directed = reshaped.map((layer) => chooseDirection(cache, layer, reshaped));
  const shared = chooseAxes(cache, plot, directed);
  const grouped = directed.map((layer) => groupLayer(cache, shared, layer, filter));
  const axes = axesOfPanels(cache, shared, grouped);
  const computed = grouped
    .filter((_, i) => !inputs[i].follow)
    .map((layer) => runStat(cache, axes, layer, grouped, filter));
  const positioned = computed.map((layer) => applyPosition(cache, axes, layer, computed));
  const marked = positioned.map((layer) => tabulateMarks(cache, axes, layer));
  const layers = addFollowers(cache, axes, inputs, grouped, marked, filter);
  return trainScales(cache, axes, layers, filter);
}

/** The stages from the stat on, for one layer among `others` that have been through them. */
function computeAmong(
  cache: Cache,
  axes: PanelAxes,
  { layer, leader, ranges }: Following,
  others: readonly Layer[],
  filter: Filter | undefined,
): Layer {
  const computed = runStat(cache, axes, layer, others, filter, ranges);
  const positioned = applyPosition(cache, axes, computed, others);
  return tabulateMarks(cache, axes, positioned, leader);
}

/** All layers in the order of `inputs`, of which those that follow no other are `marked` already. */
function addFollowers(
  cache: Cache,
  axes: PanelAxes,
  inputs: readonly Input[],
  grouped: readonly GroupedLayer[],
  marked: readonly Layer[],
  filter: Filter | undefined,
): Layer[] {
  const among = (i: number, others: readonly Layer[]): Layer | undefined => {
    const following = inputs[i].follow?.(cache, axes, grouped[i], others, filter);
    return following && computeAmong(cache, axes, following, others, filter);
  };
  let next = 0;
  // Layers that pick come last, as they may pick among the marks of other followers.
  const drawn = inputs.map(({ spec }, i) =>
    spec.stat.picks ? undefined : (among(i, marked) ?? marked[next++]),
  );
  const others = drawn.filter((layer) => layer !== undefined);
  return drawn.map((layer, i) => layer ?? among(i, others)).filter((layer) => layer !== undefined);
}

/** Computes a layer that the model was built without, against its scales. `undefined` if its values do not suit them. */
export function computeAgainst(cache: Cache, model: Model, input: Input): Layer | undefined {
  const { plot, filter } = model;
  const others = model.layers.filter(({ spec }) => !spec.stat.picks);
  const read = readLayerColumns(cache, plot, input);
  try {
    const directed = chooseDirection(cache, input.reshape?.(cache, plot, read, others) ?? read, others);
    if (!fitToAxes(cache, seenBy(input.spec, model), directed)) return undefined;
    const layer = groupLayer(cache, model, directed, filter);
    const following = input.follow?.(cache, model, layer, others, filter) ?? { layer };
    return computeAmong(cache, model, following, others, filter);
  } catch {
    // Once the plot knows all its layers, this one either suits them or is refused there.
    return undefined;
  }
}
