import { isAfterStat } from "../../grammar/aesthetics.js";
import type { LayerDefinition } from "../../grammar/definitions.js";
import type { Cache } from "../../grammar/memo/cache.js";
import { buildModel } from "../../grammar/pipeline.js";
import { NO_ROWS } from "../../grammar/spec/mapping.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { layOutFigure, type Figure } from "../../layout/figure.js";
import { readElement, type LayerElement } from "./readElement.js";

/** Stands in where there are no layers, so that the plot's own mapping still makes its scales. */
const BLANK: LayerDefinition = {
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
export type Compose = (elements: readonly LayerElement[], partial?: boolean) => Figure;

export function composer(cache: Cache, plot: PlotSpec, width: number, idScope: string): Compose {
  const figureOf = (spec: PlotSpec, elements: readonly LayerElement[]): Figure => {
    const inputs = elements.map((element) => readElement(cache, spec, element));
    return cache.run(layOutFigure, buildModel(cache, spec, inputs), width, idScope);
  };
  return (elements, partial) => {
    try {
      return figureOf(plot, elements.length ? elements : [blankElement(plot)]);
    } catch (error) {
      if (!partial) throw error;
      return figureOf({ ...plot, rows: NO_ROWS }, []);
    }
  };
}
