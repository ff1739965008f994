// Where along x a trend is worked out.
import { summarise } from "../../core/summary.js";

/** Up to this many rows, a trend has a mark at the x of each. */
const FEW_ROWS = 2000;
/** A curve looks smooth in this many straight pieces. */
const PIECES = 128;

/** The distinct x of the rows, rising. Of many rows, it takes the ends and one in each of `count` even stretches. */
function placesOfRows(x: Float64Array, count: number): Float64Array {
  if (x.length <= Math.max(FEW_ROWS, count)) return Float64Array.from(new Set(x)).sort();
  const { low, high } = summarise(x);
  const picked = new Float64Array(count + 1).fill(low);
  const scale = (count - 1) / (high - low);
  for (let i = 0; i < x.length; i++) picked[((x[i] - low) * scale) | 0] = x[i];
  return Float64Array.from(new Set([low, ...picked, high])).sort();
}

/** The places of a trend's marks. If it is `curved`, further places fill wide gaps between those, and are no marks. */
export function placesOfTrend(
  x: Float64Array,
  count: number,
  curved: boolean,
): { places: number[]; isMark: number[] } {
  const marked = placesOfRows(x, count);
  const longest = (marked[marked.length - 1] - marked[0]) / PIECES;
  const places: number[] = [];
  const isMark: number[] = [];
  marked.forEach((place, i) => {
    const gap = i ? place - marked[i - 1] : 0;
    const pieces = curved ? Math.min(PIECES, Math.ceil(gap / longest - 1e-9)) : 1;
    for (let k = 1; k < pieces; k++) {
      places.push(marked[i - 1] + (gap * k) / pieces);
      isMark.push(0);
    }
    places.push(place);
    isMark.push(1);
  });
  return { places, isMark };
}
