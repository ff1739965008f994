import { summarise } from "./summary.js";

/** Below this many items, insertion is quicker than setting up buckets. */
const FEW = 24;

function count(indices: Uint32Array): Uint32Array {
  for (let i = 0; i < indices.length; i++) indices[i] = i;
  return indices;
}

export function countingUp(length: number): Uint32Array {
  return count(new Uint32Array(length));
}

/** 8 MB. */
const MOST_SHARED = 2 ** 21;
let shared: Uint32Array | undefined;

/**
 * As `countingUp`, for reading only: all plots share the memory, as fresh memory costs far more than the counting.
 * It is counted anew each time, so a stat that writes to its rows cannot spoil a later plot.
 */
export function everyIndex(length: number): Uint32Array {
  if (length > MOST_SHARED) return countingUp(length);
  if (!shared || shared.length < length) shared = new Uint32Array(Math.min(MOST_SHARED, 2 * length));
  return count(shared.subarray(0, length));
}

export function gather(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) gathered[i] = values[indices[i]];
  return gathered;
}

export function gatherRows(rows: Uint32Array, indices: ArrayLike<number>): Uint32Array {
  const gathered = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) gathered[i] = rows[indices[i]];
  return gathered;
}

/** A new array with the values of several. */
export function concatenated(columns: readonly Float64Array[]): Float64Array {
  const values = new Float64Array(columns.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const column of columns) {
    values.set(column, start);
    start += column.length;
  }
  return values;
}

/** Turns counts, each stored one place after its bucket, into the place where each bucket starts. */
export function accumulate(counts: Uint32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

function sortRange(
  order: Uint32Array,
  start: number,
  end: number,
  keys: ArrayLike<number>,
  depth: number,
): void {
  if (end - start <= FEW) {
    for (let i = start + 1; i < end; i++) {
      const item = order[i];
      let place = i;
      for (; place > start && keys[order[place - 1]] > keys[item]; place--) order[place] = order[place - 1];
      order[place] = item;
    }
    return;
  }
  let low = Infinity;
  let high = -Infinity;
  for (let i = start; i < end; i++) {
    const key = keys[order[i]];
    if (key < low) low = key;
    if (key > high) high = key;
  }
  if (low === high) return;
  const buckets = (end - start) >> 1;
  const scale = (buckets - 1) / (high - low);
  if (depth > 2 || !(scale > 0 && scale < Infinity)) {
    order.subarray(start, end).sort((a, b) => keys[a] - keys[b] || a - b);
    return;
  }
  const items = order.slice(start, end);
  const next = new Uint32Array(buckets + 1);
  for (let i = 0; i < items.length; i++) next[(((keys[items[i]] - low) * scale) | 0) + 1]++;
  accumulate(next);
  for (let i = 0; i < items.length; i++)
    order[start + next[((keys[items[i]] - low) * scale) | 0]++] = items[i];
  for (let bucket = 0, from = 0; bucket < buckets; from = next[bucket++]) {
    if (next[bucket] - from > 1) sortRange(order, start + from, start + next[bucket], keys, depth + 1);
  }
}

/**
 * The indices that sort finite `keys`, stably. Spreading keys over buckets takes linear time on the even
 * spacing that x usually has; keys that stay bunched fall back to comparison.
 */
export function ascendingOrder(keys: ArrayLike<number>): Uint32Array {
  const order = countingUp(keys.length);
  if (!summarise(keys).ascending) sortRange(order, 0, keys.length, keys, 0);
  return order;
}

export function isStrictlyRising(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if (!(values[i] > values[i - 1])) return false;
  return true;
}

/** The index of the first of some `places` that is at or past `value`. They rise, or fall if `direction` is -1. */
export function firstFrom(places: ArrayLike<number>, value: number, direction = 1): number {
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (direction * places[middle] < direction * value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The least gap between the distinct values of some columns; 1 if there is none. */
export function leastGap(columns: readonly Float64Array[]): number {
  const distinct = [...new Set(columns)];
  const isSorted = distinct.length === 1 && summarise(distinct[0]).ascending;
  const values = isSorted ? distinct[0] : concatenated(distinct).sort();
  let least = Infinity;
  for (let i = 1; i < values.length; i++) {
    const gap = values[i] - values[i - 1];
    // Values that differ by rounding alone, as 0.3 and 0.1 + 0.2 do, are one.
    if (gap < least && gap > 4 * Number.EPSILON * Math.abs(values[i])) least = gap;
  }
  return least < Infinity ? least : 1;
}
