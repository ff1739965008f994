// Warnings about a layer's company that only some stats and geoms can give rise to. They come into a bundle with those.
import type { PlotWarning } from "../../core/warnings.js";
import type { Geom } from "../../grammar/definitions/geom.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import type { Stat } from "../../grammar/definitions/stat.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";

/** Looks at one layer of a finished model. */
export type Advice = (model: Model, layer: Layer) => Omit<PlotWarning, "layer"> | undefined;

const ADVICE = new WeakMap<Stat | Geom, Advice>();

/** Returns the definition, so that a bundler which drops the layer drops the advice too. It holds wherever `part` is lent. */
export function withAdvice(definition: LayerDefinition, part: Stat | Geom, advice: Advice): LayerDefinition {
  ADVICE.set(part, advice);
  return definition;
}

export function adviseOn(model: Model): PlotWarning[] {
  const warnings: PlotWarning[] = [];
  for (const layer of model.layers) {
    const { stat, geom, name } = layer.spec;
    for (const part of [geom, stat]) {
      const warning = ADVICE.get(part)?.(model, layer);
      if (warning) warnings.push({ code: warning.code, layer: name, message: warning.message });
    }
  }
  return warnings;
}
