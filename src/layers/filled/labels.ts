import { isDark, LUMINANCE_WEIGHTS, MIDDLE_LUMINANCE } from "../../core/color/contrast.js";
import { parseColor } from "../../core/color/parse.js";
import type { Box, MarkLabel, MarkStyle, Theme } from "../extend.js";
import { insideOf } from "./paint.js";

/** A few more than a plot places, so that it can tell that there are more. */
export const MOST_LABELS = 310;

/** Below this opacity the page shows through a fill, and text that reads on the page reads there too. */
const SOLID = 0.7;

/** A CSS number that is 1 if an expression is above zero, and else 0. */
function isPositive(expression: string): string {
  return `clamp(0,(${expression})*1e6,1)`;
}

/**
 * The same choice as a CSS colour, for a fill that only the browser can work out. The black or white is transparent
 * if the fill is not solid, and a mix with the least bit of the text's colour then comes out as that colour. A
 * browser that cannot work this out leaves the text's own.
 */
function contrastInPage(fill: string, alpha: number, textColor: string): string {
  const darkness = [..."rgb"]
    .map((channel, i) => ` - ${LUMINANCE_WEIGHTS[i]}*clamp(0,${channel},1)`)
    .join("");
  const isSolid = isPositive(`alpha*${alpha} - ${SOLID}`);
  const choice = `color(from ${fill} srgb-linear ${isPositive(MIDDLE_LUMINANCE + darkness)} 0 0 / ${isSolid})`;
  const mix = `color-mix(in srgb,color(from ${choice} srgb-linear r r r / alpha),${textColor} 0.1%)`;
  return `color(from ${mix} srgb r g b / 1)`;
}

/** White or black, whichever reads on a shape; or the theme's colour, where the page shows through. */
function colorOn(style: MarkStyle, alphaFadeTo: number | undefined, theme: Theme): string | undefined {
  const fill = insideOf(style);
  const color = parseColor(fill);
  const alpha = (style.alpha + (alphaFadeTo ?? style.alpha)) / 2;
  // A colour that is not read here may still have its opacity written out, as `oklch(0.6 0.2 40 / 30%)` has.
  const [, written = "1", percent] = /^[^(]*\([^()]*\/\s*([\d.]+)(%?)\s*\)$/.exec(fill) ?? [];
  const opacity = color?.[3] ?? +written / (percent ? 100 : 1);
  if (alpha * opacity <= SOLID || style.dimmed || fill === "none") return undefined;
  if (!color) return contrastInPage(fill, alpha, theme.textColor);
  return isDark(color) ? "#fff" : "#000";
}

/** A label in the middle of a shape. */
export function labelInside(
  text: string,
  box: Box,
  style: MarkStyle,
  theme: Theme,
  alphaFadeTo?: number,
): MarkLabel {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return { text, x, y, radius: 0, side: "above", within: box, color: colorOn(style, alphaFadeTo, theme) };
}
