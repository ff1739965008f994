// A line of a card for a field that the layer does not map.

import { isDate } from "../../core/unknown.js";
import type { Value } from "../../grammar/aesthetics.js";
import { type Format, valueWriter } from "../../grammar/conventions/format.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Model } from "../../grammar/model.js";
import { textOf } from "../../grammar/read/categories.js";
import { valueOf, type Column } from "../../grammar/read/column.js";
import { cellReader } from "../../grammar/read/fields.js";
import { readColumn } from "../../grammar/read/readColumn.js";
import type { Mark } from "../text/markWords.js";

/** A name and a text, with the value that a format would write. */
export type ValueEntry = [name: string, text: string, value?: Value | undefined];

const columns = new WeakMap<Layer, Map<string, Column>>();

/** How a cell's text is read depends on the rest of its column, which is therefore read whole, once. */
function valueInColumn({ plot }: Model, layer: Layer, field: string, row: number): Value | undefined {
  const known = columns.get(layer) ?? new Map<string, Column>();
  const column = known.get(field) ?? readColumn(layer.rows, field, "any", plot.conventions);
  columns.set(layer, known.set(field, column));
  return column.doubt?.error ? undefined : valueOf(column, row);
}

/** None if the mark's rows differ in the field, as one row's cell would not be true of the mark. */
export function fieldEntry(
  model: Model,
  { layer, marks, index }: Mark,
  field: string,
  format: Format | undefined,
): ValueEntry[] {
  const { conventions } = model.plot;
  const cellAt = cellReader(layer.rows, field);
  const [first, ...others] = Array.from(marks.rows(index));
  const cell = first === undefined ? null : cellAt(first);
  if (others.some((row) => !sameValue(cellAt(row), cell))) return [];
  if (typeof cell === "number" || isDate(cell)) return [[field, valueWriter(conventions)(cell), cell]];
  const text = textOf(cell, zoneOf(conventions.timeZone)) ?? "";
  return [[field, text, format && text ? valueInColumn(model, layer, field, first) : undefined]];
}
