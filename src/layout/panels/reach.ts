import { turningY } from "../../core/curve.js";
import type { Warn } from "../../core/warnings.js";
import type { MarkLabel } from "../../grammar/definitions/layer.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import type { View } from "../axes/view.js";
import { drawContext } from "../marks/drawContext.js";
import { labelReach } from "../marks/labels.js";
import { markSeriesOf, pixelCurves } from "../marks/series.js";
import { placedFor } from "../sideAxis.js";
import type { Font } from "../text/measure.js";
import { isInside } from "./boxes.js";
import { project, type Insets, type PlacedPanel } from "./panel.js";

/** Between a curve that is solved in pixels and the panel's edge. */
const CURVE_CLEARANCE = 8;
/** The most of a panel that may be given up to make room. */
const MOST_INSET = 0.85;

export function hasPixelCurves(layer: Layer): boolean {
  return layer.results.some((results) => results.some((result) => typeof result.curves === "function"));
}

/** The pixel at which each curve that is solved on screen turns back. */
export function curveTurns(
  model: Model,
  layer: Layer,
  shared: PlacedPanel,
  warn: Warn,
): { x: number; y: number }[] {
  const placed = placedFor(model, layer, shared);
  const { box, index } = placed.panel;
  return layer.results[index].flatMap((result) => {
    if (typeof result.curves !== "function") return [];
    return (pixelCurves(result, placed, warn) ?? []).flatMap((curve, i) => {
      const [x0, x1] = [i, i + 1].map((post) => project(placed.x, result.x[post]));
      const [y0, y1] = [i, i + 1].map((post) => project(placed.y, result.y[post]));
      const inView = Math.max(x0, x1) >= box.x && Math.min(x0, x1) <= box.x + box.width;
      return curve && inView ? [{ x: box.x + box.width / 2, y: turningY(curve, y0, y1) }] : [];
    });
  });
}

export function hasLabels({ spec: { definition, ownOptions } }: Layer): boolean {
  return !!definition.labels && (definition.hasLabels?.(ownOptions) ?? true);
}

/** The labels of a layer's marks that lie in the panel. */
export function labelsOf(model: Model, layer: Layer, placed: PlacedPanel): readonly MarkLabel[] {
  const { definition, ownOptions } = layer.spec;
  if (!definition.labels || !hasLabels(layer)) return [];
  const labels = definition.labels({
    ...drawContext(model, layer, placed, "", ownOptions),
    marks: markSeriesOf(model, layer, placed),
  });
  return labels.filter(({ text, x, y }) => text && isInside(placed.panel.box, x, y));
}

/** What the layers need to show in a panel beyond their data, in pixels. */
export function reachIn(model: Model, layers: readonly Layer[], placed: PlacedPanel, font: Font): Box[] {
  return layers.flatMap((layer) => [
    ...curveTurns(model, layer, placed, () => undefined).map(({ x, y }) => ({
      x,
      y: y - CURVE_CLEARANCE,
      width: 0,
      height: 2 * CURVE_CLEARANCE,
    })),
    ...(layer.spec.geom.reach?.(drawContext(model, layer, placed, "")) ?? []),
    ...labelReach(labelsOf(model, layer, placed), placed.panel.box, font),
  ]);
}

/** Widens `insets` at the open ends of each view by as much as boxes stick out. Returns whether any changed. */
export function makeRoom(
  insets: Map<View, Insets>,
  panels: readonly PlacedPanel[],
  reaches: readonly Box[][],
): boolean {
  const lacking = new Map<View, { ends: [number, number]; length: number }>();
  panels.forEach((placed, i) => {
    for (const { view, range } of [placed.x, placed.y]) {
      const need = lacking.get(view) ?? { ends: [0, 0], length: Math.abs(range[1] - range[0]) };
      lacking.set(view, need);
      const rising = range[1] > range[0];
      for (const box of reaches[i]) {
        const [from, to] = view.axis === "x" ? [box.x, box.x + box.width] : [box.y, box.y + box.height];
        const past = rising ? [range[0] - from, to - range[1]] : [to - range[0], range[1] - from];
        for (const end of [0, 1])
          if (view.open[end] && past[end] > need.ends[end]) need.ends[end] = past[end];
      }
    }
  });
  let changed = false;
  for (const [view, { ends, length }] of lacking) {
    const [low, high] = insets.get(view) ?? [0, 0];
    // An inset moves a mark by less than its own size, so asking for a little more saves rounds.
    const wanted = ends.map((pixels) => (pixels > 0.1 ? Math.min(length, Math.ceil(pixels * 1.1)) : 0));
    const share = Math.min(1, (MOST_INSET * length - low - high) / (wanted[0] + wanted[1]));
    if (!(share * (wanted[0] + wanted[1]) > 0.1)) continue;
    insets.set(view, [low + share * wanted[0], high + share * wanted[1]]);
    changed = true;
  }
  return changed;
}
