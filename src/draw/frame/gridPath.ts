import { pixelPair } from "../../core/pixels.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Box } from "../../grammar/definitions/panel.js";

/** Path data for a line right across a box at each of some pixels along an axis. */
export function gridPath({ x, y, width, height }: Box, axis: Axis, pixels: readonly number[]): string {
  return pixels
    .map((at) =>
      axis === "x"
        ? `M${pixelPair(at, y)}L${pixelPair(at, y + height)}`
        : `M${pixelPair(x, at)}L${pixelPair(x + width, at)}`,
    )
    .join("");
}
