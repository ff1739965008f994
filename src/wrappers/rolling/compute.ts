// A statistic of the window around each row.

import { gather } from "../../core/order.js";
import type { Statistic } from "../../core/statistics/reducers.js";
import { windowReducerOf } from "../../core/statistics/windows.js";
import type { Members } from "../../grammar/columns/keys.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Column } from "../../grammar/read/column.js";
import { missingRows, type Results } from "../table/columns.js";
import { resultColumn } from "../table/reduction.js";
import { windowsOfPoints, windowsOfTime, type TimeSpan } from "./windows.js";

export interface RollingSettings {
  statistic: Statistic;
  window: number | TimeSpan;
  isCentred: boolean;
  timeZone: string;
  /** Whether all the rows at one place are one point. Those of merged categories always are. */
  joinsRows: boolean;
}

/** What a window counts. Each has the values from its start up to that of the next. */
interface RollingPoints {
  values: Float64Array;
  starts: Uint32Array;
  places: Float64Array;
  /** The point of each of the series' rows; -1 if the row has no value. */
  ofRow: Int32Array;
}

function pointsOf(
  rows: Uint32Array,
  along: Column,
  joins: (row: number) => boolean,
  columns: Column[],
  hasValue: (row: number, column: number) => boolean,
): RollingPoints {
  const values = new Float64Array(rows.length * columns.length);
  const starts = new Uint32Array(rows.length + 1);
  const places = new Float64Array(rows.length);
  const ofRow = new Int32Array(rows.length).fill(-1);
  let [length, count] = [0, 0];
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k];
    const before = length;
    for (let c = 0; c < columns.length; c++) if (hasValue(row, c)) values[length++] = columns[c].values[row];
    if (length === before) continue;
    if (places[count - 1] !== along.values[row] || !joins(row)) places[count++] = along.values[row];
    starts[count] = length;
    ofRow[k] = count - 1;
  }
  return { values: values.subarray(0, length), starts, places: places.subarray(0, count), ofRow };
}

/** `passedOver` marks rows to treat as if they had no value, and `merged` those of merged categories. */
export function rollingValues(
  { statistic, window, isCentred, timeZone, joinsRows }: RollingSettings,
  sequence: Members,
  along: Column,
  merged: Uint8Array | undefined,
  passedOver: Uint8Array | undefined,
  ...columns: Column[]
): Results {
  const lacking = columns.map(missingRows);
  const hasValue = (row: number, column: number): boolean => !lacking[column]?.[row] && !passedOver?.[row];
  const joins = (row: number): boolean => joinsRows || !!merged?.[row];
  const zone = zoneOf(timeZone);
  const results = new Float64Array(along.values.length).fill(NaN);
  let failed = 0;
  for (let series = 0; series + 1 < sequence.starts.length; series++) {
    const all = sequence.rows.subarray(sequence.starts[series], sequence.starts[series + 1]);
    // A series reaches only as far as its whole periods do.
    const rows = passedOver ? all.filter((row) => !passedOver[row]) : all;
    const { values, starts, places, ofRow } = pointsOf(rows, along, joins, columns, hasValue);
    if (!places.length) continue;
    const windows =
      typeof window === "number"
        ? windowsOfPoints(places.length, window, isCentred)
        : windowsOfTime(places, gather(along.values, rows), window, isCentred, zone);
    const reduce = windowReducerOf(values, statistic);
    const ofPoints = places.map((_, i) => {
      if (windows.starts[i] === windows.ends[i]) return NaN;
      const result = reduce(starts[windows.starts[i]], starts[windows.ends[i]]);
      if (!Number.isFinite(result)) failed++;
      return Number.isFinite(result) ? result : NaN;
    });
    for (let k = 0; k < rows.length; k++) if (ofRow[k] >= 0) results[rows[k]] = ofPoints[ofRow[k]];
  }
  return { column: resultColumn(columns[0], statistic, results), failed };
}
