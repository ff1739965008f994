import { pixelText } from "../../core/pixels.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Box } from "../../grammar/definitions/panel.js";

/** Path data for a line right across a box at each of some pixels along an axis. */
export function gridPath({ x, y, width, height }: Box, axis: Axis, pixels: readonly number[]): string {
  const [start, end] = (axis === "x" ? [y, y + height] : [x, x + width]).map(pixelText);
  let d = "";
  for (const pixel of pixels) {
    const at = pixelText(pixel);
    d += axis === "x" ? `M${at},${start}L${at},${end}` : `M${start},${at}L${end},${at}`;
  }
  return d;
}
