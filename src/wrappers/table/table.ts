// What wrappers work on: a layer's columns, which each of them remakes in turn.

import { keysOf } from "../../core/unknown.js";
import { AXES, END_OF, STYLE_AESTHETICS, type Aesthetic, type Axis } from "../../grammar/aesthetics.js";
import { declaresDirection, runsAlongY } from "../../grammar/columns/direction.js";
import type { LayerColumns, ReadLayer } from "../../grammar/columns/layerColumns.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import { say } from "../../grammar/conventions/words.js";
import type { Column } from "../../grammar/read/column.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { Intervals } from "./bins.js";

/** The columns of one of a layer's named series, or else of the whole layer. */
export interface Part extends Pick<LayerColumns, "columns" | "grouping" | "facets" | "series"> {
  /** The same as it was read. */
  source: LayerColumns;
  /** What each value is called, and then what it was called at each earlier step. */
  names: Partial<Record<Aesthetic, readonly string[]>>;
  /** Set if its value is the sum of several series. */
  isMerged?: boolean;
}

/** A counted warning that a wrapper has to give. */
export interface TableNote {
  code: string;
  count: number;
  message: (count: number) => string;
}

export interface Table {
  spec: LayerSpec;
  parts: readonly Part[];
  length: number;
  /** The positions that say where a mark stands, the one along the layer first. A pie and a level rule have none. */
  places: readonly Axis[];
  /** The aesthetic of the value, and then of the other end of a band and of each style that shows the same field. */
  values: readonly Aesthetic[];
  /** The aesthetic that the value has, or would have if it were mapped. */
  valueAt: Aesthetic;
  /** For each of the user's rows, the row here that it went into, or -1; `undefined` while they are the same rows. */
  lineage: Int32Array | undefined;
  /** The bins that places stand for. */
  bins: Partial<Record<Axis, Intervals>>;
  /** Whether each mark has one row. */
  isSummary: boolean;
  /** The columns that divide its rows into series, if those are another layer's. */
  categories?: readonly Column[];
  notes: readonly TableNote[];
}

/** Mapped to the value of a layer that counts its rows. */
export const ONE_EACH = (): number => 1;

/** A layer as it was read, also if it has been remade since. */
export function sourceOf(layer: ReadLayer): ReadLayer {
  return layer.parts[0].origin?.source ?? layer;
}

/** The axis of a layer's values. `others` are the plot's layers as they were read. */
function valueAxisOf(layer: ReadLayer, others: readonly ReadLayer[]): Axis {
  const { spec } = layer;
  if (spec.geom.rulesAt || spec.rules.placeless) return spec.geom.rulesAt ?? "y";
  return spec.flipped || (!declaresDirection(spec) && runsAlongY(layer, others)) ? "x" : "y";
}

export function tableOfLayer(layer: ReadLayer, others: readonly ReadLayer[]): Table {
  const { spec, rows, parts } = layer;
  const [{ columns }] = parts;
  const valueAt = spec.rules.valueAt ?? valueAxisOf(layer, others);
  const ends = valueAt === "x" || valueAt === "y" ? [END_OF[valueAt]] : [];
  const echoes = [...STYLE_AESTHETICS, "label" as const].filter(
    (name) =>
      name !== valueAt && spec.mapping[name] === spec.mapping[valueAt] && columns[name]?.kind !== "category",
  );
  const values = [valueAt, ...ends, ...echoes].filter((name) => columns[valueAt] && columns[name]);
  const namesOf = (source: unknown): string[] =>
    source === ONE_EACH ? [say(spec, "count")] : typeof source === "string" ? [source] : [];
  return {
    spec,
    parts: parts.map((source) => ({
      source,
      series: source.series,
      columns: source.columns,
      grouping: source.grouping,
      facets: source.facets,
      names: Object.fromEntries(values.map((name) => [name, namesOf(source.spec.mapping[name])])),
    })),
    length: rows.length,
    places: AXES.filter((axis) => axis !== valueAt && columns[axis]),
    values,
    valueAt,
    lineage: undefined,
    bins: {},
    isSummary: false,
    notes: [],
  };
}

/** A part with each of its columns replaced. A facet's has no aesthetic. */
export function mapColumns(
  part: Part,
  map: (column: Column, aesthetic: Aesthetic | undefined) => Column,
): Part {
  const columns: Part["columns"] = {};
  for (const name of keysOf(part.columns)) {
    const column = part.columns[name];
    if (column) columns[name] = map(column, name);
  }
  return {
    ...part,
    columns,
    grouping: part.grouping.map(({ aesthetic, column }) => ({
      aesthetic,
      column: columns[aesthetic] ?? map(column, aesthetic),
    })),
    facets: part.facets.map((column) => column && map(column, undefined)),
  };
}

/** A table whose values have new names. `rename` is given the present one, if there is one, and returns those to add, the last first. */
export function renamed(
  table: Table,
  rename: (name: string | undefined, aesthetic: Aesthetic) => readonly string[],
): Table {
  const parts = table.parts.map((part) => {
    const names = { ...part.names };
    for (const aesthetic of table.values) {
      const earlier = part.names[aesthetic] ?? [];
      names[aesthetic] = [...rename(earlier[0], aesthetic), ...earlier];
    }
    return { ...part, names };
  });
  return { ...table, parts };
}

/** Whether a table's value is 1 for each of the user's rows. */
export function countsRows({ spec, valueAt }: Table): boolean {
  return spec.mapping[valueAt] === ONE_EACH;
}

/** A column's name for a message, as the user mapped it. */
export function nameInMessage({ source }: Part, aesthetic: Aesthetic): string {
  return columnName(aesthetic, source.spec.mapping[aesthetic]);
}
