import { PlotError, quote } from "../../core/error.js";
import type { AnyRow, Field } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import type { Cache } from "../memo/cache.js";
import { ColumnError, type Column, type Role } from "../read/column.js";
import type { Rows } from "../read/columnRows.js";
import { readColumn } from "../read/readColumn.js";

/** Reads a column through the cache, and names the layer and prop in any error. */
export function readNamed(
  cache: Cache,
  layer: string,
  name: Parameters<typeof columnName>,
  rows: Rows,
  source: Field<AnyRow>,
  role: Role,
  conventions: Conventions,
  second?: boolean,
): Column {
  try {
    return cache.runStable(readColumn, rows, source, role, conventions, second);
  } catch (error) {
    throw error instanceof ColumnError
      ? new PlotError(error.code, layer, `${columnName(...name)} ${error.message}`)
      : error;
  }
}

export function columnName(aesthetic: string, source: unknown): string {
  return typeof source === "string" ? `${aesthetic} (${quote(source)})` : aesthetic;
}
