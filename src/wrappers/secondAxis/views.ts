// What each of two y axes must show, before any pixels.

import { PlotError } from "../../core/error.js";
import { mapPanels } from "../../core/lists.js";
import { fieldOf } from "../../core/unknown.js";
import type { Model } from "../../grammar/model.js";
import { findViews, type View } from "../../layout/axes/view.js";

function isLevel({ transform, empty, low, high }: View): boolean {
  return !empty && transform.type === "linear" && low <= 0 && high >= 0;
}

/** Whether both axes show zero, and so must have it at one height. */
export function shareZero(main: View, own: View): boolean {
  return isLevel(main) && isLevel(own);
}

/** The second scale's views. They have no padding unless that is asked for, as they lie within that of the first. */
export function findOwnViews(model: Model): View[] {
  const { y } = model.plot;
  try {
    return findViews({ ...model, plot: { ...model.plot, y: { ...y, expand: y.expand ?? [0, 0] } } }, "y");
  } catch (error) {
    // The shared code names the plot's own scale.
    if (!(error instanceof PlotError)) throw error;
    throw new PlotError(error.code, "SecondAxis", error.message.replace("Plot: yScale.", ""));
  }
}

/** The first scale's views, widened at their open ends if the second needs room on a side of zero where they have less. */
export function withRoomForZero(main: readonly View[], own: readonly View[]): View[] {
  return mapPanels(main, (view, panel) => {
    const other = own[panel];
    if (!shareZero(view, other)) return view;
    const scale = Math.max(-view.low, view.high) / Math.max(-other.low, other.high);
    const [low, high] =
      view.transform.reverse === other.transform.reverse
        ? [other.low, other.high]
        : [-other.high, -other.low];
    return {
      ...view,
      low: view.open[0] ? Math.min(view.low, low * scale) : view.low,
      high: view.open[1] ? Math.max(view.high, high * scale) : view.high,
    };
  });
}

/** Whether a scale shows parts of a whole. */
export function showsShares({ plot, layers }: Model): boolean {
  const { format } = plot.y;
  const isPercent =
    typeof format === "string" ? /[%p]$/.test(format) : fieldOf(format, "style") === "percent";
  return isPercent || layers.some((layer) => layer.showsShares || layer.columns.y?.unit?.after.includes("%"));
}

/** Counts and shares start from zero if the first axis does, as their heights are then read against its bars. */
export function fromZeroLike(main: readonly View[], own: readonly View[], areShares: boolean): View[] {
  const changed = new Map<View, View>();
  return own.map((view, panel) => {
    const isAmount =
      (areShares || view.grain.whole) && view.transform.type === "linear" && !view.empty && view.low > 0;
    if (!isAmount || !view.open[0] || !isLevel(main[panel]) || main[panel].low < 0) return view;
    if (!changed.has(view)) changed.set(view, { ...view, low: 0, lone: undefined });
    return changed.get(view) ?? view;
  });
}
