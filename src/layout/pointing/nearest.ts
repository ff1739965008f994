import { accumulate, ascendingOrder } from "../../core/order.js";
import type { Target, Track } from "./pointable.js";

/** Finds the nearest of a panel's points. They are filed by pixel column, and a search skips columns that cannot win. */
export function nearestFinder(
  tracks: readonly Track[],
  left: number,
  width: number,
): (x: number, y: number) => Target | undefined {
  const columns = Math.ceil(width) + 1;
  const columnOf = (x: number): number => Math.max(0, Math.min(columns - 1, Math.floor(x - left)));
  const starts = new Uint32Array(columns + 1);
  for (const { x } of tracks) for (let i = 0; i < x.length; i++) starts[columnOf(x[i]) + 1]++;
  accumulate(starts);
  const next = starts.slice();
  const [owners, places] = [new Uint32Array(starts[columns]), new Uint32Array(starts[columns])];
  const [tops, bottoms] = [
    new Float32Array(columns).fill(Infinity),
    new Float32Array(columns).fill(-Infinity),
  ];
  tracks.forEach(({ x, y }, owner) => {
    for (let i = 0; i < x.length; i++) {
      const column = columnOf(x[i]);
      owners[next[column]] = owner;
      places[next[column]++] = i;
      if (y[i] < tops[column]) tops[column] = y[i];
      if (y[i] > bottoms[column]) bottoms[column] = y[i];
    }
  });

  return (x, y) => {
    const bounds = Float64Array.from(tops, (top, column) => {
      const across = Math.max(0, left + column - x, x - (left + column + 1));
      return Math.min(1e30, across ** 2 + Math.max(0, top - y, y - bottoms[column]) ** 2);
    });
    let least = Infinity;
    let found = -1;
    for (const column of ascendingOrder(bounds)) {
      if (bounds[column] > least) break;
      for (let k = starts[column]; k < starts[column + 1]; k++) {
        const track = tracks[owners[k]];
        const distance = (track.x[places[k]] - x) ** 2 + (track.y[places[k]] - y) ** 2;
        // Of points in one place, the one drawn on top wins.
        if (distance <= least) {
          least = distance;
          found = k;
        }
      }
    }
    return found < 0 ? undefined : { track: tracks[owners[found]], index: places[found] };
  };
}
