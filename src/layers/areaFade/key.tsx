import type { ReactElement } from "react";
import { keyGlyphs, roundPixel, type KeyGlyphProps } from "../extend.js";
import type { AreaSettings } from "./settings.js";

const INSET = 3;

/** Bands stand in for the fade, as a key has no id to give a gradient. */
export function AreaKey({ style, options, width, height }: KeyGlyphProps<AreaSettings>): ReactElement {
  const { alphaFadeTo = 0, orientation = "x", outlineType = "upper" } = options ?? {};
  const color = style.fill ?? style.color;
  // It is drawn as an area along x, and turned if that runs along y.
  const [length, depth] = orientation === "x" ? [width, height - 2 * INSET] : [height - 2 * INSET, width];
  const transform = orientation === "x" ? `translate(0,${INSET})` : `translate(${width},${INSET}) rotate(90)`;
  const bands = alphaFadeTo === style.alpha ? 1 : 6;
  const edges = { upper: [0], lower: [depth], both: [0, depth], full: [0, depth], none: [] }[outlineType];
  const outline = { ...style, color, alpha: 1 };
  return (
    <g transform={transform} fill={color}>
      {Array.from({ length: bands }, (_, i) => {
        const [from, to] = [i, i + 1].map((band) => Math.round((band * depth) / bands));
        const opacity = roundPixel(style.alpha + ((alphaFadeTo - style.alpha) * (i + 0.5)) / bands);
        // Smoothed edges would show as seams.
        return (
          <rect
            key={i}
            y={from}
            width={length}
            height={to - from}
            opacity={opacity}
            shapeRendering="crispEdges"
          />
        );
      })}
      {edges.map((y) => (
        <g key={y}>{keyGlyphs.path({ style: outline, width: length, height: 2 * y })}</g>
      ))}
    </g>
  );
}
