// From the last table back to a layer that the pipeline can go on with.

import type { Aesthetic } from "../grammar/aesthetics.js";
import type { ReadLayer } from "../grammar/columns/layerColumns.js";
import type { Origin } from "../grammar/columns/origin.js";
import { say } from "../grammar/conventions/words.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Column } from "../grammar/read/column.js";
import { lazyArray, type Rows } from "../grammar/read/columnRows.js";
import type { LayerSpec } from "../grammar/spec/layerSpec.js";
import { restylerOf } from "./looks.js";
import { partialRows } from "./periods/partial.js";
import { adviceOnFinerTimes, atMiddles, periodsOfTable } from "./periods/periods.js";
import { rowFinder } from "./rowFinder.js";
import type { StepContext } from "./step.js";
import { missingRows } from "./table/columns.js";
import { seriesColumns } from "./table/series.js";
import { earlierColumn, type Part, type Table } from "./table/table.js";

/** How many rows lack a value in any of `needed`, or are blank in any of the `keys` that follow those. */
function countIncomplete(neededCount: number, ...columns: Column[]): number {
  const lacking = columns.flatMap(
    (column, i) => missingRows(i < neededCount ? column : { ...column, levels: [] }) ?? [],
  );
  let count = 0;
  for (let row = 0; row < (lacking[0]?.length ?? 0); row++) if (lacking.some((rows) => rows[row])) count++;
  return count;
}

function incompleteRows(
  cache: Cache,
  table: Table,
  values: readonly Aesthetic[],
  needs: readonly Column[] = [],
): number {
  const aesthetics = [...table.places, ...values];
  const needed = [
    ...new Set(table.parts.flatMap(({ columns }) => aesthetics.flatMap((name) => columns[name] ?? []))),
    ...needs,
  ];
  return cache.run(countIncomplete, needed.length, ...needed, ...seriesColumns(table));
}

function originOf(
  source: ReadLayer,
  first: Table,
  last: Table,
  spec: LayerSpec,
  context: StepContext,
): Origin<ReadLayer> {
  const { cache, plot } = context;
  const { conventions } = plot;
  // A missing category is drawn as one of its own, or else counted where it is not.
  const values = last.values.filter((name) => last.parts[0].columns[name]?.kind !== "category");
  const skipped = incompleteRows(cache, first, values, last.needs);
  const gaps = incompleteRows(cache, last, values);
  const names = cache.intern(
    "names",
    last.parts.flatMap((part) => Object.values(part.names)),
  );
  const categories = last.categories ?? seriesColumns(last);
  const columns = source.parts.flatMap((part) => [
    ...Object.values(part.columns),
    ...part.facets,
    ...part.grouping.map(({ column }) => column),
  ]);
  const { x, y } = last.bins;
  const [partial, earlier] = [partialRows(cache, last), earlierColumn(last)];
  const [along] = last.places;
  const inputs = [
    spec,
    source.rows,
    last.lineage,
    x,
    y,
    skipped,
    gaps,
    names,
    conventions,
    partial,
    last.stretch,
    last.parts[0].columns[along],
    cache.intern("gathered", last.gathered),
    ...last.needs,
    ...categories,
    ...columns,
  ];
  return cache.once("origin", inputs, () => ({
    source,
    ...rowFinder(last, context),
    // Gaps that the wrappers have left are meant, or come from rows that are counted already.
    missing: (undrawn: number) => skipped + Math.max(0, undrawn - gaps),
    names(name: string) {
      const all = names.find(([latest]) => latest === name) ?? [name];
      // A count is no longer the quantity that was counted.
      const counted = all.indexOf(say(spec, "count"));
      return counted < 0 ? all : all.slice(0, counted + 1);
    },
    periods: { x: periodsOfTable(last, "x", conventions), y: periodsOfTable(last, "y", conventions) },
    categories,
    isPartial: partial && ((row: number) => !!partial[row]),
    comparison: earlier && last.shifted?.comparisonOf(last, earlier, conventions),
    restyle: restylerOf(spec, partial, earlier),
    advise: spec.rules.valueAt ? undefined : adviceOnFinerTimes(along, last.bins[along]),
  }));
}

/** A mapping with the computed names in place of the fields. Titles, legends and cards take their names from it. */
function withNames<Fields extends object>(fields: Fields, { names }: Part): Fields {
  const computed = Object.entries(names).flatMap(([aesthetic, [name]]) =>
    name !== undefined && aesthetic in fields ? [[aesthetic, name]] : [],
  );
  return { ...fields, ...Object.fromEntries(computed) };
}

/** Bars that span their periods take all of them, unless they are given a width. */
function spanningOptions({ spec, bins, places }: Table): object {
  const fills =
    bins[places[0]]?.standing === "span" &&
    spec.geom.fromZero &&
    "width" in spec.statOptions &&
    !spec.hasOwnWidth;
  return fills ? { ...spec.statOptions, width: 1 } : spec.statOptions;
}

/** Steps know a period by its start. A mark that covers it stands at its middle. */
function placedColumns(
  cache: Cache,
  { bins, places: [along] }: Table,
  columns: Part["columns"],
): Part["columns"] {
  const [column, own] = [columns[along], bins[along]];
  return column && own?.standing === "span"
    ? { ...columns, [along]: cache.run(atMiddles, column, own) }
    : { ...columns };
}

function placeholderRows(length: number): Rows {
  const row = {};
  return lazyArray(length, () => row);
}

/** `first` is the table of `source`, and `last` what the steps have made of it. */
export function layerOfTable(source: ReadLayer, first: Table, last: Table, context: StepContext): ReadLayer {
  const { cache } = context;
  const series = last.parts.map(
    (part) => part.series && { ...part.series, fields: withNames(part.series.fields, part) },
  );
  const spec = cache.intern("wrapped layer", {
    ...last.spec,
    statOptions: spanningOptions(last),
    mapping: withNames(last.spec.mapping, last.parts[0]),
    series: last.spec.series && series.filter((each) => each !== undefined),
  });
  const origin = originOf(source, first, last, spec, context);
  const rows = last.lineage ? cache.run(placeholderRows, last.length) : source.rows;
  const parts = last.parts.map(({ columns, grouping, facets, source: { notes } }, i) => ({
    spec: { ...spec, mapping: { ...spec.mapping, ...series[i]?.fields } },
    series: series[i],
    rows,
    columns: placedColumns(cache, last, columns),
    grouping,
    facets,
    notes,
    origin,
  }));
  for (const { code, count, message } of spec.naRm ? [] : last.notes)
    parts[0].notes.warn(code, count, message);
  return { spec, rows: source.rows, parts };
}
