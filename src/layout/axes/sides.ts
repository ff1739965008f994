// The sides of a panel that have an axis. Those are the bottom and the left, unless an `<Axis>` says otherwise.

import type { Axis } from "../../grammar/aesthetics.js";
import type { Sides } from "../../grammar/spec/plotProps.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { TICK_ROOM } from "./spacing.js";

export type Side = keyof Sides;

export const SIDES = ["bottom", "top", "left", "right"] as const;

export const AXIS_AT = { bottom: "x", top: "x", left: "y", right: "y" } as const;

/** Each axis's usual side, and then the other one. */
export const SIDES_OF = { x: ["bottom", "top"], y: ["left", "right"] } as const;

export function hasAxisOn(plot: PlotSpec, side: Side): boolean {
  const axis = AXIS_AT[side];
  const [usual, other] = SIDES_OF[axis];
  const { customAxes } = plot.frame;
  return plot[axis].axis && (!!customAxes?.[side] || (side === usual && !customAxes?.[other]));
}

/** Where an axis's title goes. */
export function sideOfTitle(plot: PlotSpec, axis: Axis): Side {
  const [usual, other] = SIDES_OF[axis];
  return hasAxisOn(plot, other) && !hasAxisOn(plot, usual) ? other : usual;
}

/** How far the axis on a side reaches from the panel, without its title. `labelDepth` is that of its labels alone. */
export function depthOn(plot: PlotSpec, side: Side, labelDepth: number): number {
  if (!hasAxisOn(plot, side)) return 0;
  return plot.frame.customAxes?.[side]?.room ?? TICK_ROOM + labelDepth;
}

/** How far an axis's labels may reach, if an `<Axis>` has said how much room it takes. */
export function labelRoom({ frame }: PlotSpec, axis: Axis): number | undefined {
  const rooms = SIDES_OF[axis].flatMap((side) => frame.customAxes?.[side]?.room ?? []);
  return rooms.length ? Math.max(0, Math.min(...rooms) - TICK_ROOM) : undefined;
}
