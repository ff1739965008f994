// Changes to a first table that make one series, or one category, of several.

import { totalOf } from "../../core/statistics/total.js";
import { isPosition, type Aesthetic } from "../../grammar/aesthetics.js";
import { membersOf } from "../../grammar/columns/keys.js";
import { placesIn, type Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { takeRows, withValues } from "./columns.js";
import { earlierColumn, isSamePart, mapColumns, type Change, type Part, type Table } from "./table.js";

export function categoriesAt(table: Table, aesthetic: Aesthetic): Column | undefined {
  const [{ columns, grouping }] = table.parts;
  const column = columns[aesthetic] ?? grouping.find((each) => each.aesthetic === aesthetic)?.column;
  return aesthetic !== table.valueAt && column?.kind === "category" && column !== earlierColumn(table)
    ? column
    : undefined;
}

/** A column in which some categories are one, which comes last. With no `name` for that, their rows are left blank. */
function withoutLevels(column: Column, gone: readonly string[], name: string | undefined): Column {
  const isGone = new Set(name === undefined ? gone : [...gone, name]);
  const levels = column.levels.filter((level) => !isGone.has(level));
  if (name !== undefined) levels.push(name);
  const codes = placesIn(levels, {
    levels: column.levels.map((level) => (isGone.has(level) ? (name ?? level) : level)),
  });
  const rest = name ?? levels.find((level) => level === column.rest);
  return { kind: "category", values: column.values.map((code) => codes[code]), levels, rest };
}

/** The rows that have a category. An axis has its categories in the order of the rows, so there those of the rest come last. */
function rowsToKeep({ values, levels, rest }: Column, isPlace: boolean): Uint32Array {
  const last = isPlace && rest !== undefined ? levels.indexOf(rest) : -1;
  const ids = new Int32Array(values.length);
  for (let row = 0; row < ids.length; row++)
    ids[row] = Number.isNaN(values[row]) ? -1 : Number(values[row] === last);
  return membersOf({ ids, count: 2 }).rows;
}

/** Gives the rows of some categories the one called `name`, or with none leaves them out. */
export function mergeCategories(
  aesthetic: Aesthetic,
  levels: readonly string[],
  name: string | undefined,
  { cache }: StepContext,
): Change {
  return (table) => {
    const own = categoriesAt(table, aesthetic);
    if (!own) return table;
    const column = cache.run(withoutLevels, own, cache.intern("levels", levels), name);
    const parts = table.parts.map((part) =>
      mapColumns(part, (each, shown) => (shown && each === own ? column : each)),
    );
    const merged = name === undefined ? table.merged : [...table.merged, name];
    return takeRows(
      cache,
      { ...table, parts, merged },
      cache.runStable(rowsToKeep, column, isPosition(aesthetic)),
    );
  };
}

/** Each row's sum; missing only if all its values are. */
function sumOfColumns(...columns: Column[]): Column {
  const values = columns[0].values.map((_, row) => {
    const present = columns.map((column) => column.values[row]).filter((value) => !Number.isNaN(value));
    return present.length ? totalOf(present) : NaN;
  });
  return withValues(columns.find(({ kind }) => kind !== "empty") ?? columns[0], values);
}

/** Makes one series, called `name`, of those that a list of fields gives. */
export function mergeParts(parts: readonly Part[], name: string, { cache }: StepContext): Change {
  return (table) => {
    const pool = table.parts.filter((part) => parts.some((each) => isSamePart(each, part)));
    const [first] = pool;
    const columns = { ...first.columns };
    const names = { ...first.names };
    for (const aesthetic of table.values.filter(isPosition)) {
      columns[aesthetic] = cache.runStable(
        sumOfColumns,
        ...pool.flatMap((part) => part.columns[aesthetic] ?? []),
      );
      names[aesthetic] = [name];
    }
    const series = first.series && { ...first.series, names: [...first.series.names.slice(0, -1), name] };
    return {
      ...table,
      spec: { ...table.spec, restSeries: name },
      parts: [
        ...table.parts.filter((part) => !pool.includes(part)),
        { ...first, columns, names, series, pool, isMerged: true },
      ],
    };
  };
}
