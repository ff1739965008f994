import { symbolCross, symbolDiamond, symbolSquare, symbolStar, symbolTriangle } from "@visx/vendor/d3-shape";
import type { SVGAttributes } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { MarkStyle, Shape } from "../../grammar/aesthetics.js";
import { remember } from "../../grammar/memo/remember.js";

const SYMBOLS = new Map(
  Object.entries({
    triangle: symbolTriangle,
    square: symbolSquare,
    diamond: symbolDiamond,
    plus: symbolCross,
    star: symbolStar,
  }),
);

/** A shape's corners, at the area of a circle of radius 1. A circle has none. */
const cornersOf = remember((shape: Shape): [number, number][] => {
  const corners: [number, number][] = [];
  const corner = (x: number, y: number): void => void corners.push([x, y]);
  const rect = (x: number, y: number, width: number, height: number): void =>
    void corners.push([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
  const recorder = { moveTo: corner, lineTo: corner, rect, closePath: () => undefined };
  // These symbols call no other method of a canvas.
  SYMBOLS.get(shape.replace("-open", ""))?.draw(recorder as unknown as CanvasRenderingContext2D, Math.PI);
  return corners;
});

export function isRound({ shape }: MarkStyle): boolean {
  return shape === "circle" || shape === "circle-open";
}

export function shapePath(style: MarkStyle, x: number, y: number): string {
  const { shape, size } = style;
  if (!isRound(style))
    return `M${cornersOf(shape)
      .map(([dx, dy]) => pixelPair(x + dx * size, y + dy * size))
      .join("L")}Z`;
  const radius = roundPixel(size);
  const halfTo = (end: number): string => `A${radius},${radius} 0 0 0 ${pixelPair(end, y)}`;
  return `M${pixelPair(x - radius, y)}${halfTo(x + radius)}${halfTo(x - radius)}Z`;
}

/** A point has an outline if it is open, has a fill of its own, or is given a stroke width. */
export function outlineWidth({ shape, fill, strokeWidth }: MarkStyle): number {
  return strokeWidth ?? (shape.endsWith("-open") ? 1.5 : fill === undefined ? 0 : 1);
}

/** How far a point reaches from its centre. A star's tips go the farthest. */
export function outerRadius(style: MarkStyle): number {
  return style.size * (isRound(style) ? 1 : 1.7) + outlineWidth(style) / 2;
}

export function pointAttributes(style: MarkStyle): SVGAttributes<SVGElement> {
  const { color, fill, shape, alpha } = style;
  const outline = outlineWidth(style);
  return {
    fill: fill ?? (shape.endsWith("-open") ? "none" : color),
    stroke: outline ? color : undefined,
    strokeWidth: outline || undefined,
    opacity: alpha < 1 ? alpha : undefined,
  };
}
