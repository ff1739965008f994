// A margin that was given may be too narrow for the tick labels, and half a number reads as a whole one.
import type { Warn } from "../../core/warnings.js";
import type { Model } from "../../grammar/model.js";
import { project, type Projection } from "../panels/panel.js";
import { hasAxisOn, SIDES_OF } from "./sides.js";
import { TICK_ROOM, type Tick } from "./spacing.js";

/** Widths are estimated generously, so a label is whole if this share of its estimate is in the picture. */
const INKED = 0.94;

/** Takes away the level labels along x that would cross the edge of a picture of this width. */
export function withoutCutLabels(ticks: readonly Tick[], projection: Projection, width: number): Tick[] {
  return ticks.map((tick) => {
    const pixel = project(projection, tick.place);
    const isCut = Math.min(pixel, width - pixel) < (INKED * tick.width) / 2;
    return isCut ? { place: tick.place, lines: [], width: 0 } : tick;
  });
}

/** `depth` is the width of the widest label along y. */
export function warnOfCutLabels({ plot }: Model, depth: number, warn: Warn): void {
  for (const side of SIDES_OF.y) {
    const margin = plot.frame.margin[side] ?? Infinity;
    // What an `<Axis>` asks room for need not be those labels.
    const hasLabels = hasAxisOn(plot, side) && plot.frame.customAxes?.[side]?.room === undefined;
    warn(
      `does-not-fit ${side}`,
      Number(hasLabels && margin > TICK_ROOM && margin < TICK_ROOM + INKED * depth),
      () =>
        `margin.${side} cuts off the labels along y. Make it at least ${TICK_ROOM + depth}, or leave it out.`,
    );
  }
}
