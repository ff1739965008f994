// From the rows of a table back to the user's.

import { countingUp } from "../core/order.js";
import { membersOf, type Members } from "../grammar/columns/keys.js";
import type { Origin } from "../grammar/columns/origin.js";
import { lazy } from "../grammar/memo/lazy.js";
import { sameValue } from "../grammar/memo/same.js";
import type { SeriesSpec } from "../grammar/spec/layerSpec.js";
import type { StepContext } from "./step.js";
import { missingRows } from "./table/columns.js";
import { sequenceOf } from "./table/series.js";
import type { Table } from "./table/table.js";

/** For each row of a table, the last of the user's rows that its series has had so far; -1 if it has had none. */
function latestRows(
  { starts, rows }: Members,
  length: number,
  ownRows: (index: number) => Uint32Array,
): Int32Array {
  const latest = new Int32Array(length).fill(-1);
  for (let series = 0; series + 1 < starts.length; series++) {
    let last = -1;
    for (const index of rows.subarray(starts[series], starts[series + 1]))
      latest[index] = last = ownRows(index).at(-1) ?? last;
  }
  return latest;
}

/** Finds the user's rows behind the rows of a table. The look-ups are built when they are first needed. */
export function rowFinder(table: Table, context: StepContext): Pick<Origin, "rows" | "firstRow"> {
  const { lineage, length, parts, valueAt, needs, carries } = table;
  if (!lineage && !carries) return { rows: (indices) => indices, firstRow: (index) => index };
  const members = lazy(() => {
    const { starts, rows } = membersOf({ ids: lineage ?? new Int32Array(countingUp(length)), count: length });
    // A comparison lists the user's rows twice.
    return { starts, rows: table.shifted ? rows.map((row) => row % parts[0].source.rows.length) : rows };
  });
  const sequence = carries ? sequenceOf(table, context) : undefined;
  const finders = parts.map(({ source: { columns }, series, isMerged }) => {
    // A row that lacks the value of a series is not behind that series' mark.
    const lacking = lazy(() =>
      [isMerged ? undefined : columns[valueAt], ...needs].flatMap(
        (column) => (column && missingRows(column)) || [],
      ),
    );
    const counts = (row: number): boolean => !lacking().some((rows) => rows[row]);
    const allOf = (index: number): Uint32Array =>
      members().rows.subarray(members().starts[index], members().starts[index + 1]);
    const rowsOf = (index: number): Uint32Array => allOf(index).filter(counts);
    const latest = lazy(() => sequence && latestRows(sequence, length, rowsOf));
    return {
      series,
      rowsOf,
      firstRow: (index: number) => allOf(index).find(counts) ?? latest()?.[index] ?? -1,
    };
  });
  const finderOf = (series: SeriesSpec | undefined): (typeof finders)[number] =>
    (finders.length > 1 && finders.find((each) => sameValue(each.series?.names, series?.names))) ||
    finders[0];
  return {
    rows(indices, series) {
      const { rowsOf } = finderOf(series);
      if (indices.length === 1) return rowsOf(indices[0]);
      return Uint32Array.from(Array.from(indices).flatMap((index) => [...rowsOf(index)])).sort();
    },
    firstRow: (index, series) => finderOf(series).firstRow(index),
  };
}
