import type { Figure } from "../../layout/figure.js";
import type { LayerElement } from "./readElement.js";

export interface SlottedElement extends LayerElement {
  /** The place among the plot's children of the layer, or of the child that holds it. */
  slot: number;
}

export function inSlotOrder(elements: readonly SlottedElement[]): SlottedElement[] {
  return [...elements].sort((a, b) => a.slot - b.slot);
}

/** A figure and the elements that it was made from, one for each of its layers. */
export interface Listing {
  figure: Figure;
  elements: readonly SlottedElement[];
}
