import type { ReactNode } from "react";
import { numberOption } from "../../core/options.js";
import type { DrawContext, Geom, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Extent } from "../../grammar/units/extent.js";
import { boxBetween, fewShapes, mergeShapes, roundCorners } from "../filled/boxes.js";
import { FilledKey } from "../filled/key.js";
import { FILLED_AESTHETICS, paintOf, radiusOption } from "../filled/paint.js";
import { BINNING_OPTIONS, type Binning } from "./binning.js";

export interface TileSettings extends Binning {
  gap: number;
  radius: number | undefined;
}

/** Smaller cells than this have no gaps between them, and keep their exact edges. */
const LEAST_WITH_GAP = 5;

/** The whole of each cell, which the pointer finds. */
export function cellBoxes(series: Series): (i: number) => Box {
  return (i) => {
    const [left, right] = series.sides?.(i) ?? [series.x(i) - 0.5, series.x(i) + 0.5];
    return boxBetween(
      left,
      Number.isNaN(series.base(i)) ? series.y(i) : series.base(i),
      right,
      series.yEnd(i),
    );
  };
}

/** The painted part of a cell. Its edges are on whole pixels, so that all gaps look alike. */
function paintedBox({ x, y, width, height }: Box, gap: number, keepsVisible: boolean): Box {
  const painted = (start: number, length: number): Extent => {
    // Two rows that are very close make all cells thin. They stay visible.
    if (length < 1 && keepsVisible) return [start + length / 2 - 0.5, start + length / 2 + 0.5];
    if (length < LEAST_WITH_GAP) return [start, start + length];
    const spare = Math.min(gap, Math.floor(length / 2));
    return [
      Math.round(start) + Math.floor(spare / 2),
      Math.round(start + length) - spare + Math.floor(spare / 2),
    ];
  };
  const [[left, right], [top, bottom]] = [painted(x, width), painted(y, height)];
  return boxBetween(left, top, right, bottom);
}

function drawTiles(context: DrawContext<TileSettings>): ReactNode {
  const { series: all, options, panel, given, theme } = context;
  const radiusOf = ({ width, height }: Box): number =>
    // The theme's radius must not make dots of small cells.
    Math.min(
      options.radius ?? theme.barRadius ?? 0,
      Math.floor(Math.min(width, height) / (options.radius ? 2 : 6)),
    );
  const boxed = all.map((series) => {
    const cellAt = cellBoxes(series);
    return { series, boxAt: (i: number) => paintedBox(cellAt(i), options.gap, !context.dense) };
  });
  const shapes = fewShapes(boxed, context);
  const tiles =
    shapes?.map(({ series, i, box }, key) => (
      <rect
        key={key}
        data-tile=""
        {...roundCorners(box)}
        rx={radiusOf(box) || undefined}
        {...paintOf(series.style(i), given)}
      />
    )) ??
    boxed.flatMap((each, group) =>
      mergeShapes(each, panel.box, "x").map(({ d, style }, key) => (
        <path key={`${group} ${key}`} data-tile="" d={d} {...paintOf(style, given)} />
      )),
    );
  // Smoothed edges would show as seams between cells that touch.
  return <g shapeRendering={shapes?.some(({ box }) => radiusOf(box)) ? undefined : "crispEdges"}>{tiles}</g>;
}

export const tileGeom: Geom<TileSettings> = {
  name: "tile",
  options: { gap: numberOption(1, { min: 0, max: 10_000 }), radius: radiusOption, ...BINNING_OPTIONS },
  aesthetics: ["x", "y", ...FILLED_AESTHETICS],
  boxes: cellBoxes,
  keyGlyph: FilledKey,
  draw: drawTiles,
};
