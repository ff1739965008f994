import { roundPixel } from "../../core/pixels.js";
import type { Box } from "../../grammar/definitions/panel.js";

/** Whether a pixel is in a box, or on its edge give or take rounding. */
export function isInside(box: Box, x: number, y: number, slack = 0.01): boolean {
  return (
    x >= box.x - slack &&
    x <= box.x + box.width + slack &&
    y >= box.y - slack &&
    y <= box.y + box.height + slack
  );
}

/** The part of a box that lies in another; `undefined` if none does. */
export function visiblePart(box: Box, frame: Box): Box | undefined {
  const [x, y] = [Math.max(box.x, frame.x), Math.max(box.y, frame.y)];
  const width = Math.min(box.x + box.width, frame.x + frame.width) - x;
  const height = Math.min(box.y + box.height, frame.y + frame.height) - y;
  // A bar of no length may stand on the very edge.
  return width > -0.01 && height > -0.01
    ? { x, y, width: Math.max(0, width), height: Math.max(0, height) }
    : undefined;
}

export function roundBox({ x, y, width, height }: Box, grow = 0): Box {
  return {
    x: roundPixel(x - grow),
    y: roundPixel(y - grow),
    width: roundPixel(Math.max(0, width + 2 * grow)),
    height: roundPixel(Math.max(0, height + 2 * grow)),
  };
}
