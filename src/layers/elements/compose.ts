import { isAfterStat } from "../../grammar/aesthetics.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { LayerDefinition } from "../../grammar/definitions.js";
import { buildModel } from "../../grammar/pipeline.js";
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

/** From props to a laid-out figure. `partial` says that more layers may turn up. */
export function composeFigure(
  cache: Cache,
  plot: PlotSpec,
  uses: readonly LayerElement[],
  width: number,
  partial: boolean,
): Figure {
  const figureOf = (spec: PlotSpec, layers: readonly LayerElement[]): Figure =>
    cache.run(
      layOutFigure,
      buildModel(
        cache,
        spec,
        layers.map((use) => readElement(cache, spec, use)),
      ),
      width,
    );
  try {
    return figureOf(plot, uses.length ? uses : [blankElement(plot)]);
  } catch (error) {
    // The plot's mapping and facets may name fields of a layer that is not known yet.
    if (uses.length || !partial) throw error;
    return figureOf({ ...plot, rows: [] }, []);
  }
}
