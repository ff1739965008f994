import type { Axis } from "../../grammar/aesthetics.js";
import type { DrawContext } from "../../grammar/definitions/geom.js";
import type { MarkLabel } from "../../grammar/definitions/layer.js";

/** Keeps a label's anchor off the panel's very edge. */
const INSET = 2;

/** Each rule's label: above the right end of a level one, and beside the top of an upright one. */
export function labelRules(
  axis: Axis,
  { series: all, panel: { box }, given, text, theme }: DrawContext,
): MarkLabel[] {
  if (!("label" in given)) return [];
  return all.flatMap((series) => {
    // Rows may repeat a rule, which is labelled once.
    const labels = new Map<string, MarkLabel>();
    for (let i = 0; i < series.length; i++) {
      const { color, lineWidth } = series.style(i);
      const label = {
        text: text(series, "label", i),
        radius: lineWidth / 2,
        color: color === theme.color ? undefined : color,
      };
      labels.set(
        `${series[axis](i)} ${label.text}`,
        axis === "y"
          ? {
              ...label,
              x: box.x + box.width - INSET,
              y: series.y(i),
              side: "above",
              otherSides: ["below"],
              orAt: { x: box.x + INSET, y: series.y(i) },
            }
          : {
              ...label,
              x: series.x(i),
              y: box.y + INSET + theme.fontSize / 2,
              side: "right",
              otherSides: ["left"],
              orAt: { x: series.x(i), y: box.y + box.height - INSET - theme.fontSize / 2 },
            },
      );
    }
    return [...labels.values()];
  });
}
