// Makes one row of the rows of each cell.

import { reducerOf, type Reduction, type Statistic } from "../../core/statistics/reducers.js";
import type { Aesthetic } from "../../grammar/aesthetics.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { cellsAtPlaces, type Cells } from "./cells.js";
import {
  agreedValues,
  columnAt,
  lineageAfter,
  missingRows,
  noteOfDiffering,
  withValues,
  type Results,
} from "./columns.js";
import { membersOf, oneKey, type Keys, type Members } from "../../grammar/columns/keys.js";
import { checkedStatistic, noteOfFailures, resultColumn, statisticFor } from "./reduction.js";
import { placeColumnOf, placeKeys, seriesColumns, seriesKeys } from "./series.js";
import { mapColumns, nameInMessage, type Part, type Table } from "./table.js";

function reduceCells(
  column: Column,
  { starts, rows }: Members,
  statistic: Statistic,
  fillsEmpty: boolean,
): Results {
  const reduce = reducerOf(statistic);
  const missing = missingRows(column);
  const none = statistic === "count" || (fillsEmpty && statistic === "sum") ? 0 : NaN;
  const results = new Float64Array(starts.length - 1).fill(none);
  const present = new Float64Array(
    results.reduce((most, _, cell) => Math.max(most, starts[cell + 1] - starts[cell]), 0),
  );
  const { values } = column;
  let failed = 0;
  for (let cell = 0; cell < results.length; cell++) {
    let count = 0;
    for (let k = starts[cell]; k < starts[cell + 1]; k++)
      if (!missing?.[rows[k]]) present[count++] = values[rows[k]];
    if (!count) continue;
    const result = reduce(present.subarray(0, count));
    if (!Number.isFinite(result)) failed++;
    results[cell] = Number.isFinite(result) ? result : NaN;
  }
  return { column: resultColumn(column, statistic, results), failed };
}

/** A column that is neither a key nor a value. If it is the same all through each series, empty cells have it too. */
function carriedColumn(column: Column, cells: Cells, series: Keys): Results {
  const ofSeries = agreedValues(column, series);
  if (ofSeries.failed) return agreedValues(column, cells);
  return {
    column: columnAt(
      ofSeries.column,
      cells.like.map((row) => series.ids[row]),
    ),
    failed: 0,
  };
}

/** The table with one row for each cell. If the cells are bins, a sum over one with no rows is 0. */
export function collapse(table: Table, cells: Cells, reduction: Reduction, context: StepContext): Table {
  const { cache, wrapper } = context;
  const { places, values } = table;
  const keys = seriesColumns(table);
  const notes = [...table.notes];
  const remake = (part: Part, column: Column, aesthetic: Aesthetic | undefined): Column => {
    if (aesthetic && values.includes(aesthetic)) {
      const asked = statisticFor(table, aesthetic, reduction);
      const statistic = checkedStatistic(asked, table, part, aesthetic, context);
      const results = cache.runStable(
        reduceCells,
        column,
        cache.run(membersOf, cells),
        statistic,
        !!cells.starts,
      );
      if (aesthetic === values[0]) notes.push(noteOfFailures(wrapper, asked, results.failed));
      return cache.intern("column", results.column);
    }
    if (cells.starts && aesthetic === places[0])
      return cache.intern("column", cache.run(withValues, column, cells.starts));
    if (!aesthetic || keys.includes(column) || places.some((axis) => axis === aesthetic))
      return cache.runStable(columnAt, column, cells.like);
    const results = cache.runStable(carriedColumn, column, cells, seriesKeys(cache, table));
    if (part === table.parts[0])
      notes.push(noteOfDiffering(wrapper, nameInMessage(part, aesthetic), results.failed));
    return results.column;
  };
  const parts = table.parts.map((part) => {
    // Values that were categories, and have been counted, make no groups.
    const grouping = part.grouping.filter(({ aesthetic }) => !values.includes(aesthetic));
    return mapColumns({ ...part, grouping }, (column, aesthetic) => remake(part, column, aesthetic));
  });
  const lineage = lineageAfter(cache, table, cells.ids);
  return { ...table, parts, notes, lineage, length: cells.count, isSummary: true };
}

/** A cell for each place of each series. */
export function cellsOfTable(table: Table, { cache, wrapper }: StepContext): Cells {
  const column = placeColumnOf(wrapper, table);
  const places = column ? placeKeys(cache, column) : cache.run(oneKey, table.length);
  return cache.run(cellsAtPlaces, seriesKeys(cache, table), places, !!column && column.kind !== "category");
}

/** Adds up the rows that share a place in a series, if any do. */
export function sumRepeats(table: Table, context: StepContext, cells = cellsOfTable(table, context)): Table {
  return cells.count === table.length
    ? { ...table, isSummary: true }
    : collapse(table, cells, { reduce: "sum" }, context);
}
