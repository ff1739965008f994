export type Extent = readonly [low: number, high: number];

export const NO_EXTENT: Extent = [Infinity, -Infinity];

export const EVERYWHERE: Extent = [-Infinity, Infinity];

export function unite(a: Extent, b: Extent): Extent {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** Whether a stretch reaches into a range. One with no place along this axis, such as a rule's, is everywhere. */
export function reaches(from: number, to: number, range: Extent): boolean {
  return !((from < range[0] && to < range[0]) || (from > range[1] && to > range[1]));
}
