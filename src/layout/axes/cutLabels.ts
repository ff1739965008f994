// A margin that was given may be too narrow for the tick labels, and half a number reads as a whole one.
import type { Warn } from "../../core/warnings.js";
import type { Model } from "../../grammar/model.js";
import { project, type Projection } from "../panels/panel.js";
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
  const { left = Infinity } = plot.frame.margin;
  warn(
    "does-not-fit margin",
    Number(plot.y.axis && left > TICK_ROOM && left < TICK_ROOM + INKED * depth),
    () => `margin.left cuts off the labels along y. Make it at least ${TICK_ROOM + depth}, or leave it out.`,
  );
}
