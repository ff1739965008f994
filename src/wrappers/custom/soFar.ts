// Distinct counts and ratios cannot be added up. What they come to so far is worked out from their rows.

import { countingUp } from "../../core/order.js";
import { Total } from "../../core/statistics/total.js";
import type { Aesthetic } from "../../grammar/aesthetics.js";
import { membersOf, type Members } from "../../grammar/columns/keys.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { missingRows } from "../table/columns.js";
import { partsBefore, pooledColumns } from "../table/reduce.js";
import { secondNumbers } from "../table/secondNumbers.js";
import { sequenceOf } from "../table/series.js";
import type { Making, Part, Table } from "../table/table.js";

/** Takes in the rows behind one mark after another, and gives the result for all so far. */
type Accumulator = (rows: Uint32Array) => number;

function distinctSoFar(columns: Column[], lacking: (Uint8Array | undefined)[]): Accumulator {
  const seen = new Set<number>();
  return (rows) => {
    columns.forEach(({ values }, c) => rows.forEach((row) => lacking[c]?.[row] || seen.add(values[row])));
    return seen.size;
  };
}

function ratioSoFar(columns: Column[], divisors: Column): Accumulator {
  const [above, below] = [new Total(), new Total()];
  let isEmpty = true;
  return (rows) => {
    for (const { values } of columns) {
      for (const row of rows) {
        if (Number.isNaN(values[row] + divisors.values[row])) continue;
        above.add(values[row]);
        below.add(divisors.values[row]);
        isEmpty = false;
      }
    }
    return isEmpty ? NaN : below.value ? above.value / below.value : Infinity;
  };
}

function accumulated(
  { starts, rows }: Members,
  lineage: Int32Array | undefined,
  length: number,
  divisors: Column | undefined,
  ...columns: Column[]
): Float64Array {
  const behind = membersOf({ ids: lineage ?? new Int32Array(countingUp(length)), count: length });
  const lacking = columns.map(missingRows);
  const results = new Float64Array(length).fill(NaN);
  for (let series = 0; series + 1 < starts.length; series++) {
    const add = divisors ? ratioSoFar(columns, divisors) : distinctSoFar(columns, lacking);
    for (const row of rows.subarray(starts[series], starts[series + 1]))
      results[row] = add(behind.rows.subarray(behind.starts[row], behind.starts[row + 1]));
  }
  return results;
}

/** How a table's values were made, if they cannot be added up along x for that reason. */
export function unaddable({ making }: Table): Making | undefined {
  const { reduce, beside } = making?.method ?? {};
  return !making?.isRunning && (reduce === "distinct" || beside?.as === "per") ? making : undefined;
}

/** For each row, the distinct count or the ratio of its series up to there. */
export function valuesSoFar(
  table: Table,
  making: Making,
  part: Part,
  aesthetic: Aesthetic,
  context: StepContext,
): Float64Array {
  const { cache } = context;
  const { input, method, lineage } = making;
  return cache.run(
    accumulated,
    sequenceOf(table, context),
    lineage,
    table.length,
    method.beside && secondNumbers(input, method.beside, context),
    ...pooledColumns(cache, partsBefore(making, [part]), aesthetic),
  );
}
