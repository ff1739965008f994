import { DEFINITIONS } from "../compose/readElement.js";
import { PlotError } from "../core/error.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { LayerComponent } from "../layers/layerProps.js";

/** The layers of this entry, as against those of the main one. */
export const STATIC_LAYERS = new WeakSet<object>();

export function outsideStaticPlot(name: string): PlotError {
  const message = `It is from "react-pointless/static", so it must be among the children of that entry's <Plot>. Import the plot and its layers from one entry.`;
  return new PlotError("outside-plot", name, message);
}

/** Joins a stat, a geom and defaults into a component. `Own` types the props that their options take. */
export function defineLayer<Own = object>(definition: LayerDefinition): LayerComponent<Own> {
  // Its plot reads its props and draws it, so it is rendered only where it does not belong.
  function StaticLayer(): never {
    throw outsideStaticPlot(definition.name);
  }
  const component = Object.assign(StaticLayer, { displayName: definition.name });
  DEFINITIONS.set(component, definition);
  STATIC_LAYERS.add(component);
  return component;
}
