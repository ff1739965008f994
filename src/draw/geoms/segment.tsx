import type { ReactElement, ReactNode } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { DrawContext } from "../../grammar/definitions/geom.js";
import { drawArrows, type Tip } from "./arrows.js";
import { attributesKey, Batches, DENSE } from "./batch.js";
import { alphaAt, type FadeSettings } from "./fade.js";
import {
  STROKE_AESTHETICS,
  STROKE_OPTIONS,
  strokeAttributes,
  strokeBleed,
  strokeKey,
  type StrokeGeom,
  type StrokeSettings,
} from "./stroke.js";

/** Very many segments fade in this many steps, so that they can share elements. */
const FADE_STEPS = 6;

export function drawSegments(
  { series: all, options, id, dense: isDense }: DrawContext<StrokeSettings>,
  fading?: FadeSettings,
): ReactNode {
  const fade = fading?.fade && fading;
  const gradients = new Map<string, ReactElement>();
  const fadedTo = (share: number, style: MarkStyle): MarkStyle =>
    fade ? { ...style, alpha: roundPixel(alphaAt(share, style.alpha, fade)) } : style;
  const fadedStroke = (style: MarkStyle, ends: Record<"x1" | "y1" | "x2" | "y2", number>): object => {
    const stops = [0, 0.5, 1].map((share) => fadedTo(share, style).alpha);
    const name = id(`fade ${[style.color, stops, Object.values(ends)]}`);
    gradients.set(
      name,
      <linearGradient key={name} id={name} gradientUnits="userSpaceOnUse" {...ends}>
        {stops.map((alpha, k) => (
          <stop key={k} offset={k / 2} stopColor={style.color} stopOpacity={alpha} />
        ))}
      </linearGradient>,
    );
    return { stroke: `url(#${name})`, strokeOpacity: undefined };
  };
  const dense = isDense || all.reduce((count, series) => count + series.length, 0) > DENSE;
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
      if (dense) {
        const steps = fade ? FADE_STEPS : 1;
        const at = (k: number): string =>
          pixelPair(x1 + ((x2 - x1) * k) / steps, y1 + ((y2 - y1) * k) / steps);
        for (let k = 0; k < steps; k++) {
          const own = fadedTo((k + 0.5) / steps, style);
          batches
            .of(strokeKey(own) + attributesKey(attributes), { style: own, attributes })
            .push(`M${at(k)}L${at(k + 1)}`);
        }
      } else
        lines.push(
          <line
            key={lines.length}
            x1={x1}
            y1={y1}
            x2={x2}
            y2={y2}
            {...strokeAttributes(style, options)}
            {...(fade && fadedStroke(style, { x1, y1, x2, y2 }))}
            {...attributes}
          />,
        );
      if (!options.arrow) continue;
      tips.push({ end: "first", x: x1, y: y1, dx: x2 - x1, dy: y2 - y1, style: fadedTo(0, style) });
      tips.push({ end: "last", x: x2, y: y2, dx: x1 - x2, dy: y1 - y2, style: fadedTo(1, style) });
    }
  }
  return (
    <>
      {[...gradients.values()]}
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
  draw: (context) => drawSegments(context),
};
