import { PlotError } from "../../core/error.js";
import { fieldOf } from "../../core/unknown.js";
import type { DrawContext, Holds, LayerDefinition, MarkLabel, Value } from "../extend.js";
import { touches } from "../filled/boxes.js";
import { labelInside, MOST_LABELS } from "../filled/labels.js";
import { alphaFadeToOption, solidColor } from "../filled/paint.js";
import { isShading, rectBoxes, rectGeom } from "./geom.js";

export interface RectProps {
  /** Text in the rectangle, or one for each. To take it from rows, map `label`. */
  label?: Value | readonly Value[] | undefined;
  /** The radius of the corners, in pixels. Default: 0. */
  radius?: number | undefined;
  /** The opacity at the bottom edge, from 0 to 1. Default: it does not fade. */
  alphaFadeTo?: number | undefined;
}

const PAIRS = [
  ["x", "xEnd"],
  ["y", "yEnd"],
] as const;

/** Decides which positions the layer takes from the plot: only whole pairs, and none if it places itself. */
function withOwnPairs(props: Record<string, unknown>, holds: Holds): Record<string, unknown> {
  const mapping: unknown = props.mapping ?? {};
  if (typeof mapping !== "object" || Array.isArray(mapping)) return props;
  const isMapped = (position: string): boolean => fieldOf(mapping, position) != null;
  const placesItself = PAIRS.some(
    (pair) =>
      pair.some((position) => props[position] != null) || (props.data != null && pair.every(isMapped)),
  );
  const own = { ...props, inheritAes: props.inheritAes ?? !placesItself };
  const has = (position: Parameters<Holds>[0]): boolean =>
    own.inheritAes ? !!holds(position) : isMapped(position) || props[position] != null;
  const unused = PAIRS.filter(
    (pair) => !pair.every(has) && pair.every((position) => props[position] == null),
  );
  const lacking = unused.find((pair) => pair.some(isMapped)) ?? (unused.length > 1 && unused[0]);
  if (lacking && lacking.concat(...PAIRS).some(holds)) {
    const message = `It needs both ${lacking.join(" and ")}${unused.length > 1 ? ", or both y and yEnd" : ""}. Map or set them; a pair that is left out spans the panel.`;
    throw new PlotError("missing-aesthetic", "Rect", message);
  }
  return {
    ...own,
    mapping: { ...mapping, ...Object.fromEntries(unused.flat().map((position) => [position, null])) },
  };
}

/** A label stands in the middle of its rectangle. That of shading hangs from the middle of what is to be seen of its top. */
function labelRects(context: DrawContext<{ alphaFadeTo: number | undefined }>): MarkLabel[] {
  const { box: panel } = context.panel;
  const labels = new Map<string, MarkLabel>();
  for (const series of "label" in context.given ? context.series : []) {
    const boxAt = rectBoxes(series, context);
    for (let i = 0; i < series.length && labels.size < MOST_LABELS; i++) {
      const box = boxAt(i);
      if (!touches(box, panel)) continue;
      const x = (Math.max(box.x, panel.x) + Math.min(box.x + box.width, panel.x + panel.width)) / 2;
      const [y, text] = [Math.max(box.y, panel.y), context.text(series, "label", i)];
      if (!isShading(context.given)) {
        labels.set(
          `${x} ${y} ${text}`,
          labelInside(text, box, series.style(i), context.theme, context.options.alphaFadeTo),
        );
        continue;
      }
      const orAt = { x, y: Math.min(box.y + box.height, panel.y + panel.height) };
      labels.set(`${x} ${y} ${text}`, { text, x, y, radius: 0, side: "below", otherSides: ["above"], orAt });
    }
  }
  return [...labels.values()];
}

export const rectLayer: LayerDefinition<{ alphaFadeTo: number | undefined }> = {
  name: "Rect",
  geom: rectGeom,
  defaults: (theme) => ({ color: solidColor(theme), lineWidth: 1 }),
  props: withOwnPairs,
  options: { alphaFadeTo: alphaFadeToOption },
  labels: labelRects,
};
