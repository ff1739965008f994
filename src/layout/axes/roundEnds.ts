// The `nice` option, which widens a view to a tick at each open end.

import { tickStep } from "@visx/vendor/d3-array";
import { mapPanels } from "../../core/lists.js";
import type { Model } from "../../grammar/model.js";
import { hasRoundEnds, type View } from "./view.js";

/** Pixels per tick to aim for. */
export const SPACING = { x: 85, y: 55 };

function rounded(view: View, count: number): View {
  const { transform, grain, open } = view;
  const { toScale, toValue } = transform;
  // A log scale is rounded in its own units, to powers of ten.
  const isLog = transform.type === "log";
  const ends = [view.low, view.high].map(isLog ? Number : toValue);
  const step = isLog ? 1 : Math.max(tickStep(ends[0], ends[1], count), Number(grain.whole));
  const [first, last] = [Math.floor(ends[0] / step + 1e-9), Math.ceil(ends[1] / step - 1e-9)];
  const [low, high] = [first, last].map((steps) => (isLog ? steps : toScale(steps * step)));
  if (view.empty || !Number.isFinite(high - low)) return view;
  return {
    ...view,
    low: open[0] ? low : view.low,
    high: open[1] ? high : view.high,
    tickCount: isLog ? undefined : last - first,
  };
}

/** `length` is about that of the axis, in pixels. */
export function withRoundEnds(model: Model, views: View[], length: number): View[] {
  const { axis } = views[0];
  const { ticks } = model.plot[axis];
  const count = typeof ticks === "number" ? ticks : Math.min(10, length / SPACING[axis]);
  return hasRoundEnds(model, axis) ? mapPanels(views, (view) => rounded(view, Math.max(2, count))) : views;
}
