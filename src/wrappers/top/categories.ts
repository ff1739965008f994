// Top, among the categories of a column.

import { AESTHETICS, isPosition, type Aesthetic } from "../../grammar/aesthetics.js";
import { keysOfCategories } from "../../grammar/columns/keys.js";
import { MISSING, type Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { joinRepeats, mergedRows } from "../table/collapse.js";
import { categoriesAt, mergeCategories } from "../table/merge.js";
import { afterStep, type Table } from "../table/table.js";
import { highest, ranking } from "./totals.js";

/** The categories that are not among the `n` highest. A missing one has no place on an axis, and so no part in the rest. */
function restOf(
  { levels }: Column,
  n: number,
  other: string | undefined,
  isPlace: boolean,
  { values: totals }: Column,
): string[] {
  const codes = [...levels.keys()].filter((code) => !(isPlace && levels[code] === MISSING));
  const kept = new Set(
    highest(
      codes.filter((code) => levels[code] !== other),
      (code) => totals[code],
      n,
    ),
  );
  return codes.filter((code) => !kept.has(code)).map((code) => levels[code]);
}

/** Whether the rest must have one row at each place, though no wrapper makes it so. */
function needsOneRow(table: Table, { later }: StepContext): boolean {
  const next = later.find((step) => step.computes);
  if (next) return !next.summarises && next.reduction?.reduce !== "distinct";
  // Bars add up by themselves, but a line would zigzag through the rows of the rest, and tiles would hide each other.
  return table.spec.geom.joins === "x" || table.isSummary;
}

export function keepTopCategories(
  table: Table,
  aesthetic: Aesthetic,
  n: number,
  other: string | undefined,
  context: StepContext,
): Table {
  const { cache } = context;
  const own = categoriesAt(table, aesthetic);
  if (!own) return table;
  const isPlace = isPosition(aesthetic);
  // All layers keep the categories of the first that shows this field, or their marks would not line up.
  const showing = (each: Table): Aesthetic | undefined =>
    AESTHETICS.find((name) => each.spec.mapping[name] !== undefined && categoriesAt(each, name) === own);
  const first = context.company().find(showing) ?? table;
  const totals = ranking(first, first.parts, cache.run(keysOfCategories, own, isPlace), context);
  const rest = cache.runStable(restOf, own, n, other, isPlace, totals);
  if (other === undefined || !rest.length)
    return afterStep(
      table,
      mergeCategories(aesthetic, isPlace ? [...rest, MISSING] : rest, undefined, context),
    );

  return afterStep(table.remake(mergeCategories(aesthetic, rest, other, context)), (merged) => {
    const rows = merged.values.length > 0 && needsOneRow(merged, context) && mergedRows(cache, merged);
    return rows ? joinRepeats(merged, "sum", context, rows) : merged;
  });
}
