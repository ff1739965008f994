import type { ReactElement, ReactNode } from "react";
import { roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { Geom, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { DENSE } from "./batch.js";
import { drawDensePoints, type Dots } from "./densePoints.js";
import { isRound, outerRadius, pointAttributes, shapePath } from "./shapes.js";

export function drawPoint(
  style: MarkStyle,
  x: number,
  y: number,
  key?: number,
  attributes?: Record<string, string>,
): ReactElement {
  const paint = pointAttributes(style);
  return isRound(style) ? (
    <circle
      key={key}
      cx={roundPixel(x)}
      cy={roundPixel(y)}
      r={roundPixel(style.size)}
      {...paint}
      {...attributes}
    />
  ) : (
    <path key={key} d={shapePath(style, x, y)} {...paint} {...attributes} />
  );
}

/** Draws points in order; or, if given `row`, in the order of their rows, so that no group hides another. */
export function drawPoints(
  all: readonly (Dots & Partial<Pick<Series, "row">>)[],
  box: Box,
  dense = false,
): ReactNode {
  if (dense || all.reduce((count, dots) => count + dots.length, 0) > DENSE) return drawDensePoints(all, box);
  const marks: { element: ReactElement; row: number }[] = [];
  for (const dots of all) {
    for (let i = 0; i < dots.length; i++) {
      const [x, y] = [dots.x(i), dots.y(i)];
      if (Number.isNaN(x) || Number.isNaN(y)) continue;
      const attributes = dots.attributes(i);
      // A stat that tells its marks apart has put them in paint order.
      const row = all.length > 1 && !attributes ? (dots.row?.(i) ?? 0) : 0;
      marks.push({ element: drawPoint(dots.style(i), x, y, marks.length, attributes), row });
    }
  }
  return marks.sort((a, b) => a.row - b.row).map(({ element }) => element);
}

/** A mark at each point. */
export const pointGeom: Geom = {
  name: "point",
  aesthetics: ["x", "y", "color", "fill", "alpha", "size", "shape", "strokeWidth"],
  keyGlyph: "point",
  bleed: outerRadius,
  draw: ({ series, panel, dense }) => drawPoints(series, panel.box, dense),
};
