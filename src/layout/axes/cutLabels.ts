// A margin that was given may be too narrow for the tick labels, and half a number reads as a whole one.
import type { Warn } from "../../core/warnings.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Model } from "../../grammar/model.js";
import { project, type Projection } from "../panels/panel.js";
import { AXIS_AT, hasAxisOn, SIDES } from "./sides.js";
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

/** Warns if a margin, or the `room` of an `<Axis>`, is too small for labels that reach this far. */
export function warnOfCutLabels({ plot }: Model, labels: Record<Axis, { depth: number }>, warn: Warn): void {
  for (const side of SIDES) {
    const axis = AXIS_AT[side];
    const custom = plot.frame.customAxes?.[side];
    if (!hasAxisOn(plot, side) || custom?.hasOwnTicks) continue;
    const { depth } = labels[axis];
    const check = (prop: string, room = Infinity): void =>
      warn(
        `does-not-fit ${side}`,
        Number(room > TICK_ROOM && room < TICK_ROOM + INKED * depth),
        () =>
          `${prop} cuts off the labels along ${axis}. Make it at least ${TICK_ROOM + depth}, or leave it out.`,
      );
    if (axis === "y") check(`margin.${side}`, plot.frame.margin[side]);
    check("The room of <Axis>", custom?.room);
  }
}
