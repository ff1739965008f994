// The field that `per` or `weight` names.

import { PlotError, quote } from "../../core/error.js";
import { Total } from "../../core/statistics/total.js";
import { summarise } from "../../core/summary.js";
import { membersOf } from "../../grammar/columns/keys.js";
import { columnName, readNamed } from "../../grammar/columns/readNamed.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Column } from "../../grammar/read/column.js";
import { checkField } from "../../grammar/read/fields.js";
import type { StepContext } from "../step.js";
import { withValues } from "./columns.js";
import type { Method, Table } from "./table.js";

function sumsByLineage(column: Column, lineage: Int32Array, length: number): Column {
  const { values } = column;
  const { starts, rows } = membersOf({ ids: lineage, count: length });
  const sums = new Float64Array(length).fill(NaN);
  for (let row = 0; row < length; row++) {
    let total: Total | undefined;
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const value = values[rows[k] % values.length];
      if (!Number.isNaN(value)) total = (total ?? new Total()).add(value);
    }
    if (total) sums[row] = total.value;
  }
  return withValues(column, sums);
}

/** A column of the user's rows, for the rows of a table. One that stands for several has their sum. */
export function ofUserRows(cache: Cache, { lineage, length }: Table, column: Column): Column {
  return lineage ? cache.run(sumsByLineage, column, lineage, length) : column;
}

type Beside = NonNullable<Method["beside"]>;

/** The field's cells in the user's rows, once they are known to be numbers that it can take. */
export function readSecondNumbers(table: Table, { as, field }: Beside, { cache, plot }: StepContext): Column {
  const { rows } = table.parts[0].source;
  const name = columnName(as, field);
  checkField("Summarize", as, rows, field);
  const column = readNamed(cache, "Summarize", [as, field], rows, field, "any", plot.conventions);
  if (column.doubt?.error)
    throw new PlotError("ambiguous-value", "Summarize", `${name} ${column.doubt.error}`);
  if (column.kind === "time" || column.kind === "category") {
    const held = column.kind === "time" ? "times" : `text, such as ${quote(column.levels[0])}`;
    const message = `${name} holds ${held}. Name a field of numbers, or give a function such as (row) => (row.paid ? 1 : 0).`;
    throw new PlotError("invalid-data", "Summarize", message);
  }
  const { low, lowAt } = summarise(column.values);
  if (as === "weight" && low < 0) {
    const message = `${name} holds ${low} at row index ${lowAt}, but a weight cannot be negative. Leave out such rows; or, for a ratio of two sums, use per.`;
    throw new PlotError("invalid-data", "Summarize", message);
  }
  return column;
}

export function secondNumbers(table: Table, beside: Beside, context: StepContext): Column {
  return ofUserRows(context.cache, table, readSecondNumbers(table, beside, context));
}
