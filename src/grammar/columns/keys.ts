// Small whole numbers that tell rows apart. Every stage and wrapper groups rows with these.

import { accumulate, ascendingOrder, countingUp, gather } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { MISSING, type Column } from "../read/column.js";

export interface Keys {
  /** Each row's key, from 0; -1 if it has none. */
  ids: Int32Array;
  count: number;
}

export function oneKey(length: number): Keys {
  return { ids: new Int32Array(length), count: 1 };
}

/** A key for each category. With `needsName`, the category of missing values gets none, as it has no place on an axis. */
export function keysOfCategories({ values, levels }: Column, needsName: boolean): Keys {
  const missing = needsName ? levels.indexOf(MISSING) : -1;
  const ids = new Int32Array(values.length);
  for (let i = 0; i < ids.length; i++) ids[i] = values[i] >= 0 && values[i] !== missing ? values[i] : -1;
  return { ids, count: levels.length };
}

/** A key for each distinct number or time, the lowest first. */
export function keysOfQuantities({ values }: Column): Keys {
  const present = summarise(values).complete
    ? undefined
    : countingUp(values.length).filter((i) => !Number.isNaN(values[i]));
  const ids = new Int32Array(values.length).fill(-1);
  let count = 0;
  let last = NaN;
  for (const k of ascendingOrder(present ? gather(values, present) : values)) {
    const row = present ? present[k] : k;
    if (values[row] !== last) count++;
    last = values[row];
    ids[row] = count - 1;
  }
  return { ids, count };
}

/** Up to this many possible pairs are looked up in an array, which is several times as fast as a map. */
const MOST_IN_ARRAY = 2 ** 22;

/** A key for each pair of keys that occurs, in the order of first appearance. */
export function crossKeys(a: Keys, b: Keys): Keys {
  const ids = new Int32Array(a.ids.length).fill(-1);
  const inArray = a.count * b.count <= MOST_IN_ARRAY ? new Int32Array(a.count * b.count) : undefined;
  const inMap = new Map<number, number>();
  let count = 0;
  for (let i = 0; i < ids.length; i++) {
    if (a.ids[i] < 0 || b.ids[i] < 0) continue;
    const pair = a.ids[i] * b.count + b.ids[i];
    // Numbers start at 1 here, so that 0 is a pair that has not been seen.
    let number = inArray ? inArray[pair] : inMap.get(pair);
    if (!number) {
      number = ++count;
      if (inArray) inArray[pair] = number;
      else inMap.set(pair, number);
    }
    ids[i] = number - 1;
  }
  return { ids, count };
}

/** The same keys under other numbers: `order` lists the present ones in their new order. */
export function renumbered({ ids, count }: Keys, order: Uint32Array): Keys {
  const numbers = new Int32Array(count);
  order.forEach((key, number) => (numbers[key] = number));
  return { ids: ids.map((key) => (key < 0 ? key : numbers[key])), count };
}

/** As `crossKeys`, in the order of `a` and then of `b`. */
export function crossInOrder(a: Keys, b: Keys): Keys {
  const crossed = crossKeys(a, b);
  const firsts = firstRows(crossed);
  const [ofA, ofB] = [a, b].map(({ ids, count }) => ({ ids: firsts.map((row) => ids[row]), count }));
  return renumbered(crossed, membersOf(ofA, membersOf(ofB).rows).rows);
}

/** The first row with each key; -1 if none has it. */
export function firstRows({ ids, count }: Keys): Int32Array {
  const rows = new Int32Array(count).fill(-1);
  for (let i = ids.length - 1; i >= 0; i--) if (ids[i] >= 0) rows[ids[i]] = i;
  return rows;
}

/** The rows of key `k` are those of `rows` from `starts[k]` up to `starts[k + 1]`. */
export interface Members {
  starts: Uint32Array;
  rows: Uint32Array;
}

/** Each key's rows, in their own order or in that of `order`. */
export function membersOf({ ids, count }: Keys, order?: Uint32Array): Members {
  const length = (order ?? ids).length;
  const starts = new Uint32Array(count + 1);
  for (let k = 0; k < length; k++) {
    const id = ids[order ? order[k] : k];
    if (id >= 0) starts[id + 1]++;
  }
  accumulate(starts);
  const next = starts.slice();
  const rows = new Uint32Array(starts[count]);
  for (let k = 0; k < length; k++) {
    const row = order ? order[k] : k;
    if (ids[row] >= 0) rows[next[ids[row]]++] = row;
  }
  return { starts, rows };
}
