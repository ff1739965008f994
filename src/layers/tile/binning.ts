// What a heat map does to its rows: it bins them before any wrapper, and counts them if no wrapper has summed them up.

import { numberOption, type Option, type Options } from "../../core/options.js";
import { countingUp } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { plural } from "../../core/warnings.js";
import { AXES, END_OF, TURNED, type Axis } from "../../grammar/aesthetics.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import { say } from "../../grammar/conventions/words.js";
import type { Column } from "../../grammar/read/column.js";
import type { AxisSpec } from "../../grammar/spec/plotSpec.js";
import { makeTransform, type ScaleType } from "../../grammar/units/transform.js";
import { everyOption, type Period } from "../../bins/edges.js";
import { withWeekNote } from "../../wrappers/periods/weekNote.js";
import type { OwnSteps } from "../../wrappers/reshape.js";
import type { StepContext } from "../../wrappers/step.js";
import {
  endOfDomain,
  findBins,
  keysOfBins,
  type BinRequest,
  type Intervals,
} from "../../wrappers/periods/bins.js";
import type { Cells } from "../../wrappers/table/cells.js";
import { cellsOfTable, collapse } from "../../wrappers/table/collapse.js";
import { takeRows, withValues } from "../../wrappers/table/columns.js";
import {
  countsRows,
  nameInMessage,
  renamed,
  withNote,
  type Table,
  type TableNote,
} from "../../wrappers/table/table.js";

type Size = number | Period;

/** For both axes, or for x and for y. `null` leaves an axis as it is. */
export type ForAxes<Setting> = Setting | readonly [x: Setting | null, y: Setting | null];

export interface Binning {
  bins: ForAxes<number> | undefined;
  binWidth: ForAxes<Size> | undefined;
}

function forAxesOption<Setting>(option: Option<Setting | undefined>): Option<ForAxes<Setting> | undefined> {
  return (value, reject) => {
    const fail = (expected: string): never => reject(`${expected}, or a pair of those for x and y`);
    if (!Array.isArray(value) || value.length !== 2) return option(value, fail);
    return [option(value[0] ?? undefined, fail) ?? null, option(value[1] ?? undefined, fail) ?? null];
  };
}

export const BINNING_OPTIONS: Options<Binning> = {
  bins: forAxesOption(numberOption(undefined, { min: 1, integer: true })),
  binWidth: forAxesOption(everyOption),
};

/** The bins that an axis is to have. One setting for both axes passes over an axis of categories, unless both are. */
function requestFor(
  { spec, parts: [{ columns }] }: Table,
  axis: Axis,
  scale: AxisSpec,
): BinRequest | undefined {
  const { bins, binWidth }: Partial<Binning> = spec.geomOptions;
  const isSpared = columns[axis]?.kind === "category" && columns[TURNED[axis]]?.kind !== "category";
  const own = <Setting extends Size>(setting: ForAxes<Setting> | undefined): Setting | null | undefined =>
    typeof setting === "object" ? setting[AXES.indexOf(axis)] : isSpared ? undefined : setting;
  const width = own<Size>(binWidth);
  const count = own<number>(bins);
  const request = {
    boundary: undefined,
    owner: spec.name,
    standing: "middle",
    closedEnd: endOfDomain(scale),
  } as const;
  return width
    ? { ...request, size: width, prop: "binWidth" }
    : count
      ? { ...request, size: { count }, prop: "bins" }
      : undefined;
}

/** Each row at the middle of its bin, and that bin's end. Bins are even on the axis, so on a log scale they grow. */
function binColumn(
  column: Column,
  name: string,
  request: BinRequest,
  type: ScaleType | undefined,
  conventions: Conventions,
): { bins: Intervals; middles: Column; ends: Column } {
  const { toScale, toValue } = makeTransform(type === "log" || type === "sqrt" ? type : "linear", false, []);
  const inUnits = column.kind === "number" ? withValues(column, column.values.map(toScale)) : column;
  const found = findBins(
    inUnits,
    name,
    { ...request, closedEnd: toScale(request.closedEnd ?? NaN) },
    conventions,
  );
  const { ids } = keysOfBins(inUnits, found);
  const edges = found.edges.map(toValue);
  const middles = found.edges.map((edge, bin) => toValue(edge / 2 + found.edges[bin + 1] / 2));
  // A value that the scale cannot show is left for it to warn of.
  const ofRows = (ofBin: (bin: number) => number): Column =>
    withValues(
      column,
      column.values.map((value, row) => (ids[row] < 0 ? value : ofBin(ids[row]))),
    );
  return {
    bins: { ...found, edges },
    middles: ofRows((bin) => middles[bin]),
    ends: ofRows((bin) => edges[bin + 1]),
  };
}

function binPlaces(given: Table, { cache, plot }: StepContext): Table {
  let table = given;
  for (const axis of given.places) {
    const request = requestFor(given, axis, plot[axis]);
    const column = given.parts[0].columns[axis];
    if (!request || !column) continue;
    const { type, conventions } = plot[axis];
    const name = nameInMessage(given.parts[0], axis);
    const { bins, middles, ends } = cache.run(
      binColumn,
      column,
      name,
      cache.intern("bins", request),
      type,
      conventions,
    );
    const parts = table.parts.map((part) => ({
      ...part,
      columns: { ...part.columns, [axis]: middles, [END_OF[axis]]: ends },
    }));
    table = withWeekNote({ ...table, parts, bins: { ...table.bins, [axis]: bins } }, bins, plot[axis]);
  }
  return table;
}

function countHidden({ ids, count }: Cells): number {
  return ids.reduce((rows, cell) => rows + Number(cell >= 0), 0) - count;
}

function rowsWithValues(column: Column): Uint32Array {
  return countingUp(column.values.length).filter((row) => !Number.isNaN(column.values[row]));
}

function finishCells(table: Table, context: StepContext): Table {
  const { cache } = context;
  const [part] = table.parts;
  const { fill } = part.columns;
  if (!fill) return table;
  if (!table.isSummary && (countsRows(table) || table.bins.x || table.bins.y)) {
    const counted = renamed(
      collapse(table, cellsOfTable(table, context), { reduce: "count" }, context),
      () => [say(table.spec, "count")],
    );
    const message = (): string =>
      `It counts the rows in each bin, so ${nameInMessage(part, "fill")} is not shown. To show that, put the layer in <Summarize>; to count, set mapping={{ fill: null }}.`;
    return withNote(counted, "ignored-aesthetic", Number(!countsRows(table)), message);
  }
  const drawn = summarise(fill.values).complete
    ? table
    : takeRows(cache, table, cache.run(rowsWithValues, fill));
  if (table.isSummary) return drawn;
  const hidden: TableNote = {
    code: "hidden-shapes",
    count: cache.run(countHidden, cellsOfTable(drawn, context)),
    message: (n) =>
      `${plural(n, "row")} cannot be seen, as a later row has the same x and y. Put the layer in <Summarize> for one value in each cell.`,
  };
  return { ...drawn, notes: [...drawn.notes, hidden] };
}

export const TILE_STEPS: OwnSteps = { first: binPlaces, last: finishCells };
