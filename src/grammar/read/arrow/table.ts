// An Arrow table as columns. Each is read only when something asks for it.

import { fieldOf } from "../../../core/unknown.js";
import { zoneOf, type Zone } from "../../conventions/zone.js";
import { lazy } from "../../memo/lazy.js";
import { lazyArray, rowsOfLazyColumns, type Caveat, type Rows } from "../columnRows.js";
import { plainCell } from "./cells.js";
import { decoded, TYPE, typeWithin, type ArrowType, type Table } from "./types.js";

export function isArrowTable(data: unknown): data is Table {
  return (
    typeof fieldOf(data, "getChild") === "function" &&
    Array.isArray(fieldOf(fieldOf(data, "schema"), "fields"))
  );
}

/** Whether a type's array holds its numbers as they are. Half floats are stored as bits, and 64-bit integers as bigints. */
function isPlain(type: ArrowType): boolean {
  if (type.typeId === TYPE.float) return fieldOf(type, "precision") !== 0;
  return type.typeId === TYPE.int && fieldOf(type, "bitWidth") !== 64;
}

function cellsOf(table: Table, name: string, zone: Zone): ArrayLike<unknown> {
  const vector = table.getChild(name);
  const { type } = vector;
  if (isPlain(type) && !vector.nullCount) return vector.toArray();
  return lazyArray(table.numRows, (i) => plainCell(vector, i, type, zone));
}

function typeOfField({ schema: { fields } }: Table, field: string): ArrowType | undefined {
  const named = (wanted: string): ArrowType | undefined => fields.find(({ name }) => name === wanted)?.type;
  const [first, ...keys] = field.split(".");
  const type =
    named(field) ?? keys.reduce((outer, key) => outer && typeWithin(decoded(outer), key), named(first));
  return type && decoded(type);
}

const UNITS = ["seconds", "milliseconds", "microseconds", "nanoseconds"];

/** No scale shows lengths of time or times of day, and as bare numbers they would be misread. */
function caveatOf(table: Table, field: string): Caveat | undefined {
  const { typeId, unit = 0 } = typeOfField(table, field) ?? {};
  if (typeId === TYPE.interval)
    return {
      fault: `is an Arrow INTERVAL, which has no one unit. Cast it to a number: in DuckDB, epoch(${field}) / 60 gives minutes.`,
    };
  if (typeId === TYPE.time)
    return {
      fault: `is an Arrow TIME, a time with no date. Cast it: in DuckDB, epoch(${field}) / 3600 gives hours, and adding a DATE a timestamp.`,
    };
  if (typeId !== TYPE.duration) return undefined;
  const text = `holds Arrow durations, which are read as numbers of ${UNITS[unit]}. To say which unit you mean, map a function that divides them.`;
  return { hint: { code: "assumed-unit", text } };
}

export function rowsOfTable(table: Table, timeZone: string): Rows {
  const zone = zoneOf(timeZone);
  const { fields } = table.schema;
  const readers = new Map(fields.map(({ name }) => [name, lazy(() => cellsOf(table, name, zone))]));
  return fields.length ? rowsOfLazyColumns(table.numRows, readers, (field) => caveatOf(table, field)) : [];
}
