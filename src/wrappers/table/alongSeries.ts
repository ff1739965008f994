import { gather } from "../../core/order.js";
import type { Reduction, Statistic } from "../../core/statistics/reducers.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { sumRepeats } from "./collapse.js";
import { missingRows, type Results } from "./columns.js";
import type { Members } from "../../grammar/columns/keys.js";
import { checkedStatistic, checkHasValue, noteOfFailures, resultColumn, statisticFor } from "./reduction.js";
import { sequenceOf } from "./series.js";
import { countsRows, mapColumns, type Table } from "./table.js";

/** Computes one series' results. Its `values` and `places` are in order, and none is missing. */
export type SeriesFunction = (
  values: Float64Array,
  places: Float64Array,
  everyPlace: Float64Array,
) => Float64Array;

function computeAlong(
  column: Column,
  along: Column,
  { starts, rows }: Members,
  statistic: Statistic,
  compute: SeriesFunction,
): Results {
  const missing = missingRows(column);
  const results = new Float64Array(column.values.length).fill(NaN);
  let failed = 0;
  for (let series = 0; series + 1 < starts.length; series++) {
    const all = rows.subarray(starts[series], starts[series + 1]);
    const present = missing ? all.filter((row) => !missing[row]) : all;
    if (!present.length) continue;
    const places = gather(along.values, present);
    const computed = compute(
      gather(column.values, present),
      places,
      missing ? gather(along.values, all) : places,
    );
    for (let k = 0; k < present.length; k++) {
      if (Number.isFinite(computed[k])) results[present[k]] = computed[k];
      else if (!Number.isNaN(computed[k])) failed++;
    }
  }
  return { column: resultColumn(column, statistic, results), failed };
}

/**
 * Replaces each value by one that is computed from its series. `functionFor` must keep its result's identity. That
 * function gives NaN where there is meant to be no value, and an infinity where it fails to find one.
 */
export function alongSeries(
  given: Table,
  reduction: Reduction,
  functionFor: (statistic: Statistic) => SeriesFunction,
  context: StepContext,
): Table {
  const { cache, wrapper } = context;
  checkHasValue(wrapper, given);
  // Bars at one place stand on each other, and would show the sum of their results.
  const table = given.spec.geom.fromZero || countsRows(given) ? sumRepeats(given, context) : given;
  const sequence = sequenceOf(table, context);
  const notes = [...table.notes];
  const parts = table.parts.map((part) =>
    mapColumns(part, (column, aesthetic) => {
      const along = part.columns[table.places[0]];
      if (!along || !aesthetic || !table.values.includes(aesthetic)) return column;
      const asked = statisticFor(table, aesthetic, reduction);
      const statistic = checkedStatistic(asked, table, part, aesthetic, context);
      const results = cache.run(computeAlong, column, along, sequence, statistic, functionFor(statistic));
      if (aesthetic === table.values[0]) notes.push(noteOfFailures(wrapper, asked, results.failed));
      return cache.intern("column", results.column);
    }),
  );
  return { ...table, parts, notes };
}
