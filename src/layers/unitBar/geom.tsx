import type { ReactElement, ReactNode } from "react";
import { isFiniteNumber, numberOption, type Options } from "../../core/options.js";
import { roundPixel } from "../../core/pixels.js";
import type { DrawContext, Geom, Series } from "../../grammar/definitions/geom.js";
import type { InnerDrawContext } from "../../layout/marks/drawContext.js";
import { barGeom, type BarSettings } from "../bar/geom.js";
import { acrossOf, barBoxes, baseOf, footOf } from "../bar/shape.js";
import { roundCorners, touches } from "../filled/boxes.js";
import { paintOf } from "../filled/paint.js";
import { cellsOf, type CellSettings } from "./cells.js";
import { hasTooManyCells } from "./limits.js";

type Context = DrawContext<CellSettings>;

/** For each piece of a series, the pixels at which its fade starts and ends. */
function fadesOf(series: Series, context: Context): (i: number) => [start: number, length: number] {
  const across = acrossOf(context);
  const foot = footOf(context);
  const { alphaScope } = context.options;
  if (alphaScope === "bar")
    return (i) => [baseOf(series, i, foot), Math.abs(series[across](i) - baseOf(series, i, foot))];
  const ends =
    alphaScope === "global"
      ? context.extent(across).map((value) => context.panel[`${across}Scale`](value))
      : Array.from({ length: series.length }, (_, i) => series[across](i));
  const reach = ends.reduce((most, end) => Math.max(most, Math.abs(end - foot) || 0), 0);
  return () => [foot, reach];
}

/** In a fade, each cell has the opacity of its middle. */
function drawCells(series: Series, context: Context, elements: ReactElement[]): void {
  const { options, panel, given } = context;
  const { radius = 0, alphaFadeTo } = options;
  const barAt = barBoxes(series, context);
  const fadeAt = fadesOf(series, context);
  for (let i = 0; i < series.length; i++) {
    const style = series.style(i);
    const [start, length] = fadeAt(i);
    for (const cell of cellsOf(series, i, barAt(i), context)) {
      if (!touches(cell, panel.box)) continue;
      const middle = options.orientation === "x" ? cell.y + cell.height / 2 : cell.x + cell.width / 2;
      const share = Math.min(1, Math.abs(middle - start) / length || 0);
      const alpha =
        alphaFadeTo === undefined
          ? style.alpha
          : roundPixel(alphaFadeTo + (style.alpha - alphaFadeTo) * share);
      elements.push(
        <rect
          key={elements.length}
          data-cell=""
          {...roundCorners(cell)}
          rx={roundPixel(Math.min(radius, cell.width / 2, cell.height / 2)) || undefined}
          {...paintOf({ ...style, alpha }, given)}
          {...series.attributes(i)}
        />,
      );
    }
  }
}

function drawUnitBars(context: InnerDrawContext<CellSettings>): ReactNode {
  if (context.layer && hasTooManyCells(context.layer, context.panel.index)) return barGeom.draw(context);
  const elements: ReactElement[] = [];
  for (const series of context.series) drawCells(series, context, elements);
  return elements;
}

export const unitBarGeom: Geom<CellSettings> = {
  ...barGeom,
  name: "unitBar",
  options: {
    // A geom may have no options, but this one has.
    ...(barGeom.options as Options<BarSettings>),
    cellSize: (value = 1, reject) =>
      isFiniteNumber(value) && value > 0 ? value : reject("a number above 0"),
    cellPadding: numberOption(0.05, { min: 0, max: 0.45 }),
  },
  draw: drawUnitBars,
};
