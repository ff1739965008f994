// A control is found as a layer is, but it adds no layer. It may change the plot that the layers are computed in.
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Filter } from "../grammar/stats/runStat.js";
import type { LayerElement } from "./readElement.js";

/** What a model is built from, beside its layers. */
export interface Adjusted {
  plot: PlotSpec;
  filter?: Filter | undefined;
}

export interface Control<Props = object> {
  /** The plot as the control's value leaves it. `whole` builds the model of the plot as it was. */
  adjust?(props: Props, plot: PlotSpec, whole: () => Model, cache: Cache): Adjusted;
}

export const CONTROLS = new WeakMap<LayerDefinition, Control>();

export function isLayer({ definition }: LayerElement): boolean {
  return !CONTROLS.has(definition);
}

/** The components of the controls, which the static entry refuses by name. */
export const CONTROL_COMPONENTS = new WeakSet<object>();

/** The same for the wrappers of the main entry. */
export const LIVE_WRAPPERS = new WeakSet<object>();
