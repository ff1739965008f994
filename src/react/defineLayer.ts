"use client";

import { withPropRewriter } from "../compose/propRewriter.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { LayerComponent } from "../layers/layerProps.js";
import { layerComponent } from "./layerComponent.js";

/** Joins a stat, a geom and defaults into a component. `Own` types the props that their options take. */
export function defineLayer<Own = object>(definition: LayerDefinition): LayerComponent<Own> {
  return layerComponent(withPropRewriter(definition));
}
