import { AXES, STYLE_AESTHETICS } from "../grammar/aesthetics.js";
import { sameValue } from "../grammar/memo/same.js";
import { partsOf } from "../grammar/pipeline.js";
import type { Figure } from "./figure.js";

function valuesOf({ model: { scales }, panels }: Figure): unknown {
  return [
    STYLE_AESTHETICS.map((name) => [scales[name]?.kind, scales[name]?.levels, scales[name]?.extent]),
    panels.map((layout) => [
      layout.panel.box,
      layout.clipId,
      AXES.map((axis) => {
        const { view, ...projection } = layout[axis];
        return [projection, view.low, view.high, view.grain.period];
      }),
    ]),
  ];
}

/** Whether any layer would be drawn alike in both figures, and a child would find the same panels. */
export function sameScales(a: Figure, b: Figure): boolean {
  if (a === b) return true;
  const parts = partsOf(b.model);
  return partsOf(a.model).every((part, i) => part === parts[i]) && sameValue(valuesOf(a), valuesOf(b));
}
