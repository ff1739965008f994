import type { Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { columnBehind } from "../../layout/marks/pixelColumns.js";

export type Line = Pick<Series, "length" | "x" | "y" | "curve" | "crowded">;

/** How far beside the panel a point may still show, as part of a thick line or its join. */
export const BESIDE = 64;

/**
 * Splits at NaN and, if `left` < `right`, thins. It takes only arrays and numbers: compiled code that holds on
 * to one render's closures is thrown away when they are collected.
 */
function findRuns(
  x: Float64Array,
  y: Float64Array,
  length: number,
  origin: number,
  half: number,
  gain: number,
  left: number,
  right: number,
): number[][] {
  const runs: number[][] = [];
  let run: number[] | undefined;
  for (let i = 0; i < length;) {
    const startX = origin + (x[i] * 0.5 - half) * gain;
    let low = y[i];
    if (startX !== startX || low !== low) {
      run = undefined;
      i++;
      continue;
    }
    if (!run) runs.push((run = []));
    const first = i++;
    run.push(first);
    if (left >= right) continue;

    // All that lies off one side counts as a single column.
    const from = startX < left ? -Infinity : Math.min(right, Math.floor(startX));
    const to = startX >= right ? Infinity : Math.max(left, from + 1);
    let high = low;
    let lowest = first;
    let highest = first;
    for (; i < length; i++) {
      const nextX = origin + (x[i] * 0.5 - half) * gain;
      const nextY = y[i];
      if (!(nextX >= from && nextX < to) || nextY !== nextY) break;
      if (nextY < low) {
        low = nextY;
        lowest = i;
      } else if (nextY > high) {
        high = nextY;
        highest = i;
      }
    }
    const earlier = Math.min(lowest, highest);
    const later = Math.max(lowest, highest);
    if (earlier > first) run.push(earlier);
    if (later > earlier) run.push(later);
    if (i - 1 > later) run.push(i - 1);
  }
  return runs;
}

/**
 * The indices to draw, as unbroken runs. Once there are more points than a screen can show, successive points
 * in one pixel column are cut to their first, lowest, highest and last, which leaves the picture as it was.
 */
export function visibleRuns(line: Line, box: Box, along: "x" | "y" = "x"): number[][] {
  const { length, curve } = line;
  const [x, y, start, size] =
    along === "y" ? [line.y, line.x, box.y, box.height] : [line.x, line.y, box.x, box.width];
  const thin = !curve && length > 4 * size;
  const left = Math.floor(start) - BESIDE;
  const right = thin ? Math.ceil(start + size) + BESIDE : left;
  const { values, origin, half, gain } = columnBehind(x, length);
  return findRuns(values, columnBehind(y, length).values, length, origin, half, gain, left, right);
}
