// One row for each series in each period, or in each bin of numbers.

import { binAt, type Period } from "../../bins/edges.js";
import { PlotError, quote } from "../../core/error.js";
import { countingUp } from "../../core/order.js";
import type { Value } from "../../grammar/aesthetics.js";
import { extentOf, type Column } from "../../grammar/read/column.js";
import type { Extent } from "../../grammar/units/extent.js";
import { endOfDomain, findBins, keysOfBins, type BinRequest, type Intervals } from "../periods/bins.js";
import { partialRows, stretchOfRows } from "../periods/partial.js";
import { withWeekNote } from "../periods/weekNote.js";
import type { StepContext } from "../step.js";
import {
  cellsInEveryBin,
  cellsInFilledBins,
  cellsOfSparseBars,
  keysWithValues,
  spansOf,
  type Cells,
} from "../table/cells.js";
import { collapse } from "../table/collapse.js";
import { takeRows } from "../table/columns.js";
import { pooledColumns } from "../table/reduce.js";
import { placeColumnOf, scaleKeys, seriesKeys } from "../table/series.js";
import { earlierColumn, nameInMessage, type Method, type Table } from "../table/table.js";
import { withinCovers, type Covers } from "./covers.js";

export interface PeriodSettings {
  every: Period | number;
  boundary: Value | undefined;
  span: boolean | undefined;
  covers: Covers | undefined;
  partial: "mark" | "drop";
}

/** The first and the last bin of a stretch whose end is left out. An open end has no bins of its own. */
function binsOfReach({ edges }: Intervals, [from, end]: Extent): Extent {
  return [
    Number.isNaN(from) ? edges.length : binAt(edges, from),
    Number.isNaN(end) ? -1 : binAt(edges, end, end),
  ];
}

function cellsOfPeriods(
  table: Table,
  column: Column,
  bins: Intervals,
  reach: readonly Extent[],
  context: StepContext,
): Cells {
  const { cache, wrapper, later } = context;
  const values = pooledColumns(cache, table.parts, table.valueAt);
  const keys = cache.run(keysWithValues, cache.run(keysOfBins, column, bins), ...values);
  const series = seriesKeys(cache, table);
  // A point with nothing behind it would be drawn all the same.
  if (table.places.length > 1 && !table.spec.rules.valueAt)
    return cache.run(cellsInFilledBins, series, keys, bins);
  const ofReach = cache.intern(
    "reach",
    reach.map((stretch) => binsOfReach(bins, stretch)),
  );
  const spans = cache.run(spansOf, keys, series, scaleKeys(table, context), ofReach, earlierColumn(table));
  const inputs = [wrapper, series, spans, keys, bins] as const;
  // A line runs through an empty period, and a later step computes with it. A bar there shows nothing.
  const needsEmpty = !table.spec.rules.solid || later.some((step) => step.computes);
  return (
    (needsEmpty ? undefined : cache.run(cellsOfSparseBars, ...inputs)) ??
    cache.run(cellsInEveryBin, ...inputs)
  );
}

function wholeRows(partial: Uint8Array): Uint32Array {
  return countingUp(partial.length).filter((row) => !partial[row]);
}

function columnToDivide(table: Table, every: Period | number, wrapper: string): Column {
  const column = placeColumnOf(wrapper, table);
  if (column) return column;
  const message = `every is ${quote(every)}, but <${table.spec.name}> has no x to divide. Leave every out, or move that layer to a wrapper of its own.`;
  throw new PlotError("invalid-prop", wrapper, message);
}

export function byPeriod(
  given: Table,
  settings: PeriodSettings,
  method: Method,
  context: StepContext,
): Table {
  const { cache, plot, wrapper } = context;
  const { every, boundary, covers } = settings;
  const [along] = given.places;
  const { table, reach } = covers
    ? withinCovers(given, covers, columnToDivide(given, every, wrapper), context)
    : { table: given, reach: [] };
  const column = columnToDivide(table, every, wrapper);
  const request: BinRequest = {
    size: every,
    boundary,
    owner: wrapper,
    prop: "every",
    standing: (settings.span ?? column.kind === "number") && !table.spec.rules.valueAt ? "span" : "start",
    reach: reach.length ? extentOf(reach.flat()) : undefined,
    closedEnd: endOfDomain(plot[along]),
  };
  const name = nameInMessage(table.parts[0], along);
  const bins = cache.runStable(
    findBins,
    column,
    name,
    cache.intern("bins", request),
    plot[along].conventions,
  );
  const summary = {
    ...collapse(table, cellsOfPeriods(table, column, bins, reach, context), method, context),
    bins: { ...table.bins, [along]: bins },
    // Periods that are made of periods reach as far as the rows of those do.
    stretch: table.stretch ?? cache.run(stretchOfRows, bins, column, earlierColumn(table)),
  };
  const partial = settings.partial === "drop" && partialRows(cache, summary);
  return withWeekNote(
    partial ? takeRows(cache, summary, cache.run(wholeRows, partial)) : summary,
    bins,
    plot[along],
  );
}
