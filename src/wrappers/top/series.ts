// Top, among the series that a list of fields makes.

import { oneKey } from "../../grammar/columns/keys.js";
import type { StepContext } from "../step.js";
import { mergeParts } from "../table/merge.js";
import { afterStep, isSamePart, type Table } from "../table/table.js";
import { highest, ranking } from "./totals.js";

export function keepTopSeries(
  table: Table,
  n: number,
  other: string | undefined,
  context: StepContext,
): Table {
  const everyRow = context.cache.run(oneKey, table.length);
  const candidates = table.parts.filter(({ series }) => series?.names.at(-1) !== other);
  const kept = highest(candidates, (part) => ranking(table, [part], everyRow, context).values[0], n);
  const rest = table.parts.filter((part) => !kept.includes(part));
  if (other !== undefined && rest.length) return table.remake(mergeParts(rest, other, context));
  return afterStep(table, (all) => ({
    ...all,
    parts: all.parts.filter((part) => !rest.some((each) => isSamePart(each, part))),
  }));
}
