// What each of two y axes must show, before any pixels.

import { PlotError } from "../../core/error.js";
import { mapPanels } from "../../core/lists.js";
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
