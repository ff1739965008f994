import type { ReactElement, ReactNode } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { DrawContext } from "../../grammar/definitions.js";
import { drawArrows, type Tip } from "./arrows.js";
import { attributesKey, Batches, DENSE } from "./batch.js";
import { STROKE_AESTHETICS, STROKE_OPTIONS, strokeAttributes, strokeBleed, strokeKey } from "./stroke.js";
import type { StrokeGeom, StrokeSettings } from "./stroke.js";

function drawSegments({ series: all, options }: DrawContext<StrokeSettings>): ReactNode {
  const dense = all.reduce((count, series) => count + series.length, 0) > DENSE;
  const lines: ReactElement[] = [];
  const batches = new Batches<{ style: MarkStyle; attributes: Record<string, string> | undefined }>();
  const tips: Tip[] = [];
  for (const series of all) {
    for (let i = 0; i < series.length; i++) {
      const ends = [series.x(i), series.y(i), series.xEnd(i), series.yEnd(i)];
      if (ends.some(Number.isNaN)) continue;
      const [x1, y1, x2, y2] = ends.map(roundPixel);
      const style = series.style(i);
      const attributes = series.attributes(i);
      if (dense)
        batches
          .of(strokeKey(style) + attributesKey(attributes), { style, attributes })
          .push(`M${pixelPair(x1, y1)}L${pixelPair(x2, y2)}`);
      else
        lines.push(
          <line
            key={lines.length}
            x1={x1}
            y1={y1}
            x2={x2}
            y2={y2}
            {...strokeAttributes(style, options)}
            {...attributes}
          />,
        );
      if (!options.arrow) continue;
      tips.push({ end: "first", x: x1, y: y1, dx: x2 - x1, dy: y2 - y1, style });
      tips.push({ end: "last", x: x2, y: y2, dx: x1 - x2, dy: y1 - y2, style });
    }
  }
  return (
    <>
      {lines}
      {batches.map((d, { style, attributes }, key) => (
        <path key={key} d={d} {...strokeAttributes(style, options)} {...attributes} />
      ))}
      {drawArrows(tips, options)}
    </>
  );
}

/** A straight line from (x, y) to (xEnd, yEnd) for each point. */
export const segmentGeom: StrokeGeom = {
  name: "segment",
  options: STROKE_OPTIONS,
  aesthetics: ["x", "y", "xEnd", "yEnd", ...STROKE_AESTHETICS],
  requires: ["x", "y", ["xEnd", "yEnd"]],
  keyGlyph: "path",
  bleed: strokeBleed,
  draw: drawSegments,
};
