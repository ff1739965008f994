import type { Axis } from "../../grammar/aesthetics.js";
import { isFree, panelCount } from "../../grammar/columns/facets.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Model } from "../../grammar/model.js";
import type { Sides } from "../../grammar/spec/plotProps.js";
import { AXIS_AT, hasAxisOn, SIDES, type Side } from "../axes/sides.js";

/** How panels are arranged, and which of them carry an axis. */
export interface Grid {
  count: number;
  columns: number;
  rows: number;
  /** The sides on which a panel carries an axis. */
  sidesOf: (panel: number) => Side[];
  /** Whether axes stand between the panels too, as each has a scale of its own. */
  hasInnerAxes: (axis: Axis) => boolean;
}

/** The pixels around and between the panels. */
export interface Room extends Sides {
  gapX: number;
  gapY: number;
}

/** A wrapped panel narrower than this has no room for its ticks. */
const NARROWEST = 150;

export function gridOf({ facets, plot }: Model, width: number): Grid {
  const count = panelCount(facets);
  const square = count <= 3 ? count : Math.ceil(Math.sqrt(count));
  const fitting = Math.max(1, Math.floor(width / NARROWEST), Math.floor(Math.sqrt(count / 2)));
  const columns = facets.wrap
    ? Math.min(count, plot.facet.columns ?? Math.min(square, fitting))
    : facets.across.length || 1;
  const rows = Math.ceil(count / columns);
  const hasOwnScales = (axis: Axis): boolean => facets.wrap && isFree(plot.facet, axis);
  const isOutermost = (panel: number, side: Side): boolean => {
    if (side === "top") return panel < columns;
    if (side === "bottom") return panel + columns >= count;
    if (side === "left") return panel % columns === 0;
    return panel % columns === columns - 1 || panel === count - 1;
  };
  const sides = SIDES.filter((side) => hasAxisOn(plot, side));
  return {
    count,
    columns,
    rows,
    sidesOf: (panel) => sides.filter((side) => hasOwnScales(AXIS_AT[side]) || isOutermost(panel, side)),
    hasInnerAxes: (axis) => plot[axis].axis && hasOwnScales(axis) && (axis === "x" ? rows : columns) > 1,
  };
}

/** The most of the picture that the gaps between panels may take. */
const MOST_GAPS = 0.85;

/** Narrows the gaps if they would push panels out of the picture. Returns `room` itself if they would not. */
export function squeeze({ columns, rows }: Grid, area: Box, room: Room): Room {
  const gap = (wanted: number, count: number, length: number): number =>
    count > 1 ? Math.min(wanted, (MOST_GAPS * Math.max(0, length)) / (count - 1)) : wanted;
  const gapX = gap(room.gapX, columns, area.width - room.left - room.right);
  const gapY = gap(room.gapY, rows, area.height - room.top - room.bottom);
  return gapX === room.gapX && gapY === room.gapY ? room : { ...room, gapX, gapY };
}

export interface Size {
  width: number;
  height: number;
}

/** The largest that each panel can be. */
export function cellSize({ columns, rows }: Grid, area: Box, room: Room): Size {
  return {
    width: Math.max(1, (area.width - room.left - room.right - (columns - 1) * room.gapX) / columns),
    height: Math.max(1, (area.height - room.top - room.bottom - (rows - 1) * room.gapY) / rows),
  };
}

/** The boxes of panels of a given size, centred as a block, and the box around them all. */
export function panelBoxes(grid: Grid, area: Box, room: Room, size: Size): { boxes: Box[]; block: Box } {
  const { count, columns, rows } = grid;
  const cell = cellSize(grid, area, room);
  const x = area.x + room.left + (columns * (cell.width - size.width)) / 2;
  const y = area.y + room.top + (rows * (cell.height - size.height)) / 2;
  const [stepX, stepY] = [size.width + room.gapX, size.height + room.gapY];
  const boxes: Box[] = [];
  for (let i = 0; i < count; i++)
    boxes.push({
      x: x + (i % columns) * stepX,
      y: y + Math.floor(i / columns) * stepY,
      width: size.width,
      height: size.height,
    });
  return {
    boxes,
    block: { x, y, width: columns * stepX - room.gapX, height: rows * stepY - room.gapY },
  };
}
