// The `covers` prop: the time that the rows were gathered over.

import { invalidProp, PlotError, quote } from "../../core/error.js";
import { isFiniteNumber, type Option } from "../../core/options.js";
import { countingUp } from "../../core/order.js";
import { isDate } from "../../core/unknown.js";
import { plural } from "../../core/warnings.js";
import type { Value } from "../../grammar/aesthetics.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Column } from "../../grammar/read/column.js";
import type { AxisSpec } from "../../grammar/spec/plotSpec.js";
import type { Extent } from "../../grammar/units/extent.js";
import { shifterOf } from "../compare/shift.js";
import { overlapOf } from "../periods/partial.js";
import { readStretch, type Stretch } from "../periods/stretch.js";
import type { StepContext } from "../step.js";
import { takeRows } from "../table/columns.js";
import { earlierColumn, nameInMessage, withNote, type Table } from "../table/table.js";

export type Covers = readonly [from: Value | null, to: Value | null];

export const coversOption: Option<Covers | undefined> = (value, reject) => {
  if (value === undefined) return undefined;
  const isEnd = (end: unknown): boolean =>
    end == null || typeof end === "string" || isFiniteNumber(end) || isDate(end);
  return Array.isArray(value) && value.length === 2 && value.every(isEnd)
    ? [value[0] ?? null, value[1] ?? null]
    : reject('[from, to], such as ["2024-01-01", "2024-04-04"], where either may be null');
};

function readCovers(covers: Covers, table: Table, column: Column, { conventions }: AxisSpec): Stretch {
  if (column.kind === "category") {
    const message = `covers is ${quote(covers)}, but ${nameInMessage(table.parts[0], table.places[0])} holds categories, such as ${quote(column.levels[0])}. Map a field of times, or leave covers out.`;
    throw new PlotError("invalid-prop", "Summarize", message);
  }
  const stretch = readStretch(covers, column.kind === "number" ? "number" : "time", conventions);
  if (stretch.from <= stretch.last) return stretch;
  const ends = column.kind === "number" ? "two numbers" : 'two times such as "2024-01-01"';
  throw invalidProp(
    "Summarize",
    "covers",
    covers,
    `[from, to] as ${ends}, with the lower first; either may be null`,
  );
}

function rowsCovered(
  { values }: Column,
  earlier: Column | undefined,
  stretches: readonly Stretch[],
): Uint32Array {
  return countingUp(values.length).filter((row) => {
    const { from, last } = stretches[earlier?.values[row] ?? 0];
    // A row with no time is counted as missing.
    return !(values[row] < from || values[row] > last);
  });
}

/** The table without the rows beyond `covers`, and how far periods must run out: for present rows, and for earlier ones. */
export function withinCovers(
  table: Table,
  covers: Covers,
  column: Column,
  { cache, plot }: StepContext,
): { table: Table; reach: Extent[] } {
  if (column.kind === "empty") return { table, reach: [] };
  const own = readCovers(covers, table, column, plot[table.places[0]]);
  const { shifted, gathered } = table;
  const moved = shifted && shifterOf(shifted.shift, zoneOf(plot.conventions.timeZone)).forward;
  const stretches = moved
    ? [own, { from: moved(own.from), last: moved(own.last), end: moved(own.end) }]
    : [own];
  const rows = cache.run(rowsCovered, column, earlierColumn(table), cache.intern("covers", stretches));
  const reach = stretches.map(({ from, end }, i) => {
    const [low, high] = overlapOf([from, end], i ? gathered?.earlier : gathered?.present);
    // An open end follows the rows.
    return [from > -Infinity ? low : NaN, end < Infinity ? high : NaN] as const;
  });
  const [present, earlier] = stretches.map(({ from, end }, i) =>
    overlapOf([from, end], i ? gathered?.earlier : gathered?.present),
  );
  const within = {
    ...(rows.length < table.length ? takeRows(cache, table, rows) : table),
    gathered: { present, earlier },
  };
  const message = (n: number): string =>
    `Left out ${plural(n, "row")} outside covers, which is ${quote(covers)}. Widen it, or filter the rows first.`;
  return { table: withNote(within, "outside-covers", table.length - rows.length, message), reach };
}
