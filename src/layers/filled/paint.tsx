// How bars, rectangles, ribbons and polygons are painted.
import type { ReactElement, SVGAttributes } from "react";

import type { DrawContext, MarkStyle, Option, Series, Theme } from "../extend.js";
import { dimming, numberOption, roundPixel, strokeAttributes } from "../extend.js";

export const FILLED_AESTHETICS = ["color", "fill", "alpha", "lineWidth", "lineType"] as const;

/** Unset, a shape is solid. */
export const alphaFadeToOption: Option<number | undefined> = numberOption(undefined, { min: 0, max: 1 });
export const radiusOption: Option<number | undefined> = numberOption(undefined, { min: 0, max: 10_000 });

/** A large shape in the colour of text would be too heavy, and would hide the lines and marks on it. */
export function solidColor(theme: Theme): string {
  return theme.color === "currentColor" || theme.color === theme.textColor ? theme.palette[0] : theme.color;
}

export function insideOf({ fill, color }: MarkStyle): string {
  return fill ?? color;
}

/** `color` is the inside unless there is a `fill`, and then it is the outline. A line's width or type asks for one too. */
export function paintOf(style: MarkStyle, given: DrawContext["given"] = {}): SVGAttributes<SVGElement> {
  const hasColor = "color" in given;
  const outlined =
    (style.fill && hasColor) || style.fill === "none" || "lineWidth" in given || "lineType" in given;
  const color = hasColor || style.fill === "none" ? style.color : insideOf(style);
  return {
    ...(outlined && strokeAttributes({ ...style, color, alpha: 1 })),
    fill: insideOf(style),
    fillOpacity: style.alpha < 1 ? style.alpha : undefined,
    ...dimming(style),
  };
}

export type Stop = readonly [offset: number, color: string, alpha: number];

/** The gradients of one layer in one panel, each made once. */
export class Gradients {
  private readonly made = new Map<string, ReactElement>();

  constructor(private readonly id: DrawContext["id"]) {}

  /** The paint for a gradient along an axis: between two pixels, or with `inBox`, two shares of each shape's own box. */
  paint(
    axis: "x" | "y",
    from: number,
    to: number,
    stops: readonly Stop[],
    inBox = false,
  ): SVGAttributes<SVGElement> {
    const ends = { x1: 0, y1: 0, x2: 0, y2: 0, [`${axis}1`]: roundPixel(from), [`${axis}2`]: roundPixel(to) };
    const rounded = stops.map(
      ([offset, color, alpha]) => [`${roundPixel(100 * offset)}%`, color, alpha] as const,
    );
    const id = this.id(`gradient ${[Object.values(ends), inBox, rounded]}`);
    if (!this.made.has(id)) {
      this.made.set(
        id,
        <linearGradient key={id} id={id} gradientUnits={inBox ? undefined : "userSpaceOnUse"} {...ends}>
          {rounded.map(([offset, color, alpha], key) => (
            <stop key={key} offset={offset} stopColor={color} stopOpacity={alpha} />
          ))}
        </linearGradient>,
      );
    }
    return { fill: `url(#${id})`, fillOpacity: undefined };
  }

  elements(): ReactElement[] {
    return [...this.made.values()];
  }
}

/** More stops than this along a gradient add bytes but nothing to see. */
const MOST_STOPS = 200;

/** The look of a series as it changes from its first point to its last. `at` is each point's pixel. */
export function stopsAlong({ length, style }: Series, at: (i: number) => number): Stop[] {
  const count = Math.min(length, MOST_STOPS);
  return Array.from({ length: count }, (_, k) => {
    const i = Math.round((k * (length - 1)) / (count - 1));
    return [(at(i) - at(0)) / (at(length - 1) - at(0)) || 0, insideOf(style(i)), style(i).alpha];
  });
}
