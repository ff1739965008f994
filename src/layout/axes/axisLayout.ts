import { plural, type Warn } from "../../core/warnings.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Model } from "../../grammar/model.js";
import { project, type Projection } from "../panels/panel.js";
import type { Font } from "../text/measure.js";
import { categoryTicks } from "./categoryTicks.js";
import { continuousTicks } from "./continuousTicks.js";
import { withoutCutLabels } from "./cutLabels.js";
import { halfSize, type Tick } from "./spacing.js";
import { warnOfCoarseFormat } from "./ticks.js";

export interface AxisLayout {
  ticks: readonly Tick[];
  /** Labels along x that read upward, because they do not fit side by side. */
  upright: boolean;
  /** How far the labels reach away from the panel. */
  depth: number;
  /** How far they reach past its left and right, or top and bottom, edges. */
  overhang: readonly [number, number];
  /** Whether the format was too coarse to label two ticks truly. */
  coarse?: boolean;
  /** How many categories go without a name. */
  unnamed?: number;
}

/** In pixels. */
export interface AxisRoom {
  /** How far category names may reach from the panel. */
  deepest: number;
  pictureWidth: number;
}

function chooseTicks(
  model: Model,
  projection: Projection,
  { deepest, pictureWidth }: AxisRoom,
  font: Font,
): Pick<AxisLayout, "ticks"> & Partial<AxisLayout> {
  const { axis, transform, empty } = projection.view;
  const { ticks: asked, axis: isDrawn, grid = isDrawn } = model.plot[axis];
  if (empty || asked === 0 || !(isDrawn || grid)) return { ticks: [] };
  const { left, right } = model.plot.frame.margin;
  const mayCut = axis === "x" && (left ?? right) !== undefined;
  const uncut = (ticks: Tick[]): Tick[] =>
    mayCut ? withoutCutLabels(ticks, projection, pictureWidth) : ticks;
  if (transform.type !== "discrete") return continuousTicks(model, projection, font, uncut);
  const chosen = categoryTicks(model, projection, deepest, font);
  return chosen.upright ? chosen : { ...chosen, ticks: uncut(chosen.ticks) };
}

/** Chooses ticks whose labels do not collide. */
export function layOutAxis(model: Model, projection: Projection, room: AxisRoom, font: Font): AxisLayout {
  const { ticks: chosen, upright = false, coarse, unnamed } = chooseTicks(model, projection, room, font);
  // A tick whose label the picture's edge has taken would be one that nobody can read.
  const ticks = chosen.filter(({ lines }) => lines.length);
  const across = projection.view.axis === "x" && !upright;
  const start = Math.min(...projection.range);
  const end = Math.max(...projection.range);
  let depth = 0;
  let before = 0;
  let after = 0;
  for (const tick of ticks) {
    const pixel = project(projection, tick.place);
    const half = halfSize(tick, across, font);
    depth = Math.max(depth, 2 * halfSize(tick, !across, font));
    before = Math.max(before, start - (pixel - half));
    after = Math.max(after, pixel + half - end);
  }
  return { ticks, upright, coarse, unnamed, depth, overhang: [before, after] };
}

export function warnOfAxis({ plot }: Model, axis: Axis, layout: AxisLayout, warn: Warn): void {
  const { axis: isDrawn, format, whole } = plot[axis];
  if (!isDrawn) return;
  // A format was not made for the range that a reader has chosen.
  if (format !== undefined && !whole) warnOfCoarseFormat(layout, `${axis}Scale.format`, warn);
  warn(
    `labels-hidden ${axis}`,
    layout.unnamed ?? 0,
    (n) =>
      `Left out ${plural(n, "name")} along ${axis} for lack of room. Make the plot ${axis === "x" ? "wider" : "taller"}, show fewer categories, or set ${axis}Scale.ticks.`,
  );
}
