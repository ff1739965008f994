import type { Box, Series } from "../grammar/definitions.js";

export type Line = Pick<Series, "length" | "x" | "y" | "curve">;

/** How far beside the panel a point may still show, as part of a thick line or its join. */
const BESIDE = 64;

/**
 * The indices to draw, as unbroken runs. Once there are more points than a screen can show, successive points
 * in one pixel column are cut to their first, lowest, highest and last, which leaves the picture as it was
 * (M4: Jugel, Jerzak, Hackenbroich and Markl, 2014).
 */
export function visibleRuns({ length, x, y, curve }: Line, box: Box): number[][] {
  const thin = !curve && length > 4 * box.width;
  const left = Math.floor(box.x) - BESIDE;
  const right = Math.ceil(box.x + box.width) + BESIDE;
  const runs: number[][] = [];
  let run: number[] | undefined;
  for (let i = 0; i < length;) {
    const startX = x(i);
    let low = y(i);
    if (startX !== startX || low !== low) {
      run = undefined;
      i++;
      continue;
    }
    if (!run) runs.push((run = []));
    const first = i++;
    run.push(first);
    if (!thin) continue;

    // All that lies off one side counts as a single column.
    const from = startX < left ? -Infinity : Math.min(right, Math.floor(startX));
    const to = startX >= right ? Infinity : Math.max(left, from + 1);
    let high = low;
    let lowest = first;
    let highest = first;
    for (; i < length; i++) {
      const nextX = x(i);
      const nextY = y(i);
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
