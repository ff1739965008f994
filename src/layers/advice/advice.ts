// Warnings about a layer's company that only some stats and geoms can give rise to. They come into a bundle with those.
import type { PlotWarning } from "../../core/warnings.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";

/** Looks at one layer of a finished model. */
export type Advice = (model: Model, layer: Layer) => Omit<PlotWarning, "layer"> | undefined;

/** The key of a stat's or a geom's advice. No field of a user's can have it. */
const ADVICE = Symbol("advice");

interface Advised {
  name: string;
  [ADVICE]?: Advice;
}

/** A copy of a stat or a geom that gives advice, also in a layer that it is lent to. */
export function withAdvice<Part extends Advised>(part: Part, advice: Advice): Part {
  return { ...part, [ADVICE]: advice };
}

export function adviseOn(model: Model): PlotWarning[] {
  const warnings: PlotWarning[] = [];
  for (const layer of model.layers) {
    const { stat, geom, name } = layer.spec;
    const parts: Advised[] = [geom, stat];
    const ofWrappers = layer.leader ? undefined : layer.parts[0].origin?.advise?.(model.layers);
    for (const warning of [...parts.map((part) => part[ADVICE]?.(model, layer)), ofWrappers]) {
      const isNew =
        warning && !(warning === ofWrappers && warnings.some(({ code }) => code === warning.code));
      if (isNew) warnings.push({ code: warning.code, layer: name, message: warning.message });
    }
  }
  return warnings;
}
