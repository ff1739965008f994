// What each value is a part of.

import { gather } from "../../core/order.js";
import type { Aesthetic } from "../../grammar/aesthetics.js";
import { firstRows, type Keys } from "../../grammar/columns/keys.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { keysWithValues } from "../table/cells.js";
import { stacked } from "../table/columns.js";
import { mergeCategories, mergeParts } from "../table/merge.js";
import { mergedValues } from "../table/reduce.js";
import { keysOfColumns, panelColumns } from "../table/series.js";
import type { Part, Table } from "../table/table.js";

/** No category of the user's can have this name, as those are trimmed. */
const ALL = " all";

function spread({ values }: Column, { ids }: Keys, from: number, length: number): Float64Array {
  return gather(values, ids.subarray(from, from + length));
}

function byKey({ values }: Column, { ids, count }: Keys): Column {
  const ofKeys = new Float64Array(count).fill(NaN);
  values.forEach((value, row) => {
    if (ids[row] >= 0 && !Number.isNaN(value)) ofKeys[ids[row]] = value;
  });
  return { kind: "number", values: ofKeys, levels: [] };
}

/** The groupings that make series. One that repeats the places only colours them. */
function groupingsOfSeries(table: Table): Part["grouping"] {
  const [{ grouping, columns }] = table.parts;
  const others = [...panelColumns(table), columns[table.places[0]]];
  return grouping.filter(
    ({ aesthetic, column }) => !table.values.includes(aesthetic) && !others.includes(column),
  );
}

function countOfKeys(keys: Keys): number {
  return firstRows(keys).filter((row) => row >= 0).length;
}

/** What the steps so far would have made of all series as one. */
function asOneSeries(table: Table, context: StepContext): Table {
  const merges = groupingsOfSeries(table).map(({ aesthetic, column }) =>
    mergeCategories(aesthetic, column.levels, ALL, context),
  );
  if (table.parts.length > 1) merges.push(mergeParts(table.parts, ALL, context));
  return table.remake((first) =>
    merges.reduce<Table>((changed, merge) => merge(changed), { ...first, merged: [...first.merged, ALL] }),
  );
}

/** For each row, the merged value of all series at its place; or of all places, if there is one series. */
export function totalsOfRows(table: Table, aesthetic: Aesthetic, context: StepContext): Float64Array {
  const { cache } = context;
  const { length, parts, places } = table;
  // A row with no place is not drawn, and so is no part of a total.
  const placed = (keys: Keys): Keys =>
    places
      .flatMap((axis) => parts[0].columns[axis] ?? [])
      .reduce((some, column) => cache.run(keysWithValues, some, column), keys);
  const series = keysOfColumns(
    cache,
    length,
    groupingsOfSeries(table).map(({ column }) => column),
  );
  const hasSeveral = places.length > 1 || parts.length > 1 || table.merged.includes(ALL);
  const isOne = !hasSeveral && cache.run(countOfKeys, placed(series)) <= 1;
  const keyColumns = (of: Table): Column[] => [
    ...panelColumns(of),
    ...(isOne ? [] : places.slice(0, 1)).flatMap((axis) => of.parts[0].columns[axis] ?? []),
  ];
  if (isOne || !table.isComputed || places.length > 1) {
    const keys = keysOfColumns(cache, length, keyColumns(table));
    return cache.run(spread, mergedValues(table, parts, aesthetic, placed(keys), context), keys, 0, length);
  }
  const pooled = asOneSeries(table, context);
  const own = keyColumns(table);
  const both = keyColumns(pooled).map((column, i) => cache.run(stacked, column, own[i]));
  const keys = keysOfColumns(cache, pooled.length + length, both);
  const values = pooled.parts[0].columns[aesthetic];
  return values
    ? cache.run(spread, cache.run(byKey, values, keys), keys, pooled.length, length)
    : new Float64Array(length).fill(NaN);
}
