// Makes one row of the rows of each cell.

import type { Aesthetic } from "../../grammar/aesthetics.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { cellsAtPlaces, type Cells } from "./cells.js";
import { agreedValues, columnAt, movedInto, noteOfDiffering, withValues, type Results } from "./columns.js";
import { oneKey, type Keys } from "../../grammar/columns/keys.js";
import { reduceByKeys } from "./reduce.js";
import { noteOfFailures, statisticFor } from "./reduction.js";
import { placeColumnOf, placeKeys, seriesColumns, seriesKeys } from "./series.js";
import { countsRows, mapColumns, nameInMessage, type Method, type Part, type Table } from "./table.js";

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
export function collapse(table: Table, cells: Cells, method: Method, context: StepContext): Table {
  const { cache, wrapper } = context;
  const { places, values } = table;
  const keys = seriesColumns(table);
  const notes = [...table.notes];
  const divisor = method.beside && columnName(method.beside.as, method.beside.field);
  const remake = (part: Part, column: Column, aesthetic: Aesthetic | undefined): Column => {
    if (aesthetic && values.includes(aesthetic)) {
      const results = reduceByKeys(table, [part], aesthetic, cells, method, context, !!cells.starts);
      if (aesthetic === values[0])
        notes.push(noteOfFailures(wrapper, statisticFor(table, aesthetic, method), results.failed, divisor));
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
    return mapColumns({ ...part, grouping, pool: undefined }, (column, aesthetic) =>
      remake(part, column, aesthetic),
    );
  });
  return { ...table, parts, notes, ...movedInto(cache, table, cells), isSummary: true };
}

/** A cell for each place of each series. */
export function cellsOfTable(table: Table, { cache, wrapper }: StepContext): Cells {
  const column = placeColumnOf(wrapper, table);
  const places = column ? placeKeys(cache, column) : cache.run(oneKey, table.length);
  return cache.run(cellsAtPlaces, seriesKeys(cache, table), places, !!column && column.kind !== "category");
}

/** Tells whether a row is of a category that stands for several; `undefined` if none does. */
export function mergedRows(cache: Cache, table: Table): Uint8Array | undefined {
  const { columns } = table.parts[0];
  const all = [...seriesColumns(table), ...table.places.flatMap((axis) => columns[axis] ?? [])];
  const merged = all.filter(({ levels }) => table.merged.some((name) => levels.includes(name)));
  return merged.length ? cache.run(rowsOfLevels, cache.intern("levels", table.merged), ...merged) : undefined;
}

function rowsOfLevels(names: readonly string[], ...columns: Column[]): Uint8Array {
  const rows = new Uint8Array(columns[0].values.length);
  for (const { values, levels } of columns) {
    const isNamed = levels.map((level) => names.includes(level));
    values.forEach((code, row) => (rows[row] ||= Number(!!isNamed[code])));
  }
  return rows;
}

/** The same cells for some rows, and a cell of its own for each other row. */
function cellsOfSome(cells: Cells, some: Uint8Array): Cells {
  const ids = cells.ids.map((cell, row) => (cell >= 0 && some[row] ? cell : cells.count + row));
  return cellsAtPlaces(oneKey(ids.length), { ids, count: cells.count + ids.length }, false);
}

/** Makes one row of those that share a place in a series, if any do: of all rows, or only of `some`. */
export function joinRepeats(
  table: Table,
  reduce: "sum" | "last",
  context: StepContext,
  some?: Uint8Array,
): Table {
  const all = cellsOfTable(table, context);
  const cells = some ? context.cache.run(cellsOfSome, all, some) : all;
  const joined = cells.count === table.length ? table : collapse(table, cells, { reduce }, context);
  return { ...joined, isSummary: table.isSummary || !some };
}

/** Whether the rows at one place are one mark: bars stand on each other, and rows that are counted add up. */
export function joinsRows(table: Table): boolean {
  return !!table.spec.geom.fromZero || countsRows(table);
}

/** Joins the rows at each place that belong together: all on a layer that `joinsRows`, and else those of merged categories. */
export function joinMarks(table: Table, reduce: "sum" | "last", context: StepContext): Table {
  if (joinsRows(table)) return joinRepeats(table, reduce, context);
  const some = mergedRows(context.cache, table);
  return some ? joinRepeats(table, reduce, context, some) : table;
}
