// What wrappers work on: a layer's columns, which each of them remakes in turn.

import type { Reduction } from "../../core/statistics/reducers.js";
import { keysOf } from "../../core/unknown.js";
import {
  AXES,
  END_OF,
  STYLE_AESTHETICS,
  type Aesthetic,
  type AnyRow,
  type Axis,
  type Field,
} from "../../grammar/aesthetics.js";
import { declaresDirection, runsAlongY } from "../../grammar/columns/direction.js";
import type { LayerColumns, ReadLayer } from "../../grammar/columns/layerColumns.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import { say } from "../../grammar/conventions/words.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Column } from "../../grammar/read/column.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { Extent } from "../../grammar/units/extent.js";
import type { Comparison } from "../../layout/marks/comparison.js";
import type { Shift } from "../compare/shift.js";
import type { Intervals } from "../periods/bins.js";

/** The columns of one of a layer's named series, or else of the whole layer. */
export interface Part extends Pick<LayerColumns, "columns" | "grouping" | "facets" | "series"> {
  /** The same as it was read. */
  source: LayerColumns;
  /** What each value is called, and then what it was called at each earlier step. */
  names: Partial<Record<Aesthetic, readonly string[]>>;
  /** Set if it stands for several series. */
  isMerged?: boolean;
  /** Those series, for as long as its values are only their sums. A reducer takes their own values. */
  pool?: readonly Part[] | undefined;
}

/** A counted warning that a wrapper has to give. */
export interface TableNote {
  code: string;
  count: number;
  message: (count: number) => string;
}

/** How values are made of rows. */
export interface Method extends Reduction {
  /** A second number for each row, for a sum that is divided by its sum, or for a mean that is weighted by it. */
  beside?: { as: "per" | "weight"; field: Field<AnyRow> } | undefined;
}

/** How a table's values were made of other rows. To merge some of them, the same is done with their pooled rows. */
export interface Making {
  input: Table;
  /** For each row of `input`, the row here that it went into, or -1; `undefined` while they are the same rows. */
  lineage: Int32Array | undefined;
  method: Method;
  /** Set if each value takes in the rows of all earlier ones too. */
  isRunning?: boolean;
}

/** The time that rows were gathered over, from its start up to its end. An end that is not known is infinite. */
export interface Gathered {
  present: Extent;
  /** That of the rows which a comparison has moved forward, moved likewise. */
  earlier?: Extent | undefined;
}

/** Marks the rows that `<Compare>` has moved forward. */
export interface Shifted {
  name: string;
  shift: Shift;
  /** The bins that the rows were in when they were moved. */
  bins: Intervals | undefined;
  /** What the last table says of its marks. It comes from here, so that only a bundle with Compare holds it. */
  comparisonOf(table: Table, earlier: Column, conventions: Conventions): Comparison;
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
  /**
   * For each of the user's rows, the row here that it went into, or -1; `undefined` while they are the same rows. A
   * comparison lists the user's rows twice: as they are, and moved forward.
   */
  lineage: Int32Array | undefined;
  /** The bins that places stand for. */
  bins: Partial<Record<Axis, Intervals>>;
  /** Whether each mark has one row. */
  isSummary: boolean;
  /** Whether a step has computed new values. */
  isComputed: boolean;
  /** Unset, values are merged by adding them up. */
  making?: Making | undefined;
  /** The categories that stand for several. Their rows at one place belong together. */
  merged: readonly string[];
  /** The table that the same steps would have made, had their first table been changed so. */
  remake: (change: Change) => Table;
  /** Set if values are carried on through places at which their series has no row. */
  carries?: boolean;
  gathered?: Gathered | undefined;
  /** The time that the rows of its periods cover, if they are regular. */
  stretch?: (() => Extent) | undefined;
  /** Set if the last of each part's `grouping` tells the present rows (0) from the earlier ones (1). */
  shifted?: Shifted | undefined;
  /** Columns of the user's rows, beside the mapped ones, without which a row is skipped. */
  needs: readonly Column[];
  /** The columns that divide its rows into series, if those are another layer's. */
  categories?: readonly Column[];
  notes: readonly TableNote[];
}

export type Change = (table: Table) => Table;

/** A table that no step has made. */
export function asFirst(table: Omit<Table, "remake">): Table {
  const first: Table = { ...table, remake: (change) => asFirst(change(first)) };
  return first;
}

/** The table after a step, which is taken again whenever that table is remade. */
export function afterStep(table: Table, step: Change): Table {
  return { ...step(table), remake: (change) => afterStep(table.remake(change), step) };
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
  const valueAt = spec.summarised?.aesthetic ?? spec.rules.valueAt ?? valueAxisOf(layer, others);
  const ends = valueAt === "x" || valueAt === "y" ? [END_OF[valueAt]] : [];
  const echoes = [...STYLE_AESTHETICS, "label" as const].filter(
    (name) =>
      name !== valueAt &&
      !spec.summarised?.asNames &&
      spec.mapping[name] === spec.mapping[valueAt] &&
      columns[name]?.kind !== "category",
  );
  const values = [valueAt, ...ends, ...echoes].filter((name) => columns[valueAt] && columns[name]);
  const namesOf = (source: unknown): string[] =>
    source === ONE_EACH ? [say(spec, "count")] : typeof source === "string" ? [source] : [];
  return asFirst({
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
    isComputed: false,
    merged: [],
    needs: [],
    notes: [],
  });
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
    pool: part.pool?.map((each) => mapColumns(each, map)),
  };
}

/** The column that tells earlier rows from present ones, if the table is a comparison. */
export function earlierColumn({ shifted, parts: [{ grouping }] }: Table): Column | undefined {
  return shifted && grouping.at(-1)?.column;
}

export function withNote(table: Table, code: string, count: number, message: TableNote["message"]): Table {
  return { ...table, notes: [...table.notes, { code, count, message }] };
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

/** Whether two parts, of any two tables of one layer, are of the same series. */
export function isSamePart(a: Part, b: Part): boolean {
  return sameValue(a.series?.names, b.series?.names);
}
