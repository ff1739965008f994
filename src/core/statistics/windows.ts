// Statistics of a window that moves along a series. No built-in one looks at each value in the window.

import { ascendingOrder } from "../order.js";
import type { Moments } from "./moments.js";
import { quantileOf } from "./quantile.js";
import { endOfSpread, reducerOf, shareOfQuantile, type SpreadEnd, type Statistic } from "./reducers.js";
import { Total } from "./total.js";

/** A statistic of the values from `start` up to `end`, which is left out. It is quickest if both move in small steps. */
export type WindowReducer = (start: number, end: number) => number;

/**
 * Each window is the values from its start to a pivot, and those from there to its end. The first sums are worked out
 * backwards when the pivot is set, and the second as the end moves on. So a huge value spoils no window but its own.
 */
function windowSums(values: Float64Array): WindowReducer {
  const toPivot = new Float64Array(3 * (values.length + 1));
  let [from, pivot, to] = [0, -1, 0];
  let pastPivot = new Total();
  return (start, end) => {
    if (start > pivot || start < from || end < to) {
      [from, pivot, to] = [start, end, end];
      pastPivot = new Total();
      const back = new Total();
      back.save(toPivot, 3 * end);
      for (let i = end - 1; i >= start; i--) back.add(values[i]).save(toPivot, 3 * i);
    }
    while (to < end) pastPivot.add(values[to++]);
    return pastPivot.plusSaved(toPivot, 3 * start);
  };
}

function windowDistinct(values: Float64Array): WindowReducer {
  const counts = new Map<number, number>();
  const moveTo = slidingWindow((i, change) => {
    const count = (counts.get(values[i]) ?? 0) + change;
    if (count) counts.set(values[i], count);
    else counts.delete(values[i]);
  });
  return (start, end) => {
    moveTo(start, end);
    return counts.size;
  };
}

/** Moves a window, and tells `count` of each value that enters it (1) or leaves it (−1). */
function slidingWindow(count: (i: number, change: number) => void): (start: number, end: number) => void {
  let from = 0;
  let to = 0;
  return (start, end) => {
    while (to < end) count(to++, 1);
    while (from > start) count(--from, 1);
    while (to > end) count(--to, -1);
    while (from < start) count(from++, -1);
  };
}

/** A Fenwick tree counts which ranks are in the window, and finds the kth of them. */
function windowQuantiles(values: Float64Array, share: number): WindowReducer {
  const order = ascendingOrder(values);
  const ranks = new Uint32Array(order.length);
  order.forEach((i, rank) => (ranks[i] = rank));
  const counts = new Int32Array(order.length + 1);
  const count = (i: number, change: number): void => {
    for (let node = ranks[i] + 1; node < counts.length; node += node & -node) counts[node] += change;
  };
  const sortedAt = (k: number): number => {
    let rank = 0;
    let left = k;
    for (let step = 1 << (31 - Math.clz32(order.length)); step; step >>= 1) {
      if (counts[rank + step] <= left) left -= counts[(rank += step)];
    }
    return values[order[rank]];
  };
  const moveTo = slidingWindow(count);
  return (start, end) => {
    moveTo(start, end);
    return quantileOf(share, end - start, sortedAt);
  };
}

/** The moments of two samples as one, after Chan, Golub and LeVeque (1979). */
function pool(a: Moments, b: Moments): Moments {
  const count = a.count + b.count;
  const apart = b.mean - a.mean;
  return {
    count,
    mean: a.mean + apart * (b.count / count),
    squares: a.squares + b.squares + (apart * apart * a.count * b.count) / count,
  };
}

/** A tree of pooled moments. Running sums of squares would lose small variances to rounding. */
function windowSpreads(values: Float64Array, end: SpreadEnd): WindowReducer {
  const { length } = values;
  const counts = new Float64Array(2 * length).fill(1);
  const means = new Float64Array(2 * length);
  const squares = new Float64Array(2 * length);
  means.set(values, length);
  const at = (node: number): Moments => ({ count: counts[node], mean: means[node], squares: squares[node] });
  for (let node = length - 1; node > 0; node--)
    ({
      count: counts[node],
      mean: means[node],
      squares: squares[node],
    } = pool(at(2 * node), at(2 * node + 1)));
  return (from, to) => {
    let moments: Moments = { count: 0, mean: 0, squares: 0 };
    for (let left = from + length, right = to + length; left < right; left >>= 1, right >>= 1) {
      if (left % 2) moments = pool(moments, at(left++));
      if (right % 2) moments = pool(moments, at(--right));
    }
    return endOfSpread(moments, end);
  };
}

/** None of `values` may be missing, and no window empty. */
export function windowReducerOf(values: Float64Array, statistic: Statistic): WindowReducer {
  if (typeof statistic === "function") {
    const reduce = reducerOf(statistic);
    return (start, end) => reduce(values.subarray(start, end));
  }
  if (typeof statistic === "object") return windowSpreads(values, statistic);
  if (statistic === "count") return (start, end) => end - start;
  if (statistic === "distinct") return windowDistinct(values);
  if (statistic === "first") return (start) => values[start];
  if (statistic === "last") return (_, end) => values[end - 1];
  const share = shareOfQuantile(statistic);
  if (share !== undefined) return windowQuantiles(values, share);
  const sum = windowSums(values);
  return statistic === "sum" ? sum : (start, end) => sum(start, end) / (end - start);
}
