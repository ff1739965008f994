import type { ReactElement } from "react";
import { roundPixel, type KeyGlyphProps } from "../extend.js";
import { paintOf } from "./paint.js";

interface KeySettings {
  alphaFadeTo: number | undefined;
  radius: number;
  orientation: "x" | "y";
}

const INSET = 3;
const BANDS = 6;

/** A swatch. Bands stand in for a fade, as a key has no id to give a gradient. */
export function FilledKey({
  style,
  options = {},
  given,
  width,
  height,
}: KeyGlyphProps<KeySettings>): ReactElement {
  // A small square looks better with soft corners.
  const { alphaFadeTo, radius = width - height < 2 ? 2 : 0, orientation } = options;
  const box = { x: INSET, y: INSET, width: width - 2 * INSET, height: height - 2 * INSET };
  const paint = paintOf(style, given);
  const rx = Math.min(radius, box.height / 3) || undefined;
  if (alphaFadeTo === undefined) return <rect {...box} rx={rx} {...paint} />;
  const [start, size] = orientation === "y" ? (["x", "width"] as const) : (["y", "height"] as const);
  return (
    <>
      {Array.from({ length: BANDS }, (_, i) => {
        const [from, to] = [i, i + 1].map((band) => Math.round((band * box[size]) / BANDS));
        const share = (orientation === "y" ? BANDS - i - 0.5 : i + 0.5) / BANDS;
        const band = { ...box, [start]: INSET + from, [size]: to - from };
        const opacity = roundPixel(style.alpha + (alphaFadeTo - style.alpha) * share);
        // Smoothed edges would show as seams.
        return <rect key={i} {...band} fill={paint.fill} opacity={opacity} shapeRendering="crispEdges" />;
      })}
      {paint.stroke && <rect {...box} rx={rx} {...paint} fill="none" />}
    </>
  );
}
