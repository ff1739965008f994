// Top, among the categories of a column.

import { AESTHETICS, isPosition, type Aesthetic } from "../../grammar/aesthetics.js";
import { MISSING, placesIn, type Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { cellsAtPlaces, type Cells } from "../table/cells.js";
import { cellsOfTable, sumRepeats } from "../table/collapse.js";
import { takeRows } from "../table/columns.js";
import { keysOfCategories, membersOf, oneKey } from "../../grammar/columns/keys.js";
import { mapColumns, type Table } from "../table/table.js";
import { highest, totalsOfPart } from "./totals.js";

export function categoriesAt(
  { parts: [{ columns, grouping }], valueAt }: Table,
  aesthetic: Aesthetic,
): Column | undefined {
  const column = columns[aesthetic] ?? grouping.find((each) => each.aesthetic === aesthetic)?.column;
  return aesthetic !== valueAt && column?.kind === "category" ? column : undefined;
}

function highestLevels(
  { levels }: Column,
  n: number,
  other: string | undefined,
  isPlace: boolean,
  ...totals: Float64Array[]
): string[] {
  const codes = [...levels.keys()].filter(
    (code) => levels[code] !== other && !(isPlace && levels[code] === MISSING),
  );
  return highest(codes, (code) => totals.reduce((sum, each) => sum + each[code], 0), n).map(
    (code) => levels[code],
  );
}

/** A column with only the `kept` categories, and one for the rest if that has a name. Other rows are left blank. */
function withLevels(
  column: Column,
  kept: readonly string[],
  other: string | undefined,
  isPlace: boolean,
): Column {
  const isKept = new Set(kept);
  const isRest = (level: string): boolean => !isKept.has(level) && !(isPlace && level === MISSING);
  const rest = other !== undefined && column.levels.some(isRest) ? [other] : [];
  const levels = [...column.levels.filter((level) => isKept.has(level)), ...rest];
  const codes = placesIn(levels, {
    levels: column.levels.map((level) => (isRest(level) ? (other ?? level) : level)),
  });
  return {
    kind: "category",
    values: column.values.map((code) => codes[code]),
    levels,
    rest: rest[0] ?? (column.rest !== undefined && isKept.has(column.rest) ? column.rest : undefined),
  };
}

/** The rows that have a category. An axis has its categories in the order of the rows, so there those of the rest come last. */
function rowsToKeep({ values, levels, rest }: Column, isPlace: boolean): Uint32Array {
  const last = isPlace && rest !== undefined ? levels.length - 1 : -1;
  const ids = Int32Array.from(values, (code) => (Number.isNaN(code) ? -1 : Number(code === last)));
  return membersOf({ ids, count: 2 }).rows;
}

/** A cell for each place of the rest, and one for each other row. */
function cellsOfRest(cells: Cells, { values, levels }: Column): Cells {
  const ids = cells.ids.map((cell, row) =>
    cell >= 0 && values[row] === levels.length - 1 ? cell : cells.count + row,
  );
  return cellsAtPlaces(oneKey(ids.length), { ids, count: cells.count + ids.length }, false);
}

export function keepTopCategories(
  table: Table,
  aesthetic: Aesthetic,
  n: number,
  other: string | undefined,
  context: StepContext,
): Table {
  const { cache, later } = context;
  const own = categoriesAt(table, aesthetic);
  const isPlace = isPosition(aesthetic);
  // All layers keep the categories of the first that shows this field, or their marks would not line up.
  const showing = (each: Table): Aesthetic | undefined =>
    AESTHETICS.find((name) => each.spec.mapping[name] !== undefined && categoriesAt(each, name) === own);
  const first = context.company().find(showing) ?? table;
  if (!own) return table;
  const keys = cache.run(keysOfCategories, own, isPlace);
  const totals = first.parts.map((part) => totalsOfPart(first, part, keys, context));
  const kept = cache.runStable(highestLevels, own, n, other, isPlace, ...totals);
  const column = cache.run(withLevels, own, kept, other, isPlace);
  const parts = table.parts.map((part) =>
    mapColumns(part, (each, name) => (name && each === own ? column : each)),
  );
  const top = takeRows(cache, { ...table, parts }, cache.runStable(rowsToKeep, column, isPlace));
  const merged = categoriesAt(top, aesthetic);
  if (other === undefined || merged?.rest !== other) return top;
  // Bars add up by themselves, but a line would zigzag through the rows of the rest, and tiles would hide each other.
  const needsOneRow =
    table.spec.geom.joins === "x" || table.isSummary || later.some((step) => step.reduction);
  if (!needsOneRow || !table.values.length || later.some((step) => step.summarises))
    return { ...top, isSummary: false };
  const cells = cache.run(cellsOfRest, cellsOfTable(top, context), merged);
  return { ...sumRepeats(top, context, cells), isSummary: table.isSummary };
}
