import { linearLight } from "../../core/color/lab.js";
import { parseColor, type Rgba } from "../../core/color/parse.js";
import type { Box, MarkLabel, MarkStyle } from "../extend.js";
import { insideOf } from "./paint.js";

/** A few more than a plot places, so that it can tell that there are more. */
export const MOST_LABELS = 310;

/** The shares of linear red, green and blue in WCAG's luminance. */
const WEIGHTS = [0.2126, 0.7152, 0.0722];

/** On a colour of this luminance, white and black have the same contrast, which is 4.58:1. */
const MIDDLE = 0.179;

function luminanceOf(color: Rgba): number {
  return linearLight(color).reduce((sum, light, i) => sum + light * (WEIGHTS[i] ?? 0), 0);
}

/** The same choice as a CSS colour, for a fill that only the browser can work out. One that it cannot leaves the text's own. */
function contrastInPage(fill: string): string {
  const darkness = [..."rgb"].map((channel, i) => ` - ${WEIGHTS[i]}*clamp(0,${channel},1)`).join("");
  return `color(from color(from ${fill} srgb-linear clamp(0,(${MIDDLE}${darkness})*1e6,1) 0 0) srgb-linear r r r / 1)`;
}

/** White or black, whichever reads on a shape; or the theme's colour, where the page shows through. */
function colorOn(style: MarkStyle, alphaFadeTo: number | undefined): string | undefined {
  const fill = insideOf(style);
  const color = parseColor(fill);
  // Of a colour that is not read here, such as `oklch(0.6 0.2 40 / 30%)`, only a written opacity is known.
  const [, written = "1", percent] = /\/\s*([\d.]+)(%?)\s*\)$/.exec(fill) ?? [];
  const opacity = color?.[3] ?? +written / (percent ? 100 : 1);
  const isSolid = (opacity * (style.alpha + (alphaFadeTo ?? style.alpha))) / 2 > 0.7;
  if (!isSolid || style.dimmed || fill === "none") return undefined;
  return !color ? contrastInPage(fill) : luminanceOf(color) < MIDDLE ? "#fff" : "#000";
}

/** A label in the middle of a shape. */
export function labelInside(
  text: string,
  box: Box,
  style: MarkStyle,
  alphaFadeTo: number | undefined,
): MarkLabel {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return { text, x, y, radius: 0, side: "above", within: box, color: colorOn(style, alphaFadeTo) };
}
