import { holdings } from "../grammar/columns/holdings.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import { withExtras } from "../layers/withExtras.js";
import { PROP_REWRITERS } from "./readElement.js";

/** Lets a definition's `props` ask what its positions hold. Few layers do, so that code comes only with `defineLayer`. */
export function withPropRewriter(definition: LayerDefinition): LayerDefinition {
  PROP_REWRITERS.set(definition, (cache, plot, props) =>
    definition.props?.({ ...props }, holdings(cache, plot, definition.name, props), plot.theme),
  );
  return withExtras(definition);
}
