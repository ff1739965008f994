// A table's rows twice: as they are, and moved forward.

import { invalidProp } from "../../core/error.js";
import { countingUp } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Column } from "../../grammar/read/column.js";
import type { Extent } from "../../grammar/units/extent.js";
import { binAround, type Intervals } from "../periods/bins.js";
import { middleOf } from "../periods/periods.js";
import { stacked, withValues } from "../table/columns.js";
import { mapColumns, type Table } from "../table/table.js";
import { shifterOf, type Shift } from "./shift.js";

function doubledLineage(lineage: Int32Array | undefined, length: number): Int32Array {
  if (!lineage) return new Int32Array(countingUp(2 * length));
  const both = new Int32Array(2 * lineage.length);
  both.set(lineage);
  both.set(
    lineage.map((row) => (row < 0 ? row : row + length)),
    lineage.length,
  );
  return both;
}

/** A table with all its rows, and then all of them again. */
export function doubled(cache: Cache, table: Table): Table {
  const { parts, lineage, length, making } = table;
  return {
    ...table,
    parts: parts.map((part) => mapColumns(part, (column) => cache.run(stacked, column, column))),
    length: 2 * length,
    lineage: cache.run(doubledLineage, lineage, length),
    making: making && {
      ...making,
      input: doubled(cache, making.input),
      lineage: cache.run(doubledLineage, making.lineage, length),
    },
  };
}

export interface Moving {
  shift: Shift;
  timeZone: string;
  /** From its start up to its end. */
  shown: Extent;
  /** Whether a date that the later month lacks goes to that month's last. It does if whole months are added up next. */
  keepsEveryDate: boolean;
  name: string;
}

interface MovedRows {
  times: Column;
  /** Which of the two each row is in. */
  copies: Column;
  /** The rows that are in the time shown. */
  kept: Uint32Array;
  /** How many more would be, if their dates existed. */
  dateless: number;
}

/** A period goes to the one that holds its middle, once that is moved. A week of last year is then a week of this. */
export function movedPeriod(bins: Intervals, time: number, move: (time: number) => number): number {
  return binAround(bins, move(middleOf(...binAround(bins, time))))[0];
}

/** The times of a doubled table. */
export function movedRows(
  column: Column,
  bins: Intervals | undefined,
  { shift, timeZone, shown, keepsEveryDate, name }: Moving,
): MovedRows {
  const { values } = column;
  const { length } = values;
  const { forward, back, hasLaterDate } = shifterOf(shift, zoneOf(timeZone));
  const { low } = summarise(values);
  const [start, end] = bins ? binAround(bins, low) : [0, 0];
  if (bins && movedPeriod(bins, low, forward) <= low)
    throw invalidProp(
      "Compare",
      "shift",
      shift,
      "one that is as long as a period of the <Summarize> around it, or put that inside",
    );
  const isLong = end - start > 1.5 * DAY;
  const from = bins ? binAround(bins, shown[0])[0] : shown[0];
  const isShown = (time: number): boolean => time >= from && time < shown[1];
  // Rows that are far from the time shown need not be moved to know that they miss it.
  const slack = 4 * DAY + end - start;
  const [soonest, latest] = [back(from) - slack, back(shown[1]) + slack];

  const times = new Float64Array(2 * length).fill(NaN);
  times.set(values);
  let dateless = 0;
  for (let row = 0; row < length; row++) {
    const time = values[row];
    if (!(time >= soonest && time <= latest)) continue;
    const moved = bins ? movedPeriod(bins, time, forward) : forward(time);
    if (keepsEveryDate || isLong || hasLaterDate(time)) times[length + row] = moved;
    else if (isShown(moved)) dateless++;
  }
  return {
    times: withValues(column, times),
    copies: { kind: "category", levels: ["", name], values: new Float64Array(2 * length).fill(1, length) },
    kept: countingUp(2 * length).filter((row) => isShown(times[row])),
    dateless,
  };
}
