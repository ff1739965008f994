// The usual column holds nothing but numbers, and is read in one tight loop.
import type { Column } from "./column.js";
import type { Rows } from "./columnRows.js";

/** `undefined` if any cell is not a finite number. */
export function readPlainNumbers(rows: Rows, field: string): Float64Array | undefined {
  if (typeof rows[0]?.[field] !== "number") return undefined;
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i]?.[field];
    // Subtracting gives 0 for finite numbers alone.
    if (typeof cell !== "number" || cell - cell !== 0) return undefined;
    values[i] = cell;
  }
  return values;
}

/**
 * Reads numbers without copying them; `undefined` if any is infinite. The caller may fill the array anew, so the
 * view is a new object, and the checksum tells it from the earlier views of the same memory.
 */
function borrowNumbers(cells: Float64Array): { checksum: number; values: Float64Array } | undefined {
  const words = new Int32Array(cells.buffer, cells.byteOffset, 2 * cells.length);
  let [a, b] = [1, 1];
  for (let i = 0; i < cells.length; i++) {
    if (Math.abs(cells[i]) === Infinity) return undefined;
    a = Math.imul(a ^ (a >>> 15) ^ words[2 * i], 0x85ebca6b);
    b = Math.imul(b ^ (b >>> 13) ^ words[2 * i + 1], 0xc2b2ae35) ^ a;
  }
  return { checksum: (b >>> 0) * 2 ** 21 + (a >>> 11), values: cells.subarray() };
}

/** Reads a column that the caller gave. A typed array has NaN for a missing value. */
export function readGivenNumbers(cells: ArrayLike<unknown>): Pick<Column, "checksum" | "values"> | undefined {
  const isTyped = ArrayBuffer.isView(cells);
  if (typeof cells[0] !== "number") return undefined;
  if (isTyped && !Array.prototype.some.call(cells, (cell) => cell === cell)) return undefined;
  if (cells instanceof Float64Array) return borrowNumbers(cells);
  const values = new Float64Array(cells.length);
  for (let i = 0; i < values.length; i++) {
    const cell = cells[i];
    if (typeof cell !== "number" || (cell - cell !== 0 && !(isTyped && cell !== cell))) return undefined;
    values[i] = cell;
  }
  return { values };
}
