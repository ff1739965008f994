import { turningY, type Curve } from "../../core/curve.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { BESIDE, type Line } from "./thin.js";

/** A line that stands in for another, and for each of its points the one that it takes its style from. */
export interface Thinned extends Line {
  from: (i: number) => number;
}

/**
 * Once a line has more curved spans than the panel has pixels across, those within one pixel column are cut to
 * their first, lowest, highest and last point, as a straight line's are. A span that is wider than a pixel stays whole.
 */
export function thinSpans({ length, x, y, curve }: Line, box: Box): Thinned | undefined {
  if (!curve || length <= 2 * box.width) return undefined;
  const points: { x: number; y: number; from: number; bend: Curve | null }[] = [];
  const add = (from: number, height = y(from)): void =>
    void points.push({ x: x(from), y: height, from, bend: null });
  // All that lies off one side counts as a single column.
  const columnOf = (i: number): number =>
    Math.floor(Math.max(box.x - BESIDE, Math.min(box.x + box.width + BESIDE, x(i))));
  const isNarrow = (i: number): boolean =>
    i + 1 < length &&
    !Number.isNaN(y(i) + y(i + 1)) &&
    (Math.abs(x(i + 1) - x(i)) < 1 || columnOf(i) === columnOf(i + 1));

  for (let i = 0; i < length;) {
    add(i);
    if (!isNarrow(i)) {
      points[points.length - 1].bend = curve(i++);
      continue;
    }
    const column = columnOf(i);
    let [low, high, lowAt, highAt] = [y(i), y(i), i, i];
    for (; isNarrow(i) && columnOf(i) === column; i++) {
      const bend = curve(i);
      for (const height of [y(i), bend ? turningY(bend, y(i), y(i + 1)) : NaN]) {
        if (height < low) [low, lowAt] = [height, i];
        if (height > high) [high, highAt] = [height, i];
      }
    }
    if (lowAt <= highAt) add(lowAt, low);
    add(highAt, high);
    if (lowAt > highAt) add(lowAt, low);
  }
  return {
    length: points.length,
    x: (i) => points[i].x,
    y: (i) => points[i].y,
    curve: (i) => points[i].bend,
    from: (i) => points[i].from,
  };
}
