import type { Figure } from "../layout/figure.js";
import { isLayer } from "./controls.js";
import type { LayerElement } from "./readElement.js";

export interface SlottedElement extends LayerElement {
  /** The place among the plot's children of the layer, or of the child that holds it. */
  slot: number;
}

/** Controls come last, so that each layer has the same index here as in the model. */
export function inSlotOrder(elements: readonly SlottedElement[]): SlottedElement[] {
  return [...elements].sort((a, b) => Number(isLayer(b)) - Number(isLayer(a)) || a.slot - b.slot);
}

/** A figure and the elements that it was made from, one for each of its layers, and then its controls. */
export interface Listing {
  figure: Figure;
  elements: readonly SlottedElement[];
}
