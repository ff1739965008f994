import { invalidProp } from "../../core/error.js";
import { checkLimit, MAX_ROWS } from "../../core/limits.js";
import { readOptions, type Options } from "../../core/options.js";
import { checkKeys } from "../../core/suggest.js";
import { isRecord } from "../../core/unknown.js";
import { AESTHETICS, isAfterStat, isPosition, type Mapping } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import type { Cache } from "../memo/cache.js";
import { ownCopy } from "../memo/ownCopy.js";
import { isArrowTable, rowsOfTable } from "../read/arrow/table.js";
import { checkColumns, columnsOfRows, type Rows } from "../read/columnRows.js";
import { rowVersions } from "../read/rowVersions.js";

export const NO_ROWS: Rows = [];

const NO_MAPPING: Mapping = {};

export function readRows(cache: Cache, layer: string, data: unknown, { timeZone }: Conventions): Rows {
  if (data == null) return NO_ROWS;
  const rows = Array.isArray(data)
    ? rowVersions(cache).current(data)
    : isArrowTable(data)
      ? cache.run(rowsOfTable, data, timeZone)
      : rowVersions(cache).ofColumns(data, checkColumns(layer, data));
  checkLimit(layer, rows.length, MAX_ROWS, "rows in data", "Aggregate or filter the rows first");
  return rows;
}

function applyData(select: (rows: Rows) => unknown, rows: Rows): unknown {
  return select(columnsOfRows(rows) ? [...rows] : rows);
}

/** The rows that a layer's `data` prop stands for. */
export function layerRows(
  cache: Cache,
  { rows, conventions }: { rows: Rows; conventions: Conventions },
  layer: string,
  data: unknown,
): Rows {
  if (typeof data !== "function") return data == null ? rows : readRows(cache, layer, data, conventions);
  // What the function returns is checked by `readRows`.
  return readRows(
    cache,
    layer,
    cache.run(applyData, data as (rows: Rows) => unknown, rows) ?? "undefined",
    conventions,
  );
}

function isFieldList(source: unknown): boolean {
  return (
    Array.isArray(source) &&
    source.every((field) => typeof field === "string" && field.trim()) &&
    new Set(source).size === source.length
  );
}

export function readMapping(layer: string, mapping: unknown): Mapping {
  if (mapping == null) return NO_MAPPING;
  if (!isRecord(mapping))
    throw invalidProp(layer, "mapping", mapping, 'an object such as { x: "date", y: "value" }');
  checkKeys(layer, mapping, AESTHETICS, "mapping.");
  const given: Record<string, unknown> = {};
  for (const name of Object.keys(mapping)) {
    const source = mapping[name];
    if (source === undefined) continue;
    given[name] = source;
    const late = name !== "group" && isAfterStat(source) && typeof source.afterStat === "string";
    if (source === null || late || typeof source === "string" || typeof source === "function") continue;
    const takesList = isPosition(name);
    if (takesList && isFieldList(source)) continue;
    const expected =
      takesList && Array.isArray(source)
        ? `a list of different field names; for a value for each row, set the layer's ${name} prop`
        : name === "group"
          ? "a field name or a function of the row"
          : `a field name, a function of the row or afterStat(name); for a constant, set the layer's ${name} prop`;
    throw invalidProp(layer, `mapping.${name}`, source, expected);
  }
  return ownCopy(given);
}

const defaults = new WeakMap<object, unknown>();

/** Reads a prop that is an object of options, refusing keys it does not know. */
export function readNested<Values extends object>(
  layer: string,
  prop: string,
  value: unknown,
  options: Options<Values>,
): Values {
  if (value == null) {
    if (!defaults.has(options)) defaults.set(options, readOptions(layer, options, undefined));
    // Stored just above, from the same options.
    return defaults.get(options) as Values;
  }
  if (!isRecord(value)) {
    throw invalidProp(layer, prop, value, `an object with any of ${Object.keys(options).join(", ")}`);
  }
  checkKeys(layer, value, Object.keys(options), `${prop}.`);
  return ownCopy(readOptions(layer, options, value, `${prop}.`));
}
