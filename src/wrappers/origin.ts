// From the last table back to a layer that the pipeline can go on with.

import type { Aesthetic } from "../grammar/aesthetics.js";
import type { ReadLayer } from "../grammar/columns/layerColumns.js";
import type { Origin } from "../grammar/columns/origin.js";
import { say } from "../grammar/conventions/words.js";
import type { Cache } from "../grammar/memo/cache.js";
import { lazy } from "../grammar/memo/lazy.js";
import { sameValue } from "../grammar/memo/same.js";
import type { Column } from "../grammar/read/column.js";
import { lazyArray, type Rows } from "../grammar/read/columnRows.js";
import type { LayerSpec, SeriesSpec } from "../grammar/spec/layerSpec.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { missingRows } from "./table/columns.js";
import { membersOf } from "../grammar/columns/keys.js";
import { periodsOfBins } from "./table/periodNames.js";
import { seriesColumns } from "./table/series.js";
import { type Part, type Table } from "./table/table.js";

/** How many rows lack a value in any of `needed`, or are blank in any of the `keys` that follow those. */
function countIncomplete(neededCount: number, ...columns: Column[]): number {
  const lacking = columns.flatMap(
    (column, i) => missingRows(i < neededCount ? column : { ...column, levels: [] }) ?? [],
  );
  let count = 0;
  for (let row = 0; row < (lacking[0]?.length ?? 0); row++) if (lacking.some((rows) => rows[row])) count++;
  return count;
}

function incompleteRows(cache: Cache, table: Table, values: readonly Aesthetic[]): number {
  const aesthetics = [...table.places, ...values];
  const needed = [
    ...new Set(table.parts.flatMap(({ columns }) => aesthetics.flatMap((name) => columns[name] ?? []))),
  ];
  return cache.run(countIncomplete, needed.length, ...needed, ...seriesColumns(table));
}

/** Finds the user's rows behind the rows of a table. The look-up is built when it is first needed. */
function rowFinder({ lineage, length, parts, valueAt }: Table): Pick<Origin, "rows" | "firstRow"> {
  if (!lineage) return { rows: (indices) => indices, firstRow: (index) => index };
  const members = lazy(() => membersOf({ ids: lineage, count: length }));
  const allOf = (index: number): Uint32Array =>
    members().rows.subarray(members().starts[index], members().starts[index + 1]);
  // A row that lacks the value of a series is not behind that series' mark.
  const skipped = parts.map(({ source: { columns }, series, isMerged }) => {
    const column = isMerged ? undefined : columns[valueAt];
    return { series, rows: lazy(() => column && missingRows(column)) };
  });
  const countsFor = (series: SeriesSpec | undefined): ((row: number) => boolean) => {
    const own =
      skipped.length === 1
        ? skipped[0]
        : skipped.find((each) => sameValue(each.series?.names, series?.names));
    const rows = own?.rows();
    return (row) => !rows?.[row];
  };
  return {
    rows(indices, series) {
      if (indices.length === 1) return allOf(indices[0]).filter(countsFor(series));
      return Uint32Array.from(Array.from(indices).flatMap((index) => [...allOf(index)]))
        .filter(countsFor(series))
        .sort();
    },
    firstRow: (index, series) => allOf(index).find(countsFor(series)) ?? -1,
  };
}

function originOf(
  cache: Cache,
  plot: PlotSpec,
  source: ReadLayer,
  first: Table,
  last: Table,
  spec: LayerSpec,
): Origin<ReadLayer> {
  // A missing category is drawn as one of its own, or else counted where it is not.
  const values = last.values.filter((name) => last.parts[0].columns[name]?.kind !== "category");
  const skipped = incompleteRows(cache, first, values);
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
  const inputs = [
    spec,
    source.rows,
    last.lineage,
    x,
    y,
    skipped,
    gaps,
    names,
    plot.conventions,
    ...categories,
    ...columns,
  ];
  return cache.once("origin", inputs, () => ({
    source,
    ...rowFinder(last),
    // Gaps that the wrappers have left are meant, or come from rows that are counted already.
    missing: (undrawn: number) => skipped + Math.max(0, undrawn - gaps),
    names(name: string) {
      const all = names.find(([latest]) => latest === name) ?? [name];
      // A count is no longer the quantity that was counted.
      const counted = all.indexOf(say(spec, "count"));
      return counted < 0 ? all : all.slice(0, counted + 1);
    },
    periods: { x: x && periodsOfBins(x, plot.conventions), y: y && periodsOfBins(y, plot.conventions) },
    categories,
  }));
}

/** A mapping with the computed names in place of the fields. Titles, legends and cards take their names from it. */
function withNames<Fields extends object>(fields: Fields, { names }: Part): Fields {
  const computed = Object.entries(names).flatMap(([aesthetic, [name]]) =>
    name !== undefined && aesthetic in fields ? [[aesthetic, name]] : [],
  );
  return { ...fields, ...Object.fromEntries(computed) };
}

function placeholderRows(length: number): Rows {
  const row = {};
  return lazyArray(length, () => row);
}

/** `first` is the table of `source`, and `last` what the steps have made of it. */
export function layerOfTable(
  cache: Cache,
  plot: PlotSpec,
  source: ReadLayer,
  first: Table,
  last: Table,
): ReadLayer {
  const series = last.parts.map(
    (part) => part.series && { ...part.series, fields: withNames(part.series.fields, part) },
  );
  const spec = cache.intern("wrapped layer", {
    ...last.spec,
    mapping: withNames(last.spec.mapping, last.parts[0]),
    series: last.spec.series && series.filter((each) => each !== undefined),
  });
  const origin = originOf(cache, plot, source, first, last, spec);
  const rows = last.lineage ? cache.run(placeholderRows, last.length) : source.rows;
  const parts = last.parts.map(({ columns, grouping, facets, source: { notes } }, i) => ({
    spec: { ...spec, mapping: { ...spec.mapping, ...series[i]?.fields } },
    series: series[i],
    rows,
    columns: { ...columns },
    grouping,
    facets,
    notes,
    origin,
  }));
  for (const { code, count, message } of spec.naRm ? [] : last.notes)
    parts[0].notes.warn(code, count, message);
  return { spec, rows: source.rows, parts };
}
