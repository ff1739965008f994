import type { ReactNode } from "react";
import type { Layer } from "../grammar/marks/layer.js";
import type { Model } from "../grammar/model.js";
import type { OwnScale } from "../grammar/spec/layerSpec.js";
import type { View } from "./axes/view.js";
import type { PlacedPanel } from "./panels/panel.js";

/** A second y scale, whose axis stands to the right of the panels. Its code comes with the wrapper that makes it. */
export interface SideAxis extends OwnScale {
  /** The views of the plot's own y scale, which leave this one the room that it needs. */
  mainViews(model: Model): View[];
  /** A panel with this scale in place of the plot's. */
  place(model: Model, placed: PlacedPanel): PlacedPanel;
  /** How far its labels and its title reach from these panels, in pixels. */
  depth(model: Model, panels: readonly PlacedPanel[]): number;
  draw(model: Model, panels: readonly PlacedPanel[], panel: number): ReactNode;
}

export function sideAxisOf({ layers }: Pick<Model, "layers">): SideAxis | undefined {
  // There is no other kind of own scale. The grammar cannot name this type, as it knows no pixels.
  return layers.find(({ spec }) => spec.ownScale)?.spec.ownScale as SideAxis | undefined;
}

/** A panel with the y scale that a layer is on. */
export function placedFor(model: Model, layer: Layer, placed: PlacedPanel): PlacedPanel {
  return sideAxisOf({ layers: [layer] })?.place(model, placed) ?? placed;
}
