import { AXES, type Axis } from "../../grammar/aesthetics.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Model } from "../../grammar/model.js";
import { TICK_ROOM } from "../axes/spacing.js";
import type { View } from "../axes/view.js";
import type { Font } from "../text/measure.js";
import { cellSize, panelBoxes, type Grid, type Room, type Size } from "./grid.js";
import { placePanel, projectionOf, type Insets, type PlacedPanel } from "./panel.js";
import { hasLabels, hasPixelCurves, makeRoom, reachIn } from "./reach.js";

/** Making room converges geometrically, and is within a pixel long before this. */
const MOST_ROUNDS = 30;
const NO_INSETS: Insets = [0, 0];

/** The largest size within `cell` at which a y unit is `ratio` times as long as an x unit. */
function sizeAtRatio(cell: Size, ratio: number, x: View, y: View, insets: ReadonlyMap<View, Insets>): Size {
  const [padX, padY] = [x, y].map((view) => (insets.get(view) ?? NO_INSETS).reduce((a, b) => a + b));
  const aspect = (ratio * (y.high / 2 - y.low / 2)) / (x.high / 2 - x.low / 2);
  const width = Math.min(cell.width - padX, (cell.height - padY) / aspect);
  return {
    width: padX + Math.max(1, width || 0),
    height: padY + Math.max(1, Math.min(cell.height - padY, width * aspect || 0)),
  };
}

/** Insets that keep a mark at the end of a view inside the picture and off the tick labels. */
function edgeInsets({ plot }: Model, view: View, length: number, room: Room, bleed: number): Insets {
  // Tick labels start nearer than the picture's edge, but a domain or padding that was asked for is left as it is.
  const { domain, expand: asked } = plot[view.axis];
  const toLabels = plot[view.axis === "x" ? "y" : "x"].axis && !domain && !asked ? TICK_ROOM : Infinity;
  const margins =
    view.axis === "x"
      ? [Math.min(room.left, toLabels), room.right]
      : [Math.min(room.bottom, toLabels), room.top];
  if (view.transform.reverse) margins.reverse();
  const expand = view.transform.type === "discrete" ? NO_INSETS : (asked ?? [0.05, 0.05]);
  const [low, high] = margins.map((margin, end) => {
    const lacking = Math.min(bleed - margin, length / 3);
    // Padding is a share of what the insets leave, so it counts for its least.
    return Math.max(
      0,
      lacking - ((length - 2 * Math.max(0, lacking)) * expand[end]) / (1 + expand[0] + expand[1]),
    );
  });
  return [low, high];
}

/** Places the panels within `room`, and widens their views until what the layers reach for is inside. */
export function fitPanels(
  model: Model,
  views: Record<Axis, readonly View[]>,
  grid: Grid,
  area: Box,
  room: Room,
  bleed: number,
  font: Font,
): { panels: PlacedPanel[]; block: Box } {
  const cell = cellSize(grid, area, room);
  const { unitRatio } = model.plot.frame;
  const reaching = model.layers.filter(
    (layer) => layer.spec.geom.reach || hasLabels(layer) || hasPixelCurves(layer),
  );
  const insets = new Map<View, Insets>();
  for (const axis of AXES) {
    const length = axis === "x" ? cell.width : cell.height;
    for (const view of views[axis])
      if (!insets.has(view)) insets.set(view, edgeInsets(model, view, length, room, bleed));
  }
  for (let round = 0; ; round++) {
    const size = unitRatio ? sizeAtRatio(cell, unitRatio, views.x[0], views.y[0], insets) : cell;
    const { boxes, block } = panelBoxes(grid, area, room, size);
    const panels = boxes.map((box, i) => {
      const [x, y] = [views.x[i], views.y[i]].map((view) =>
        projectionOf(view, box, insets.get(view) ?? NO_INSETS),
      );
      return placePanel(model, i, box, x, y);
    });
    if (!reaching.length || round === MOST_ROUNDS) return { panels, block };
    if (
      !makeRoom(
        insets,
        panels,
        panels.map((placed) => reachIn(model, reaching, placed, font)),
      )
    )
      return { panels, block };
  }
}
