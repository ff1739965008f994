import { isAfterStat } from "../grammar/aesthetics.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import { buildModel } from "../grammar/pipeline.js";
import { NO_ROWS } from "../grammar/spec/mapping.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Figure } from "../layout/figure.js";
import { layOutFigure } from "../layout/layOutFigure.js";
import { CONTROLS, isLayer, type Adjusted } from "./controls.js";
import { withNamedAxes } from "./namedAxes.js";
import { readElement, type LayerElement } from "./readElement.js";
import { withSortedScales } from "./sort.js";

/** Stands in where there are no layers, so that the plot's own mapping still makes its scales. */
export const BLANK: LayerDefinition = {
  name: "Plot",
  geom: { name: "blank", aesthetics: ["x", "y"], requires: [], draw: () => null },
};

function blankElement({ mapping }: PlotSpec): LayerElement {
  const [x, y] = [mapping.x, mapping.y].map((source) => (isAfterStat(source) ? null : source));
  return { definition: BLANK, props: { mapping: { x, y }, inheritAes: false, naRm: true } };
}

/**
 * From layer elements to a laid-out figure. While the list is `partial`, a fault gives an empty figure and no
 * error, as the plot's mapping and facets may name fields of a layer that is not known yet.
 */
export interface Compose {
  (elements: readonly LayerElement[], partial?: boolean): Figure;
  /** The same, before any pixels. */
  model: (elements: readonly LayerElement[]) => Model;
}

export function composer(cache: Cache, plot: PlotSpec, width: number, idScope: string): Compose {
  const model = (elements: readonly LayerElement[]): Model => {
    const layers = elements.filter(isLayer);
    const inputs = (layers.length ? layers : [blankElement(plot)]).map((element) =>
      readElement(cache, plot, element),
    );
    const controlledX = elements.map(({ definition, props }) => CONTROLS.get(definition)?.rangeOfX?.(props));
    const named = withNamedAxes(cache, plot, inputs, controlledX);
    const build = ({ plot, filter }: Adjusted): Model => buildModel(cache, plot, inputs, filter);
    let adjusted: Adjusted = { plot: withSortedScales(cache, named, () => build({ plot: named })) };
    for (const { definition, props } of elements) {
      const before = adjusted;
      const after = CONTROLS.get(definition)?.adjust?.(props, before.plot, () => build(before), cache);
      if (after) adjusted = { plot: after.plot, filter: after.filter ?? before.filter };
    }
    return build(adjusted);
  };
  const compose = (elements: readonly LayerElement[], partial?: boolean): Figure => {
    try {
      return cache.run(layOutFigure, model(elements), width, idScope);
    } catch (error) {
      if (!partial) throw error;
      return cache.run(layOutFigure, buildModel(cache, { ...plot, rows: NO_ROWS }, []), width, idScope);
    }
  };
  return Object.assign(compose, { model });
}
