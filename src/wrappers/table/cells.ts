// The rows that go into each mark.

import { checkLimit } from "../../core/limits.js";
import type { Column } from "../../grammar/read/column.js";
import type { Extent } from "../../grammar/units/extent.js";
import type { Intervals } from "../periods/bins.js";
import { missingRows } from "./columns.js";
import { crossKeys, firstRows, membersOf, renumbered, type Keys } from "../../grammar/columns/keys.js";

export interface Cells extends Keys {
  /** For each cell, a row of its series: the first of its own, unless it is a bin. */
  like: Int32Array;
  /** Each cell's place, if that is the start of a bin. */
  starts?: Float64Array;
}

/** A cell for each place that a series has rows at: in the order of `places` if `sorted`, and else as they first appear. */
export function cellsAtPlaces(series: Keys, places: Keys, sorted: boolean): Cells {
  const { ids, count } = crossKeys(series, places);
  const firsts = firstRows({ ids, count });
  if (!sorted) return { ids, count, like: firsts };
  const order = membersOf({ ids: firsts.map((row) => places.ids[row]), count: places.count }).rows;
  return { ...renumbered({ ids, count }, order), like: Int32Array.from(order, (cell) => firsts[cell]) };
}

/** The keys of the rows that have a value in any of some columns. */
export function keysWithValues(keys: Keys, ...columns: Column[]): Keys {
  const lacking = columns.map(missingRows);
  if (!lacking.length || lacking.includes(undefined)) return keys;
  return { ...keys, ids: keys.ids.map((id, row) => (lacking.every((rows) => rows?.[row]) ? -1 : id)) };
}

/** Empty periods can make far more marks than there are rows. */
const MOST_CELLS = 5_000_000;

function checkCellCount(wrapper: string, count: number): void {
  const things = "marks from every, one for each series in each period,";
  checkLimit(wrapper, count, MOST_CELLS, things, "Use longer periods, or fewer series");
}

/** The first and the last bin of each key of `scales`. */
export interface Spans {
  scales: Keys;
  lows: Int32Array;
  highs: Int32Array;
}

/** Each scale's bins run from the first that has a row to the last, and over those of `reach`: for present rows, and for earlier ones. */
export function spansOf(
  bins: Keys,
  series: Keys,
  scales: Keys,
  reach: readonly Extent[],
  earlier: Column | undefined,
): Spans {
  const lows = new Int32Array(scales.count).fill(bins.count);
  const highs = new Int32Array(scales.count).fill(-1);
  for (let i = 0; i < bins.ids.length; i++) {
    const bin = bins.ids[i];
    if (bin < 0 || series.ids[i] < 0) continue;
    if (bin < lows[scales.ids[i]]) lows[scales.ids[i]] = bin;
    if (bin > highs[scales.ids[i]]) highs[scales.ids[i]] = bin;
  }
  (reach.length ? firstRows(scales) : []).forEach((row, scale) => {
    const [low, high] = reach[earlier?.values[row] ?? 0];
    lows[scale] = Math.min(lows[scale], low);
    highs[scale] = Math.max(highs[scale], high);
  });
  return { scales, lows, highs };
}

/** A cell for each series in each bin that it has rows in. */
export function cellsInFilledBins(series: Keys, bins: Keys, { edges }: Intervals): Cells {
  const cells = cellsAtPlaces(series, bins, true);
  return { ...cells, starts: Float64Array.from(cells.like, (row) => edges[bins.ids[row]]) };
}

/** A cell for each series in every bin of its span. */
export function cellsInEveryBin(
  wrapper: string,
  series: Keys,
  { scales, lows, highs }: Spans,
  bins: Keys,
  { edges }: Intervals,
): Cells {
  // For each series, the cell that its bin 0 would be.
  const offsets = new Float64Array(series.count).fill(NaN);
  const firsts: number[] = [];
  const ids = new Int32Array(bins.ids.length).fill(-1);
  let count = 0;
  for (let i = 0; i < ids.length; i++) {
    const own = series.ids[i];
    if (bins.ids[i] < 0 || own < 0) continue;
    if (Number.isNaN(offsets[own])) {
      firsts.push(i);
      offsets[own] = count - lows[scales.ids[i]];
      count = offsets[own] + highs[scales.ids[i]] + 1;
    }
    ids[i] = offsets[own] + bins.ids[i];
  }
  checkCellCount(wrapper, count);
  const like = new Int32Array(count);
  const starts = new Float64Array(count);
  for (const row of firsts) {
    for (let bin = lows[scales.ids[row]]; bin <= highs[scales.ids[row]]; bin++) {
      like[offsets[series.ids[row]] + bin] = row;
      starts[offsets[series.ids[row]] + bin] = edges[bin];
    }
  }
  return { ids, count, like, starts };
}

/** Up to this many empty bars cost little, and keep their place on cards and in a dodge. */
const MOST_EMPTY_BARS = 20_000;

/**
 * The cells that bars need, if most of those in every bin would be empty; else `undefined`. Beside those with rows,
 * each series keeps its first and last bin and its first empty one, so that its ends and extremes stay the same.
 * The first series on each scale keeps all bins, which is how bars come to be one bin wide.
 */
export function cellsOfSparseBars(
  wrapper: string,
  series: Keys,
  { scales, lows, highs }: Spans,
  bins: Keys,
  { edges }: Intervals,
): Cells | undefined {
  const spanOf = (row: number): [low: number, high: number] => [
    lows[scales.ids[row]],
    highs[scales.ids[row]],
  ];
  const placed = { ...series, ids: series.ids.map((id, row) => (bins.ids[row] < 0 ? -1 : id)) };
  const firsts = firstRows(placed)
    .filter((row) => row >= 0)
    .sort();
  const everyCell = firsts.reduce((sum, row) => sum + spanOf(row)[1] - spanOf(row)[0] + 1, 0);
  if (everyCell <= bins.ids.length + MOST_EMPTY_BARS) return undefined;

  const members = membersOf(placed);
  const ids = new Int32Array(bins.ids.length).fill(-1);
  const like: number[] = [];
  const starts: number[] = [];
  const filledScales = new Set<number>();
  for (const first of firsts) {
    const rows = members.rows.subarray(
      members.starts[series.ids[first]],
      members.starts[series.ids[first] + 1],
    );
    const [low, high] = spanOf(first);
    const kept = new Set(Array.from(rows, (row) => bins.ids[row]));
    const keepsAll = !filledScales.has(scales.ids[first]);
    filledScales.add(scales.ids[first]);
    let firstEmpty = low;
    while (firstEmpty < high && kept.has(firstEmpty)) firstEmpty++;
    kept.add(low).add(firstEmpty).add(high);
    for (let bin = low; keepsAll && bin <= high; bin++) kept.add(bin);

    const cellOf = new Map<number, number>();
    for (const bin of Int32Array.from(kept).sort()) {
      cellOf.set(bin, like.push(first) - 1);
      starts.push(edges[bin]);
    }
    for (const row of rows) ids[row] = cellOf.get(bins.ids[row]) ?? -1;
    checkCellCount(wrapper, like.length);
  }
  return { ids, count: like.length, like: Int32Array.from(like), starts: Float64Array.from(starts) };
}
