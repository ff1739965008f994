import type { Box } from "../../grammar/definitions/panel.js";
import type { Model } from "../../grammar/model.js";
import type { PlacedPanel } from "../panels/panel.js";
import { boxesOf } from "./drawContext.js";
import { inkMap } from "./inkMap.js";
import type { Ink } from "./labels.js";

function* solidsOf(model: Model, placed: PlacedPanel): Generator<Box> {
  for (const layer of model.layers.filter(({ spec }) => spec.rules.solid)) {
    for (const [group, boxAt] of boxesOf(model, layer, placed).entries())
      for (let i = 0; i < layer.marks[placed.panel.index][group].points.x.length; i++) yield boxAt(i);
  }
}

/** Tells how much of a panel's solid shapes lies in a box. */
export function solidInk(model: Model, placed: PlacedPanel): Ink["solids"] | undefined {
  return model.layers.some(({ spec }) => spec.rules.solid)
    ? inkMap([], solidsOf(model, placed), placed.panel.box)
    : undefined;
}
