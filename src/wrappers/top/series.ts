// Top, among the series that a list of fields makes.

import { PlotError } from "../../core/error.js";
import { sumOf } from "../../core/statistics/moments.js";
import { isPosition } from "../../grammar/aesthetics.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { withValues } from "../table/columns.js";
import { oneKey } from "../../grammar/columns/keys.js";
import type { Part, Table } from "../table/table.js";
import { highest, totalsOfPart } from "./totals.js";

/** Each row's sum; missing only if all its values are. */
function sumOfColumns(...columns: Column[]): Column {
  const values = columns[0].values.map((_, row) => {
    const present = columns.map((column) => column.values[row]).filter((value) => !Number.isNaN(value));
    return present.length ? sumOf(present) : NaN;
  });
  return withValues(columns.find(({ kind }) => kind !== "empty") ?? columns[0], values);
}

function mergeSeries(table: Table, rest: readonly Part[], other: string, context: StepContext): Part {
  const summary = context.later.find((step) => step.summarises)?.reduction;
  if (summary && (summary.reduce !== "sum" || summary.range)) {
    const message = `other adds up the remaining fields of each row, so a <Summarize> inside it can only sum. Put that outside, or give the data a row for each series.`;
    throw new PlotError("invalid-prop", "Top", message);
  }
  const [first] = rest;
  const columns = { ...first.columns };
  const names = { ...first.names };
  for (const aesthetic of table.values.filter(isPosition)) {
    columns[aesthetic] = context.cache.runStable(
      sumOfColumns,
      ...rest.flatMap((part) => part.columns[aesthetic] ?? []),
    );
    names[aesthetic] = [other];
  }
  const series = first.series && { ...first.series, names: [...first.series.names.slice(0, -1), other] };
  return { ...first, columns, names, series, isMerged: true };
}

export function keepTopSeries(
  table: Table,
  n: number,
  other: string | undefined,
  context: StepContext,
): Table {
  const everyRow = context.cache.run(oneKey, table.length);
  const candidates = table.parts.filter(({ series }) => series?.names.at(-1) !== other);
  const kept = highest(candidates, (part) => totalsOfPart(table, part, everyRow, context)[0], n);
  const rest = table.parts.filter((part) => !kept.includes(part));
  if (other === undefined || !rest.length) return { ...table, parts: kept };
  return {
    ...table,
    spec: { ...table.spec, restSeries: other },
    parts: [...kept, mergeSeries(table, rest, other, context)],
  };
}
