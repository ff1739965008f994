// Contrast as WCAG 2 defines it.
import { linearLight } from "./lab.js";
import type { Rgba } from "./parse.js";

/** The shares of linear red, green and blue in a colour's luminance. */
export const LUMINANCE_WEIGHTS = [0.2126, 0.7152, 0.0722];

/** On a colour of this luminance, white and black have the same contrast, which is 4.58:1. */
export const MIDDLE_LUMINANCE = 0.179;

function luminanceOf(color: Rgba): number {
  const light = linearLight(color);
  return LUMINANCE_WEIGHTS.reduce((sum, weight, i) => sum + weight * light[i], 0);
}

/** Whether white stands out from a colour more than black does. */
export function isDark(color: Rgba): boolean {
  return luminanceOf(color) < MIDDLE_LUMINANCE;
}

/** From 1, for equal colours, to 21. */
export function contrastOf(one: Rgba, other: Rgba): number {
  const [a, b] = [one, other].map((color) => luminanceOf(color) + 0.05);
  return Math.max(a / b, b / a);
}
