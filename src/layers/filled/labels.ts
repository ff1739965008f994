import { toLab } from "../../core/color/lab.js";
import { parseColor } from "../../core/color/parse.js";
import type { Box, MarkLabel, MarkStyle } from "../extend.js";
import { insideOf } from "./paint.js";

/** A few more than a plot places, so that it can tell that there are more. */
export const MOST_LABELS = 310;

/** White or black, whichever reads on a shape; or the theme's colour, where the page shows through. */
function colorOn(style: MarkStyle, alphaFadeTo: number | undefined): string | undefined {
  const color = parseColor(insideOf(style));
  if (!color) return undefined;
  const [lightness, , , opacity] = toLab(color);
  const isSolid = (opacity * (style.alpha + (alphaFadeTo ?? style.alpha))) / 2 > 0.7;
  // At a lightness of 50, white and black have the same contrast.
  return !isSolid ? undefined : lightness < 50 ? "#fff" : "#000";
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
