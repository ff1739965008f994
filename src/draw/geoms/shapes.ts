import type { SVGAttributes } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import { dimming } from "./stroke.js";

type Corner = readonly [x: number, y: number];

/** Corners that go round clockwise from the top, at these distances from the centre in turn. */
function spokes(count: number, ...radii: number[]): Corner[] {
  return Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / count, radii[i % radii.length]];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** `corners` and their three quarter turns. */
function fourfold(...corners: Corner[]): Corner[] {
  const all = [...corners];
  for (let i = 0; i < 3 * corners.length; i++) all.push([-all[i][1], all[i][0]]);
  return all;
}

const HALF_SIDE = Math.sqrt(Math.PI / 4);
const HALF_ARM = Math.sqrt(Math.PI / 20);

/** Each shape has the area of a circle of radius 1. */
const CORNERS: Record<string, readonly Corner[]> = {
  triangle: spokes(3, 1.5551203),
  square: fourfold([-HALF_SIDE, -HALF_SIDE]),
  diamond: spokes(4, 1.6494542, 0.9523128),
  plus: fourfold([-3 * HALF_ARM, -HALF_ARM], [-HALF_ARM, -HALF_ARM], [-HALF_ARM, -3 * HALF_ARM]),
  star: spokes(10, 1.6728932, 0.6389883),
};

export function isRound({ shape }: MarkStyle): boolean {
  return shape === "circle" || shape === "circle-open";
}

export function shapePath(style: MarkStyle, x: number, y: number): string {
  const { shape, size } = style;
  if (!isRound(style))
    return `M${CORNERS[shape.replace("-open", "")]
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
    ...dimming(style, alpha),
  };
}
